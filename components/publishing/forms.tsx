import { say } from '../../src/base/message.js';
import type { Action } from '../../src/hx/index.js';
import type { BioChemDescription } from '../../src/plankton/publishing/biochem/description.js';
import { type DatasetDescription, licences } from '../../src/plankton/publishing/darwin-core/dataset-description.js';
import type { Archive, Readiness } from '../../src/plankton/publishing/readiness/report.js';
import { Dialog, formFor } from '../ui/index.js';
import { Download, type ReportActions, Verdict } from './report.js';
import { words } from './words.js';

interface ObisProps {
  draft: Partial<DatasetDescription>;
  actions: { describeDataset: Action<typeof DatasetDescription> };
}

export function DatasetForm({ draft, actions }: ObisProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.describeDataset.form(), { initial: draft });
  const offered = (['CC0-1.0', 'CC-BY-4.0', 'CC-BY-NC-4.0'] as const).map((value) => ({
    value,
    label: licences[value].name,
  }));
  return (
    <FormDialog
      title={words.describe({ archive: 'obis' })}
      subtitle={words.obisShowsThis()}
      size="lg"
      saveLabel={words.saveDescription()}
    >
      <Field name="title" label={words.title()} help={words.titleHelp()} />
      <Field name="abstract" label={words.abstract()} type="textarea" rows={4} help={words.abstractHelp()} />
      <div class="field-pair">
        <Field name="contactName" label={words.contactName()} attributes={{ autocomplete: 'name' }} />
        <Field name="contactEmail" label={words.contactEmail()} type="email" attributes={{ autocomplete: 'email' }} />
        <Field name="organisation" label={words.organisation()} />
        <Field name="licence" label={words.licence()} options={[{ value: '', label: words.notChosen() }, ...offered]} />
      </div>
      <Field name="citation" label={words.citation()} type="textarea" rows={2} help={words.citationHelp()} />
    </FormDialog>
  );
}

interface BioChemProps {
  draft: Partial<BioChemDescription>;
  actions: { describeForBioChem: Action<typeof BioChemDescription> };
}

export function BioChemForm({ draft, actions }: BioChemProps): JSX.Element {
  const { FormDialog, Field } = formFor(actions.describeForBioChem.form(), { initial: draft });
  return (
    <FormDialog
      title={words.describe({ archive: 'biochem' })}
      subtitle={words.keptForNextTime()}
      size="lg"
      saveLabel={words.saveDescription()}
    >
      <div class="field-pair">
        <Field name="descriptor" label={words.descriptor()} help={words.descriptorHelp()} />
        <Field name="leader" label={words.leader()} help={words.leaderHelp()} />
        <Field name="institute" label={words.institute()} />
        <Field name="protocol" label={words.protocol()} />
        <Field name="platform" label={words.platform()} />
        <Field name="region" label={words.region()} />
        <Field name="uploader" label={words.uploader()} help={words.uploaderHelp()} />
      </div>
    </FormDialog>
  );
}

/** What a saved description has made possible, and what still stands in the way. */
export function ArchiveOffer(props: { archive: Archive; readiness: Readiness; actions: ReportActions }): JSX.Element {
  const grave = props.readiness.findings.filter(({ severity }) => severity !== 'warning');
  return (
    <Dialog title={words.saved()} subtitle={words.nothingIsSent()} size="lg">
      <Verdict {...props} />
      {grave.length > 0 && (
        <ul>
          {grave.map((finding) => (
            <li safe>{say(finding)}</li>
          ))}
        </ul>
      )}
      <Download {...props} />
    </Dialog>
  );
}
