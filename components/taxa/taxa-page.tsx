import type { Action } from '../../src/hx/index.js';
import type { TaxonListSummary, TaxonPage, TaxonSearch } from '../../src/plankton/model/taxon.js';
import { countOf, formatTime } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor } from '../ui/index.js';
import { taxonPanels, taxonTable, unlistedNames } from './regions.js';
import { TaxonTable } from './taxon-table.js';

interface Props {
  summary: TaxonListSummary | undefined;
  listing: TaxonPage;
  actions: { searchTaxa: Action<typeof TaxonSearch>; showUnlisted: Action; showListForm: Action; removeList: Action };
}

const REMOVAL = 'Remove the lab’s taxon list? The records stay, but lose the AphiaIDs that it gave them.';

export function TaxaPage({ summary, listing, actions }: Props): JSX.Element {
  const load = actions.showListForm({}, { dialog: true });
  return (
    <div id={taxonPanels.id}>
      <PageHeading title="Taxa" lead="The lab’s own list gives records their AphiaIDs, and catches misspelt names.">
        {summary !== undefined && (
          <>
            <ActionButton id="load-list" action={load}>
              <Icon name="file-up" /> Replace the list
            </ActionButton>
            <ActionButton action={actions.removeList({}, { confirm: REMOVAL })} class="btn btn-outline-danger">
              <Icon name="trash" /> Remove
            </ActionButton>
          </>
        )}
      </PageHeading>
      {summary ? (
        <div class="taxon-panels">
          <ListPanel summary={summary} listing={listing} actions={actions} />
          <UnlistedPanel actions={actions} />
        </div>
      ) : (
        <div class="panel">
          <EmptyState icon="shrimp" title="No taxon list yet">
            <p>Any sheet will do that has a column headed Name, and perhaps Code and AphiaID.</p>
            <ActionButton id="load-list" action={load} class="btn btn-primary">
              <Icon name="file-up" /> Load a taxon list
            </ActionButton>
          </EmptyState>
        </div>
      )}
    </div>
  );
}

function ListPanel({ summary, listing, actions }: Props & { summary: TaxonListSummary }): JSX.Element {
  const { file, loadedAt, taxa, withAphiaId } = summary;
  const form = actions.searchTaxa.form(
    {},
    { target: taxonTable, swap: 'outerHTML', trigger: 'input delay:200ms, submit' },
  );
  const { Form, Field } = formFor(form, { initial: { search: listing.search } });
  const attributes = { placeholder: 'Search by name, code or AphiaID', autocomplete: 'off' };
  return (
    <section class="panel" aria-label="The list">
      <div class="panel-heading">
        <div>
          <h2 safe>{`${countOf(taxa, 'name')}, ${withAphiaId.toLocaleString('en')} with an AphiaID`}</h2>
          <span safe>{`From ${file}, ${formatTime(loadedAt)}`}</span>
        </div>
      </div>
      <Form role="search">
        <Field name="search" type="search" hideLabel attributes={attributes} />
      </Form>
      <TaxonTable listing={listing} />
    </section>
  );
}

function UnlistedPanel({ actions }: Pick<Props, 'actions'>): JSX.Element {
  return (
    <section class="panel" aria-label="Not in the list">
      <h2>Not in the list</h2>
      <div id={unlistedNames.id}>
        <ActionButton action={actions.showUnlisted({}, { target: unlistedNames, trigger: 'load, click' })}>
          Check the names in the records
        </ActionButton>
      </div>
    </section>
  );
}
