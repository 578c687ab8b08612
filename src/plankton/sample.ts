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
  /** What was typed or loaded from a station sheet. The fields above already follow it. */
  readonly correction: SampleDetails;
}
