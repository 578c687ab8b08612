import type { Action } from '../../src/hx/index.js';
import type { MissionImport, OneImport, Undo } from '../../src/plankton/model/mission.js';
import { countOf, formatTime } from '../format.js';
import { formFor } from '../ui/index.js';

export function UndoForm({
  undo,
  actions,
}: {
  undo: Undo;
  actions: { undoImport: Action<typeof OneImport> };
}): JSX.Element {
  const { id, file, importedBy, importedAt } = undo.undone;
  const { FormDialog } = formFor(actions.undoImport.form({ importId: id }));
  const subtitle = `${file}, imported by ${importedBy}, ${formatTime(importedAt)}`;
  return (
    <FormDialog title="Undo this import?" subtitle={subtitle} saveLabel="Undo import" destructive>
      <ul>
        {effectsOf(undo.undone).map((effect) => (
          <li safe>{effect}</li>
        ))}
        {!undo.missionRemains && <li>The mission will be deleted, since it holds nothing else.</li>}
      </ul>
      <p>No other mission changes. To have the import back, load the file again.</p>
    </FormDialog>
  );
}

function effectsOf({ added, updated, withdrawn }: MissionImport): string[] {
  const effects = [
    added > 0 && `${countOf(added, 'record')} that it added will be removed.`,
    updated > 0 && `${countOf(updated, 'record')} that it updated will be as before.`,
    withdrawn > 0 && `${countOf(withdrawn, 'record')} that it withdrew will come back.`,
  ].filter((effect) => effect !== false);
  return effects.length > 0 ? effects : ['It changed no record, so it will only leave the list.'];
}
