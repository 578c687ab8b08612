import { say } from '../../../src/base/message.js';
import { measureWords } from '../../../src/plankton/model/codes.js';
import { type MappingEntry, reasonOf, roleWords } from '../../../src/plankton/model/mapping.js';
import type { Preview } from '../../../src/plankton/reading/preview.js';
import { Options } from './options.js';
import { words } from './words.js';

const EXAMPLES = 3;
// English: these are keys, and are not shown.
const OWN_PHRASE = ['taxon', 'amount', 'unknown', 'lab', 'Darwin Core', 'ICES', 'BODC', 'EcoTaxa'];
const BLANK_ROWS = 3;
const MEASURES = { '': words.asSheetSays, ...measureWords };

export function Columns({ entries, preview }: { entries: readonly MappingEntry[]; preview: Preview }): JSX.Element {
  const { headers, rows } = preview;
  // A proposal lists the columns in the sheet's order, where a saved mapping may not.
  const examplesOf = ({ header }: MappingEntry, at: number): string => {
    const index = headers[at] === header ? at : headers.findIndex((text) => header !== '' && text.trim() === header);
    return [...new Set(rows.flatMap(({ cells }) => cells[index] || []))].slice(0, EXAMPLES).join(' · ');
  };
  return (
    <ul class="mapping-entries" aria-label={words.columns()}>
      {entries.map((entry, at) => {
        const name = entry.header || words.noHeader({ number: at + 1 });
        const isEcho = entry.role === 'value' && entry.reason === entries[at - 1]?.reason;
        return (
          <li data-column>
            <label class="entry-name">
              <input
                type="checkbox"
                class="form-check-input needs-script"
                data-pick
                aria-label={words.pick({ name })}
              />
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
      <summary>{words.sampleRows()}</summary>
      <p class="form-text">{words.aboutSampleRows()}</p>
      <ul class="mapping-entries">
        {[...entries, ...blanks].map((entry, at) => (
          <li>
            <input
              type="text"
              name="header"
              value={entry.header}
              class="form-control form-control-sm"
              placeholder={words.label()}
              aria-label={words.fieldOf({ field: words.label(), name: words.sampleRow({ number: at + 1 }) })}
            />
            <EntryFields entry={entry} name={words.sampleRow({ number: at + 1 })} />
          </li>
        ))}
      </ul>
    </details>
  );
}

// Every entry sends every field, shown or not, so that the lists stay in step.
function EntryFields({ entry, name }: { entry: MappingEntry; name: string }): JSX.Element {
  const text = (field: 'unit' | 'taxon' | 'stage' | 'sex'): JSX.Element => (
    <input
      type="text"
      name={field}
      value={entry[field] ?? ''}
      class="form-control form-control-sm"
      placeholder={words[field]()}
      aria-label={words.fieldOf({ field: words[field](), name })}
      maxlength={500}
    />
  );
  return (
    <>
      <select name="role" class="form-select form-select-sm" aria-label={words.fieldOf({ field: words.role(), name })}>
        <Options words={roleWords} chosen={entry.role} />
      </select>
      <div class="entry-values">
        <select
          name="measure"
          class="form-select form-select-sm"
          aria-label={words.fieldOf({ field: words.measure(), name })}
        >
          <Options words={MEASURES} chosen={entry.measure ?? ''} />
        </select>
        {text('unit')}
        {text('taxon')}
        {text('stage')}
        {text('sex')}
      </div>
      {!!entry.taxon && !!entry.others && (
        <label class="entry-remainder">
          <input
            type="checkbox"
            class="form-check-input"
            name="remainder"
            value={entry.header}
            checked={entry.remainder === true}
          />{' '}
          <span safe>{words.remainder({ others: entry.others.join(', ') })}</span>
        </label>
      )}
      <Grounds entry={entry} />
    </>
  );
}

function Grounds({ entry }: { entry: MappingEntry }): JSX.Element {
  const { evidence, unsure, reason } = entry;
  if (!evidence && !reason) return '';
  const source = evidence?.header ?? '';
  const seen =
    evidence &&
    words.evidence({ header: OWN_PHRASE.includes(source) ? source : 'language', source, cells: evidence.cells });
  return (
    <small class={['entry-reason', !!unsure && 'unsure']}>
      {!!unsure && <span class="badge bg-warning-subtle text-warning-emphasis">{words.unsure()}</span>}{' '}
      <span safe>{`${seen ?? ''} ${say(reasonOf(entry) ?? '')}`}</span>
    </small>
  );
}
