import { type ColumnName, columnNames, columns, inWords } from '../../src/plankton/exploring/columns.js';
import { isAmount, quantityName, raisedValue } from '../../src/plankton/exploring/quantity.js';
import type { PlanktonRecord } from '../../src/plankton/model/record.js';
import type { FieldChange, RecordStory } from '../../src/plankton/model/versions.js';
import { formatFigure, formatTime } from '../format.js';
import { Alert, Dialog } from '../ui/index.js';

type Fields = Partial<Record<ColumnName, string | number | null>>;

const ORIGIN: readonly ColumnName[] = ['file', 'sheet', 'row'];

export function RecordDialog({ story: { current, versions } }: { story: RecordStory }): JSX.Element {
  const fields: Fields = current ?? versions[0] ?? {};
  const shown = columnNames.filter((name) => !ORIGIN.includes(name) && inWords(name, fields[name] ?? null) !== '');
  return (
    <Dialog title={String(fields.taxon)} subtitle={`Sample ${fields.sample}`} size="lg">
      {current ? (
        <Raised record={current} />
      ) : (
        <Alert tone="warning">A later import withdrew this record. It is in no total or export.</Alert>
      )}
      <h3 class="h6">Where it came from</h3>
      <ol class="record-versions">
        {versions.map((version, index) => (
          <Version version={version} isFirst={index === versions.length - 1} />
        ))}
      </ol>
      {versions.length === 1 && <p class="text-body-secondary small">It has no earlier values.</p>}
      <h3 class="h6">What it says</h3>
      <dl class="record-fields">
        {shown.map((name) => (
          <div class={name === 'comment' ? 'record-comment' : undefined}>
            <dt safe>{columns[name].label}</dt>
            <dd safe>{inWords(name, fields[name] ?? null)}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

function Raised({ record }: { record: PlanktonRecord }): JSX.Element {
  const { value, split_fraction: split } = record;
  const raised = raisedValue(record);
  if (raised === null || !isAmount(record) || !split || split === 1) return '';
  return (
    <p class="record-raised" safe>
      {`${value} ÷ split fraction ${split} = ${formatFigure(raised)} in the whole sample (${quantityName(record)})`}
    </p>
  );
}

function Version({ version, isFirst }: { version: RecordStory['versions'][number]; isFirst: boolean }): JSX.Element {
  const { file, sheet, row, importedBy, importedAt, changes } = version;
  return (
    <li>
      <strong safe>{file}</strong>
      <span safe>{`, sheet “${sheet}”, row ${row}`}</span>
      <div class="text-body-secondary" safe>
        {`${isFirst ? 'Imported' : 'Updated'} by ${importedBy}, ${formatTime(importedAt)}`}
      </div>
      {changes.map((change) => (
        <Change change={change} />
      ))}
    </li>
  );
}

function Change({ change: { field, before, after } }: { change: FieldChange }): JSX.Element {
  const column = columnNames.find((name) => name === field);
  if (!column) return '';
  return (
    <div>
      <span safe>{columns[column].label}</span> was <del safe>{inWords(column, before) || 'empty'}</del> and became{' '}
      <ins safe>{inWords(column, after) || 'empty'}</ins>
    </div>
  );
}
