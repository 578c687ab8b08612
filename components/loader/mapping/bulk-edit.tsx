import { measureWords } from '../../../src/plankton/model/codes.js';
import { roleWords } from '../../../src/plankton/model/mapping.js';
import { Options } from './options.js';
import { words } from './words.js';

/** Finds columns, and changes many at once. Its fields have no names, so the form does not send them. */
export function BulkEdit(): JSX.Element {
  return (
    <div class="bulk-edit needs-script">
      <label>
        <input type="checkbox" class="form-check-input" data-pick-all /> {words.pickAll()}
      </label>
      <input
        type="search"
        class="form-control form-control-sm"
        placeholder={words.find()}
        aria-label={words.find()}
        data-find
      />
      <fieldset hidden>
        <legend>
          {words.picked()} <span data-picked />
        </legend>
        <select class="form-select form-select-sm" aria-label={words.pickedRole()} data-sets="role">
          <Options words={{ '': words.sameRole, ...roleWords }} />
        </select>
        <select class="form-select form-select-sm" aria-label={words.pickedMeasure()} data-sets="measure">
          <Options words={{ '': words.sameMeasure, ...measureWords }} />
        </select>
        <input
          type="text"
          class="form-control form-control-sm"
          placeholder={words.sameUnit()}
          aria-label={words.pickedUnit()}
          maxlength={500}
          data-sets="unit"
        />
        <button type="button" class="btn btn-sm btn-primary" data-apply>
          {words.set()}
        </button>
      </fieldset>
    </div>
  );
}
