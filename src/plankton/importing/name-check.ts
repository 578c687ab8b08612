import { joined, type Message } from '../../base/message.js';
import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { taxonKey } from '../../db/stored-forms.js';
import { type SheetRecord, WHOLE_SAMPLE_CODE } from '../model/record.js';
import { Taxa } from '../model/taxa.js';
import { type ListedNames, TaxonList } from '../model/taxon-list.js';
import { words } from './words.js';

// Each search goes through the whole list. With more unknown names than this, it is the wrong list.
const MOST_SEARCHES = 300;
const MOST_NAMES = 10_000;

/** Finds the names in one sheet that the lab's taxon list lacks, each once. A name merged into a listed one is listed. */
export class NameCheck {
  readonly #seen = new Set<string>();
  readonly #unknown = new Set<string>();

  private constructor(
    private readonly listed: ListedNames,
    private readonly merged: ReadonlyMap<string, string>,
  ) {}

  static async against(db: Database): Promise<NameCheck> {
    return new NameCheck(await new TaxonList(db).lookUp(db), await new Taxa(db).mergedNames());
  }

  *unknownAmong(records: readonly SheetRecord[]): Generator<{ row: number; message: Message }> {
    if (this.listed.isEmpty) return;
    for (const { taxon, taxon_code, row } of records) {
      if (taxon_code === WHOLE_SAMPLE_CODE || this.#seen.has(taxon)) continue;
      if (this.#unknown.size >= MOST_NAMES) return;
      this.#seen.add(taxon);
      const key = taxonKey(taxon);
      if (this.listed.has(taxon) || this.listed.has(this.merged.get(key) ?? taxon) || this.#unknown.has(key)) continue;
      this.#unknown.add(key);
      yield { row, message: joined([words.unlisted({ taxon: quote(taxon) }), ...this.#advice(taxon)]) };
    }
  }

  #advice(taxon: string): Message[] {
    if (this.#unknown.size >= MOST_NAMES) return [words.manyUnlisted()];
    const name = this.#unknown.size <= MOST_SEARCHES ? this.listed.nearestTo(taxon) : undefined;
    return name ? [words.nearest({ name })] : [];
  }
}
