import type { Action } from '../../src/hx/index.js';
import { type ColumnName, columnLabel } from '../../src/plankton/exploring/columns.js';
import type { MoreRecords, NewSort } from '../../src/plankton/exploring/exploration.js';
import type { RecordPage } from '../../src/plankton/exploring/record-page.js';
import { encodeSort, type RecordQuery, type Sort } from '../../src/plankton/exploring/record-query.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { endOfRecords, exploring, recordRows } from './regions.js';
import { alignmentOf, detailColumns, RecordRows, type RowActions } from './rows.js';
import { words } from './words.js';

export interface TableActions extends RowActions {
  sortRecords: Action<typeof NewSort>;
  moreRecords: Action<typeof MoreRecords>;
}

interface Props {
  query: string;
  actions: TableActions;
}

export function RecordTable(props: Props & { page: RecordPage; listing: RecordQuery }): JSX.Element {
  const { page, listing, query, actions } = props;
  return (
    <>
      <div class="table-responsive">
        <table class="table table-hover record-table" aria-label={words.records()}>
          <thead>
            <tr>
              {['taxon' as const, ...detailColumns(listing)].map((column) => (
                <Heading column={column} sort={listing.sort} query={query} actions={actions} />
              ))}
            </tr>
          </thead>
          <tbody id={recordRows.id}>
            <RecordRows records={page.records} listing={listing} actions={actions} />
          </tbody>
        </table>
      </div>
      <EndOfRecords next={page.next} query={query} actions={actions} />
    </>
  );
}

/** Each click moves on: ascending, descending, and back to the order of importing. */
function Heading({ column, sort, query, actions }: Props & { column: ColumnName; sort?: Sort }): JSX.Element {
  const order = sort?.column === column && (sort.descending ? 'descending' : 'ascending');
  const next = order === 'descending' ? undefined : { column, descending: order === 'ascending' };
  return (
    <th scope="col" class={alignmentOf(column)} aria-sort={order}>
      <ActionButton
        action={actions.sortRecords({ query, sort: encodeSort(next) }, exploring)}
        id={`sort-by-${column}`}
        class="sorter"
      >
        <span safe>{columnLabel(column)}</span>
        <Icon name={order ? (order === 'ascending' ? 'arrow-up' : 'arrow-down') : 'chevrons-up-down'} />
      </ActionButton>
    </th>
  );
}

/** Loads more records as it scrolls into view. */
export function EndOfRecords({ next, query, actions }: Props & { next: string | null }): JSX.Element {
  const options = { target: recordRows, swap: 'beforeend', trigger: 'revealed, click' } as const;
  return (
    <div id={endOfRecords.id} class="end-of-records">
      {next !== null && (
        <ActionButton action={actions.moreRecords({ query, after: next }, options)} class="btn btn-quiet">
          {words.showMore()}
        </ActionButton>
      )}
    </div>
  );
}
