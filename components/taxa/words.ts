import { pageWords } from '../../src/base/catalogue.js';
import type { TaxonChange } from '../../src/plankton/model/taxon.js';

export const words = pageWords({
  taxa: ['Taxa', 'Taxons'],
  lead: [
    'Every taxon in the records. The lab’s own list gives them AphiaIDs, and catches misspelt names.',
    'Tous les taxons des enregistrements. La liste du laboratoire leur donne un AphiaID et repère les noms mal écrits.',
  ],
  inRecords: ['In the records', 'Dans les enregistrements'],
  taxonCount: ['{count, plural, one {# taxon} other {# taxa}}', '{count, plural, one {# taxon} other {# taxons}}'],
  findTaxon: ['Find a taxon', 'Trouver un taxon'],
  byNameOrId: ['Find by name or AphiaID', 'Trouver par nom ou par AphiaID'],
  noTaxa: ['No taxa yet', 'Pas encore de taxons'],
  comeWithRecords: [
    'They come with the records of an import.',
    "Ils arrivent avec les enregistrements d'une importation.",
  ],
  name: ['Name', 'Nom'],
  code: ['Code', 'Code'],
  aphiaId: ['AphiaID', 'AphiaID'],
  records: ['Records', 'Enregistrements'],
  samples: ['Samples', 'Échantillons'],
  alsoTyped: ['Also typed {spellings}', 'Aussi écrit {spellings}'],
  correctOrMerge: ['Correct or merge {name}', 'Corriger ou fusionner {name}'],
  renameTitle: ['Correct or merge a taxon', 'Corriger ou fusionner un taxon'],
  rightName: ['Right name', 'Nom correct'],
  renameHelp: [
    'The name of another taxon merges this one into it. This holds in every mission, and for sheets still to come. Each record keeps what its sheet said.',
    "Le nom d'un autre taxon fusionne celui-ci avec lui. Cela vaut dans toutes les missions, et pour les feuilles à venir. Chaque enregistrement garde ce que sa feuille indiquait.",
  ],
  canBeUndone: ['It can be undone on this page.', 'On peut le défaire sur cette page.'],
  merged: ['Merged {from} into {to}.', '{from} a été fusionné avec {to}.'],
  renamed: ['Corrected {from} to {to}.', '{from} a été corrigé en {to}.'],
  changes: ['Merges and corrected names', 'Fusions et noms corrigés'],
  byAndAt: ['By {by}, {at}', 'Par {by}, {at}'],
  undo: ['Undo', 'Défaire'],
  undone: ['The change was undone.', 'Le changement a été défait.'],
  recordedPages: ['Pages of taxa in the records', 'Pages des taxons des enregistrements'],

  confirmRemoval: [
    'Remove the lab’s taxon list? The records stay, but lose the AphiaIDs that it gave them.',
    "Retirer la liste des taxons du laboratoire? Les enregistrements restent, mais perdent les AphiaID qu'elle leur donnait.",
  ],
  replaceList: ['Replace the list', 'Remplacer la liste'],
  remove: ['Remove', 'Retirer'],
  noList: ['No taxon list yet', 'Pas encore de liste de taxons'],
  anySheet: [
    'Any sheet will do that has a column headed Name, and perhaps Code and AphiaID.',
    'Toute feuille convient si elle a une colonne intitulée Nom, et peut-être Code et AphiaID.',
  ],
  loadList: ['Load a taxon list', 'Charger une liste de taxons'],
  theList: ['The list', 'La liste'],
  listSize: [
    '{count, plural, one {# name} other {# names}}, {identified, number} with an AphiaID',
    '{count, plural, one {# nom} other {# noms}}, dont {identified, number} avec un AphiaID',
  ],
  listOrigin: ['From {file}, {at}', 'De {file}, {at}'],
  search: ['Search', 'Rechercher'],
  searchBy: ['Search by name, code or AphiaID', 'Rechercher par nom, code ou AphiaID'],
  noMatch: ['No match', 'Aucun résultat'],
  tryPart: [
    'Try part of a name, or a whole code or AphiaID.',
    "Essayez une partie d'un nom, ou un code ou un AphiaID entier.",
  ],
  listPages: ['Pages of taxa', 'Pages de taxons'],
  notInList: ['Not in the list', 'Absents de la liste'],
  checkNames: ['Check the names in the records', 'Vérifier les noms des enregistrements'],
  nothingToMend: ['Nothing to mend', 'Rien à corriger'],
  allListed: ['Every name in the records is in the list.', 'Tous les noms des enregistrements sont dans la liste.'],
  listLacks: [
    'The list lacks {count, plural, one {# name} other {# names}} that the records use. Correct a name above, or add to the list.',
    'Il manque à la liste {count, plural, one {# nom} other {# noms}} des enregistrements. Corrigez un nom ci-dessus, ou complétez la liste.',
  ],
  nearest: ['Nearest match', 'Nom le plus proche'],
  moreNames: [
    'And {count, plural, one {# more name} other {# more names}}.',
    'Et {count, plural, one {# autre nom} other {# autres noms}}.',
  ],
  listLoaded: ['Taxon list loaded', 'Liste de taxons chargée'],
  loadedNames: [
    'Loaded {count, plural, one {# name} other {# names}}.',
    '{count, plural, one {# nom chargé} other {# noms chargés}}.',
  ],
  load: ['Load', 'Charger'],
  listNeeds: [
    'It needs a column headed Name, and may have Code and AphiaID. It takes the place of any earlier list for the whole lab, and also serves the records that are already loaded.',
    'Il lui faut une colonne intitulée Nom, et elle peut avoir Code et AphiaID. Elle remplace toute liste antérieure pour tout le laboratoire, et sert aussi aux enregistrements déjà chargés.',
  ],
  taxonList: ['Taxon list', 'Liste de taxons'],
  formats: ['Excel, OpenDocument or CSV.', 'Excel, OpenDocument ou CSV.'],
});

export const changeInWords = ({ kind, from, to }: Pick<TaxonChange, 'kind' | 'from' | 'to'>): string =>
  (kind === 'merge' ? words.merged : words.renamed)({ from, to });
