import { say } from '../../src/base/message.js';
import type { Action } from '../../src/hx/index.js';
import type { Mission } from '../../src/plankton/model/mission.js';
import { EncodingLabel } from '../../src/plankton/reading/options.js';
import type { Question } from '../../src/plankton/reading/preview.js';
import { encodingName } from '../../src/sheets/encodings.js';
import type { ReviseUpload } from '../../src/uploads/sheets/forms.js';
import type { Upload } from '../../src/uploads/sheets/upload.js';
import { formFor } from '../ui/index.js';
import { answerFields, readingFields, uploadPanel } from './regions.js';
import { words } from './words.js';

interface Props {
  upload: Upload;
  missions: readonly Mission[];
  actions: { reviseUpload: Action<typeof ReviseUpload> };
}

type Choice = 'dmy' | 'mdy' | '.' | ',' | 'not-counted' | 'zero' | 'read' | 'skip';

const labelOf = (choice: Choice): string => words[choice]();

export const choices = <Value extends Choice>(...values: Value[]): { value: Value; label: string }[] =>
  values.map((value) => ({ value, label: labelOf(value) }));

/** The one table of a text file has only a name that Ringnet made up. */
export const hasNamedSheets = (preview: Upload['preview']): boolean => !preview?.encoding || preview.sheets.length > 1;

/** Each change is sent by itself, and the file is read again on the server. */
export function ReadingForm({ upload, missions, actions }: Props): JSX.Element {
  const { id: uploadId, options, preview } = upload;
  if (!preview) return '';
  // Pressing Import ends the typing of a name. The delay keeps the reply from replacing that button in mid-click.
  const trigger = 'change delay:300ms, submit';
  const form = actions.reviseUpload.form(
    { uploadId },
    { target: uploadPanel(uploadId), trigger, include: answerFields(uploadId) },
  );
  const isDetecting = !upload.isPreviewCurrent && upload.isWorking;
  const { Form, Field } = formFor(form, {
    initial: {
      ...options,
      sheet: String(options.sheet ?? preview.sheet),
      headerRow: options.headerRow ?? (upload.isPreviewCurrent ? preview.headerRow : undefined),
      blanks: options.blanks ?? preview.blanks ?? undefined,
      encoding: options.encoding ?? preview.encoding ?? undefined,
    },
  });
  // The form is drawn again with the new preview, which would wipe whatever was typed meanwhile.
  const waiting = { readonly: isDetecting, autocomplete: 'off' };
  const asks = (option: Question['option']): boolean =>
    options[option] !== undefined || preview.questions.some((question) => question.option === option);
  const list = `${form.region.id}-missions`;
  const choose = { value: '', label: words.choose() } as const;
  const encodings = EncodingLabel.options.map((value) => ({ value, label: say(encodingName(value)) }));
  return (
    <Form class="reading-form">
      <div id={readingFields(uploadId).id}>
        {hasNamedSheets(preview) && (
          <Field name="sheet" label={words.sheet()} options={preview.sheets} attributes={{ autocomplete: 'off' }} />
        )}
        <Field
          name="headerRow"
          label={words.headerRow()}
          attributes={{ ...waiting, inputmode: 'numeric', placeholder: words.detect() }}
        />
        <Field
          name="mission"
          label={words.mission()}
          help={preview.missions.length > 0 ? words.ownMission() : undefined}
          attributes={{ ...waiting, list, placeholder: preview.missions.join(', ') || words.nameMission() }}
        />
        <datalist id={list}>
          {missions.map(({ name }) => (
            <option value={name} />
          ))}
        </datalist>
        {asks('dateOrder') && (
          <Field name="dateOrder" label={words.dateOrder()} options={[choose, ...choices('dmy', 'mdy')]} />
        )}
        {asks('decimalMark') && (
          <Field name="decimalMark" label={words.decimalMark()} options={[choose, ...choices('.', ',')]} />
        )}
        {!!preview.blanks && <Field name="blanks" label={words.blanks()} options={choices('not-counted', 'zero')} />}
        {preview.hidden.rows + preview.hidden.columns > 0 && (
          <Field
            name="hidden"
            label={words.hidden()}
            help={words.hiddenCount(preview.hidden)}
            options={choices('read', 'skip')}
          />
        )}
        {!!preview.encoding && <Field name="encoding" label={words.encoding()} options={encodings} />}
      </div>
      <button type="submit" id={`${form.region.id}-apply`} class="btn btn-outline-secondary">
        {words.apply()}
      </button>
    </Form>
  );
}
