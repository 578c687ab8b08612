// English: an archive is in English.
import { isAmount, raisedValue } from '../../exploring/quantity.js';
import { measureWords, sexWord, sizeFractionWord, stageWord } from '../../model/codes.js';
import { mouthArea } from '../../model/events/nets.js';
import type { PlanktonRecord } from '../../model/record.js';
import type { Sample } from '../../model/sample.js';
import type { Cell } from '../table.js';
import { type ArchiveTable, OBIS } from './archive-table.js';
import { type EventIds, instrumentOf } from './events.js';
import { DIMENSIONLESS, devices, NOT_APPLICABLE, rateType, sexId, stageId, types, unitId } from './nerc.js';
import type { Identified } from './occurrences.js';

interface Fact {
  readonly type: string;
  readonly typeId: string | null;
  readonly value: string | number | null;
  readonly valueId?: string | null;
  readonly unit?: string | null;
  /** Where it does not follow from the unit. */
  readonly unitId?: string;
  readonly remarks?: string | undefined;
}

const terms = [
  ...['eventID', 'occurrenceID', 'measurementType', 'measurementValue', 'measurementUnit', 'measurementRemarks'],
  ...['measurementTypeID', 'measurementValueID', 'measurementUnitID'],
];

export function measurementTable(
  samples: readonly Sample[],
  ids: EventIds,
  records: AsyncIterable<Identified>,
): ArchiveTable {
  const rowType = `${OBIS}ExtendedMeasurementOrFact`;
  return { file: 'extendedmeasurementorfact.csv', rowType, terms, rows: rows(samples, ids, records) };
}

async function* rows(
  samples: readonly Sample[],
  ids: EventIds,
  records: AsyncIterable<Identified>,
): AsyncGenerator<Cell[]> {
  const byId = new Map(samples.map((sample) => [sample.id, sample]));
  const described = new Set<string>();
  for await (const { record, eventId, occurrenceId } of records) {
    const facts = figures(record, byId.get(record.sample_id));
    if (occurrenceId === null) {
      yield* cells(
        eventId,
        null,
        facts.map((fact) => ofWholeSample(fact, record)),
      );
    } else {
      yield* cells(eventId, occurrenceId, described.has(occurrenceId) ? facts : [...facts, ...traits(record)]);
      described.add(occurrenceId);
    }
  }
  for (const sample of samples) yield* cells(ids.get(sample.id) ?? '', null, effort(sample));
}

function* cells(eventId: string, occurrenceId: string | null, facts: readonly Fact[]): Generator<Cell[]> {
  for (const { type, typeId, value, valueId = null, unit = null, remarks = null, ...fact } of facts) {
    if (value !== null)
      yield [eventId, occurrenceId, type, value, unit, remarks, typeId, valueId, fact.unitId ?? unitId(unit)];
  }
}

// OBIS allows an identifier once on an occurrence. It goes to the value as measured, which the share counted explains.
function figures(record: PlanktonRecord, sample: Sample | undefined): Fact[] {
  const { measure, value, split_fraction } = record;
  const [name, raised, remarks] = [measureWords[measure], raisedValue(record), remarksOn(record)];
  if (value === null || raised === null) return [];
  const unit = record.unit ?? usualUnit(record, sample);
  if (!isAmount(record)) return [{ type: name, typeId: rateType(measure, unit), value, unit, remarks }];
  const typeId = Object.entries(types).find(([key]) => key === measure)?.[1] ?? null;
  const isSplit = Boolean(split_fraction) && split_fraction !== 1;
  const facts: Fact[] = [{ type: `${name} in sample`, typeId: isSplit ? null : typeId, value: raised, unit, remarks }];
  if (isSplit) facts.push({ type: `${name} in split`, typeId, value, unit, remarks });
  const volume = record.volume_filtered ?? sample?.volume_filtered;
  if (measure === 'count' && volume) {
    facts.push({
      type: 'count per cubic metre',
      typeId: types.abundance,
      value: raised / volume,
      unit: `${unit}/m3`,
      remarks,
    });
  }
  return facts;
}

/** The AZMP templates name no unit. DFO's guide to BioChem gives these. */
function usualUnit({ measure, size_fraction }: PlanktonRecord, sample: Sample | undefined): string | null {
  if (measure === 'count') return 'individuals';
  if (measure === 'percent') return '%';
  if (sample?.kind !== 'net' || size_fraction === null) return null;
  return { wet_weight: 'g', dry_weight: 'g', volume: 'mL', biomass: null, concentration: null }[measure];
}

/** `totwt` is the sum of the other two wet weights, so it alone is the sample's. */
function ofWholeSample(fact: Fact, { taxon, measure, size_fraction }: PlanktonRecord): Fact {
  const isPart = measure === 'wet_weight' && (size_fraction === '21' || size_fraction === '22');
  return { ...fact, type: `${taxon}: ${fact.type}`, typeId: isPart ? null : fact.typeId };
}

function traits(record: PlanktonRecord): Fact[] {
  const [stage, sex] = [record.stage && stageWord(record.stage), record.sex && sexWord(record.sex)];
  const share = isAmount(record) ? record.split_fraction : null;
  return [
    { type: 'share of sample counted', typeId: types.shareCounted, value: share, unitId: DIMENSIONLESS },
    {
      type: 'life stage',
      typeId: types.lifeStage,
      value: stage,
      valueId: stage && stageId(stage),
      unitId: NOT_APPLICABLE,
    },
    { type: 'sex', typeId: types.sex, value: sex, valueId: sex && sexId(sex), unitId: NOT_APPLICABLE },
  ];
}

function effort(sample: Sample): Fact[] {
  const { kind, mesh, volume_filtered, logged } = sample;
  const device = logged
    ? devices[logged.event.gear === 'ctd' ? 'bottle' : 'net']
    : kind === 'other'
      ? null
      : devices[kind];
  const working = logged?.values.volume_filtered === undefined ? undefined : logged.volume?.working.message;
  const area = logged?.net ? Number(mouthArea(logged.net).toFixed(6)) : null;
  return [
    {
      type: 'sampling instrument',
      typeId: types.instrument,
      value: instrumentOf(sample),
      valueId: device,
      unitId: NOT_APPLICABLE,
    },
    { type: 'mesh size', typeId: types.meshSize, value: mesh, unit: 'µm' },
    { type: 'mouth area', typeId: types.mouthArea, value: area, unit: 'm2' },
    { type: 'volume filtered', typeId: types.volumeSampled, value: volume_filtered, unit: 'm3', remarks: working },
    { type: 'sea-floor depth', typeId: types.seaFloorDepth, value: logged?.event.sounding ?? null, unit: 'm' },
  ];
}

function remarksOn({ size_fraction, split_fraction, comment }: PlanktonRecord): string {
  const size = size_fraction && `size fraction ${sizeFractionWord(size_fraction)}`;
  return [size, split_fraction && `split fraction ${split_fraction}`, comment].filter(Boolean).join(' | ');
}
