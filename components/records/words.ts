import { pageWords } from '../../src/base/catalogue.js';
import { markupWords } from '../markup-words.js';

export const words = pageWords({
  records: ['Records', 'Enregistrements'],
  lead: ['Every measurement that the lab has loaded.', 'Toutes les mesures que le laboratoire a chargées.'],
  filters: ['Filters', 'Filtres'],
  loadingForm: ['Loading the filter form…', 'Chargement du formulaire de filtre…'],
  addAFilter: ['Add a filter', 'Ajouter un filtre'],
  column: ['Column', 'Colonne'],
  matchType: ['Match type', 'Comparaison'],
  value: ['Value', 'Valeur'],
  upTo: ['Up to', "Jusqu'à"],
  listHelp: ['Put a comma between values.', 'Séparez les valeurs par une virgule.'],
  addFilter: ['Add filter', 'Ajouter le filtre'],
  addedFilter: ['Added filter!', 'Filtre ajouté!'],
  filtersInUse: ['Filters in use', 'Filtres appliqués'],
  remove: ['Remove {name}', 'Retirer {name}'],
  saveFilters: ['Save filters', 'Enregistrer les filtres'],
  clearAll: ['Clear all', 'Tout effacer'],

  results: ['Results', 'Résultats'],
  recordCount: [
    '{count, plural, one {# record} other {# records}}',
    '{count, plural, one {# enregistrement} other {# enregistrements}}',
  ],
  view: ['View', 'Affichage'],
  table: ['Table', 'Tableau'],
  charts: ['Totals and charts', 'Totaux et graphiques'],
  export: ['Export', 'Exporter'],
  nonePasses: ['No record passes every filter', 'Aucun enregistrement ne passe tous les filtres'],
  noRecords: ['No records yet', "Pas encore d'enregistrements"],
  howToStart: [
    'Load a sheet of counts, and its records are here to filter, chart and export.',
    'Chargez une feuille de dénombrements, et ses enregistrements seront ici, à filtrer, à tracer et à exporter.',
  ],
  loadSheet: ['Load a sheet', 'Charger une feuille'],
  showMore: ['Show more', 'Afficher la suite'],

  yourSaved: ['Your saved filters', 'Vos filtres enregistrés'],
  confirmDeletion: [
    'Delete the saved filters “{name}”? No record is deleted.',
    "Supprimer les filtres « {name} »? Aucun enregistrement n'est supprimé.",
  ],
  delete: ['Delete {name}', 'Supprimer {name}'],
  saveThese: ['Save these filters', 'Enregistrer ces filtres'],
  onlyYou: ['Only you see them.', 'Personne d’autre ne les voit.'],
  name: ['Name', 'Nom'],
  nameAgain: ['Using a name again replaces its filters.', 'Réutiliser un nom remplace ses filtres.'],
  saved: ['Saved “{name}”.', '« {name} » est enregistré.'],

  exportRecords: ['Export records', 'Exporter les enregistrements'],
  allRecords: ['All records', 'Tous les enregistrements'],
  long: ['Long', 'Format long'],
  aboutLong: [
    'A row for each record, with its value as the sheet gave it. Ringnet can import it again.',
    "Une ligne par enregistrement, avec sa valeur telle que la feuille l'a donnée. Ringnet peut le réimporter.",
  ],
  matrix: ['Matrix', 'Matrice'],
  aboutMatrix: [
    'A row for each sample and a column for each taxon. Stages and sexes are added up, and counts, weights and volumes are divided by their split fraction.',
    'Une ligne par échantillon et une colonne par taxon. Les stades et les sexes sont additionnés; les dénombrements, les poids et les volumes sont divisés par leur fraction analysée.',
  ],
  samples: ['Samples', 'Échantillons'],
  aboutSamples: [
    'A row for each sample, with where, when and how it was taken.',
    'Une ligne par échantillon, avec le lieu, le moment et la méthode du prélèvement.',
  ],
  rolledUp: [
    'Taxa are rolled up as in the charts: {rank}.',
    'Les taxons sont regroupés comme dans les graphiques : {rank}.',
  ],
  community: ['Community matrix', 'Matrice de communauté'],
  aboutCommunity: [
    'For R’s vegan: the measure chosen in the charts, with zeros filled in, and the samples’ facts in a second table.',
    'Pour vegan, dans R : la mesure choisie dans les graphiques, zéros compris, et les données des échantillons dans un second tableau.',
  ],
  communityZip: ['Community zip', 'Communauté zip'],
  holdsSynthetic: [
    'This export holds {mission}, the sample cruise, whose counts are made up.',
    "Cette exportation contient {mission}, la mission d'exemple, dont les dénombrements sont inventés.",
  ],
  nothingToExport: [
    'There are no records to export. Remove a filter, or load a sheet first.',
    "Il n'y a aucun enregistrement à exporter. Retirez un filtre, ou chargez d'abord une feuille.",
  ],

  addingUp: ['Adding up…', 'Calcul en cours…'],
  addUp: ['Add up these records', 'Calculer les totaux de ces enregistrements'],
  noValues: ['None of these records has a value to add up', "Aucun de ces enregistrements n'a de valeur à additionner"],
  extent: [
    '{samples, plural, one {# sample} other {# samples}} and {taxa, plural, one {# taxon} other {# taxa}}.',
    '{samples, plural, one {# échantillon} other {# échantillons}} et {taxa, plural, one {# taxon} other {# taxons}}.',
  ],
  unlikeMeasures: [
    'Unlike measures are never added together: choose the one to chart.',
    'Des mesures différentes ne sont jamais additionnées : choisissez celle à tracer.',
  ],
  includeSynthetic: [
    'These figures include {count, plural, one {# made-up record} other {# made-up records}} of the sample cruise.',
    "Ces chiffres comprennent {count, plural, one {# enregistrement inventé} other {# enregistrements inventés}} de la mission d'exemple.",
  ],
  leaveOut: ['Leave them out', 'Les exclure'],
  compositionBy: ['Composition by', 'Composition par'],
  by: [
    '{place, select, station {By station} other {By sample}}',
    '{place, select, station {Par station} other {Par échantillon}}',
  ],
  totals: ['Totals', 'Totaux'],
  inSamples: [
    'in {count, plural, one {# sample} other {# samples}}',
    'dans {count, plural, one {# échantillon} other {# échantillons}}',
  ],
  chooseBar: [
    'Choose a bar or a station to add its filter.',
    'Choisissez une barre ou une station pour ajouter son filtre.',
  ],
  otherMeasures: [
    '{count, plural, one {# other measure} other {# other measures}}',
    '{count, plural, one {# autre mesure} other {# autres mesures}}',
  ],
  synthetic: ['Synthetic data: the counts are made up', 'Données synthétiques : les dénombrements sont inventés'],
  rollUp: ['Roll up to', 'Regrouper par'],
  scale: ['Scale', 'Échelle'],
  linear: ['Linear scale', 'Échelle linéaire'],
  log: ['Log scale', 'Échelle log'],
  nothingToDraw: ['These records give no such chart.', 'Ces enregistrements ne donnent pas ce graphique.'],
});

