import type { Action, ReadAction } from '../../src/hx/index.js';
import type { Taxon, TaxonName, TypedName } from '../../src/plankton/model/taxon.js';
import { formFor } from '../ui/index.js';
import { words } from './words.js';

interface Props {
  taxon: Taxon;
  actions: { rename: Action<typeof TaxonName>; suggestNames: ReadAction<typeof TypedName> };
}

export function RenameTaxonForm({ taxon: { id, name }, actions }: Props): JSX.Element {
  const { FormDialog, Field } = formFor(actions.rename.form({ taxonId: id }), { initial: { name } });
  return (
    <FormDialog title={words.renameTitle()} subtitle={name} footer={words.canBeUndone()}>
      <Field name="name" label={words.rightName()} help={words.renameHelp()} suggest={actions.suggestNames} />
    </FormDialog>
  );
}
