import type { Action } from '../../src/hx/index.js';
import type {
  OneTaxon,
  OneTaxonChange,
  RecordedSearch,
  TalliedTaxon,
  TaxonChange,
  TaxonPage,
} from '../../src/plankton/model/taxon.js';
import { formatCount, formatTime } from '../format.js';
import { recordsUrl } from '../missions/addresses.js';
import { Pager } from '../missions/pager.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { recordedTaxa, TAXA_CHANGED } from './regions.js';
import { changeInWords, words } from './words.js';

interface Props {
  listing: TaxonPage<TalliedTaxon>;
  changes: readonly TaxonChange[];
  actions: {
    list: Action<typeof RecordedSearch>;
    showRenameForm: Action<typeof OneTaxon>;
    undo: Action<typeof OneTaxonChange>;
  };
}

const IN_PLACE = { target: recordedTaxa, swap: 'outerHTML' } as const;

export function recordedUrl({ taxon, taxonPage }: RecordedSearch): string {
  const query = new URLSearchParams({
    ...(taxon && { taxon }),
    ...(taxonPage > 1 && { taxonPage: String(taxonPage) }),
  });
  return query.size > 0 ? `/taxa?${query}` : '/taxa';
}

export function RecordedPanel(props: Props): JSX.Element {
  const { listing, actions } = props;
  const form = actions.list.form({}, { ...IN_PLACE, trigger: 'input delay:200ms, submit' });
  const { Form, Field } = formFor(form, { initial: { taxon: listing.search } });
  const attributes = { placeholder: words.byNameOrId(), autocomplete: 'off' };
  return (
    <section class="panel" aria-label={words.inRecords()}>
      <h2>{words.inRecords()}</h2>
      {(listing.found > 0 || listing.search !== '') && (
        <Form>
          <Field name="taxon" type="search" label={words.findTaxon()} hideLabel attributes={attributes} />
        </Form>
      )}
      <RecordedTable {...props} />
    </section>
  );
}

export function RecordedTable({ listing: { taxa, found, search, page, pages }, changes, actions }: Props): JSX.Element {
  return (
    <div id={recordedTaxa.id}>
      <span hidden {...actions.list({ taxon: search, taxonPage: page }, { ...IN_PLACE, trigger: TAXA_CHANGED })} />
      {found === 0 ? (
        <EmptyState icon={search ? 'search-x' : 'shrimp'} title={search ? words.noMatch() : words.noTaxa()}>
          {search ? '' : words.comeWithRecords()}
        </EmptyState>
      ) : (
        <div class="table-responsive">
          <table class="table recorded-taxa">
            <thead>
              <tr>
                <th safe>{words.taxonCount({ count: found })}</th>
                <th>{words.aphiaId()}</th>
                <th class="text-end">{words.samples()}</th>
                <th class="text-end">{words.records()}</th>
              </tr>
            </thead>
            <tbody>
              {taxa.map((taxon) => (
                <Row taxon={taxon} actions={actions} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pager
        label={words.recordedPages()}
        page={page}
        pages={pages}
        urlOf={(to) => recordedUrl({ taxon: search, taxonPage: to })}
      />
      {changes.length > 0 && <Changes changes={changes} actions={actions} />}
    </div>
  );
}

function Row({ taxon, actions }: { taxon: TalliedTaxon } & Pick<Props, 'actions'>): JSX.Element {
  const { id, name, spellings, aphiaIds, samples, records } = taxon;
  return (
    <tr>
      <th scope="row">
        <WritersOnly>
          <ActionButton
            id={`rename-taxon-${id}`}
            action={actions.showRenameForm({ taxonId: id }, { dialog: true })}
            class="btn btn-sm btn-quiet"
            label={words.correctOrMerge({ name })}
          >
            <Icon name="pencil" />
          </ActionButton>
        </WritersOnly>
        <a href={recordsUrl({ taxon: name })} safe>
          {name}
        </a>{' '}
        {spellings.length > 0 && <small safe>{words.alsoTyped({ spellings: spellings.join(', ') })}</small>}
      </th>
      <td safe>{aphiaIds.join(', ')}</td>
      <td class="text-end" safe>
        {formatCount(samples)}
      </td>
      <td class="text-end" safe>
        {formatCount(records)}
      </td>
    </tr>
  );
}

function Changes({ changes, actions }: Omit<Props, 'listing'>): JSX.Element {
  return (
    <>
      <h3 class="h6 mt-3">{words.changes()}</h3>
      <ol class="taxon-changes">
        {changes.map((change) => (
          <li>
            <div>
              <span safe>{changeInWords(change)}</span>{' '}
              <small safe>{words.byAndAt({ by: change.by, at: formatTime(change.at) })}</small>
            </div>
            <WritersOnly>
              <ActionButton action={actions.undo({ changeId: change.id })} class="btn btn-sm btn-outline-secondary">
                <Icon name="undo-2" /> {words.undo()}
              </ActionButton>
            </WritersOnly>
          </li>
        ))}
      </ol>
    </>
  );
}
