import { pageWords } from '../../src/base/catalogue.js';
import { markupWords } from '../markup-words.js';

export const words = pageWords({
  title: ['Load counts', 'Charger des dénombrements'],
  lead: [
    'You see what a sheet holds, and what it would change, before it is imported.',
    "Vous voyez ce qu'une feuille contient, et ce qu'elle changerait, avant de l'importer.",
  ],
  checkSample: ['See a sheet checked', "Voir la vérification d'une feuille"],
  trySample: ['Try a sample', 'Essayer un exemple'],
  chooseFiles: ['Choose spreadsheets, or drop them here', 'Choisissez des classeurs, ou déposez-les ici'],
  formats: [
    'Excel, OpenDocument, CSV, TSV or an event log, up to {size} each',
    "Excel, OpenDocument, CSV, TSV ou journal d'événements, jusqu'à {size} chacun",
  ],
  synthetic: ['Synthetic data: the counts are made up', 'Données synthétiques : les dénombrements sont inventés'],

  sheet: ['Sheet', 'Feuille'],
  headerRow: ['Header row', "Ligne d'en-tête"],
  detect: ['Detect', 'Détecter'],
  mission: ['Mission', 'Mission'],
  ownMission: ['Leave empty for the sheet’s.', 'Laissez vide pour celle de la feuille.'],
  nameMission: ['Choose or name one', 'Choisissez-en ou nommez-en une'],
  choose: ['Choose…', 'Choisir…'],
  dateOrder: ['Date order', 'Ordre des dates'],
  dmy: ['Day first: 03/04 is 3 April', "Le jour d'abord : 03/04 est le 3 avril"],
  mdy: ['Month first: 03/04 is March 4', "Le mois d'abord : 03/04 est le 4 mars"],
  decimalMark: ['Decimal mark', 'Séparateur décimal'],
  '.': ['Point: 1.5 and 1,500', 'Point : 1.5 et 1,500'],
  ',': ['Comma: 1,5 and 1.500', 'Virgule : 1,5 et 1.500'],
  blanks: ['Empty cells are', 'Les cellules vides sont'],
  'not-counted': ['Not counted: out of means', 'Non dénombrées : hors des moyennes'],
  zero: ['Zero: none was found', "Des zéros : rien n'a été trouvé"],
  hidden: ['Hidden rows and columns', 'Lignes et colonnes masquées'],
  hiddenCount: [
    '{rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}} of values',
    '{rows, plural, one {# ligne} other {# lignes}} et {columns, plural, one {# colonne} other {# colonnes}} de valeurs',
  ],
  read: ['Read them', 'Les lire'],
  skip: ['Leave them out', 'Les écarter'],
  encoding: ['Encoding', 'Encodage'],
  apply: ['Apply', 'Appliquer'],

  queries: [
    '{count, plural, one {One point is} other {# points are}} unsure. The likely answer is chosen.',
    '{count, plural, one {Un point est incertain} other {# points sont incertains}}. La réponse probable est choisie.',
  ],
  examples: ['For example: {examples}.', 'Par exemple : {examples}.'],
  accept: ['Accept the mapping', 'Accepter la correspondance'],
  correct: ['Correct it', 'La corriger'],

  newMission: ['{name} (new)', '{name} (nouvelle)'],
  andMore: ['{names} and more', "{names} et d'autres"],
  problems: [
    '{errors, plural, =0 {{warnings, plural, =0 {no problems} one {# warning} other {# warnings}}} one {# error} other {# errors}}',
    '{errors, plural, =0 {{warnings, plural, =0 {aucun problème} one {# avertissement} other {# avertissements}}} one {# erreur} other {# erreurs}}',
  ],
  bothProblems: [
    '{errors, plural, one {# error} other {# errors}} and {warnings, plural, one {# warning} other {# warnings}}',
    '{errors, plural, one {# erreur} other {# erreurs}} et {warnings, plural, one {# avertissement} other {# avertissements}}',
  ],
  hasErrors: [
    'The sheet has {errors, plural, one {# error} other {# errors}}, listed below.',
    'La feuille comporte {errors, plural, one {# erreur} other {# erreurs}}, voir ci-dessous.',
  ],
  aboutErrors: [
    'Correct the file and choose it again, or import only the valid rows, which withdraws nothing. These figures are for the valid rows.',
    "Corrigez le fichier et choisissez-le de nouveau, ou n'importez que les lignes valides, ce qui ne retire rien. Ces chiffres portent sur les lignes valides.",
  ],
  similar: [
    '“{name}” would be a new mission, but “{similar}” exists. Are they the same?',
    "« {name} » serait une nouvelle mission, mais « {similar} » existe. S'agit-il de la même?",
  ],
  use: ['Use “{name}”', 'Utiliser « {name} »'],
  keep: [
    'Keep the {count, plural, one {# earlier record} other {# earlier records}} that this sheet no longer has',
    "Garder {count, plural, one {l'enregistrement antérieur} other {les # enregistrements antérieurs}} que cette feuille n'a plus",
  ],
  aboutKeep: [
    'Withdrawn records stay in the history. If a name was corrected, keeping the old record counts it twice.',
    "Les enregistrements retirés restent dans l'historique. Si un nom a été corrigé, garder l'ancien enregistrement le compte deux fois.",
  ],
  import: ['Import', 'Importer'],
  importValid: ['Import the valid rows', 'Importer les lignes valides'],
  warnings: ['Warnings', 'Avertissements'],
  atRow: ['Row {row}', 'Ligne {row}'],
  alike: ['and {count, number} more like it', 'et {count, number} de plus du même genre'],
  otherWarnings: [
    '{count, plural, one {# more warning is} other {# more warnings are}} listed below.',
    '{count, plural, one {# autre avertissement figure} other {# autres avertissements figurent}} ci-dessous.',
  ],
  numbers: [
    'Of {total, plural, one {# number} other {# numbers}} in the sheet, {values, number} are read as values, {describing, number} describe them, and {leftOut, number} are left out.',
    'Sur {total, plural, one {# nombre} other {# nombres}} dans la feuille, {values, number} sont lus comme valeurs, {describing, number} les décrivent et {leftOut, number} sont écartés.',
  ],
  inColumns: ['In {columns}.', 'Dans {columns}.'],

  added: ['Added', 'Ajoutés'],
  updated: ['Updated', 'Modifiés'],
  unchanged: ['Unchanged', 'Inchangés'],
  withdrawn: ['Withdrawn', 'Retirés'],
  toAdd: ['To add', 'À ajouter'],
  toUpdate: ['To update', 'À modifier'],
  toWithdraw: ['To withdraw', 'À retirer'],

  layout: ['Layout', 'Disposition'],
  notRecognised: ['Not recognised', 'Non reconnue'],
  withSource: [
    '{layout} ({source, select, proposed {proposed mapping} remembered {remembered mapping} other {your mapping}})',
    '{layout} ({source, select, proposed {correspondance proposée} remembered {correspondance mémorisée} other {votre correspondance}})',
  ],
  editMapping: ['Edit the mapping', 'Modifier la correspondance'],
  unknownColumns: ['Unknown columns, not read', 'Colonnes inconnues, non lues'],
  leftOut: ['Left out', 'Écarté'],
  recordsGiven: [
    'The first records that this mapping gives',
    'Les premiers enregistrements que donne cette correspondance',
  ],
  firstRecords: ['First records', 'Premiers enregistrements'],
  firstRows: ['First rows of the sheet', 'Premières lignes de la feuille'],

  kind: ['Kind', 'Type'],
  row: ['Row', 'Ligne'],
  column: ['Column', 'Colonne'],
  problem: ['Problem', 'Problème'],
  error: ['Error', 'Erreur'],
  warning: ['Warning', 'Avertissement'],
  problemsSoFar: ['Problems so far', "Problèmes jusqu'ici"],
  problemsHeading: ['Problems: {problems}', 'Problèmes : {problems}'],
  downloadIssues: ['Download as a workbook', 'Télécharger en classeur'],
  range: ['{first, number}–{last, number} of {total, number}', '{first, number}–{last, number} sur {total, number}'],
  previous: ['Previous', 'Précédent'],
  next: ['Next', 'Suivant'],
  noCheck: [
    'That file has no finished check. Open it again.',
    "La vérification de ce fichier n'est pas terminée. Ouvrez-le de nouveau.",
  ],
});

