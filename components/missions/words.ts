import { pageWords } from '../../src/base/catalogue.js';
import { markupWords } from '../markup-words.js';

export const words = pageWords({
  missions: ['Missions', 'Missions'],
  mission: ['Mission', 'Mission'],
  lead: [
    'Each cruise that the lab has loaded, with the latest import first.',
    "Chaque mission que le laboratoire a chargée, l'importation la plus récente en premier.",
  ],
  noMissions: ['No missions yet', 'Pas encore de missions'],
  howToStart: [
    'A mission appears here once a sheet of its counts is imported.',
    "Une mission paraît ici dès qu'une feuille de ses dénombrements est importée.",
  ],
  loadSheet: ['Load a sheet', 'Charger une feuille'],
  noImports: ['No imports', 'Aucune importation'],
  lastImport: ['Last import by {by}, {at}', 'Dernière importation par {by}, {at}'],
  recordCount: [
    '{count, plural, one {# record} other {# records}}',
    '{count, plural, one {# enregistrement} other {# enregistrements}}',
  ],
  sampleCount: [
    '{count, plural, one {# sample} other {# samples}}',
    '{count, plural, one {# échantillon} other {# échantillons}}',
  ],
  noDates: ['No dates', 'Aucune date'],
  dates: ['{first} to {last}', '{first} au {last}'],
  page: ['Page {page} of {pages}', 'Page {page} sur {pages}'],
  previous: ['Previous', 'Précédente'],
  next: ['Next', 'Suivante'],

  missionLead: [
    'A mission with {count, plural, one {# record} other {# records}}.',
    'Une mission de {count, plural, one {# enregistrement} other {# enregistrements}}.',
  ],
  publish: ['Publish', 'Publier'],
  records: ['Records', 'Enregistrements'],
  rename: ['Rename', 'Renommer'],
  delete: ['Delete', 'Supprimer'],
  name: ['Name', 'Nom'],
  renameMission: ['Rename mission', 'Renommer la mission'],
  renameEffects: [
    'A sheet that still gives the old name will start a new mission, unless you choose this one as you load it. The identifiers in a published archive hold the name, so they change too.',
    "Une feuille qui donne encore l'ancien nom créera une nouvelle mission, à moins que vous choisissiez celle-ci en la chargeant. Les identifiants d'une archive publiée contiennent le nom; ils changent donc aussi.",
  ],
  deleteTitle: ['Delete this mission?', 'Supprimer cette mission?'],
  deleteMission: ['Delete mission', 'Supprimer la mission'],
  deleteEffects: [
    'Its {records, plural, one {# record} other {# records}}{files, plural, =0 {} one {, # attachment} other {, # attachments}}, corrections and history will be deleted for the whole lab.',
    'Ses corrections, son historique{files, plural, =0 {} one {, # pièce jointe} other {, # pièces jointes}} et {records, plural, one {# enregistrement} other {# enregistrements}} seront supprimés pour tout le laboratoire.',
  ],
  forGood: ['This cannot be undone.', 'Cette action est irréversible.'],

  imports: ['Imports', 'Importations'],
  byAndAt: ['By {by}, {at}', 'Par {by}, {at}'],
  sheetTally: ['Sheet “{sheet}”: {tally}', 'Feuille « {sheet} » : {tally}'],
  correctedByHand: ['A record was corrected', 'Un enregistrement a été corrigé'],
  withdrawnByHand: ['A record was withdrawn', 'Un enregistrement a été retiré'],
  restoredByHand: ['A record was restored', 'Un enregistrement a été rétabli'],
  problemsFile: [
    '{count, plural, one {# problem} other {# problems}} (xlsx)',
    '{count, plural, one {# problème} other {# problèmes}} (xlsx)',
  ],
  undo: ['Undo', 'Défaire'],
  undoImportTitle: ['Undo this import?', 'Défaire cette importation?'],
  undoImport: ['Undo import', "Défaire l'importation"],
  undoChangeTitle: ['Undo this change?', 'Défaire ce changement?'],
  undoChange: ['Undo change', 'Défaire le changement'],
  importedBy: ['{file}, imported by {by}, {at}', '{file}, importé par {by}, {at}'],
  changedBy: ['“{reason}”, by {by}, {at}', '« {reason} », par {by}, {at}'],
  addedGo: [
    '{count, plural, one {# record} other {# records}} that it added will be removed.',
    '{count, plural, one {# enregistrement ajouté sera retiré} other {# enregistrements ajoutés seront retirés}}.',
  ],
  updatedRevert: [
    '{count, plural, one {# record} other {# records}} that it updated will be as before.',
    '{count, plural, one {# enregistrement mis à jour redeviendra} other {# enregistrements mis à jour redeviendront}} comme avant.',
  ],
  withdrawnReturn: [
    '{count, plural, one {# record} other {# records}} that it withdrew will come back.',
    '{count, plural, one {# enregistrement retiré reviendra} other {# enregistrements retirés reviendront}}.',
  ],
  noEffect: [
    'It changed no record, so it will only leave the list.',
    "Elle n'a changé aucun enregistrement; elle quittera seulement la liste.",
  ],
  missionGoes: [
    'The mission will be deleted, since it holds nothing else.',
    "La mission sera supprimée, puisqu'elle ne contient rien d'autre.",
  ],
  onlyThisMission: [
    'No other mission changes. To have the import back, load the file again.',
    "Aucune autre mission ne change. Pour retrouver l'importation, chargez le fichier de nouveau.",
  ],

  withdrawnRecords: ['Withdrawn records', 'Enregistrements retirés'],
  withdrawnLead: [
    'What {mission} no longer counts, the latest first. Open a record to see its history.',
    'Ce que {mission} ne compte plus, le plus récent en premier. Ouvrez un enregistrement pour voir son historique.',
  ],
  nothingWithdrawn: ['No record has been withdrawn', "Aucun enregistrement n'a été retiré"],
  why: ['Why', 'Pourquoi'],
  notIn: ['Not in {file}', 'Absent de {file}'],
  withdrawnPages: ['Pages of withdrawn records', "Pages d'enregistrements retirés"],

  attachments: ['Attachments', 'Pièces jointes'],
  addAttachments: ['Add photos or field sheets', 'Ajouter des photos ou des fiches de terrain'],
  attachmentKinds: [
    'JPEG, PNG, GIF, PDF or Word, up to {size} each',
    "JPEG, PNG, GIF, PDF ou Word, jusqu'à {size} chacun",
  ],
  deleteForAll: ['Delete “{name}” for the whole lab?', 'Supprimer « {name} » pour tout le laboratoire?'],
  deleteNamed: ['Delete {name}', 'Supprimer {name}'],

  problems: ['Problems', 'Problèmes'],
  nothingLoaded: [
    'Nothing was loaded: the file has {count, plural, one {# error} other {# errors}}. Correct it and choose it again.',
    "Rien n'a été chargé : le fichier contient {count, plural, one {# erreur} other {# erreurs}}. Corrigez-le et choisissez-le de nouveau.",
  ],
  moreProblems: [
    'And {count, plural, one {# more problem} other {# more problems}}.',
    'Et {count, plural, one {# autre problème} other {# autres problèmes}}.',
  ],
});

export const sentences = markupWords({
  loadToAdd: [
    '<link>Load a sheet</link> to add records.',
    '<link>Chargez une feuille</link> pour ajouter des enregistrements.',
  ],
});
