import type { Mission } from '../../src/plankton/model/mission.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { isRevisable, type Upload } from '../../src/uploads/sheets/upload.js';
import { Icon } from '../ui/icon.js';
import { FirstRows } from './first-rows.js';
import { type IssueActions, Issues } from './issues.js';
import { Outcome, type OutcomeActions } from './outcome.js';
import { ReadingForm } from './reading-form.js';
import { uploadPanel } from './regions.js';
import { words } from './words.js';

interface Props {
  upload: Upload;
  missions: readonly Mission[];
  actions: OutcomeActions & IssueActions;
  /** Brings it into view, when the user has just asked for it. */
  takesFocus?: boolean;
}

export function UploadPanel({ upload, missions, actions, takesFocus }: Props): JSX.Element {
  const { id } = uploadPanel(upload.id);
  return (
    <section id={id} class="panel upload-panel" aria-labelledby={`${id}-name`}>
      <header>
        <h2 id={`${id}-name`} tabindex={-1} {...{ autofocus: takesFocus }}>
          <Icon name="file-spreadsheet" /> <span safe>{upload.name}</span>
        </h2>
        {!!upload.preview?.missions.includes(SYNTHETIC_MISSION) && (
          <span class="badge bg-warning-subtle text-warning-emphasis">{words.synthetic()}</span>
        )}
      </header>
      {isRevisable(upload) && <ReadingForm upload={upload} missions={missions} actions={actions} />}
      <Outcome upload={upload} actions={actions} />
      {isRevisable(upload) && <FirstRows upload={upload} />}
      <Issues upload={upload} actions={actions} />
    </section>
  );
}