export const sentences = markupWords({
  checked: [
    'Checked {rows, plural, one {# row} other {# rows}} in {samples, plural, one {# sample} other {# samples}} for {count, plural, one {mission} other {missions}} {names}, and found <link>{problems}</link>.',
    'Vérification de {rows, plural, one {# ligne} other {# lignes}} dans {samples, plural, one {# échantillon} other {# échantillons}} pour {count, plural, one {la mission} other {les missions}} {names} : <link>{problems}</link>.',
  ],
});

export const layoutWords = pageWords({
  'azmp-zooplankton': ['AZMP zooplankton', 'Zooplancton du PMZA'],
  'azmp-bioness': ['AZMP BIONESS', 'BIONESS du PMZA'],
  'azmp-phytoplankton': ['AZMP phytoplankton', 'Phytoplancton du PMZA'],
  long: ['Long: a row per measurement', 'Longue : une ligne par mesure'],
  wide: ['Wide: a column per taxon', 'Large : une colonne par taxon'],
  transposed: ['Transposed: a column per sample', 'Transposée : une colonne par échantillon'],
});

/** For the list of uploads, and the work that is done on them. */
export const listWords = pageWords({
  recent: ['Recent uploads', 'Téléversements récents'],
  nothingYet: ['Nothing uploaded yet', "Rien n'a encore été téléversé"],
  anySheet: [
    'AZMP templates are read as they are, and for any other sheet you are offered a mapping.',
    'Les gabarits du PMZA sont lus tels quels, et une correspondance vous est proposée pour toute autre feuille.',
  ],
  noSheet: [
    'With no sheet at hand, “Try a sample” loads a synthetic cruise.',
    'Sans feuille sous la main, « Essayer un exemple » charge une mission synthétique.',
  ],
  refresh: ['Refresh the list', 'Actualiser la liste'],
  confirmDelete: [
    'Delete the file “{name}”?{isImported, select, true { Its records stay in their mission.} other {}}',
    'Supprimer le fichier « {name} »?{isImported, select, true { Ses enregistrements restent dans leur mission.} other {}}',
  ],
  cancel: ['Cancel {name}', 'Annuler {name}'],
  retry: ['Retry {name}', 'Réessayer {name}'],
  download: ['Download {name}', 'Télécharger {name}'],
  delete: ['Delete {name}', 'Supprimer {name}'],

  pending: ['Pending', 'En attente'],
  processing: ['Processing', 'En traitement'],
  cancelled: ['Cancelled', 'Annulé'],
  failed: ['Failed', 'Échec'],
  undone: ['Undone', 'Défait'],
  completed: ['Completed', 'Terminé'],
  asks: ['Needs an answer', 'Réponse requise'],
  hasErrors: ['Has errors', 'Comporte des erreurs'],
  ready: ['Ready to import', 'Prêt à importer'],
  nothingImported: ['Nothing was imported', "Rien n'a été importé"],
  takenBack: ['Imported, and later taken back', 'Importé, puis défait'],
  notYet: ['Not imported yet', 'Pas encore importé'],
  errors: [
    '{errors, plural, one {# error} other {# errors}}, not imported',
    '{errors, plural, one {# erreur} other {# erreurs}}, non importé',
  ],
  rowsChecked: [
    '{rows, plural, one {# row} other {# rows}} checked',
    '{rows, plural, one {# ligne vérifiée} other {# lignes vérifiées}}',
  ],
  added: ['{count, number} added', '{count, plural, one {# ajouté} other {# ajoutés}}'],
  updated: ['{count, number} updated', '{count, plural, one {# modifié} other {# modifiés}}'],
  unchanged: ['{count, number} unchanged', '{count, plural, one {# inchangé} other {# inchangés}}'],
  withdrawn: ['{count, number} withdrawn', '{count, plural, one {# retiré} other {# retirés}}'],
  noRecords: ['no records', 'aucun enregistrement'],

  importing: ['Importing…', 'Importation…'],
  checking: ['Checking…', 'Vérification…'],
  workDone: ['Work done', 'Travail accompli'],
  toBeRead: ['Waiting to be read', 'En attente de lecture'],
  stopping: ['Stopping the import', "Arrêt de l'importation"],
  toBeImported: ['Waiting to be imported', "En attente d'importation"],
  reading: ['Reading the sheet', 'Lecture de la feuille'],
  waiting: ['Waiting for another import into this mission', "En attente d'une autre importation dans cette mission"],
  comparing: [
    'Comparing {rows, plural, one {# row} other {# rows}} with the stored records',
    'Comparaison de {rows, plural, one {# ligne} other {# lignes}} avec les enregistrements existants',
  ],
  rowsRead: [
    '{done, plural, one {# row} other {# rows}} read',
    '{done, plural, one {# ligne lue} other {# lignes lues}}',
  ],
  rowsOf: [
    '{done, number} of {total, plural, one {# row} other {# rows}} {step, select, storing {stored} other {read}}',
    '{step, select, storing {Lignes enregistrées} other {Lignes lues}} : {done, number} sur {total, number}',
  ],
});
