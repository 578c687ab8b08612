import type { Action, ReadAction } from '../../src/hx/index.js';
import type { MissionImport, OneImport } from '../../src/plankton/model/mission.js';
import { countOf, formatTime } from '../format.js';
import { tallyWords } from '../loader/words.js';
import { EmptyState } from '../shell/empty-state.js';
import { Icon } from '../ui/icon.js';
import { ActionButton } from '../ui/index.js';
import { importsPanel } from './regions.js';

interface Props {
  imports: readonly MissionImport[];
  actions: { confirmUndo: Action<typeof OneImport>; downloadIssues: ReadAction<typeof OneImport> };
}

export function ImportsPanel({ imports, actions }: Props): JSX.Element {
  return (
    <section id={importsPanel.id} class="panel" aria-label="Imports">
      <h2>Imports</h2>
      {imports.length > 0 ? (
        <ol class="import-list">
          {imports.map((done, index) => (
            <ImportItem done={done} isLatest={index === 0} actions={actions} />
          ))}
        </ol>
      ) : (
        <EmptyState icon="file-up" title="No imports">
          <a href="/plankton">Load a sheet</a> to add records.
        </EmptyState>
      )}
    </section>
  );
}

interface ItemProps extends Pick<Props, 'actions'> {
  done: MissionImport;
  isLatest: boolean;
}

function ImportItem({ done, isLatest, actions }: ItemProps): JSX.Element {
  const { id: importId, file, sheet, importedBy, importedAt, issues } = done;
  return (
    <li>
      <strong safe>{file}</strong>
      <small safe>{`By ${importedBy}, ${formatTime(importedAt)}`}</small>
      <span safe>{`Sheet “${sheet}”: ${tallyWords(done)}`}</span>
      <div class="d-flex flex-wrap gap-2">
        {issues > 0 && (
          <a href={actions.downloadIssues.url({ importId })} class="btn btn-sm btn-outline-secondary">
            <Icon name="download" /> <span safe>{`${countOf(issues, 'problem')} (xlsx)`}</span>
          </a>
        )}
        {isLatest && (
          <ActionButton
            action={actions.confirmUndo({ importId }, { dialog: true })}
            class="btn btn-sm btn-outline-secondary"
          >
            <Icon name="undo-2" /> Undo
          </ActionButton>
        )}
      </div>
    </li>
  );
}
