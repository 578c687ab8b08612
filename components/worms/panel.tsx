import { say } from '../../src/base/message.js';
import { type Action, type ReadAction, region } from '../../src/hx/index.js';
import {
  type Lookup,
  type NameListing,
  type Naming,
  type NewLookup,
  questionsFor,
  standings,
} from '../../src/plankton/naming/match.js';
import { TAXA_CHANGED } from '../taxa/regions.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert, Watch } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { NameRow, type RowActions } from './name-row.js';
import { words } from './words.js';

const wormsPanel = region('worms');
export const wormsProgress = region('worms-progress');

const PAGE_SIZE = 10;
const redraw = { target: wormsPanel, swap: 'outerHTML' } as const;

interface PanelActions extends RowActions {
  show: ReadAction<typeof NameListing>;
  watch: ReadAction;
  start: Action<typeof NewLookup>;
  stop: Action;
  showFileForm: Action;
}

interface Props {
  namings: readonly Naming[];
  lookup: Lookup | undefined;
  listing: NameListing;
  actions: PanelActions;
}

export function WormsPanel({ namings, lookup, listing, actions }: Props): JSX.Element {
  if (namings.length === 0) return <div id={wormsPanel.id} />;
  const matched = namings.filter(({ standing }) => standing === 'matched').length;
  const [fresh = 0, all = 0] = [false, true].map((again) => Object.values(questionsFor(namings, again)).flat().length);
  const isRunning = lookup?.state === 'running';
  return (
    <section id={wormsPanel.id} class="panel worms" aria-label={words.title()}>
      <div class="panel-heading">
        <div>
          <h2>{words.title()}</h2>
          <span safe>{words.tally({ matched, all: namings.length })}</span>
        </div>
        {!isRunning && (
          <WritersOnly>
            {all > 0 && (
              <ActionButton
                id="ask-worms"
                action={actions.start({ again: fresh === 0 })}
                class={fresh > 0 ? 'btn btn-primary' : undefined}
              >
                <Icon name="globe" /> {fresh > 0 ? words.ask() : words.askAgain()}
              </ActionButton>
            )}
            <ActionButton id="match-by-file" action={actions.showFileForm({}, { dialog: true })}>
              <Icon name="file-up" /> {words.noLink()}
            </ActionButton>
          </WritersOnly>
        )}
      </div>
      {lookup?.state === 'running' && <Running lookup={lookup} actions={actions} />}
      {lookup?.state === 'failed' && all > 0 && (
        <Alert tone="danger">
          <strong safe>{say(lookup.failure ?? '')}</strong>{' '}
          <span safe>{words.failed({ done: lookup.done, total: lookup.total })}</span>
        </Alert>
      )}
      <Listing namings={namings} listing={listing} actions={actions} />
    </section>
  );
}

function Running({ lookup, actions }: { lookup: Lookup; actions: PanelActions }): JSX.Element {
  return (
    <div class="alert alert-info transfer">
      <LookupProgress lookup={lookup} />
      <Watch action={actions.watch()} />
      <noscript>
        <a href={actions.show.url({})}>{words.refresh()}</a>
      </noscript>
      <WritersOnly>
        <ActionButton action={actions.stop()} class="btn btn-sm btn-outline-secondary">
          {words.stop()}
        </ActionButton>
      </WritersOnly>
    </div>
  );
}

export function LookupProgress({ lookup: { done, total } }: { lookup: Lookup }): JSX.Element {
  return (
    <div id={wormsProgress.id}>
      <span safe>{words.asking({ done, total })}</span>
      <progress aria-label={words.title()} value={done / total} />
    </div>
  );
}

function Listing({ namings, listing, actions }: Omit<Props, 'lookup'>): JSX.Element {
  const having = (standing: Naming['standing']): Naming[] => namings.filter((naming) => naming.standing === standing);
  const show = listing.show ?? (having('waiting').length > 0 ? 'waiting' : undefined);
  const listed = show ? having(show) : [];
  // Each choice shortens the list, and may take its last page away.
  const from = listing.from < listed.length ? listing.from : 0;
  const link = (values: NameListing) => ({ href: actions.show.url(values), ...actions.show(values, redraw) });
  return (
    <>
      <span hidden {...actions.show({ ...listing, from }, { ...redraw, trigger: TAXA_CHANGED })} />
      <nav class="switch" aria-label={words.standings()}>
        {standings.map((standing) => (
          <a
            id={`worms-${standing}`}
            aria-current={standing === show && 'true'}
            {...link({ show: standing, from: 0 })}
            safe
          >
            {words[standing]({ count: having(standing).length })}
          </a>
        ))}
      </nav>
      {show !== undefined && listed.length === 0 && <p>{words.none()}</p>}
      {listed.slice(from, from + PAGE_SIZE).map((naming) => (
        <NameRow naming={naming} actions={actions} />
      ))}
      {listed.length > PAGE_SIZE && (
        <p class="d-flex gap-3">
          {from > 0 && (
            <a id="worms-earlier" {...link({ show, from: Math.max(0, from - PAGE_SIZE) })}>
              {words.earlier()}
            </a>
          )}
          {from + PAGE_SIZE < listed.length && (
            <a id="worms-later" {...link({ show, from: from + PAGE_SIZE })}>
              {words.later()}
            </a>
          )}
        </p>
      )}
    </>
  );
}
