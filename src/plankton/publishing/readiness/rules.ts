import { isAmount, quantityName } from '../../exploring/quantity.js';
import { sexWords, stageWords } from '../../model/codes.js';
import type { CurrentCategory } from '../../model/current-records.js';
import type { Nets } from '../../model/events/nets.js';
import { oddSigns } from '../../model/odd-signs.js';
import { WHOLE_SAMPLE_CODE } from '../../model/record.js';
import type { Sample } from '../../model/sample.js';
import {
  eventCode,
  gearCode,
  nationalCode,
  nationalTaxon,
  sampleKey,
  UNASSIGNED,
  valueColumn,
} from '../biochem/codes.js';
import type { BioChemDescription } from '../biochem/description.js';
import type { DatasetDescription } from '../darwin-core/dataset-description.js';
import type { Dataset } from '../dataset.js';
import { isoDay } from '../table.js';
import { about, type Finding, finding, type Readiness, readinessOf } from './report.js';
import { words } from './words.js';

const LONGEST_KEY = 50;
const DAY = 24 * 60 * 60 * 1000;

/** What OBIS's own checks would drop or flag, as far as can be told without its maps of land and depth. */
export function readinessForObis(dataset: Dataset, description: DatasetDescription | null): Readiness {
  const { counted, classifications } = dataset;
  const samples = samplesOf(dataset);
  const taxa = (isSo: (each: CurrentCategory) => unknown): string[] =>
    counted.filter((each) => each.taxon_code !== WHOLE_SAMPLE_CODE && isSo(each)).map(({ taxon_name }) => taxon_name);
  const known = ({ aphia_id }: CurrentCategory) => classifications.get(aphia_id ?? 0);
  const leadsNowhere = (each: CurrentCategory): boolean =>
    (known(each)?.status ?? 'accepted') !== 'accepted' && known(each)?.accepted_id === null;
  const hasCounts = counted.some((each) => each.measure === 'count' && isAmount(each));
  return readinessOf([
    ...forBoth(dataset),
    !description && finding(['no-description', 'blocker', 'description'], words.noDescription()),
    !description?.licence && finding(['no-licence', 'error', 'description'], words.noLicence()),
    about(
      taxa(({ aphia_id }) => aphia_id === null),
      ['no-aphia-id', 'error', 'names'],
      words.noAphiaId,
    ),
    about(
      taxa((each) => each.aphia_id !== null && !known(each)),
      ['no-classification', 'warning', 'names'],
      words.noClassification,
    ),
    about(taxa(leadsNowhere), ['no-accepted-name', 'warning', 'names'], words.noAcceptedName),
    about(
      samples(({ max_depth }) => max_depth === null),
      ['no-depth', 'warning', 'samples'],
      words.noDepthForObis,
    ),
    about(samples(isBelowTheBottom), ['below-sea-floor', 'warning', 'samples'], words.belowSeaFloor),
    hasCounts && about(samples(lacksVolume), ['no-volume', 'warning', 'log'], words.noVolume),
  ]);
}

