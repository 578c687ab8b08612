import { measureWords } from '../../../src/plankton/model/codes.js';
import { type MappingEntry, roleWords } from '../../../src/plankton/model/mapping.js';
import type { Preview } from '../../../src/plankton/reading/preview.js';
import { Options } from './options.js';

const EXAMPLES = 3;
const BLANK_ROWS = 3;
const MEASURES = { '': 'As the sheet says', ...measureWords };

export function Columns({ entries, preview }: { entries: readonly MappingEntry[]; preview: Preview }): JSX.Element {
  const { headers, rows } = preview;
  // A proposal lists the columns in the sheet's order, where a saved mapping may not.
  const examplesOf = ({ header }: MappingEntry, at: number): string => {
    const index = headers[at] === header ? at : headers.findIndex((text) => header !== '' && text.trim() === header);
    return [...new Set(rows.flatMap(({ cells }) => cells[index] || []))].slice(0, EXAMPLES).join(' · ');
  };
  return (
    <ul class="mapping-entries" aria-label="Columns">
      {entries.map((entry, at) => {
        const name = entry.header || `Column ${at + 1}, with no header`;
        const isEcho = entry.role === 'value' && entry.reason === entries[at - 1]?.reason;
        return (
          <li data-column>
            <label class="entry-name">
              <input type="checkbox" class="form-check-input needs-script" data-pick aria-label={`Pick ${name}`} />
              <span>
                <strong safe>{name}</strong>
                <small safe>{examplesOf(entry, at)}</small>
              </span>
            </label>
            <input type="hidden" name="header" value={entry.header} />
            <EntryFields entry={isEcho ? { ...entry, reason: undefined } : entry} name={name} />
          </li>
        );
      })}
    </ul>
  );
}

export function SampleRows({ entries }: { entries: readonly MappingEntry[] }): JSX.Element {
  const blanks = Array.from({ length: BLANK_ROWS }, (): MappingEntry => ({ header: '', role: 'left_out' }));
  return (
    <details open={entries.length > 0}>
      <summary>Rows that describe the samples</summary>
      <p class="form-text">
        In a transposed sheet, the header row and those below it. Otherwise, notes above the table such as “Station:
        HL2”. Name each by its label in the sheet.
      </p>
      <ul class="mapping-entries">
        {[...entries, ...blanks].map((entry, at) => (
          <li>
            <input
              type="text"
              name="header"
              value={entry.header}
              class="form-control form-control-sm"
              placeholder="Label"
              aria-label={`Label of sample row ${at + 1}`}
            />
            <EntryFields entry={entry} name={`sample row ${at + 1}`} />
          </li>
        ))}
      </ul>
    </details>
  );
}

// Every entry sends every field, shown or not, so that the lists stay in step.
function EntryFields({ entry, name }: { entry: MappingEntry; name: string }): JSX.Element {
  const text = (field: 'unit' | 'taxon' | 'stage' | 'sex', label: string): JSX.Element => (
    <input
      type="text"
      name={field}
      value={entry[field] ?? ''}
      class="form-control form-control-sm"
      placeholder={label}
      aria-label={`${label} of ${name}`}
      maxlength={500}
    />
  );
  return (
    <>
      <select name="role" class="form-select form-select-sm" aria-label={`Role of ${name}`}>
        <Options words={roleWords} chosen={entry.role} />
      </select>
      <div class="entry-values">
        <select name="measure" class="form-select form-select-sm" aria-label={`Measure of ${name}`}>
          <Options words={MEASURES} chosen={entry.measure ?? ''} />
        </select>
        {text('unit', 'Unit')}
        {text('taxon', 'Taxon')}
        {text('stage', 'Stage')}
        {text('sex', 'Sex')}
      </div>
      {!!entry.reason && (
        <small class="entry-reason" safe>
          {entry.reason}
        </small>
      )}
    </>
  );
}
