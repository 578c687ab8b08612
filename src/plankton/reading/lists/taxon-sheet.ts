import { Refusal } from '../../../base/refusal.js';
import { quote } from '../../../base/wording.js';
import type { Database } from '../../../db/database.js';
import { taxonKey } from '../../../db/stored-forms.js';
import type { ListedTaxon } from '../../model/taxon.js';
import { TaxonList } from '../../model/taxon-list.js';
import type { SheetFile } from '../sheet-file.js';
import { readAphiaId, readCode } from '../table/fields.js';
import { type ListReport, loadUnlessFaulty } from './list-report.js';
import { type ListLayout, readList } from './read-list.js';
import { words } from './words.js';

// PostgreSQL cannot index text of any length.
const LONGEST = 300;

const layout: ListLayout<keyof ListedTaxon> = {
  headers: [
    ['name', /^(scientific|taxon|taxonomic|latin) ?name$/, /^(name|nom|taxon|taxa)$/, /^species( ?name)?$/],
    ['code', /^(n|taxon|taxa|species|biochem)? ?code$/],
    ['aphia_id', /^(worms )?aphia( ?id)?$/, /^(worms( ?id)?|scientific ?name ?id|lsid)$/, /aphia/],
  ],
  numbers: [],
  dates: [],
  isComplete: ({ name }) => name !== undefined,
  whenIncomplete: words.taxonColumns(),
};

/** Puts this list in place of the lab's earlier one. */
export async function loadTaxonList(db: Database, file: SheetFile): Promise<ListReport> {
  const taxa: ListedTaxon[] = [];
  const identified = new Map<string, { row: number; id: number }>();
  const issues = await readList(file, layout, {}, (row, columns) => {
    const [name, code, aphia_id] = [
      row.text(columns.name),
      readCode(row, columns.code),
      readAphiaId(row, columns.aphia_id),
    ];
    if (name === null) {
      if (code !== null || aphia_id !== null) row.missing(columns.name, words.name());
      return;
    }
    if (name.length > LONGEST) row.fail(columns.name, words.longName({ most: LONGEST }));
    if (code !== null && code.length > LONGEST) row.fail(columns.code, words.longCode({ most: LONGEST }));
    taxa.push({ name, code, aphia_id });
    if (aphia_id === null) return;
    const first = identified.get(taxonKey(name)) ?? { row: row.row.number, id: aphia_id };
    identified.set(taxonKey(name), first);
    if (first.id !== aphia_id) row.fail(columns.aphia_id, words.twoIds({ ...first, name: quote(name) }));
  });
  return loadUnlessFaulty(issues, taxa.length, () => {
    if (taxa.length === 0) throw new Refusal(words.noNames());
    return new TaxonList(db).replace(file.name, taxa);
  });
}
