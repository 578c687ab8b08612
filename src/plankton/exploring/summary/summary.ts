import { z } from 'zod';
import type { Measure } from '../../model/record.js';
import type { Filter } from '../filter.js';

export const SummaryChoice = z.object({
  /** The `key` of the total to chart. Where the records have no such total, it is the first. */
  total: z.string().optional(),
  by: z.enum(['station', 'sample']).default('station'),
});

export type SummaryChoice = z.output<typeof SummaryChoice>;

export interface Summary {
  records: number;
  /** How many of them are from the sample cruise, whose counts are made up. */
  synthetic: number;
  samples: number;
  taxa: number;
  /** No two of them may be added together. Those of taxa come first, then the whole-sample weights. */
  totals: Total[];
  /** Null when no record has a value. */
  charts: Charts | null;
}

export interface Total {
  key: string;
  /** Names the statistic, measure and unit: `Total individuals`, `Mean concentration, cells/L`. */
  label: string;
  measure: Measure;
  unit: string | null;
  kind: 'sum' | 'mean';
  value: number;
  /** How many samples it is the sum or mean of. */
  samples: number;
  /** Sentences on what was assumed or left out, to show beside the figure. */
  notes: string[];
}

/** Every bar is the same statistic as `total`, of a part of the records. */
export interface Charts {
  total: Total;
  /** Largest first. A whole-sample weight has none. */
  leadingTaxa: Bar[];
  composition: Stack[];
  /** The stations or samples too small to be among the many in `composition`. */
  notShown: number;
  period: Period;
  overTime: DatedBar[];
}

export interface Bar {
  label: string;
  value: number;
  /** How many it is the sum or mean of. A mean of none is a taxon that was not counted there. */
  samples: number;
  /** What a click adds. */
  filters: Filter[];
}

export interface Stack extends Bar {
  /** The same taxa in the same order in every stack, and then the others as one. None for a whole-sample weight. */
  segments: Bar[];
}

export type Period = 'day' | 'month' | 'year';

export interface DatedBar extends Bar {
  /** The period's first day. Null for the records with no date, which come last. */
  start: string | null;
}
