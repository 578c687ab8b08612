import type { MappingEntry } from '../../../src/plankton/model/mapping.js';
import { isTypedRow } from '../../../src/plankton/reading/edit.js';

export function LeftOutRows({ entries }: { entries: readonly MappingEntry[] }): JSX.Element {
  const typed = entries.filter(isTypedRow).map(({ header }) => header);
  return (
    <details open={entries.length > 0} class="left-out-rows">
      <summary>Rows left out</summary>
      <p class="form-text">A total, or a group whose members are listed too, would be counted twice.</p>
      {entries
        .filter((entry) => !isTypedRow(entry))
        .map(({ header, role, reason }) => (
          <label class="entry-name">
            <input
              type="checkbox"
              class="form-check-input"
              name="leftOut"
              value={header}
              checked={role === 'left_out'}
            />
            <span>
              <strong safe>{`Leave out “${header}”`}</strong>
              <small safe>{reason ?? ''}</small>
            </span>
          </label>
        ))}
      <label class="hx-label" for="more-left-out">
        Other rows to leave out, one name on each line
      </label>
      <textarea id="more-left-out" name="moreLeftOut" class="form-control" rows="2" safe>
        {typed.join('\n')}
      </textarea>
    </details>
  );
}
