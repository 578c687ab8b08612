import type { Action } from '../../src/hx/index.js';
import type { LoadedLog } from '../../src/plankton/model/events/event-logs.js';
import type { OneLog } from '../../src/plankton/model/events/forms.js';
import type { Matching } from '../../src/plankton/model/events/matching.js';
import type { Nets } from '../../src/plankton/model/events/nets.js';
import { Dialog, formFor } from '../ui/index.js';
import { MatchedEvents } from './matching.js';
import { words } from './words.js';

export function EventsDialog({ matching }: { matching: Matching }): JSX.Element {
  return (
    <Dialog title={words.samplesAndEvents()} size="xl">
      <MatchedEvents matching={matching} />
    </Dialog>
  );
}

export function NetsForm({ nets, actions }: { nets: Nets; actions: { setNets: Action<typeof Nets> } }): JSX.Element {
  const { FormDialog, Field, Rows } = formFor(actions.setNets.form(), { initial: nets });
  return (
    <FormDialog title={words.netsAndFlowmeter()} subtitle={words.netsScope()} size="lg">
      <Field name="flowmeterConstant" label={words.constant()} help={words.constantHelp()} />
      <Rows
        name="nets"
        label={words.ringNets()}
        addLabel={words.addNet()}
        row={(row) => (
          <>
            <Field name={`${row}.mesh`} label={words.mesh()} />
            <Field name={`${row}.diameter`} label={words.diameter()} />
            <Field name={`${row}.gearCode`} label={words.gearCode()} />
          </>
        )}
      />
    </FormDialog>
  );
}

export function UndoLogForm({
  log,
  actions,
}: {
  log: LoadedLog;
  actions: { undoLog: Action<typeof OneLog> };
}): JSX.Element {
  const { FormDialog } = formFor(actions.undoLog.form({ logId: log.id }));
  return (
    <FormDialog title={words.undoThisLog()} subtitle={log.file} saveLabel={words.undoLog()} destructive>
      <p>{words.undoEffect()}</p>
    </FormDialog>
  );
}
