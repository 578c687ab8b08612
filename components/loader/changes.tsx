import type { Change, Report } from '../../src/plankton/importing/report.js';
import { countOf } from '../format.js';
import { fieldLabel, fieldWords } from './field-words.js';
import { ScrollingTable } from './scrolling-table.js';

const KINDS = { withdrawn: 'Withdraw', updated: 'Update', added: 'Add' };
const ORDER = Object.keys(KINDS);

/** The first changes of each kind to records that are already stored, old beside new. */
export function Changes({ report: { changes, added, updated, withdrawn } }: { report: Report }): JSX.Element {
  if (changes.length === 0) return '';
  const total = added + updated + withdrawn;
  const heading = `${changes.length < total ? `The first ${changes.length} of ` : ''}${countOf(total, 'change')}`;
  return (
    <details class="changes" open={updated + withdrawn > 0}>
      <summary safe>{`${heading}, old beside new`}</summary>
      <ScrollingTable label="Changes">
        <thead>
          <tr>
            {['Change', 'Row', 'Sample', 'Record', 'Old', 'New'].map((label) => (
              <th scope="col" safe>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {changes
            .toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))
            .map((change) => (
              <tr class={change.kind}>
                <td safe>{KINDS[change.kind]}</td>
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
  if (change.kind !== 'updated') return String(change[side] ?? 'no value');
  const lines = change.fields.map(({ field, [side]: content }) => {
    const words = fieldWords(field, content) || 'empty';
    return field === 'value' ? words : `${fieldLabel(field)}: ${words}`;
  });
  return lines.join('\n');
}
