import { z } from 'zod';
import { ranks } from '../../model/rank.js';
import type { Measure } from '../../model/record.js';
import type { Filter } from '../filter.js';

export const SummaryChoice = z.object({
  /** The `key` of the total to chart. Where the records have no such total, it is the leading one. */
  total: z.string().optional(),
  by: z.enum(['station', 'sample']).default('station'),
  rank: z.enum(['taxon', ...ranks]).default('taxon'),
  scale: z.enum(['linear', 'log']).default('linear'),
});

export type SummaryChoice = z.output<typeof SummaryChoice>;

export type Scale = SummaryChoice['scale'];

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

/**
 * Every bar is the same statistic as `total`, of a part of the records. But places, seasons and depths are seldom
 * sampled equally often, so theirs is always a mean, which `meanLabel` names.
 */
export interface Charts {
  total: Total;
  /** Largest first. A whole-sample weight has none. */
  leadingTaxa: Bar[];
  composition: Stack[];
  /** The stations or samples too small to be among the many in `composition`. */
  notShown: number;
  period: Period;
  overTime: DatedBar[];
  meanLabel: string;
  /** `unplaced` counts the samples with no position. */
  map: { places: MapPlace[]; unplaced: number; notShown: number };
  seasons: Seasons;
  /** From the surface down. `unknown` counts the samples with no depth. */
  depths: { bars: Bar[]; areClasses: boolean; unknown: number };
  stages: { bars: Bar[]; unstaged: Bar | undefined; notShown: number };
}

export interface Bar {
  label: string;
  value: number;
  /** How many it is the sum or mean of. A mean of none is a taxon that was not counted there. */
  samples: number;
  /** What a click adds. */
  filters: Filter[];
  /** A genus or a species, which is set in italics. */
  isLatin?: boolean;
  /** A taxon that stays itself, since it has no name at the chosen rank. */
  isUnclassified?: boolean;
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

export interface MapPlace extends Bar {
  latitude: number;
  longitude: number;
}

/** Months count from 1. Only those that were sampled are there. */
export interface Seasons {
  years: { year: string; months: (Bar & { month: number })[] }[];
  /** Each year has the same weight in it, however often it was sampled. */
  mean: { month: number; value: number; samples: number }[];
}
