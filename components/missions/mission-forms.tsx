import type { Action } from '../../src/hx/index.js';
import type { Mission, RenameMission } from '../../src/plankton/model/mission.js';
import { formFor } from '../ui/index.js';
import { words } from './words.js';

interface RenameProps {
  mission: Mission;
  actions: { renameMission: Action<typeof RenameMission> };
}

export function RenameForm({ mission: { name }, actions }: RenameProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.renameMission.form(), { initial: { name } });
  return (
    <FormDialog title={words.renameMission()} saveLabel={words.rename()}>
      <Field name="name" label={words.name()} attributes={{ autocomplete: 'off' }} />
      <p class="form-text">{words.renameEffects()}</p>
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
  return (
    <FormDialog title={words.deleteTitle()} subtitle={name} saveLabel={words.deleteMission()} destructive>
      <p safe>{words.deleteEffects({ records, files: attachments })}</p>
      <p>
        <strong>{words.forGood()}</strong>
      </p>
    </FormDialog>
  );
}
