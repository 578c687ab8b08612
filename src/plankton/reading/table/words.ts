import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  looksLikeTotal: [
    '{label} looks like a total, so the row was not read.',
    "{label} ressemble à un total : la ligne n'a pas été lue.",
  ],
  noHeader: ['a column with no header', 'une colonne sans en-tête'],
  and: ['{some} and {last}', '{some} et {last}'],
  andMore: ['{some} and {more, number} more', '{some} et {more, number} de plus'],
  holdsNothing: ['The row holds nothing, so it was not read.', "La ligne ne contient rien : elle n'a pas été lue."],
  loneNumber: [
    'The row holds one number and nothing else, like a total, so it was not read.',
    "La ligne ne contient qu'un nombre, comme un total : elle n'a pas été lue.",
  ],
  looksLikeNote: [
    '{label} looks like a note, so the row was not read.',
    "{label} ressemble à une note : la ligne n'a pas été lue.",
  ],
  noValue: [
    'The row has no value, so it gives no record.',
    "La ligne n'a pas de valeur et ne donne donc aucun enregistrement.",
  ],
  askDateOrder: [
    'The date "{example}" is ambiguous: it could be day first or month first, and the other dates do not settle it. Choose the date order.',
    "La date « {example} » est ambiguë : elle peut commencer par le jour ou par le mois, et les autres dates ne permettent pas de trancher. Choisissez l'ordre des dates.",
  ],
  askDecimalMark: [
    'The number "{example}" is ambiguous: its mark could be a decimal or separate thousands, and the other numbers do not settle it. Choose the decimal mark.',
    'Le nombre « {example} » est ambigu : son signe peut marquer les décimales ou les milliers, et les autres nombres ne permettent pas de trancher. Choisissez le séparateur décimal.',
  ],
  onRows: ['{issue} (Rows {rows}.)', '{issue} (Lignes {rows}.)'],
  onRowsAndMore: [
    '{issue} (Rows {rows} and {more, number} more.)',
    '{issue} (Lignes {rows} et {more, number} de plus.)',
  ],
  errorCell: [
    'The cell shows the error {error}. Correct it or clear it.',
    "La cellule affiche l'erreur {error}. Corrigez-la ou videz-la.",
  ],
  uncalculated: [
    'The file has formulas that were saved with no result. Open it in a spreadsheet program, save it, and load it again.',
    'Le fichier contient des formules enregistrées sans résultat. Ouvrez-le dans un tableur, enregistrez-le, puis chargez-le de nouveau.',
  ],
  codeAsDate: [
    'A spreadsheet may have turned this sample, station or stage code into a date, such as 3-4 into 4 March. It was kept as that date. If so, format the column as text and type it again.',
    "Un tableur a peut-être changé ce code d'échantillon, de station ou de stade en date, comme 3-4 en 4 mars. La date a été conservée. Si c'est le cas, mettez la colonne au format texte et saisissez-la de nouveau.",
  ],
  commasAsThousands: [
    'Commas were read as separating thousands.',
    'Les virgules ont été lues comme séparant les milliers.',
  ],
  notANumber: ['{text} is not a number.', "{text} n'est pas un nombre."],
  otherMark: [
    'The decimal mark here is not the "{mark}" of the rest of the sheet.',
    "Le séparateur décimal n'est pas ici le « {mark} » du reste de la feuille.",
  ],
  merged: [
    'The cell is merged with another, so {amount} would be counted twice. Unmerge them, and give each its own value.',
    'La cellule est fusionnée avec une autre : {amount} serait compté deux fois. Séparez-les et donnez à chacune sa valeur.',
  ],
  percentShown: [
    'The cell shows a percentage, but its measure is not percent, so 25% was read as 0.25.',
    "La cellule affiche un pourcentage, mais sa mesure n'en est pas un : 25 % a été lu comme 0,25.",
  ],
  mixedDates: [
    'Some dates are text and some were converted by a spreadsheet, which may have swapped their day and month. Check them.',
    "Certaines dates sont du texte et d'autres ont été converties par un tableur, qui a pu en inverser le jour et le mois. Vérifiez-les.",
  ],
  notADate: [
    '{text} is not a date{order, select, dmy { with the day first, as the others are read} mdy { with the month first, as the others are read} other {}}. Write it as YYYY-MM-DD.',
    "{text} n'est pas une date{order, select, dmy { commençant par le jour, comme les autres} mdy { commençant par le mois, comme les autres} other {}}. Écrivez-la AAAA-MM-JJ.",
  ],
  noSuchDay: [
    'There is no day {day} in month {month} of {year}.',
    "Il n'y a pas de jour {day} au mois {month} de {year}.",
  ],
  missing: ['The row has no {what}.', 'Il manque à la ligne : {what}.'],
  mission: ['mission', 'la mission'],
  sample: ['sample', "l'échantillon"],
  sampleId: ['sample ID', "l'identifiant de l'échantillon"],
  taxon: ['taxon', 'le taxon'],
  minutes: ['minutes', 'les minutes'],
  splitFraction: ['split fraction', 'la fraction'],
  towAsDate: [
    'A spreadsheet turned the tow into a date. It was read as two numbers, the larger first, as in 8-1.',
    "Un tableur a changé le trait en date. Il a été lu comme deux nombres, le plus grand d'abord, comme 8-1.",
  ],
  depthAsDate: [
    'A spreadsheet turned the depth into a date. Format the column as text and type it again.',
    'Un tableur a changé la profondeur en date. Mettez la colonne au format texte et saisissez-la de nouveau.',
  ],
  badFraction: [
    'A split fraction is above 0 and at most 1, but this is {text}.',
    "Une fraction est supérieure à 0 et d'au plus 1, mais celle-ci vaut {text}.",
  ],
  badSubsample: [
    'A subsample is above 0 and at most its sample, but this is {drawn} out of {from}.',
    'Un sous-échantillon est supérieur à 0 et ne dépasse pas son échantillon, mais celui-ci vaut {drawn} sur {from}.',
  ],
  notAphiaId: ['{text} is not an AphiaID, so none was kept.', "{text} n'est pas un AphiaID : aucun n'a été conservé."],
  notDegrees: ['{text} is not a {angle} in degrees.', "{text} n'est pas une {angle} en degrés."],
  notAPosition: ['{text} is not a latitude and a longitude.', "{text} n'est pas une latitude et une longitude."],
  noVolume: [
    'A volume filtered must be above 0, so none was kept.',
    "Un volume filtré doit être supérieur à 0 : aucun n'a été conservé.",
  ],
  missingMark: ['{value} was read as no value.', '{value} a été lu comme une absence de valeur.'],
  notWhole: [
    'A count is not a whole number. If these are concentrations, or already raised to the whole sample, check the measure and the split.',
    "Un dénombrement n'est pas un nombre entier. S'il s'agit de concentrations, ou de valeurs déjà ramenées à l'échantillon entier, vérifiez la mesure et la fraction.",
  ],
});
