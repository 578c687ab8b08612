import { isForReader } from '../../src/accounts/reader.js';
import type { Action, ReadAction } from '../../src/hx/index.js';
import type { MissionImport, OneImport } from '../../src/plankton/model/mission.js';
import { formatTime } from '../format.js';
import { tallyWords } from '../loader/status.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { withdrawnUrl } from './addresses.js';
import { importsPanel } from './regions.js';
import { sentences, words } from './words.js';

interface Props {
  missionId: number;
  imports: readonly MissionImport[];
  actions: { confirmUndo: Action<typeof OneImport>; downloadIssues: ReadAction<typeof OneImport> };
}

export function ImportsPanel({ missionId, imports, actions }: Props): JSX.Element {
  return (
    <section id={importsPanel.id} class="panel" aria-label={words.imports()}>
      <h2>{words.imports()}</h2>
      {imports.length > 0 ? (
        <ol class="import-list">
          {imports.map((done, index) => (
            <ImportItem done={done} isLatest={index === 0} actions={actions} />
          ))}
        </ol>
      ) : (
        <EmptyState icon="file-up" title={words.noImports()}>
          <WritersOnly>{sentences.loadToAdd({ link: (safeText) => <a href="/plankton">{safeText}</a> })}</WritersOnly>
        </EmptyState>
      )}
      {imports.some(({ withdrawn }) => withdrawn > 0) && (
        <a href={withdrawnUrl(missionId)}>{words.withdrawnRecords()}</a>
      )}
    </section>
  );
}

interface ItemProps extends Pick<Props, 'actions'> {
  done: MissionImport;
  isLatest: boolean;
}

function ImportItem({ done, isLatest, actions }: ItemProps): JSX.Element {
  const { id: importId, file, sheet, reason, importedBy, importedAt, issues } = done;
  const byHand =
    done.updated > 0 ? words.correctedByHand : done.withdrawn > 0 ? words.withdrawnByHand : words.restoredByHand;
  return (
    <li>
      {reason === null ? <strong safe>{file}</strong> : <strong>{byHand()}</strong>}
      <small safe>{words.byAndAt({ by: importedBy, at: formatTime(importedAt) })}</small>
      <span safe>{reason ?? words.sheetTally({ sheet, tally: tallyWords(done) })}</span>
      <div class="d-flex flex-wrap gap-2">
        {issues > 0 && (
          <a href={actions.downloadIssues.url({ importId })} class="btn btn-sm btn-outline-secondary">
            <Icon name="download" /> <span safe>{words.problemsFile({ count: issues })}</span>
          </a>
        )}
        {isLatest && !isForReader() && (
          <ActionButton
            action={actions.confirmUndo({ importId }, { dialog: true })}
            class="btn btn-sm btn-outline-secondary"
          >
            <Icon name="undo-2" /> {words.undo()}
          </ActionButton>
        )}
      </div>
    </li>
  );
}
