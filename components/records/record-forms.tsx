import type { Action } from '../../src/hx/index.js';
import { columnLabel, inWords } from '../../src/plankton/exploring/columns.js';
import type { RecordCorrection, RecordReason, RecordStory } from '../../src/plankton/model/versions.js';
import { formFor } from '../ui/index.js';
import { recordWords as words } from './words.js';

interface Props<Actions> {
  story: RecordStory;
  /** The version that the person was looking at. If it is no longer the latest, saving is refused. */
  recordId: number;
  actions: Actions;
}

const PLAIN = { autocomplete: 'off' };

export function CorrectionForm(props: Props<{ correctRecord: Action<typeof RecordCorrection> }>): JSX.Element {
  const { story, recordId, actions } = props;
  const version = story.versions.find(({ id }) => id === recordId);
  const coded = { stage: inWords('stage', version?.stage ?? null), sex: inWords('sex', version?.sex ?? null) };
  const { FormDialog, Field } = formFor(actions.correctRecord.form({ recordId }), {
    initial: { ...version, ...coded, reason: '' },
  });
  return (
    <FormDialog title={words.correctTitle()} subtitle={subtitleOf(story)} footer={words.canBeUndone()} size="lg">
      <div class="field-pair">
        <Field name="value" label={columnLabel('value')} attributes={PLAIN} />
        <Field name="split_fraction" label={columnLabel('split_fraction')} attributes={PLAIN} />
        <Field name="taxon" label={columnLabel('taxon')} help={words.thisRecordOnly()} attributes={PLAIN} />
        <Field name="modifier" label={columnLabel('modifier')} attributes={PLAIN} />
        <Field name="stage" label={columnLabel('stage')} attributes={PLAIN} />
        <Field name="sex" label={columnLabel('sex')} attributes={PLAIN} />
      </div>
      <Field name="reason" label={words.reason()} attributes={PLAIN} />
    </FormDialog>
  );
}

/** Withdraws a record that stands, and restores one that is withdrawn. */
export function ReasonForm(
  props: Props<Record<'withdrawRecord' | 'restoreRecord', Action<typeof RecordReason>>>,
): JSX.Element {
  const { story, recordId, actions } = props;
  const stands = story.current !== null;
  const { FormDialog, Field } = formFor((stands ? actions.withdrawRecord : actions.restoreRecord).form({ recordId }));
  return (
    <FormDialog
      title={stands ? words.withdrawTitle() : words.restoreTitle()}
      subtitle={subtitleOf(story)}
      saveLabel={stands ? words.withdraw() : words.restore()}
      footer={words.canBeUndone()}
      destructive={stands}
    >
      <Field name="reason" label={words.reason()} attributes={PLAIN} />
    </FormDialog>
  );
}

function subtitleOf({ versions: [latest] }: RecordStory): string {
  return latest ? words.inSample({ taxon: latest.taxon, sample: latest.sample }) : '';
}
