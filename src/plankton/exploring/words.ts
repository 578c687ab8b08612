import { pageWords } from '../../base/catalogue.js';

export const columnWords = pageWords({
  mission: ['Mission', 'Mission'],
  sample: ['Sample', 'Échantillon'],
  station: ['Station', 'Station'],
  date: ['Date', 'Date'],
  taxon: ['Taxon', 'Taxon'],
  modifier: ['Modifier', 'Qualificatif'],
  stage: ['Stage', 'Stade'],
  sex: ['Sex', 'Sexe'],
  size_fraction: ['Size fraction', 'Classe de taille'],
  split_fraction: ['Split fraction', 'Fraction analysée'],
  measure: ['Measure', 'Mesure'],
  value: ['Value', 'Valeur'],
  unit: ['Unit', 'Unité'],
  comment: ['Comment', 'Commentaire'],
  taxon_code: ['Taxon code', 'Code du taxon'],
  aphia_id: ['AphiaID', 'AphiaID'],
  event: ['Event', 'Événement'],
  tow: ['Tow', 'Trait'],
  gear: ['Gear', 'Engin'],
  depth: ['Depth', 'Profondeur'],
  latitude: ['Latitude', 'Latitude'],
  longitude: ['Longitude', 'Longitude'],
  volume_filtered: ['Volume filtered', 'Volume filtré'],
  analysis: ['Analysis', 'Analyse'],
  split: ['Split', 'Division'],
  aliquot: ['Aliquot', 'Aliquote'],
  certainty: ['Certainty', 'Certitude'],
  qc_code: ['QC code', 'Code de CQ'],
  file: ['File', 'Fichier'],
  sheet: ['Sheet', 'Feuille'],
  row: ['Row', 'Ligne'],
});

export const matchWords = pageWords({
  is: ['is exactly', 'est exactement'],
  'is-not': ['is not', "n'est pas"],
  contains: ['contains', 'contient'],
  empty: ['is empty', 'est vide'],
  'not-empty': ['is not empty', "n'est pas vide"],
  'at-least': ['is at least', 'est au moins'],
  'at-most': ['is at most', 'est au plus'],
  between: ['is between', 'est entre'],
});

export const words = pageWords({
  noSuchColumn: [
    'There is no column "{name}". The columns are {names}.',
    "Il n'y a pas de colonne « {name} ». Les colonnes sont {names}.",
  ],
  chooseColumn: ['Please choose a column.', 'Choisissez une colonne.'],
  noSuchMatch: [
    'There is no match type "{name}". Use one of {names}.',
    "Il n'y a pas de comparaison « {name} ». Utilisez l'une de celles-ci : {names}.",
  ],
  chooseMatch: ['Please choose a match type.', 'Choisissez une comparaison.'],
  atMost: ['Please use at most {most, number} characters.', 'Utilisez au plus {most, number} caractères.'],
  unreadable: ['Please remove the unreadable character.', 'Retirez le caractère illisible.'],
  notForText: [
    '"{match}" is for numbers and dates, and {column} is text.',
    '« {match} » sert aux nombres et aux dates, et {column} est du texte.',
  ],
  orMore: ['Please use {value} or more.', 'Utilisez {value} ou plus.'],
  giveValue: ['Please specify a value.', 'Indiquez une valeur.'],
  giveNumber: ['Please enter a number, such as 1250.5.', 'Saisissez un nombre, comme 1250,5.'],
  giveDate: ['Please enter a date as YYYY-MM-DD.', 'Saisissez une date sous la forme AAAA-MM-JJ.'],
  range: ['{value} and {to}', '{value} et {to}'],
  quoted: ['“{text}”', '« {text} »'],
  badFilter: ['The filter "{text}" cannot be used. {why}', 'Le filtre « {text} » est inutilisable. {why}'],
  badSort: ['The sort "{text}" cannot be used. {why}', 'Le tri « {text} » est inutilisable. {why}'],
  manyFilters: [
    'At most {most} filters can be combined. Remove one.',
    'On peut combiner au plus {most} filtres. Retirez-en un.',
  ],
  strayCursor: [
    'This link to more records does not belong to this list. Reload the page.',
    "Ce lien vers d'autres enregistrements n'appartient pas à cette liste. Rechargez la page.",
  ],
  nameFilters: ['Please give these filters a name.', 'Donnez un nom à ces filtres.'],
  oneLine: ['Please use one line of plain text.', 'Utilisez une seule ligne de texte simple.'],
  nothingToSave: [
    'There are no filters to save. Add one first.',
    "Il n'y a aucun filtre à enregistrer. Ajoutez-en un d'abord.",
  ],
  savedGone: [
    'These saved filters are already deleted. Reload the page.',
    'Ces filtres enregistrés sont déjà supprimés. Rechargez la page.',
  ],
});

export const totalWords = pageWords({
  total: ['Total {name}', 'Total : {name}'],
  mean: ['Mean {name}', 'Moyenne : {name}'],
  perCubicMetre: ['{quantity} per m³', '{quantity} par m³'],
  wholeSample: ['(whole sample, {weight})', '(échantillon entier, {weight})'],
  taxaOnly: ['(taxa only)', '(taxons seulement)'],
  meanOf: [
    'The mean of {samples, plural, one {# sample} other {# samples}}.',
    'La moyenne de {samples, plural, one {# échantillon} other {# échantillons}}.',
  ],
  absentIsZero: [
    'One with no matching record counts as zero.',
    "Celui qui n'a aucun enregistrement correspondant compte pour zéro.",
  ],
  notCounted: [
    'Leaves out {samples, plural, one {# sample} other {# samples}} in which this was not counted.',
    "Exclut {samples, plural, one {# échantillon} other {# échantillons}} où cela n'a pas été dénombré.",
  ],
  partlyCounted: [
    'Not every taxon was counted in every sample, so their own means need not add up to this one.',
    "Les taxons n'ont pas tous été dénombrés dans chaque échantillon; la somme de leurs moyennes peut donc différer de celle-ci.",
  ],
  noVolume: [
    'Leaves out the records with no volume filtered, in {samples, plural, one {# sample} other {# samples}}.',
    'Exclut les enregistrements sans volume filtré, dans {samples, plural, one {# échantillon} other {# échantillons}}.',
  ],
  raised: [
    'Each value is divided by its split fraction.{unsplit, plural, =0 {} one { It is taken as 1 for # record with none.} other { It is taken as 1 for # records with none.}}',
    "Chaque valeur est divisée par sa fraction analysée.{unsplit, plural, =0 {} one { Elle vaut 1 pour # enregistrement qui n'en a pas.} other { Elle vaut 1 pour # enregistrements qui n'en ont pas.}}",
  ],
  noUnit: ['The sheets name no unit for it.', "Les feuilles n'en donnent pas l'unité."],
  noValue: [
    'Leaves out {records, plural, one {# record} other {# records}} with no value.',
    'Exclut {records, plural, one {# enregistrement} other {# enregistrements}} sans valeur.',
  ],
  noStation: ['No station', 'Aucune station'],
  noDate: ['No date', 'Aucune date'],
  otherTaxa: ['Other taxa', 'Autres taxons'],
});
