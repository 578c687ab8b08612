import type { UnlistedNames } from '../../src/plankton/model/taxon.js';
import { countOf } from '../format.js';
import { recordsUrl } from '../missions/addresses.js';
import { EmptyState } from '../shell/empty-state.js';

export function UnlistedTable({ unlisted: { count, names } }: { unlisted: UnlistedNames }): JSX.Element {
  if (count === 0) {
    return (
      <EmptyState icon="circle-check" title="Nothing to mend">
        Every name in the records is in the list.
      </EmptyState>
    );
  }
  return (
    <>
      <p class="text-body-secondary" safe>
        {`The list lacks ${countOf(count, 'name')} that the records use. Correct the sheet and import it again, or add to the list.`}
      </p>
      <table class="table taxon-table">
        <thead>
          <tr>
            <th>Name</th>
            <th>Nearest match</th>
            <th class="text-end">Records</th>
          </tr>
        </thead>
        <tbody>
          {names.map(({ name, nearest, records }) => (
            <tr>
              <td>
                <a href={recordsUrl({ taxon: name })} safe>
                  {name}
                </a>
              </td>
              <td safe>{nearest}</td>
              <td class="text-end" safe>
                {records.toLocaleString('en')}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {count > names.length && <p class="mt-3 mb-0" safe>{`And ${countOf(count - names.length, 'more name')}.`}</p>}
    </>
  );
}
