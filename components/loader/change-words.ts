import { pageWords } from '../../src/base/catalogue.js';

export const changeWords = pageWords({
  replaceAlike: [
    'Replace {samples, plural, one {the stored sample} other {the # stored samples}} that the new ones look like, withdrawing {records, plural, one {# record} other {# records}}',
    "Remplacer {samples, plural, one {l'échantillon enregistré auquel} other {les # échantillons enregistrés auxquels}} les nouveaux ressemblent, en retirant {records, plural, one {# enregistrement} other {# enregistrements}}",
  ],
  aboutAlike: [
    'They have the same dates, stations and largest values under other names. If they are the same samples, keeping both counts them twice.',
    "Ils ont les mêmes dates, stations et plus grandes valeurs sous d'autres noms. S'il s'agit des mêmes échantillons, garder les deux les compte deux fois.",
  ],
  changes: [
    '{total, plural, one {# change} other {# changes}}, old beside new',
    '{total, plural, one {# changement} other {# changements}}, avant et après',
  ],
  firstChanges: [
    'The first {shown} of {total, number} changes, old beside new',
    'Les {shown} premiers de {total, number} changements, avant et après',
  ],
  table: ['Changes', 'Changements'],
  change: ['Change', 'Changement'],
  row: ['Row', 'Ligne'],
  sample: ['Sample', 'Échantillon'],
  record: ['Record', 'Enregistrement'],
  old: ['Old', 'Avant'],
  new: ['New', 'Après'],
  withdrawn: ['Withdraw', 'Retirer'],
  updated: ['Update', 'Mettre à jour'],
  added: ['Add', 'Ajouter'],
  noValue: ['no value', 'aucune valeur'],
  empty: ['empty', 'vide'],
  field: ['{field}: {content}', '{field} : {content}'],

  refresh: ['Refresh', 'Actualiser'],
  cancel: ['Cancel', 'Annuler'],
  nothingImported: ['Nothing was imported.', "Rien n'a été importé."],
  cancelled: ['It was cancelled.', "L'importation a été annulée."],
  retry: ['Retry', 'Réessayer'],
  imported: ['Imported.', 'Importation terminée.'],
  sheetHas: [
    'Sheet “{sheet}” has {rows, plural, one {# row} other {# rows}} in {samples, plural, one {# sample} other {# samples}}.',
    'La feuille « {sheet} » compte {rows, plural, one {# ligne} other {# lignes}} dans {samples, plural, one {# échantillon} other {# échantillons}}.',
  ],
  fileHas: [
    'The file has {rows, plural, one {# row} other {# rows}} in {samples, plural, one {# sample} other {# samples}}.',
    'Le fichier compte {rows, plural, one {# ligne} other {# lignes}} dans {samples, plural, one {# échantillon} other {# échantillons}}.',
  ],
  errorsLeftOut: [
    'The rows with errors, listed below, were left out.',
    'Les lignes en erreur, énumérées ci-dessous, ont été laissées de côté.',
  ],
  seeRecords: ['See the records', 'Voir les enregistrements'],
  mission: ['Mission {name}', 'Mission {name}'],
  missions: ['Missions', 'Missions'],
  takenBack: ['This import was taken back.', 'Cette importation a été reprise.'],
  partlyTakenBack: [
    'This import was taken back, in at least one of its missions.',
    'Cette importation a été reprise, dans au moins une de ses missions.',
  ],
  howToRedo: [
    'It was undone, or the mission was deleted. To have its records again, choose the file again.',
    'Elle a été défaite, ou la mission a été supprimée. Pour retrouver ses enregistrements, choisissez le fichier de nouveau.',
  ],
});
