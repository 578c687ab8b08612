import type { Action } from '../../src/hx/index.js';
import type { Classification } from '../../src/plankton/model/classifications.js';
import type { OneTaxon } from '../../src/plankton/model/taxon.js';
import { doubtAbout, idToUse, isAccepted, type NameChoice, type Naming } from '../../src/plankton/naming/match.js';
import { ActionButton } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { words } from './words.js';

export interface RowActions {
  choose: Action<typeof NameChoice>;
  decline: Action<typeof OneTaxon>;
  reopen: Action<typeof OneTaxon>;
  showIdForm: Action<typeof OneTaxon>;
}

interface Props {
  naming: Naming;
  actions: RowActions;
}

const BUTTON = 'btn btn-sm btn-outline-secondary';

/** A name as it was typed, with what WoRMS has or offers for it. */
export function NameRow({ naming, actions }: Props): JSX.Element {
  const { id: taxonId, name, standing, candidates = [], classified, aphiaIds, isChosen, isDeclined } = naming;
  const which = { taxonId };
  return (
    <article class="naming" aria-label={name}>
      <div>
        <h3 safe>{name}</h3>
        <small safe>{remarkOn(naming)}</small>
      </div>
      <ul>
        {standing === 'waiting' &&
          candidates.map(({ taxon }) => (
            <li>
              <Classified taxon={taxon} />
              <WritersOnly>
                <ActionButton
                  action={actions.choose({ taxonId, aphiaId: idToUse(taxon) })}
                  label={words.useFor({ name: taxon.name, id: taxon.aphia_id, typed: name })}
                  class="btn btn-sm btn-primary"
                >
                  {words.use()}
                </ActionButton>
              </WritersOnly>
            </li>
          ))}
        {standing === 'matched' &&
          aphiaIds.map((id) => {
            const taxon = classified.find(({ aphia_id }) => aphia_id === id);
            return <li>{taxon ? <Classified taxon={taxon} /> : <span safe>{words.unclassified({ id })}</span>}</li>;
          })}
      </ul>
      <div>
        <WritersOnly>
          {standing === 'waiting' && (
            <ActionButton action={actions.decline(which)} class={BUTTON}>
              {words.noneOfThese()}
            </ActionButton>
          )}
          {standing === 'unmatched' && (
            <ActionButton action={actions.showIdForm(which, { dialog: true })} class={BUTTON}>
              {words.enterId()}
            </ActionButton>
          )}
          {(isChosen || isDeclined) && (
            <ActionButton action={actions.reopen(which)} class={BUTTON}>
              {words.change()}
            </ActionButton>
          )}
        </WritersOnly>
      </div>
    </article>
  );
}

function remarkOn({ name, standing, candidates, isDeclined }: Naming): string {
  if (standing === 'matched') return '';
  if (!candidates) return words.notAsked();
  if (standing === 'unmatched') return isDeclined ? words.declined() : words.notFound();
  const doubt = doubtAbout(name, candidates);
  return doubt ? words[doubt]() : '';
}

function Classified({ taxon }: { taxon: Classification }): JSX.Element {
  const { aphia_id, name, authority, rank, status, accepted_name, kingdom, phylum, order, family, genus } = taxon;
  const lineage = [kingdom, phylum, taxon.class, order, family].filter((each) => each && each !== name).join(' › ');
  const hasSuccessor = accepted_name !== null && accepted_name !== name;
  return (
    <div>
      <span class={genus ? 'fst-italic' : undefined} safe>
        {name}
      </span>{' '}
      <span safe>{authority}</span>
      <small safe>{[rank, `AphiaID ${aphia_id}`, lineage].filter(Boolean).join(' · ')}</small>
      {!isAccepted(taxon) && (
        <small class="fw-semibold" safe>
          {hasSuccessor ? words.acceptedAs({ name: accepted_name }) : words.status({ status: status ?? '?' })}
        </small>
      )}
    </div>
  );
}
