import { say } from '../../../src/base/message.js';
import { type MappingEntry, reasonOf } from '../../../src/plankton/model/mapping.js';
import { isTypedRow } from '../../../src/plankton/reading/edit.js';
import { words } from './words.js';

export function LeftOutRows({ entries }: { entries: readonly MappingEntry[] }): JSX.Element {
  const typed = entries.filter(isTypedRow).map(({ header }) => header);
  return (
    <details open={entries.length > 0} class="left-out-rows">
      <summary>{words.rowsLeftOut()}</summary>
      <p class="form-text">{words.aboutLeftOut()}</p>
      {entries
        .filter((entry) => !isTypedRow(entry))
        .map((entry) => (
          <label class="entry-name">
            <input
              type="checkbox"
              class="form-check-input"
              name="leftOut"
              value={entry.header}
              checked={entry.role === 'left_out'}
            />
            <span>
              <strong safe>{words.leaveOut({ name: entry.header })}</strong>
              <small safe>{say(reasonOf(entry) ?? '')}</small>
            </span>
          </label>
        ))}
      <label class="hx-label" for="more-left-out">
        {words.moreLeftOut()}
      </label>
      <textarea id="more-left-out" name="moreLeftOut" class="form-control" rows="2" safe>
        {typed.join('\n')}
      </textarea>
    </details>
  );
}