/** `repeated` are the taxa that a sample has twice, in all that BioChem tells apart. */
export function readinessForBioChem(
  dataset: Dataset,
  description: BioChemDescription | null,
  nets: Nets,
  repeated: readonly string[],
): Readiness {
  const { counted, list } = dataset;
  const samples = samplesOf(dataset);
  const uncoded = counted.filter((each) => !nationalTaxon(each, list)).map(({ taxon_name }) => taxon_name);
  const unplaced = counted.filter((each) => !valueColumn(each)).map((each) => quantityName(each));
  const unknownWords = counted.flatMap(({ stage, sex }) => [
    ...(stage !== null && nationalCode(stage, stageWords) === null ? [stage] : []),
    ...(sex !== null && nationalCode(sex, sexWords) === null ? [sex] : []),
  ]);
  const keyOf = (sample: Sample): string => sampleKey(description?.descriptor ?? '', sample, nets);
  return readinessOf([
    ...forBoth(dataset),
    !description && finding(['no-description', 'blocker', 'description'], words.noBioChemDescription()),
    about(
      samples((sample) => !eventCode(sample)),
      ['no-event', 'blocker', 'log'],
      words.noEvent,
    ),
    about(uncoded, ['no-taxon-code', 'blocker', 'taxon-list'], words.noTaxonCode),
    about(unplaced, ['no-column', 'blocker', 'records'], words.noColumn),
    about(
      samples(({ max_depth }) => max_depth === null),
      ['no-depth', 'error', 'samples'],
      words.noDepthForBioChem,
    ),
    about(
      samples((sample) => keyOf(sample).length > LONGEST_KEY),
      ['long-key', 'error', 'counts'],
      words.longKey,
    ),
    about(
      samples((sample) => gearCode(sample, nets) === UNASSIGNED),
      ['unknown-gear', 'warning', 'nets'],
      words.unknownGear,
    ),
    about(
      samples(({ logged }) => !logged),
      ['not-logged', 'warning', 'log'],
      words.notLogged,
    ),
    about(samples(lacksVolume), ['no-volume', 'warning', 'log'], words.noVolume),
    about(unknownWords, ['unknown-stage-or-sex', 'warning', 'records'], words.unknownStageOrSex),
    about(repeated, ['rows-added', 'warning', 'records'], words.rowsAdded),
  ]);
}

function forBoth(dataset: Dataset): (Finding | false)[] {
  const samples = samplesOf(dataset);
  // It may already be tomorrow where the ship is.
  const tomorrow = isoDay(new Date(Date.now() + DAY));
  return [
    dataset.samples.length === 0 && finding(['no-records', 'blocker', 'counts'], words.noRecords()),
    about(
      samples(({ latitude, longitude }) => latitude === null || longitude === null),
      ['no-position', 'blocker', 'log'],
      words.noPosition,
    ),
    about(
      samples(({ date }) => date === null),
      ['no-date', 'blocker', 'samples'],
      words.noDate,
    ),
    about(
      samples(({ latitude, longitude }) => latitude === 0 && longitude === 0),
      ['zero-position', 'error', 'samples'],
      words.zeroPosition,
    ),
    about(
      (['latitude', 'longitude'] as const).flatMap((angle) => samples(hasOddSign(dataset, angle))),
      ['odd-sign', 'warning', 'samples'],
      words.oddSign,
    ),
    about(
      samples(({ date }) => date !== null && date > tomorrow),
      ['future-date', 'warning', 'samples'],
      words.futureDate,
    ),
    about(
      samples(({ logged }) => logged?.values.volume_filtered && logged.volume?.doubt),
      ['doubtful-volume', 'warning', 'log'],
      words.doubtfulVolume,
    ),
    dataset.isSynthetic && finding(['synthetic', 'warning', null], words.synthetic()),
  ];
}

/** Names the samples that something is so of. A bottle that has a net's name is told apart from it. */
function samplesOf({ samples }: Dataset): (isSo: (sample: Sample) => unknown) => string[] {
  const others = new Set(samples.flatMap(({ name, kind }) => (kind === 'bottle' ? [] : name)));
  return (isSo) =>
    samples.filter(isSo).map(({ name, kind }) => (kind === 'bottle' && others.has(name) ? `${name} (CTD)` : name));
}

function hasOddSign({ samples }: Dataset, angle: 'latitude' | 'longitude'): (sample: Sample) => boolean {
  const degreeOf = (sample: Sample): number => Math.round(sample[angle] ?? 0);
  const samplesAt = new Map<number, { count: number }>();
  for (const degree of samples.map(degreeOf)) samplesAt.set(degree, { count: (samplesAt.get(degree)?.count ?? 0) + 1 });
  const odd = oddSigns(samplesAt);
  return (sample) => odd.includes(degreeOf(sample));
}

const lacksVolume = ({ kind, volume_filtered }: Sample): boolean => kind !== 'bottle' && volume_filtered === null;

/** With the margin that OBIS allows against its charts. */
function isBelowTheBottom({ max_depth, logged }: Sample): boolean {
  const sounding = logged?.event.sounding;
  return Boolean(max_depth && sounding && max_depth > 1.1 * sounding + 50);
}
