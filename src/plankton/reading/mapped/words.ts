import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  needs: [
    'The mapping needs {headers}, missing from the sheet. Correct the header or the mapping.',
    "La correspondance exige {headers}, que la feuille n'a pas. Corrigez l'en-tête ou la correspondance.",
  ],
  noValues: [
    'No column of plankton counts or other values was found under row {row}. Choose another sheet or header row, or say in the mapping which column it is.',
    "Aucune colonne de dénombrements ou d'autres valeurs n'a été trouvée sous la ligne {row}. Choisissez une autre feuille ou ligne d'en-tête, ou indiquez la colonne dans la correspondance.",
  ],
  noNames: [
    'No column of taxon names was found under row {row}. Choose another sheet or header row, or say in the mapping which column it is.',
    "Aucune colonne de noms de taxons n'a été trouvée sous la ligne {row}. Choisissez une autre feuille ou ligne d'en-tête, ou indiquez la colonne dans la correspondance.",
  ],
  sideBySide: [
    '{header} heads two columns of names, as if two tables stood side by side. Put one under the other.',
    "{header} coiffe deux colonnes de noms, comme si deux tableaux étaient côte à côte. Placez l'un sous l'autre.",
  ],
  namelessTotal: [
    'The row has no name and adds up those above it, so it was not read.',
    "La ligne n'a pas de nom et additionne celles du dessus : elle n'a pas été lue.",
  ],
  shared: [
    '{headers} cannot share the role "{role}". Leave one out.',
    '{headers} ne peuvent pas partager le rôle « {role} ». Écartez-en un.',
  ],
  lacks: [
    'The sheet lacks {headers}, which the mapping lists.',
    "La feuille n'a pas {headers}, que la correspondance mentionne.",
  ],
  unlisted: ['Not in the mapping, so not read: {headers}.', 'Absent de la correspondance, donc non lu : {headers}.'],
  rowsAreSamples: [
    'Nothing names the samples, so each row is one, named by its number. Another sheet of this name would replace it in the mission.',
    'Rien ne nomme les échantillons : chaque ligne en est donc un, nommé par son numéro. Une autre feuille du même nom la remplacerait dans la mission.',
  ],
  sheetIsSample: [
    'Nothing names the samples, so the whole sheet is one, called {name}. Another sheet of this name would replace it in the mission.',
    'Rien ne nomme les échantillons : la feuille entière en est donc un, nommé {name}. Une autre feuille du même nom la remplacerait dans la mission.',
  ],
  partOfDate: [
    '{headers} alone cannot give a date, and only name the samples.',
    '{headers} ne suffit pas à donner une date, et sert seulement à nommer les échantillons.',
  ],
  about: ['{headers}: {reason}', '{headers} : {reason}'],
  leftOut: ['Left out. {reason}', 'Écarté. {reason}'],
  unconfirmed: ['Nobody has confirmed how it is read.', "Personne n'a confirmé la façon de le lire."],
  hiddenColumn: ['It is hidden in the spreadsheet.', 'La colonne est masquée dans le tableur.'],
  sampleAbove: [
    'The row does not say which sample it is from, so it was read as part of the one above.',
    'La ligne ne dit pas de quel échantillon elle vient : elle a donc été rattachée à celui du dessus.',
  ],
  twinRow: [
    'An earlier row has the same place and date, so this one is another sample, with a number after its name.',
    'Une ligne précédente a le même lieu et la même date : celle-ci est donc un autre échantillon, avec un numéro après son nom.',
  ],
  rowLeftOut: ['{name} was left out.', '{name} a été écarté.'],
  namelessLeftOut: ['The row with no name was left out.', 'La ligne sans nom a été écartée.'],
  groupAsTaxon: [
    'With no other name on the row, this one was taken as the taxon.',
    "Faute d'un autre nom sur la ligne, celui-ci a été pris pour le taxon.",
  ],
  negative: [
    '{value} is negative, which an amount of plankton cannot be.',
    "{value} est négatif, ce qu'une quantité de plancton ne peut pas être.",
  ],
  notAnAmount: [
    '{what} is not an amount of plankton that Ringnet knows, so it was not read.',
    "{what} n'est pas une quantité de plancton connue de Ringnet et n'a donc pas été lu.",
  ],
  strangeUnit: [
    '{unit} is not a unit that Ringnet understands. It was kept as it is written, with the measure "{measure}".',
    "Ringnet ne comprend pas l'unité {unit}. Elle a été conservée telle quelle, avec la mesure « {measure} ».",
  ],
  belowMembers: [
    'The group is less than its members together, so its remainder was read as 0.',
    'Le groupe vaut moins que ses membres réunis : son reste a donc été lu comme 0.',
  ],
  overHundred: ['A percentage is over 100.', 'Un pourcentage dépasse 100.'],
  nines: [
    '{value} may stand for no value, but it was read as a number.',
    '{value} marque peut-être une absence de valeur, mais a été lu comme un nombre.',
  ],
  madeName: [
    'With no sample named, the name was made from where and when.',
    "Aucun échantillon n'étant nommé, le nom a été formé du lieu et du moment.",
  ],
  noSampleVolume: [
    'No column gives the volume that {header} was drawn from, so counts are not raised by it.',
    "Aucune colonne ne donne le volume d'où {header} est tiré : les dénombrements ne sont donc pas multipliés.",
  ],
  noSplit: [
    'The row has no split, so its value is taken to be for the whole sample.',
    "La ligne n'a pas de fraction : sa valeur est donc prise pour celle de l'échantillon entier.",
  ],
  noStation: ['The sample has no station.', "L'échantillon n'a pas de station."],
  noDate: ['The sample has no date.', "L'échantillon n'a pas de date."],
  belowSounding: [
    'The depth is below the sounding. Check both, and their units.',
    'La profondeur dépasse la sonde. Vérifiez les deux, et leurs unités.',
  ],
  namelessSample: [
    'This sample has no name, so it is called {name}.',
    "Cet échantillon n'a pas de nom : il s'appelle donc {name}.",
  ],
  emptyColumns: [
    'A column with nothing under its heading is no sample, so none was made for {names}.',
    "Une colonne sans rien sous son en-tête n'est pas un échantillon : aucun n'a donc été créé pour {names}.",
  ],
  twinSample: [
    'This sample has the name of an earlier one, so it is called {name}.',
    "Cet échantillon porte le nom d'un précédent : il s'appelle donc {name}.",
  ],
});
