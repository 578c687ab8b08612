import type { TaxonPage, TaxonSearch } from '../../src/plankton/model/taxon.js';
import { Pager } from '../missions/pager.js';
import { EmptyState } from '../shell/empty-state.js';
import { taxonTable } from './regions.js';
import { words } from './words.js';

export function taxaUrl({ search, page }: TaxonSearch): string {
  const query = new URLSearchParams({ ...(search && { search }), ...(page > 1 && { page: String(page) }) });
  return query.size > 0 ? `/taxa?${query}` : '/taxa';
}

export function TaxonTable({ listing: { taxa, search, page, pages } }: { listing: TaxonPage }): JSX.Element {
  return (
    <div id={taxonTable.id}>
      {taxa.length > 0 ? (
        <table class="table taxon-table">
          <thead>
            <tr>
              <th>{words.name()}</th>
              <th>{words.code()}</th>
              <th>{words.aphiaId()}</th>
            </tr>
          </thead>
          <tbody>
            {taxa.map(({ name, code, aphia_id }) => (
              <tr>
                <td safe>{name}</td>
                <td safe>{code}</td>
                <td>{aphia_id}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <EmptyState icon="search-x" title={words.noMatch()}>
          {words.tryPart()}
        </EmptyState>
      )}
      <Pager label={words.listPages()} page={page} pages={pages} urlOf={(to) => taxaUrl({ search, page: to })} />
    </div>
  );
}
