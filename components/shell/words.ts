import { pageWords } from '../../src/base/catalogue.js';
import { markupWords } from '../markup-words.js';

export const words = pageWords({
  skip: ['Skip to content', 'Passer au contenu'],
  mainNavigation: ['Main', 'Principale'],
  load: ['Load', 'Charger'],
  records: ['Records', 'Enregistrements'],
  missions: ['Missions', 'Missions'],
  taxa: ['Taxa', 'Taxons'],
  todos: ['To-dos', 'Tâches'],
  didNotWork: ['That did not work', "Cela n'a pas fonctionné"],
  notFound: ['Not found', 'Page introuvable'],
  /** Each language's name for itself. */
  languageName: ['English', 'Français'],
});

export const sentences = markupWords({
  goBack: [
    'Go back to try again, or to the <link>first page</link>.',
    "Revenez en arrière pour réessayer, ou allez à la <link>page d'accueil</link>.",
  ],
});
