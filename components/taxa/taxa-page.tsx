import type { PropsWithChildren } from '@kitajs/html';
import type { Action } from '../../src/hx/index.js';
import type { TaxonListSummary, TaxonPage, TaxonSearch } from '../../src/plankton/model/taxon.js';
import { formatTime } from '../format.js';
import { EmptyState } from '../shell/empty-state.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { TAXA_CHANGED, taxonPanels, taxonTable, unlistedNames } from './regions.js';
import { TaxonTable } from './taxon-table.js';
import { words } from './words.js';

interface Props {
  summary: TaxonListSummary | undefined;
  listing: TaxonPage;
  actions: { searchTaxa: Action<typeof TaxonSearch>; showUnlisted: Action; showListForm: Action; removeList: Action };
}

export function TaxaPage({ summary, listing, actions, children }: PropsWithChildren<Props>): JSX.Element {
  const load = actions.showListForm({}, { dialog: true });
  return (
    <div id={taxonPanels.id}>
      <PageHeading title={words.taxa()} lead={words.lead()}>
        {summary !== undefined && (
          <WritersOnly>
            <ActionButton id="load-list" action={load}>
              <Icon name="file-up" /> {words.replaceList()}
            </ActionButton>
            <ActionButton
              action={actions.removeList({}, { confirm: words.confirmRemoval() })}
              class="btn btn-outline-danger"
            >
              <Icon name="trash" /> {words.remove()}
            </ActionButton>
          </WritersOnly>
        )}
      </PageHeading>
      {children}
      {summary ? (
        <div class="taxon-panels">
          <ListPanel summary={summary} listing={listing} actions={actions} />
          <UnlistedPanel actions={actions} />
        </div>
      ) : (
        <div class="panel">
          <EmptyState icon="shrimp" title={words.noList()}>
            <p>{words.anySheet()}</p>
            <WritersOnly>
              <ActionButton id="load-list" action={load} class="btn btn-primary">
                <Icon name="file-up" /> {words.loadList()}
              </ActionButton>
            </WritersOnly>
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
  const attributes = { placeholder: words.searchBy(), autocomplete: 'off' };
  return (
    <section class="panel" aria-label={words.theList()}>
      <div class="panel-heading">
        <div>
          <h2 safe>{words.listSize({ count: taxa, identified: withAphiaId })}</h2>
          <span safe>{words.listOrigin({ file, at: formatTime(loadedAt) })}</span>
        </div>
      </div>
      <Form role="search">
        <Field name="search" type="search" label={words.search()} hideLabel attributes={attributes} />
      </Form>
      <TaxonTable listing={listing} />
    </section>
  );
}

function UnlistedPanel({ actions }: Pick<Props, 'actions'>): JSX.Element {
  return (
    <section class="panel" aria-label={words.notInList()}>
      <h2>{words.notInList()}</h2>
      <span hidden {...actions.showUnlisted({}, { target: unlistedNames, trigger: TAXA_CHANGED })} />
      <div id={unlistedNames.id}>
        <ActionButton action={actions.showUnlisted({}, { target: unlistedNames, trigger: 'load, click' })}>
          {words.checkNames()}
        </ActionButton>
      </div>
    </section>
  );
}
