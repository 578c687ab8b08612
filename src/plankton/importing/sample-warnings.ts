import { joined, type Message } from '../../base/message.js';
import { quote } from '../../base/wording.js';
import { agreedFields } from '../model/sample.js';
import type { Draft, DraftSample } from './draft.js';
import { headerOf } from './headers.js';
import type { Line } from './sample-match.js';
import { fieldWords, words } from './words.js';

const VALUES_NAMED = 3;

export function warnOfTwins({ issues, preview }: Draft, sample: DraftSample, twins: Iterable<Line[]>): void {
  for (const lines of twins) {
    const first = lines[0]?.row ?? 0;
    for (const { row, category } of lines.length > 1 ? lines.slice(1) : []) {
      // Two rows of a wide sheet get one warning, not one for each taxon.
      if (!issues.isNews(`twins ${first} ${row}`)) continue;
      const what = { row, taxon: quote(category.taxon), sample: quote(sample.name) };
      const warning = row === first ? words.twinsInRow(what) : words.twinRows({ ...what, first });
      issues.warn(warning, row, headerOf('taxon', preview));
    }
  }
}

/** One warning for the sample. An empty cell disagrees with nothing. */
export function warnOfDisagreements({ issues, preview }: Draft, { name, runs }: DraftSample): void {
  if (runs.length === 1) return;
  const found = agreedFields.flatMap((field) => {
    const firstRows = new Map<string | number | null, number>();
    for (const { sighting, row } of runs) if (!firstRows.has(sighting[field])) firstRows.set(sighting[field], row);
    const said = [...firstRows].flatMap(([value, row]) => (value === null ? [] : { value, row }));
    return said[1] ? { field, row: said[1].row, how: describe(fieldWords[field](), said) } : [];
  });
  const [first] = found;
  if (!first) return;
  const parts = found.map(({ how }) => how);
  const warning = words.rowsDisagree({ sample: quote(name), how: joined(parts, words.andOn()) });
  issues.warn(warning, first.row, headerOf(first.field, preview));
}

function describe(field: Message, said: { value: string | number; row: number }[]): Message {
  const values = joined(said.slice(0, VALUES_NAMED).map(words.valueOnRow), ', ');
  return words.fieldValues({ field, values, more: Math.max(0, said.length - VALUES_NAMED) });
}
