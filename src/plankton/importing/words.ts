import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  noValues: ['The sheet has no values to import.', "La feuille n'a aucune valeur à importer."],
  manyMissions: [
    'The sheet names more than {most} missions. Check that column, or choose a mission.',
    'La feuille nomme plus de {most} missions. Vérifiez cette colonne, ou choisissez une mission.',
  ],
  longMission: [
    'Mission {name} has over {most} characters. Check that column, or choose a mission.',
    'La mission {name} compte plus de {most} caractères. Vérifiez cette colonne, ou choisissez une mission.',
  ],
  similarMission: [
    'Mission {name} is new, but {similar} exists. If they are the same, choose that one.',
    "La mission {name} est nouvelle, mais {similar} existe. S'il s'agit de la même, choisissez cette dernière.",
  ],
  unlisted: [
    "{taxon} is not in the lab's taxon list.",
    '{taxon} ne figure pas dans la liste des taxons du laboratoire.',
  ],
  nearest: ['The nearest name there is "{name}".', 'Le nom le plus proche y est « {name} ».'],
  manyUnlisted: [
    'So many names are unknown that later ones are not reported.',
    'Il y a tant de noms inconnus que les suivants ne sont pas signalés.',
  ],
  twinsInRow: [
    'Row {row} gives {taxon} in sample {sample} twice, with the same stage, sex, size fraction and measure. The duplicates are both kept.',
    "La ligne {row} donne deux fois {taxon} dans l'échantillon {sample}, avec les mêmes stade, sexe, classe de taille et mesure. Les doublons sont tous deux conservés.",
  ],
  twinRows: [
    'Rows {first} and {row} both give {taxon} in sample {sample}, with the same stage, sex, size fraction and measure. The duplicates are both kept.',
    "Les lignes {first} et {row} donnent toutes deux {taxon} dans l'échantillon {sample}, avec les mêmes stade, sexe, classe de taille et mesure. Les doublons sont tous deux conservés.",
  ],
  twinsUnsure: [
    'More records of {taxon} in sample {sample} are stored than the valid rows give, so they cannot be matched in order. They stay as they are until the errors are corrected.',
    "Il y a plus d'enregistrements de {taxon} dans l'échantillon {sample} que les lignes valides n'en donnent; on ne peut donc pas les apparier dans l'ordre. Ils restent tels quels jusqu'à la correction des erreurs.",
  ],
  rowsDisagree: [
    'The rows of sample {sample} disagree on {how}. Each keeps what it says.',
    "Les lignes de l'échantillon {sample} divergent sur {how}. Chacune garde ce qu'elle indique.",
  ],
  andOn: [' and on ', ' et sur '],
  valueOnRow: ['{value} on row {row}', '{value} à la ligne {row}'],
  fieldValues: [
    '{field} ({values}{more, plural, =0 {} other { and # more}})',
    '{field} ({values}{more, plural, =0 {} other { et # de plus}})',
  ],
  spared: [
    'Importing only the valid rows withdraws nothing, so {count, plural, one {# earlier record stays} other {# earlier records stay}} that those rows no longer have.',
    'Importer seulement les lignes valides ne retire rien : {count, plural, one {# enregistrement antérieur absent de ces lignes demeure} other {# enregistrements antérieurs absents de ces lignes demeurent}}.',
  ],
  unitChanges: [
    'Values in {after} replace stored ones in {before}. To keep both, import this sheet under another mission.',
    'Des valeurs en {after} remplacent celles qui sont en {before}. Pour garder les deux, importez cette feuille dans une autre mission.',
  ],
  overruled: [
    'The sheet has changed for {count, plural, one {# record that was} other {# records that were}} corrected or withdrawn by hand. What the sheet now says takes the place of that.',
    'La feuille a changé pour {count, plural, one {# enregistrement corrigé ou retiré} other {# enregistrements corrigés ou retirés}} à la main. Ce que la feuille indique maintenant prend le dessus.',
  ],
  samplesReplaced: [
    'This sheet replaces {samples, plural, one {# stored sample} other {# stored samples}} that it no longer gives under the same name, such as {stored}. That withdraws {records, plural, one {# record} other {# records}}.',
    "Cette feuille remplace {samples, plural, one {# échantillon enregistré} other {# échantillons enregistrés}} qu'elle ne donne plus sous le même nom, comme {stored}. Cela retire {records, plural, one {# enregistrement} other {# enregistrements}}.",
  ],
  correctionsStay: [
    'What was typed for {count, plural, one {# replaced sample} other {# replaced samples}}, such as a position, does not pass to the new names.',
    'Ce qui a été saisi pour {count, plural, one {# échantillon remplacé} other {# échantillons remplacés}}, comme une position, ne passe pas aux nouveaux noms.',
  ],
  samplesAlike: [
    'New samples look like {samples, plural, one {# stored sample} other {# stored samples}} under other names: {given} has the date, station and largest values of {stored}. Unless they are replaced, {records, plural, one {# record} other {# records}} may be counted twice.',
    "De nouveaux échantillons ressemblent à {samples, plural, one {# échantillon enregistré} other {# échantillons enregistrés}} sous d'autres noms : {given} a la date, la station et les plus grandes valeurs de {stored}. Sans remplacement, {records, plural, one {# enregistrement risque} other {# enregistrements risquent}} de compter deux fois.",
  ],
  changedSince: [
    'The mission has changed since this file was checked, and importing it now would update or withdraw other records than you were shown. Retry, to see what it would change.',
    "La mission a changé depuis la vérification de ce fichier, et l'importer maintenant modifierait ou retirerait d'autres enregistrements que ceux qui vous ont été montrés. Réessayez pour voir ce qui changerait.",
  ],
});

export const fieldWords = domainWords({
  date: ['the date', 'la date'],
  station: ['the station', 'la station'],
  event: ['the event', "l'événement"],
  depth: ['the depth', 'la profondeur'],
  gear: ['the gear', "l'engin"],
  latitude: ['the latitude', 'la latitude'],
  longitude: ['the longitude', 'la longitude'],
  volume_filtered: ['the volume filtered', 'le volume filtré'],
});
