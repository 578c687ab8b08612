import { quoted } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { type SheetRecord, WHOLE_SAMPLE_CODE } from '../model/record.js';
import { TaxonList } from '../model/taxon-list.js';
import { nearestName } from './nearest-name.js';

// Each search goes through the whole list. With more unknown names than this, it is the wrong list.
const MOST_SEARCHES = 300;
const MOST_NAMES = 10_000;

/** Finds the names in one sheet that the lab's taxon list lacks, each once. */
export class NameCheck {
  readonly #unknown = new Set<string>();

  private constructor(private readonly listed: ReadonlyMap<string, string>) {}

  static async against(db: Database): Promise<NameCheck> {
    const names = await new TaxonList(db).names();
    return new NameCheck(new Map(names.map((name) => [name.toLowerCase(), name])));
  }

  *unknownAmong(records: readonly SheetRecord[]): Generator<{ row: number; message: string }> {
    if (this.listed.size === 0) return;
    for (const { taxon, taxon_code, row } of records) {
      const name = taxon.toLowerCase();
      if (taxon_code === WHOLE_SAMPLE_CODE || this.listed.has(name) || this.#unknown.has(name)) continue;
      if (this.#unknown.size >= MOST_NAMES) return;
      this.#unknown.add(name);
      yield { row, message: `${quoted(taxon)} is not in the lab's taxon list.${this.#advice(name)}` };
    }
  }

  #advice(name: string): string {
    if (this.#unknown.size >= MOST_NAMES) return ' So many names are unknown that later ones are not reported.';
    const nearest = this.#unknown.size <= MOST_SEARCHES ? nearestName(name, this.listed.keys()) : undefined;
    return nearest ? ` The nearest name there is "${this.listed.get(nearest)}".` : '';
  }
}
