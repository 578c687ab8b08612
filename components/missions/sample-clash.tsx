import { pageWords } from '../../src/base/catalogue.js';
import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { Clash, SampleField } from '../../src/plankton/model/sample.js';
import { formatExact } from '../format.js';
import { Alert } from '../ui/index.js';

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
  time: ['Time', 'Heure'],
  min_depth: ['Least depth', 'Profondeur minimale'],
  max_depth: ['Greatest depth', 'Profondeur maximale'],
  mesh: ['Mesh', 'Maille'],
});

export function sampleFieldLabel(field: SampleField): string {
  const isOwn = field === 'time' || field === 'min_depth' || field === 'max_depth' || field === 'mesh';
  return isOwn ? words[field]() : columnLabel(field);
}

/** What another person saved while this one was typing. */
export function SampleClash({ clash: { by, theirs } }: { clash: Clash }): JSX.Element {
  return (
    <Alert tone="warning">
      <strong safe>{words.changed({ by: by ?? words.someone() })}</strong>
      <ul class="my-1">
        {theirs.map(({ field, value = words.cleared() }) => (
          <li safe>
            {words.theirs({
              field: sampleFieldLabel(field),
              value: typeof value === 'number' ? formatExact(value) : value,
            })}
          </li>
        ))}
      </ul>
      {words.merged()}
    </Alert>
  );
}