export const recordWords = pageWords({
  sample: ['Sample {name}', 'Échantillon {name}'],
  withdrawnByImport: [
    'A later import withdrew this record. It is in no total or export.',
    'Une importation ultérieure a retiré cet enregistrement. Il ne figure dans aucun total ni aucune exportation.',
  ],
  withdrawnByHand: [
    '{by} withdrew this record, {at}: “{reason}”. It is in no total or export.',
    '{by} a retiré cet enregistrement, {at} : « {reason} ». Il ne figure dans aucun total ni aucune exportation.',
  ],
  origin: ['Where it came from', 'Sa provenance'],
  noEarlier: ['It has no earlier values.', "Il n'a pas de valeurs antérieures."],
  content: ['What it says', "Ce qu'il indique"],
  raised: [
    '{value} ÷ split fraction {split} = {raised} in the whole sample ({quantity})',
    "{value} ÷ fraction analysée {split} = {raised} dans l'échantillon entier ({quantity})",
  ],
  typedAs: ['The sheet calls it “{name}”.', "La feuille l'appelle « {name} »."],
  place: [', sheet “{sheet}”, row {row}', ', feuille « {sheet} », ligne {row}'],
  imported: ['Imported by {by}, {at}', 'Importé par {by}, {at}'],
  updated: ['Updated by {by}, {at}', 'Mis à jour par {by}, {at}'],
  corrected: ['Corrected by {by}, {at}', 'Corrigé par {by}, {at}'],
  restored: ['Restored by {by}, {at}', 'Rétabli par {by}, {at}'],
  empty: ['empty', 'vide'],
  correct: ['Correct', 'Corriger'],
  withdraw: ['Withdraw', 'Retirer'],
  restore: ['Restore', 'Rétablir'],
  correctTitle: ['Correct this record', 'Corriger cet enregistrement'],
  withdrawTitle: ['Withdraw this record?', 'Retirer cet enregistrement?'],
  restoreTitle: ['Restore this record?', 'Rétablir cet enregistrement?'],
  inSample: ['{taxon} in sample {sample}', "{taxon} dans l'échantillon {sample}"],
  reason: ['Reason', 'Raison'],
  canBeUndone: ["It can be undone on the mission's page.", 'On peut le défaire sur la page de la mission.'],
  thisRecordOnly: [
    'For this record only. To correct a name everywhere, use the Taxa page.',
    'Pour cet enregistrement seulement. Pour corriger un nom partout, utilisez la page Taxons.',
  ],
});

export const sentences = markupWords({
  noMap: [
    'For a map, give the samples their positions on <link>their mission’s page</link>.',
    'Pour une carte, donnez leur position aux échantillons sur <link>la page de leur mission</link>.',
  ],
  noMapOrVolume: [
    'For a map and figures per cubic metre, give the samples their positions and volumes on <link>their mission’s page</link>.',
    'Pour une carte et des chiffres par mètre cube, donnez leur position et leur volume aux échantillons sur <link>la page de leur mission</link>.',
  ],
  unclassified: [
    'These taxa have no name at this rank. <link>Match them with WoRMS</link> to classify them.',
    "Ces taxons n'ont pas de nom à ce rang. <link>Appariez-les avec WoRMS</link> pour les classer.",
  ],
  removeOrLoad: [
    'Remove a filter, or <link>load another sheet</link>.',
    'Retirez un filtre, ou <link>chargez une autre feuille</link>.',
  ],
  change: [
    '{field} was <old>{before}</old> and became <fresh>{after}</fresh>',
    '{field} était <old>{before}</old> et est devenu <fresh>{after}</fresh>',
  ],
});
