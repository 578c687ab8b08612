import { perLanguage } from '../../src/base/language.js';
import type { ActionAttributes, BoundForm } from '../../src/hx/index.js';
import { Icon } from '../ui/icon.js';
import { Alert } from '../ui/index.js';
import { scriptWords, words } from './words.js';

interface Props {
  /** What takes the files where JavaScript is off. */
  form: BoundForm<'files'>;
  /** Called as each file arrives, with `transfer`, its id, and `alone`, whether no other was sent beside it. */
  arrived: ActionAttributes;
  label: string;
  hint: string;
  /** The mission to attach the files to. Without one, they are sheets. */
  missionId?: number;
  accept?: string;
}

const wordsForScript = perLanguage(() =>
  JSON.stringify(Object.fromEntries(Object.entries(scriptWords).map(([key, text]) => [key, text()]))),
);

/** Sends files in chunks, and resumes after a broken link. Its page must load `drop-zone.js`. */
export function DropZone({ form, arrived, label, hint, missionId, accept }: Props): JSX.Element {
  const { id, method, action, enctype } = form.attributes;
  const field = form.field('files');
  return (
    <div class="drop-zone" data-mission-id={missionId} data-words={wordsForScript()}>
      <form {...{ id, method, action, enctype }} class="drop-target">
        {form.hidden.map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
        <Icon name="cloud-upload" />
        <div>
          <label for={field.id} safe>
            {label}
          </label>
          <small id={`${field.id}-hint`} safe>
            {hint}
          </small>
        </div>
        <input type="file" id={field.id} name="files" accept={accept} multiple aria-describedby={`${field.id}-hint`} />
        <noscript>
          <button type="submit" class="btn btn-primary">
            {words.upload()}
          </button>
        </noscript>
      </form>
      <div class="transfers">
        {[...field.errors, ...form.errors].map((message) => (
          <Alert tone="danger">
            <span safe>{message}</span>
          </Alert>
        ))}
      </div>
      <form class="drop-arrived" hidden {...arrived}>
        <input type="hidden" name="transfer" />
        <input type="hidden" name="alone" />
      </form>
      <template>
        <TransferAlert />
      </template>
    </div>
  );
}

function TransferAlert(): JSX.Element {
  return (
    <div class="alert alert-info transfer">
      <div>
        <div role="status">
          <strong data-part="name" /> <span data-part="state" />
        </div>
        <progress aria-label={words.sentSoFar()} />
      </div>
      <small data-part="amount" />
      <a class="btn btn-sm btn-primary" data-part="sign-in" href="/sign-in" hidden>
        {words.signIn()}
      </a>
      <button type="button" class="btn btn-sm btn-outline-secondary" data-part="retry" hidden>
        {words.retry()}
      </button>
      <button type="button" class="btn btn-sm btn-outline-secondary" data-part="cancel">
        {scriptWords.cancel()}
      </button>
    </div>
  );
}
