import { foldCase } from '../../../db/case-folding.js';
import type { Database } from '../../../db/database.js';
import { namesAt } from '../../model/classifications.js';
import { stageWord } from '../../model/codes.js';
import type { CurrentCategory } from '../../model/current-records.js';
import type { Rank } from '../../model/rank.js';
import type { Bar } from './summary.js';

/** A taxon, or the genus, family, order or class that taxa are rolled up to. */
export interface CellTaxon {
  readonly name: string;
  /** The column in which a filter finds `name`. */
  readonly column: 'taxon' | Rank;
  readonly isLatin: boolean;
  readonly isUnclassified: boolean;
}

export interface Counted {
  readonly taxon: CellTaxon;
  /** In English, and in one spelling for all that differ only in case. */
  readonly stage: string | null;
}

type Category = Pick<CurrentCategory, 'taxon_name' | 'aphia_id' | 'stage'>;

/** Gives the same objects for categories that a chart adds together. A taxon with no name at `rank` stays itself. */
export async function grouping(db: Database, rank: CellTaxon['column']): Promise<(category: Category) => Counted> {
  const [genera, groups] = await Promise.all([
    namesAt(db.scans, 'genus'),
    rank === 'taxon' ? undefined : namesAt(db.scans, rank),
  ]);
  const [taxa, stages] = [new Map<string, CellTaxon>(), new Map<string, string>()];
  return ({ taxon_name, aphia_id, stage }) => {
    const group = groups?.get(aphia_id);
    const [column, name] = group === undefined ? (['taxon', taxon_name] as const) : [rank, group];
    const isLatin = (column === 'taxon' || column === 'genus') && genera.has(aphia_id);
    return {
      taxon: firstOf(taxa, `${column} ${name}`, { name, column, isLatin, isUnclassified: column !== rank }),
      stage: stage ? firstOf(stages, foldCase(stageWord(stage)), stageWord(stage)) : null,
    };
  };
}

function firstOf<T>(seen: Map<string, T>, key: string, value: T): T {
  if (!seen.has(key)) seen.set(key, value);
  return seen.get(key) ?? value;
}

export function barOf({ name, column, isLatin, isUnclassified }: CellTaxon): Omit<Bar, 'value' | 'samples'> {
  const label = isUnclassified ? `${name}*` : name;
  return { label, isLatin, isUnclassified, filters: [{ column, match: 'is', value: name }] };
}
