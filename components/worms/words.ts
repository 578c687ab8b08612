import { pageWords } from '../../src/base/catalogue.js';
import { markupWords } from '../markup-words.js';

export const words = pageWords({
  title: ['Names in WoRMS', 'Noms dans WoRMS'],
  tally: [
    '{matched, number} of {all, plural, one {# taxon} other {# taxa}} with an AphiaID. Names stay as they were typed.',
    "{matched, number} sur {all, plural, one {# taxon} other {# taxons}} avec un AphiaID. Les noms restent tels qu'ils ont été saisis.",
  ],
  ask: ['Match with WoRMS', 'Apparier avec WoRMS'],
  askAgain: ['Ask again about those not found', 'Redemander les introuvables'],
  noLink: ['No link? Match by file', 'Sans liaison? Apparier par fichier'],
  asking: [
    'Asking WoRMS… {done, number} of {total, number}',
    'Interrogation de WoRMS… {done, number} sur {total, number}',
  ],
  stop: ['Stop', 'Arrêter'],
  refresh: ['Refresh', 'Actualiser'],
  failed: [
    'The answers so far ({done, number} of {total, number}) are kept. Try again later, or match by file.',
    'Les réponses reçues ({done, number} sur {total, number}) sont conservées. Réessayez plus tard, ou appariez par fichier.',
  ],
  waiting: ['To choose ({count, number})', 'À choisir ({count, number})'],
  unmatched: ['Without an id ({count, number})', 'Sans identifiant ({count, number})'],
  matched: ['Matched ({count, number})', 'Appariés ({count, number})'],
  standings: ['Names by standing', 'Noms par état'],
  none: ['No name is here.', 'Aucun nom ici.'],
  earlier: ['Earlier names', 'Noms précédents'],
  later: ['More names', 'Noms suivants'],
  homonyms: ['Several taxa have this name.', 'Plusieurs taxons portent ce nom.'],
  near: ['WoRMS has no exact match.', "WoRMS n'a pas de correspondance exacte."],
  superseded: ['This name is not the accepted one.', "Ce nom n'est pas le nom accepté."],
  unsure: ['The name was typed with a doubt.', 'Le nom a été saisi avec un doute.'],
  notAsked: ['Not asked yet.', 'Pas encore demandé.'],
  notFound: [
    'WoRMS has no such name. Correct it, or enter its id.',
    'WoRMS ignore ce nom. Corrigez-le, ou saisissez son identifiant.',
  ],
  declined: ['None of the matches was right.', 'Aucune correspondance ne convenait.'],
  use: ['Use this', 'Choisir'],
  useFor: ['Use this, {name} ({id}), for {typed}', 'Choisir {name} ({id}) pour {typed}'],
  noneOfThese: ['None of these', 'Aucun de ceux-ci'],
  enterId: ['Enter an AphiaID', 'Saisir un AphiaID'],
  change: ['Change', 'Modifier'],
  save: ['Save', 'Enregistrer'],
  idHelp: [
    'The number on the taxon’s page at marinespecies.org.',
    'Le numéro inscrit sur la page du taxon, à marinespecies.org.',
  ],
  acceptedAs: ['Accepted as {name}', 'Accepté sous le nom de {name}'],
  status: ['Status in WoRMS: {status}', 'Statut dans WoRMS : {status}'],
  unclassified: ['AphiaID {id}, with no classification', 'AphiaID {id}, sans classification'],
  byFile: ['Match by file', 'Apparier par fichier'],
  exportNames: ['Download the names', 'Télécharger les noms'],
  exportStep: [
    'Taxon Match takes 1,500 rows at once. With more names, repeat these steps.',
    'Taxon Match accepte 1 500 lignes à la fois. Au-delà, répétez ces étapes.',
  ],
  loadStep: ['Load the file that it returns.', "Chargez le fichier qu'il renvoie."],
  matchFile: ['File from Taxon Match', 'Fichier de Taxon Match'],
  load: ['Load', 'Charger'],
  loaded: ['Matches loaded', 'Correspondances chargées'],
  report: [
    'Taken: {taken, number}. To choose: {waiting, number}. Not found: {unmatched, number}. With an id already: {known, number}.',
    'Retenus : {taken, number}. À choisir : {waiting, number}. Introuvables : {unmatched, number}. Déjà identifiés : {known, number}.',
  ],
  strangers: [
    '{count, plural, one {# name in the file is} other {# names in the file are}} in no record.',
    '{count, plural, one {# nom du fichier ne figure} other {# noms du fichier ne figurent}} dans aucun enregistrement.',
  ],
  lacksStatus: [
    'The file has neither Taxon status nor Accepted name, so it does not show which names are superseded.',
    "Le fichier n'a ni Taxon status ni Accepted name : il n'indique donc pas quels noms sont remplacés.",
  ],
  lacksClassification: [
    'The file has no Classification, so these taxa cannot yet be rolled up by rank.',
    "Le fichier n'a pas de Classification : ces taxons ne peuvent donc pas encore être regroupés par rang.",
  ],
});

export const sentences = markupWords({
  matchStep: [
    'Wherever there is a link, give that file to <link>Taxon Match</link>. Say that its first row is a header, and tick AphiaID, ScientificName, Authority, Taxon status, Accepted name and Classification.',
    'Là où il y a une liaison, soumettez ce fichier à <link>Taxon Match</link>. Indiquez que sa première ligne est un en-tête, et cochez AphiaID, ScientificName, Authority, Taxon status, Accepted name et Classification.',
  ],
});
