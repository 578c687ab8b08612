import { z } from 'zod';
import { type Message, saying } from '../../base/message.js';
import { type Axis, parseCoordinate } from './coordinates.js';
import type { ShipEvent } from './events/event.js';
import type { RingNet, Volume } from './events/nets.js';
import { type SampleKind, sampleKinds } from './record.js';
import { type Sighting, typedText } from './versions.js';
import { words } from './words.js';

function between(least: number, most: number, problem: Message): z.ZodOptional<z.ZodNumber> {
  return z.number(saying(problem)).min(least, saying(problem)).max(most, saying(problem)).optional();
}

/** A number, or text in degrees and minutes. */
function coordinate(axis: Axis, most: number, outOfRange: Message) {
  const problem = saying(words.coordinateForm({ axis }));
  return z
    .union([z.number(), z.string()], problem)
    .transform((typed) => (typeof typed === 'string' ? (parseCoordinate(typed, axis) ?? typed) : typed))
    .pipe(z.number(problem).min(-most, saying(outOfRange)).max(most, saying(outOfRange)))
    .optional();
}

/** What a person can say of a sample. A field left out stays as the sheets give it. */
export const SampleDetails = z
  .object({
    station: typedText(200).optional(),
    event: typedText(200).optional(),
    date: z.iso.date(saying(words.dateForm())).optional(),
    time: z
      .string()
      .regex(/^([01]\d|2[0-3])(:[0-5]\d){1,2}$/, saying(words.timeForm()))
      .optional(),
    latitude: coordinate('latitude', 90, words.latitudeRange()),
    longitude: coordinate('longitude', 180, words.longitudeRange()),
    min_depth: between(0, 11_000, words.depthRange()),
    max_depth: between(0, 11_000, words.depthRange()),
    gear: typedText(200).optional(),
    mesh: z.number(saying(words.meshForm())).positive(saying(words.meshForm())).optional(),
    volume_filtered: z.number(saying(words.volumeForm())).positive(saying(words.volumeAboveZero())).optional(),
  })
  .refine(({ latitude, longitude }) => latitude !== undefined || longitude === undefined, {
    path: ['latitude'],
    ...saying(words.needsLatitude()),
  })
  .refine(({ latitude, longitude }) => longitude !== undefined || latitude === undefined, {
    path: ['longitude'],
    ...saying(words.needsLongitude()),
  })
  .refine(({ min_depth, max_depth }) => (min_depth === undefined) === (max_depth === undefined), {
    path: ['max_depth'],
    ...saying(words.needsBothDepths()),
  })
  .refine(({ min_depth = 0, max_depth = min_depth }) => min_depth <= max_depth, {
    path: ['max_depth'],
    ...saying(words.depthsInOrder()),
  });

export type SampleDetails = z.infer<typeof SampleDetails>;

export const sampleFields = SampleDetails.keyof().options;

export type SampleField = keyof SampleDetails;

/** Each is null where nothing gives it, or where the rows disagree on it. */
export type SampleValues = { readonly [Field in SampleField]-?: NonNullable<SampleDetails[Field]> | null };

/** What a sample has from its event. It is worked out again whenever the logs, the nets or the samples change. */
export interface Logged {
  readonly event: ShipEvent;
  readonly net: RingNet | null;
  readonly volume: Volume | null;
  /** The values that are in force: those that no person has typed over. */
  readonly values: SampleDetails;
}

/** One tow or bottle. Each value is a person's if `correction` has it, else its log's, else the sheets'. */
export interface Sample extends SampleValues {
  readonly id: number;
  readonly name: string;
  readonly kind: SampleKind;
  readonly records: number;
  readonly sheet: SampleValues;
  /** What was typed or loaded from a station sheet. It outlasts a re-import and an undo. */
  readonly correction: SampleDetails;
  readonly logged: Logged | null;
  readonly correctedBy: string | null;
  /** The fields that its rows disagree on, and no correction settles. */
  readonly disputed: readonly SampleField[];
  /** The earliest and latest dates in its rows, whatever the correction. */
  readonly sheetDates: readonly string[];
}

/** What keeps a sample from being published, such as `no position`. */
export function faultsOf({ date, latitude, longitude, disputed, sheetDates: [first, last] }: Sample): Message[] {
  const faults: Message[] = [];
  if (disputed.includes('latitude') || disputed.includes('longitude')) faults.push(words.severalPositions());
  else if (latitude === null || longitude === null) faults.push(words.noPosition());
  if (date === null) faults.push(first && last ? words.datesFrom({ first, last }) : words.noDate());
  return faults;
}

