import type { Action, ReadAction } from '../../src/hx/index.js';
import { type DatasetDescription, licences } from '../../src/plankton/publishing/darwin-core/dataset-description.js';
import { Icon } from '../ui/icon.js';
import { Dialog, formFor } from '../ui/index.js';

interface Props {
  description: DatasetDescription | null;
  actions: { describeDataset: Action<typeof DatasetDescription> };
}

const LICENCES = [
  { value: '', label: 'Not stated' } as const,
  ...Object.entries(licences).map(([value, { name }]) => ({ value: value as keyof typeof licences, label: name })),
];

export function PublishForm({ description, actions }: Props): JSX.Element {
  const { FormDialog, Field } = formFor(actions.describeDataset.form(), { initial: description ?? {} });
  return (
    <FormDialog
      title="Describe the dataset"
      subtitle="OBIS shows this beside the data. It is kept for next time."
      size="lg"
      saveLabel="Make the archive"
    >
      <Field name="title" />
      <Field name="abstract" type="textarea" rows={4} help="What was sampled, where, when and how." />
      <div class="field-pair">
        <Field name="contactName" attributes={{ autocomplete: 'name' }} />
        <Field name="contactEmail" type="email" attributes={{ autocomplete: 'email' }} />
        <Field name="organisation" label="Organisation (optional)" />
        <Field name="licence" label="Licence (optional)" options={LICENCES} />
      </div>
      <Field name="citation" type="textarea" rows={2} help="How users of the data should cite it." />
    </FormDialog>
  );
}

export function ArchiveOffer({ actions }: { actions: { downloadArchive: ReadAction } }): JSX.Element {
  return (
    <Dialog title="The archive is ready" subtitle="Nothing is sent anywhere until you send it." size="lg">
      <p>
        <a href={actions.downloadArchive.url()} class="btn btn-primary" attrs={{ autofocus: true }}>
          <Icon name="download" /> Download the Darwin Core Archive
        </a>
      </p>
      <p>
        Give the zip file, as it is, to your OBIS node. It has AphiaIDs where the sheets or the{' '}
        <a href="/taxa">lab’s taxon list</a> give them.
      </p>
    </Dialog>
  );
}
