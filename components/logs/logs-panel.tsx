import type { Action } from '../../src/hx/index.js';
import type { LoadedLog } from '../../src/plankton/model/events/event-logs.js';
import type { OneLog } from '../../src/plankton/model/events/forms.js';
import { formatTime } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { words } from './words.js';

interface Props {
  logs: readonly LoadedLog[];
  actions: { showEvents: Action; showNetsForm: Action; confirmUndo: Action<typeof OneLog> };
}

const BUTTON = 'btn btn-sm btn-outline-secondary';

export function LogsPanel({ logs, actions }: Props): JSX.Element {
  return (
    <section id="logs" class="panel" aria-label={words.eventLogs()}>
      <h2>{words.eventLogs()}</h2>
      {logs.length === 0 ? (
        <p>{words.noLog()}</p>
      ) : (
        <ol class="import-list">
          {logs.map(({ id: logId, file, events, loadedBy, loadedAt }) => (
            <li>
              <strong safe>{file}</strong>
              <small safe>{words.loadedBy({ events, name: loadedBy, time: formatTime(loadedAt) })}</small>
              <WritersOnly>
                <div>
                  <ActionButton action={actions.confirmUndo({ logId }, { dialog: true })} class={BUTTON}>
                    <Icon name="undo-2" /> {words.undoLog()}
                  </ActionButton>
                </div>
              </WritersOnly>
            </li>
          ))}
        </ol>
      )}
      <div class="d-flex flex-wrap gap-2">
        {logs.length > 0 && (
          <ActionButton action={actions.showEvents({}, { dialog: true })} class={BUTTON}>
            <Icon name="list" /> {words.samplesAndEvents()}
          </ActionButton>
        )}
        <WritersOnly>
          <a href="/plankton" class={BUTTON}>
            <Icon name="file-up" /> {words.loadALog()}
          </a>
          <ActionButton action={actions.showNetsForm({}, { dialog: true })} class={BUTTON}>
            <Icon name="ruler" /> {words.netsAndFlowmeter()}
          </ActionButton>
        </WritersOnly>
      </div>
    </section>
  );
}
