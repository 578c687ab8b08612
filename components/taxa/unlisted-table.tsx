import type { UnlistedNames } from '../../src/plankton/model/taxon.js';
import { formatCount } from '../format.js';
import { recordsUrl } from '../missions/addresses.js';
import { EmptyState } from '../shell/empty-state.js';
import { words } from './words.js';

export function UnlistedTable({ unlisted: { count, names } }: { unlisted: UnlistedNames }): JSX.Element {
  if (count === 0) {
    return (
      <EmptyState icon="circle-check" title={words.nothingToMend()}>
        {words.allListed()}
      </EmptyState>
    );
  }
  return (
    <>
      <p class="text-body-secondary" safe>
        {words.listLacks({ count })}
      </p>
      <table class="table taxon-table">
        <thead>
          <tr>
            <th>{words.name()}</th>
            <th>{words.nearest()}</th>
            <th class="text-end">{words.records()}</th>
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
                {formatCount(records)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {count > names.length && (
        <p class="mt-3 mb-0" safe>
          {words.moreNames({ count: count - names.length })}
        </p>
      )}
    </>
  );
}
