import type { Change, Report } from '../../src/plankton/importing/report.js';
import { formatExact } from '../format.js';
import { changeWords as words } from './change-words.js';
import { fieldLabel, fieldWords } from './field-words.js';
import { ScrollingTable } from './scrolling-table.js';

const ORDER: Change['kind'][] = ['withdrawn', 'updated', 'added'];

/** The first changes of each kind to records that are already stored, old beside new. */
export function Changes({ report: { changes, added, updated, withdrawn } }: { report: Report }): JSX.Element {
  if (changes.length === 0) return '';
  const total = added + updated + withdrawn;
  const heading =
    changes.length < total ? words.firstChanges({ shown: changes.length, total }) : words.changes({ total });
  return (
    <details class="changes" open={updated + withdrawn > 0}>
      <summary safe>{heading}</summary>
      <ScrollingTable label={words.table()}>
        <thead>
          <tr>
            {[words.change, words.row, words.sample, words.record, words.old, words.new].map((label) => (
              <th scope="col">{label()}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {changes
            .toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))
            .map((change) => (
              <tr class={change.kind}>
                <td>{words[change.kind]()}</td>
                <td>{change.row}</td>
                <td safe>{change.sample}</td>
                <td safe>{nameOf(change)}</td>
                <td safe>{change.kind === 'added' ? '' : sideOf(change, 'before')}</td>
                <td safe>{change.kind === 'withdrawn' ? '' : sideOf(change, 'after')}</td>
              </tr>
            ))}
        </tbody>
      </ScrollingTable>
    </details>
  );
}

function nameOf(change: Change): string {
  const details = (['stage', 'sex', 'size_fraction', 'measure'] as const).map((name) => fieldWords(name, change[name]));
  return [`${change.taxon} ${change.modifier ?? ''}`.trim(), ...details].filter(Boolean).join(', ');
}

function sideOf(change: Change, side: 'before' | 'after'): string {
  const value = change[side];
  if (change.kind !== 'updated') return value === null ? words.noValue() : formatExact(value);
  const lines = change.fields.map(({ field, [side]: content }) => {
    const shown = fieldWords(field, content) || words.empty();
    return field === 'value' ? shown : words.field({ field: fieldLabel(field), content: shown });
  });
  return lines.join('\n');
}
