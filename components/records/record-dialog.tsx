import type { Action } from '../../src/hx/index.js';
import { type ColumnName, columnLabel, columnNames, inWords } from '../../src/plankton/exploring/columns.js';
import type { OneRecord } from '../../src/plankton/exploring/exploration.js';
import { isAmount, quantityWords, raisedValue } from '../../src/plankton/exploring/quantity.js';
import type { PlanktonRecord } from '../../src/plankton/model/record.js';
import type { Authorship, FieldChange, RecordStory } from '../../src/plankton/model/versions.js';
import { formatFigure, formatTime } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Alert, Dialog } from '../ui/index.js';
import { WritersOnly } from '../writers-only.js';
import { recordDialog } from './regions.js';
import { sentences, recordWords as words } from './words.js';

type Fields = Partial<Record<ColumnName, string | number | null>>;

interface Props {
  story: RecordStory;
  actions: Record<'showCorrectionForm' | 'showReasonForm', Action<typeof OneRecord>>;
}

const ORIGIN: readonly ColumnName[] = ['file', 'sheet', 'row'];
// A second dialog would leave this one beneath it, out of date.
const IN_ITS_PLACE = { target: recordDialog, swap: 'outerHTML' } as const;

export function RecordDialog({ story, actions }: Props): JSX.Element {
  const { current, withdrawal, versions } = story;
  const [latest] = versions;
  const fields: Fields = current ?? latest ?? {};
  const shown = columnNames.filter((name) => !ORIGIN.includes(name) && inWords(name, fields[name] ?? null) !== '');
  return (
    <div id={recordDialog.id}>
      <Dialog title={String(fields.taxon)} subtitle={words.sample({ name: String(fields.sample) })} size="lg">
        {current ? <Raised record={current} /> : <Withdrawal withdrawal={withdrawal} />}
        {latest !== undefined && latest.taxon !== fields.taxon && <p safe>{words.typedAs({ name: latest.taxon })}</p>}
        <h3 class="h6">{words.origin()}</h3>
        <ol class="record-versions">
          {versions.map((version, index) => (
            <Version version={version} isFirst={index === versions.length - 1} />
          ))}
        </ol>
        {versions.length === 1 && <p class="text-body-secondary small">{words.noEarlier()}</p>}
        <h3 class="h6">{words.content()}</h3>
        <dl class="record-fields">
          {shown.map((name) => (
            <div class={name === 'comment' ? 'record-comment' : undefined}>
              <dt safe>{columnLabel(name)}</dt>
              <dd safe>{inWords(name, fields[name] ?? null)}</dd>
            </div>
          ))}
        </dl>
        <WritersOnly>
          <Buttons story={story} actions={actions} />
        </WritersOnly>
      </Dialog>
    </div>
  );
}

function Buttons({ story: { current, versions }, actions }: Props): JSX.Element {
  const values = { recordId: versions[0]?.id ?? 0 };
  return (
    <div class="d-flex flex-wrap gap-2">
      {current !== null && (
        <ActionButton action={actions.showCorrectionForm(values, IN_ITS_PLACE)}>
          <Icon name="pencil" /> {words.correct()}
        </ActionButton>
      )}
      <ActionButton action={actions.showReasonForm(values, IN_ITS_PLACE)}>
        <Icon name={current ? 'circle-minus' : 'undo-2'} /> {current ? words.withdraw() : words.restore()}
      </ActionButton>
    </div>
  );
}

const byAndAt = ({ importedBy, importedAt }: Authorship) => ({ by: importedBy, at: formatTime(importedAt) });

function Withdrawal({ withdrawal }: Pick<RecordStory, 'withdrawal'>): JSX.Element {
  const reason = withdrawal?.reason;
  const text =
    withdrawal && reason ? words.withdrawnByHand({ ...byAndAt(withdrawal), reason }) : words.withdrawnByImport();
  return (
    <Alert tone="warning">
      <span safe>{text}</span>
    </Alert>
  );
}

function Raised({ record }: { record: PlanktonRecord }): JSX.Element {
  const { value, split_fraction: split } = record;
  const raised = raisedValue(record);
  if (value === null || raised === null || !isAmount(record) || !split || split === 1) return '';
  return (
    <p class="record-raised" safe>
      {words.raised({ value, split, raised: formatFigure(raised), quantity: quantityWords(record) })}
    </p>
  );
}

function Version({ version, isFirst }: { version: RecordStory['versions'][number]; isFirst: boolean }): JSX.Element {
  const { file, sheet, row, reason, changes } = version;
  const byHand = changes.length > 0 ? words.corrected : words.restored;
  const made = reason === null ? (isFirst ? words.imported : words.updated) : byHand;
  return (
    <li>
      <strong safe>{reason ?? file}</strong>
      {reason === null && <span safe>{words.place({ sheet, row })}</span>}
      <div class="text-body-secondary" safe>
        {made(byAndAt(version))}
      </div>
      {changes.map((change) => (
        <Change change={change} />
      ))}
    </li>
  );
}

function Change({ change }: { change: FieldChange }): JSX.Element {
  const column = columnNames.find((name) => name === change.field);
  if (!column) return '';
  const [before, after] = [
    inWords(column, change.before) || words.empty(),
    inWords(column, change.after) || words.empty(),
  ];
  return (
    <div>
      {sentences.change({
        ...{ field: columnLabel(column), before, after },
        old: (safeText) => <del>{safeText}</del>,
        fresh: (safeText) => <ins>{safeText}</ins>,
      })}
    </div>
  );
}
