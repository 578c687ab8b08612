import { z } from 'zod';

const between = (limit: number, what: string): z.ZodNumber => {
  const error = `Give the ${what} in decimal degrees, from -${limit} to ${limit}.`;
  return z.number({ error }).min(-limit, error).max(limit, error);
};

/** What can be said of a sample apart from its counts. A field left out stays as the sheet gave it. */
export const SampleDetails = z
  .object({
    date: z.iso.date('Give the date as YYYY-MM-DD.').optional(),
    latitude: between(90, 'latitude').optional(),
    longitude: between(180, 'longitude').optional(),
    volume_filtered: z
      .number('Give the volume in cubic metres.')
      .positive('The volume filtered must be above 0.')
      .optional(),
  })
  .refine(({ latitude, longitude }) => latitude !== undefined || longitude === undefined, {
    path: ['latitude'],
    error: 'A position needs a latitude too.',
  })
  .refine(({ latitude, longitude }) => longitude !== undefined || latitude === undefined, {
    path: ['longitude'],
    error: 'A position needs a longitude too.',
  });

export type SampleDetails = z.infer<typeof SampleDetails>;

export const sampleFields = ['station', 'date', 'latitude', 'longitude', 'volume_filtered'] as const;

export type SampleField = (typeof sampleFields)[number];

/** A field is null where nothing gives it, or where it is `disputed`. */
export interface Sample {
  readonly name: string;
  readonly records: number;
  readonly station: string | null;
  readonly date: string | null;
  readonly latitude: number | null;
  readonly longitude: number | null;
  readonly volume_filtered: number | null;
  /** The fields that its rows disagree on, and no correction settles. */
  readonly disputed: readonly SampleField[];
  /** The earliest and latest dates in its rows, whatever the correction. */
  readonly sheetDates: readonly string[];
  /** What was typed or loaded from a station sheet. The fields above already follow it. */
  readonly correction: SampleDetails;
}

/** What keeps a sample from being published, such as `no position`. */
export function faultsOf({ date, latitude, longitude, disputed, sheetDates }: Sample): string[] {
  const faults: string[] = [];
  if (disputed.includes('latitude') || disputed.includes('longitude')) faults.push('more than one position');
  else if (latitude === null || longitude === null) faults.push('no position');
  if (date === null) faults.push(disputed.includes('date') ? `dates from ${sheetDates.join(' to ')}` : 'no date');
  return faults;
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

export const NO_SAMPLES: SampleTally = { samples: 0, unfit: 0, firstDate: null, lastDate: null };

export const OneSample = z.object({ sample: z.string() });

export const SampleCorrection = SampleDetails.safeExtend(OneSample.shape);
