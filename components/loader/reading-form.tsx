import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import type { Question } from '../../src/plankton/reading/preview.js';
import type { ReviseUpload } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { formFor } from '../ui/index.js';
import { uploadPanel } from './regions.js';
import { BLANKS, DATE_ORDERS, DECIMAL_MARKS } from './words.js';

interface Props {
  upload: Upload;
  missions: readonly Mission[];
  actions: { reviseUpload: Action<typeof ReviseUpload> };
}

const CHOOSE = { value: '', label: 'Choose…' } as const;

/** Each change is sent at once, and the file is read again on the server. */
export function ReadingForm({ upload, missions, actions }: Props): JSX.Element {
  const { id: uploadId, options, preview } = upload;
  if (!preview) return '';
  const form = actions.reviseUpload.form({ uploadId }, { target: uploadPanel(uploadId), trigger: 'change, submit' });
  const isDetecting = !upload.isPreviewCurrent && upload.isWorking;
  const headerRow = options.headerRow ?? (upload.isPreviewCurrent ? preview.headerRow : undefined);
  const { Form, Field } = formFor(form, {
    initial: {
      ...options,
      sheet: String(options.sheet ?? preview.sheet),
      headerRow,
      blanks: options.blanks ?? preview.blanks ?? undefined,
    },
  });
  // The form is drawn again with the new preview, which would wipe whatever was typed meanwhile.
  const waiting = { readonly: isDetecting, autocomplete: 'off' };
  const asks = (option: Question['option']): boolean =>
    options[option] !== undefined || preview.questions.some((question) => question.option === option);
  const list = `${form.region.id}-missions`;
  return (
    <Form class="reading-form">
      <Field name="sheet" options={preview.sheets} attributes={{ autocomplete: 'off' }} />
      <Field name="headerRow" attributes={{ ...waiting, inputmode: 'numeric', placeholder: 'Detect' }} />
      <Field
        name="mission"
        help={preview.missions.length > 0 ? 'Leave empty for the sheet’s.' : undefined}
        attributes={{ ...waiting, list, placeholder: preview.missions.join(', ') || 'Choose or name one' }}
      />
      <datalist id={list}>
        {missions.map(({ name }) => (
          <option value={name} />
        ))}
      </datalist>
      {asks('dateOrder') && <Field name="dateOrder" options={[CHOOSE, ...DATE_ORDERS]} />}
      {asks('decimalMark') && <Field name="decimalMark" options={[CHOOSE, ...DECIMAL_MARKS]} />}
      {!!preview.blanks && <Field name="blanks" label="Empty cells are" options={BLANKS} />}
      <button type="submit" id={`${form.region.id}-apply`} class="btn btn-outline-secondary">
        Apply
      </button>
    </Form>
  );
}
