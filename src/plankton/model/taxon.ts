import { z } from 'zod';

export interface Taxon {
  readonly name: string;
  readonly code: string | null;
  readonly aphia_id: number | null;
}

export interface TaxonListSummary {
  readonly file: string;
  readonly loadedAt: number;
  readonly taxa: number;
  readonly withAphiaId: number;
}

export const TaxonSearch = z.object({
  search: z.string().trim().max(300, 'Search for at most 300 characters.').default(''),
  page: z.int32().min(1).default(1),
});

export type TaxonSearch = z.infer<typeof TaxonSearch>;

export interface TaxonPage extends TaxonSearch {
  readonly taxa: Taxon[];
  readonly found: number;
  readonly pages: number;
}

/** The names in the records that the lab's list lacks. */
export interface UnlistedNames {
  readonly count: number;
  /** The first few hundred. Those that have a near match, and so may be misspelt, lead. */
  readonly names: readonly { name: string; records: number; nearest: string | undefined }[];
}
