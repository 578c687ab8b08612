import type { Action } from '../../src/hx/index.js';
import type { Mission, RenameMission } from '../../src/plankton/model/mission.js';
import { countOf } from '../format.js';
import { formFor } from '../ui/index.js';

interface RenameProps {
  mission: Mission;
  actions: { renameMission: Action<typeof RenameMission> };
}

export function RenameForm({ mission: { name }, actions }: RenameProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.renameMission.form(), { initial: { name } });
  return (
    <FormDialog title="Rename mission" saveLabel="Rename">
      <Field name="name" attributes={{ autocomplete: 'off' }} />
      <p class="form-text">
        A sheet that still gives the old name will start a new mission, unless you choose this one as you load it. The
        identifiers in a published archive hold the name, so they change too.
      </p>
    </FormDialog>
  );
}

interface DeletionProps {
  mission: Mission;
  attachments: number;
  actions: { deleteMission: Action };
}

export function DeletionForm({ mission: { name, records }, attachments, actions }: DeletionProps): JSX.Element {
  const { FormDialog } = formFor(actions.deleteMission.form());
  const files = attachments > 0 ? `, ${countOf(attachments, 'attachment')}` : '';
  return (
    <FormDialog title="Delete this mission?" subtitle={name} saveLabel="Delete mission" destructive>
      <p safe>
        {`Its ${countOf(records, 'record')}${files}, corrections and history will be deleted for the whole lab.`}
      </p>
      <p>
        <strong>This cannot be undone.</strong>
      </p>
    </FormDialog>
  );
}