/** What the rows of a sample should agree on. */
export const agreedFields = [
  ...(['date', 'station', 'event', 'depth', 'gear'] as const),
  ...(['latitude', 'longitude', 'volume_filtered'] as const),
];

export interface SampleState extends Omit<Sighting, 'tow'> {
  records: number;
  time: string | null;
  disputed: string;
  first_date: string | null;
  last_date: string | null;
}

/** What these rows agree on. An empty cell disagrees with nothing. */
export function stateOf(rows: readonly Sighting[], records: number, time: string | null): SampleState {
  let disputed = '';
  const agreed = <Field extends (typeof agreedFields)[number]>(field: Field): Sighting[Field] | null => {
    const value = rows.find((row) => row[field] !== null)?.[field] ?? null;
    if (rows.every((row) => row[field] === null || row[field] === value)) return value;
    disputed += `${field} `;
    return null;
  };
  const dates = rows.flatMap(({ date }) => date ?? []).sort();
  const [station, event, date] = [agreed('station'), agreed('event'), agreed('date')];
  const place = { station, event, date, time, latitude: agreed('latitude'), longitude: agreed('longitude') };
  const haul = { depth: agreed('depth'), gear: agreed('gear'), volume_filtered: agreed('volume_filtered') };
  return { records, ...place, ...haul, disputed, first_date: dates[0] ?? null, last_date: dates.at(-1) ?? null };
}

/** A net with one depth was hauled from there to the surface. Of an unknown gear, only its greatest depth is known. */
export function depthRange(depth: string | null, kind: SampleKind): Pick<SampleValues, 'min_depth' | 'max_depth'> {
  const [, one, other] = /^(\d+(?:\.\d+)?)(?:\s*-\s*(\d+(?:\.\d+)?))?$/.exec(depth ?? '') ?? [];
  if (one === undefined) return { min_depth: null, max_depth: null };
  if (other !== undefined) return { min_depth: Math.min(+one, +other), max_depth: Math.max(+one, +other) };
  return { min_depth: { net: 0, bottle: +one, other: null }[kind], max_depth: +one };
}

/** In micrometres. The AZMP templates give nothing else as the gear. */
export function meshIn(gear: string | null, kind: SampleKind): number | null {
  const found = kind === 'net' && /^(\d+)$/.exec(gear ?? '');
  return Number((found || /(\d+(?:\.\d+)?)[\s_-]*(?:[uµμ]m|microns?)(?![a-z])/i.exec(gear ?? ''))?.[1]) || null;
}

export const SampleListing = z.object({
  /** Only the samples that have a fault. */
  unfit: z.boolean().default(false),
  page: z.int32().min(1).default(1),
});

export type SampleListing = z.infer<typeof SampleListing>;

export interface SamplePage extends SampleListing {
  readonly samples: Sample[];
  readonly pages: number;
  readonly tally: SampleTally;
}

export interface SampleTally {
  readonly samples: number;
  /** How many have a fault. */
  readonly unfit: number;
  readonly firstDate: string | null;
  readonly lastDate: string | null;
}

/** A net and a bottle may share a name. Without `kind`, it means the net. */
export const OneSample = z.object({ sample: z.string(), kind: z.enum(sampleKinds).optional() });

export type OneSample = z.infer<typeof OneSample>;

/** `seen` is the `fingerprintOf` the correction that the form started from. */
export const SampleCorrection = SampleDetails.safeExtend({ ...OneSample.shape, seen: z.string().optional() });

export const fingerprintOf = (details: SampleDetails): string => JSON.stringify(details, [...sampleFields]);

/** What two people made of one sample at once. */
export interface Clash {
  readonly by: string | null;
  readonly theirs: readonly { field: SampleField; value: SampleDetails[SampleField] }[];
  /** This person's changes, on top of the other's. */
  readonly merged: SampleDetails;
}

export function clashOf({ correction, correctedBy }: Sample, typed: SampleDetails, seen: string): Clash {
  const base = parsedOrNothing(seen);
  const changedIn = (details: SampleDetails): SampleField[] =>
    sampleFields.filter((field) => details[field] !== base[field]);
  return {
    by: correctedBy,
    theirs: changedIn(correction).map((field) => ({ field, value: correction[field] })),
    merged: { ...correction, ...Object.fromEntries(changedIn(typed).map((field) => [field, typed[field]])) },
  };
}

function parsedOrNothing(fingerprint: string): SampleDetails {
  try {
    return SampleDetails.parse(JSON.parse(fingerprint));
  } catch {
    return {};
  }
}
