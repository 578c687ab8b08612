import type { Action } from '../../src/hx/index.js';
import type { MissionImport, OneImport, Undo } from '../../src/plankton/model/mission.js';
import { formatTime } from '../format.js';
import { formFor } from '../ui/index.js';
import { words } from './words.js';

export function UndoForm({
  undo,
  actions,
}: {
  undo: Undo;
  actions: { undoImport: Action<typeof OneImport> };
}): JSX.Element {
  const { id, file, reason, importedBy, importedAt } = undo.undone;
  const { FormDialog } = formFor(actions.undoImport.form({ importId: id }));
  const made = { by: importedBy, at: formatTime(importedAt) };
  const wording =
    reason === null
      ? { title: words.undoImportTitle(), saveLabel: words.undoImport(), subtitle: words.importedBy({ file, ...made }) }
      : {
          title: words.undoChangeTitle(),
          saveLabel: words.undoChange(),
          subtitle: words.changedBy({ reason, ...made }),
        };
  return (
    <FormDialog {...wording} destructive>
      <ul>
        {effectsOf(undo.undone).map((effect) => (
          <li safe>{effect}</li>
        ))}
        {!undo.missionRemains && <li>{words.missionGoes()}</li>}
      </ul>
      {reason === null && <p>{words.onlyThisMission()}</p>}
    </FormDialog>
  );
}

function effectsOf({ added, updated, withdrawn }: MissionImport): string[] {
  const effects = [
    added > 0 && words.addedGo({ count: added }),
    updated > 0 && words.updatedRevert({ count: updated }),
    withdrawn > 0 && words.withdrawnReturn({ count: withdrawn }),
  ].filter((effect) => effect !== false);
  return effects.length > 0 ? effects : [words.noEffect()];
}
