import { pageWords } from '../../src/base/catalogue.js';
import type { Clash } from '../../src/plankton/model/sample.js';
import { formatExact } from '../format.js';
import { Alert } from '../ui/index.js';
import { fieldLabel } from './sample-words.js';

const words = pageWords({
  changed: [
    '{by} changed this sample while you were editing it. Nothing of yours is saved yet.',
    "{by} a modifié cet échantillon pendant votre saisie. Rien de ce que vous avez saisi n'est encore enregistré.",
  ],
  someone: ['Someone', "Quelqu'un"],
  theirs: ['{field}: {value}', '{field} : {value}'],
  cleared: ['cleared', 'effacé'],
  merged: [
    'The form now has your changes on top of theirs. Check it, and save again.',
    'Le formulaire contient maintenant vos changements par-dessus les siens. Vérifiez-le, puis enregistrez de nouveau.',
  ],
});

/** What another person saved while this one was typing. */
export function SampleClash({ clash: { by, theirs } }: { clash: Clash }): JSX.Element {
  return (
    <Alert tone="warning">
      <strong safe>{words.changed({ by: by ?? words.someone() })}</strong>
      <ul class="my-1">
        {theirs.map(({ field, value = words.cleared() }) => (
          <li safe>
            {words.theirs({
              field: fieldLabel(field),
              value: typeof value === 'number' ? formatExact(value) : value,
            })}
          </li>
        ))}
      </ul>
      {words.merged()}
    </Alert>
  );
}
