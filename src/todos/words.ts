import { domainWords } from '../base/catalogue.js';

export const words = domainWords({
  itemGone: [
    'That item has been deleted, perhaps in another tab.',
    'Cette tâche a été supprimée, peut-être dans un autre onglet.',
  ],
  noteGone: [
    'That note has been deleted, perhaps in another tab.',
    'Cette note a été supprimée, peut-être dans un autre onglet.',
  ],
  changedMeanwhile: [
    'Meanwhile it was changed elsewhere to “{text}”. Save again to replace that with yours.',
    'Entre-temps, ce texte a été changé ailleurs pour « {text} ». Enregistrez de nouveau pour le remplacer par le vôtre.',
  ],
  renamedBeforeDeletion: [
    'Meanwhile it was renamed elsewhere to “{name}”, so it was not deleted.',
    "Entre-temps, cette tâche a été renommée ailleurs « {name} »; elle n'a donc pas été supprimée.",
  ],
  nameTooLong: [
    'Keep it to 500 characters. A note can hold the rest.',
    'Limitez-vous à 500 caractères. Une note peut contenir le reste.',
  ],
  giveName: ['Please give the item a name.', 'Donnez un nom à la tâche.'],
  giveTitle: ['Please give the item a title.', 'Donnez un titre à la tâche.'],
  writeNote: ['Please write a note.', 'Écrivez une note.'],
  noteTooLong: ['Keep it to 10,000 characters.', 'Limitez-vous à 10 000 caractères.'],
});
