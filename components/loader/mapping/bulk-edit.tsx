import { measureWords } from '../../../src/plankton/model/codes.js';
import { roleWords } from '../../../src/plankton/model/mapping.js';
import { Options } from './options.js';

/** Finds columns, and changes many at once. Its fields have no names, so the form does not send them. */
export function BulkEdit(): JSX.Element {
  return (
    <div class="bulk-edit needs-script">
      <label>
        <input type="checkbox" class="form-check-input" data-pick-all /> Pick all shown
      </label>
      <input
        type="search"
        class="form-control form-control-sm"
        placeholder="Find a column"
        aria-label="Find a column"
        data-find
      />
      <fieldset hidden>
        <legend data-picked />
        <select class="form-select form-select-sm" aria-label="Role of the picked columns" data-sets="role">
          <Options words={{ '': 'Same role', ...roleWords }} />
        </select>
        <select class="form-select form-select-sm" aria-label="Measure of the picked columns" data-sets="measure">
          <Options words={{ '': 'Same measure', ...measureWords }} />
        </select>
        <input
          type="text"
          class="form-control form-control-sm"
          placeholder="Same unit"
          aria-label="Unit of the picked columns"
          maxlength={500}
          data-sets="unit"
        />
        <button type="button" class="btn btn-sm btn-primary" data-apply>
          Set
        </button>
      </fieldset>
    </div>
  );
}
