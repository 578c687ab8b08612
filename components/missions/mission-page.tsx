import type { Children } from '@kitajs/html';
import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { missionUrl, recordsUrl } from './addresses.js';
import { words } from './words.js';

interface Props {
  mission: Mission;
  actions: { showRenameForm: Action; confirmDeletion: Action };
  /** Its panels. */
  children: Children;
}

export function MissionPage({ mission: { id, name, records }, actions, children }: Props): JSX.Element {
  return (
    <>
      <PageHeading title={name} lead={words.missionLead({ count: records })}>
        <a id="publish" href={`${missionUrl(id)}/publish`} class="btn btn-primary">
          <Icon name="globe" /> {words.publish()}
        </a>
        <a href={recordsUrl({ mission: name })} class="btn btn-outline-secondary">
          <Icon name="table" /> {words.records()}
        </a>
        <WritersOnly>
          <ActionButton id="rename" action={actions.showRenameForm({}, { dialog: true })}>
            <Icon name="pencil" /> {words.rename()}
          </ActionButton>
          <ActionButton
            id="delete"
            action={actions.confirmDeletion({}, { dialog: true })}
            class="btn btn-outline-danger"
          >
            <Icon name="trash" /> {words.delete()}
          </ActionButton>
        </WritersOnly>
      </PageHeading>
      <div class="mission-panels">{children}</div>
    </>
  );
}
