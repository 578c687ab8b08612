import { z } from 'zod';
import { saying } from '../../base/message.js';
import { typedText } from './versions.js';
import { words } from './words.js';

/** A taxon of the records. */
export interface Taxon {
  readonly id: number;
  readonly name: string;
}

export interface TalliedTaxon extends Taxon {
  /** The other ways that sheets have typed it. */
  readonly spellings: readonly string[];
  readonly aphiaIds: readonly number[];
  /** Set where any of its records has none. */
  readonly lacksAphiaId?: boolean;
  readonly records: number;
  readonly samples: number;
}

export interface TaxonChange {
  readonly id: number;
  readonly kind: 'merge' | 'rename';
  readonly from: string;
  readonly to: string;
  readonly by: string;
  readonly at: number;
}

export const OneTaxon = z.object({ taxonId: z.int32() });

export const TaxonName = OneTaxon.extend({ name: typedText(300, saying(words.nameTheTaxon())) });

export const TypedName = z.object({ name: z.string().default('') });

export const OneTaxonChange = z.object({ changeId: z.int32() });

/** A line of the lab's own list. */
export interface ListedTaxon {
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
  search: z
    .string()
    .trim()
    .max(300, saying(words.atMost({ most: 300 })))
    .default(''),
  page: z.int32().min(1).default(1),
});

export type TaxonSearch = z.infer<typeof TaxonSearch>;

/** The same, for the taxa in the records, which share a page with the list. */
export const RecordedSearch = z.object({ taxon: TaxonSearch.shape.search, taxonPage: TaxonSearch.shape.page });

export type RecordedSearch = z.infer<typeof RecordedSearch>;

export interface TaxonPage<Row = ListedTaxon> extends TaxonSearch {
  readonly taxa: Row[];
  readonly found: number;
  readonly pages: number;
}

/** The taxa in the records that the lab's list lacks. */
export interface UnlistedNames {
  readonly count: number;
  /** The first few hundred. Those that have a near match, and so may be misspelt, lead. */
  readonly names: readonly (TalliedTaxon & { nearest: string | undefined })[];
}
