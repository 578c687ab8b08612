import type { Action, ReadAction } from '../../src/hx/index.js';
import type { Taxon } from '../../src/plankton/model/taxon.js';
import type { MatchFile, MatchFileReport, NameChoice } from '../../src/plankton/naming/match.js';
import { Alert, Dialog, formFor } from '../ui/index.js';
import { sentences, words } from './words.js';

const TAXON_MATCH = 'https://www.marinespecies.org/aphia.php?p=match';

export function IdForm({
  taxon: { id, name },
  actions,
}: {
  taxon: Taxon;
  actions: { enterId: Action<typeof NameChoice> };
}): JSX.Element {
  const { FormDialog, Field } = formFor(actions.enterId.form({ taxonId: id }));
  return (
    <FormDialog title={words.enterId()} subtitle={name} saveLabel={words.save()} focusFirstInput>
      <Field name="aphiaId" label="AphiaID" help={words.idHelp()} />
    </FormDialog>
  );
}

export function MatchFileForm(props: {
  actions: { exportNames: ReadAction; loadFile: Action<typeof MatchFile> };
}): JSX.Element {
  const { FormDialog, Field } = formFor(props.actions.loadFile.form());
  const link = (safeText: JSX.Element): JSX.Element => (
    <a href={TAXON_MATCH} target="_blank" rel="noreferrer">
      {safeText}
    </a>
  );
  return (
    <FormDialog title={words.byFile()} size="lg" saveLabel={words.load()}>
      <ol>
        <li>
          <a href={props.actions.exportNames.url({})}>{words.exportNames()}</a>. {words.exportStep()}
        </li>
        <li>{sentences.matchStep({ link })}</li>
        <li>{words.loadStep()}</li>
      </ol>
      <Field name="file" label={words.matchFile()} />
    </FormDialog>
  );
}

export function MatchesLoaded({ report }: { report: MatchFileReport }): JSX.Element {
  const { taken, waiting, unmatched, known, strangers, lacksStatus, lacksClassification } = report;
  return (
    <Dialog title={words.loaded()}>
      <Alert tone="success">
        <span safe>{words.report({ taken, waiting, unmatched, known })}</span>
      </Alert>
      {strangers > 0 && <p safe>{words.strangers({ count: strangers })}</p>}
      {lacksStatus && <Alert tone="warning">{words.lacksStatus()}</Alert>}
      {lacksClassification && <Alert tone="warning">{words.lacksClassification()}</Alert>}
    </Dialog>
  );
}
