import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  noCounts: [
    'No plankton counts were found in the first rows of this sheet. If it has some, choose another header row, or say in the mapping where they are.',
    "Aucun dénombrement de plancton n'a été trouvé dans les premières lignes de cette feuille. S'il y en a, choisissez une autre ligne d'en-tête, ou indiquez dans la correspondance où ils sont.",
  ],
  askMapping: [
    'The layout of this sheet is new. Check the proposed mapping, then accept or correct it.',
    'La disposition de cette feuille est nouvelle. Vérifiez la correspondance proposée, puis acceptez-la ou corrigez-la.',
  ],
  askMission: [
    'The sheet names no mission. Choose the mission that it belongs to.',
    'La feuille ne nomme aucune mission. Choisissez celle à laquelle elle appartient.',
  ],
  emptySheet: ['Sheet {name} is empty from row {row} on.', 'La feuille {name} est vide à partir de la ligne {row}.'],
  onlyHeader: [
    'Sheet {name} has a header but no rows of data.',
    'La feuille {name} a un en-tête, mais aucune ligne de données.',
  ],
  unitsRow: [
    'The row holds units, so it was not read as data.',
    "La ligne contient des unités : elle n'a donc pas été lue comme des données.",
  ],
  dataAbove: [
    'The row looks like data, but nothing above the header is read.',
    "La ligne ressemble à des données, mais rien n'est lu au-dessus de l'en-tête.",
  ],
  severalMissions: [
    'The sheet names several missions ({names}), and all their rows go into {mission}.',
    'La feuille nomme plusieurs missions ({names}), et toutes leurs lignes vont dans {mission}.',
  ],
  otherSheets: [
    'Only sheet {name} is read. There seems to be plankton data on {others} too.',
    'Seule la feuille {name} est lue. Il semble y avoir aussi des données de plancton dans {others}.',
  ],
  noSheets: ['The file has no sheet with cells in it.', "Le fichier n'a aucune feuille qui contienne des cellules."],
  noSuchSheet: [
    'The file has no sheet {wanted}. Its sheets are {names}.',
    "Le fichier n'a pas de feuille {wanted}. Ses feuilles sont {names}.",
  ],
  hiddenRows: [
    '{count, plural, one {# row is} other {# rows are}} hidden or filtered out in the spreadsheet, and {count, plural, one {is} other {are}} {isRead, select, true {read all the same} other {left out}}.',
    '{count, plural, one {# ligne est masquée ou filtrée} other {# lignes sont masquées ou filtrées}} dans le tableur. {isRead, select, true {Ce qui est masqué est lu quand même} other {Ce qui est masqué est écarté}}.',
  ],
  hiddenColumns: [
    'Hidden in the spreadsheet, and {isRead, select, true {read all the same} other {left out}}: {headers}.',
    'Masqué dans le tableur, et {isRead, select, true {lu quand même} other {écarté}} : {headers}.',
  ],
  tooLong: [
    'A unit, name, stage or sex can have at most 500 characters.',
    'Une unité, un nom, un stade ou un sexe compte au plus 500 caractères.',
  ],

  repeatsHeader: [
    'The row repeats the header, so it was not read.',
    "La ligne répète l'en-tête : elle n'a donc pas été lue.",
  ],
  inset: [
    'The row is part of another table, with headers of its own, so it was not read.',
    "La ligne appartient à un autre tableau, qui a ses propres en-têtes : elle n'a pas été lue.",
  ],
  strayCells: [
    'Cells with no header above them were not read.',
    "Les cellules sans en-tête au-dessus d'elles n'ont pas été lues.",
  ],
  inHeading: ['They stand in or above the header.', "Ils sont dans l'en-tête ou au-dessus."],
  onHiddenRow: ['Their row is hidden.', 'Leur ligne est masquée.'],
  onFailedRow: ['Their row has an error.', 'Leur ligne comporte une erreur.'],
  onOtherRow: [
    'Their row is a total, a note or a name that is left out.',
    'Leur ligne est un total, une note ou un nom écarté.',
  ],
  notValues: [
    'They mark a missing value, or measure something other than plankton.',
    'Ils marquent une valeur manquante, ou mesurent autre chose que du plancton.',
  ],
  notListed: ['The layout has no use for the column.', "La disposition n'utilise pas cette colonne."],
  byMapping: ['The mapping leaves the column out.', 'La correspondance écarte cette colonne.'],

  futureDate: ['The date {date} is in the future.', 'La date {date} est dans le futur.'],
  strayYear: [
    'The date {date} is {years} years from the others. Check its year.',
    'La date {date} est à {years} ans des autres. Vérifiez son année.',
  ],
  nullIsland: [
    'The position is 0, 0, which often stands for none.',
    "La position est 0, 0, ce qui signifie souvent qu'elle manque.",
  ],
  oddSign: [
    'The {angle} {degrees} has another sign than the mission’s others. Check for a lost minus.',
    "La {angle} {degrees} n'a pas le même signe que les autres de la mission. Vérifiez s'il manque un signe moins.",
  ],
  tinyVolume: [
    'The volume filtered is under a millilitre. Check its unit, and that it is not the volume of a cell.',
    "Le volume filtré est inférieur à un millilitre. Vérifiez son unité, et qu'il ne s'agit pas du volume d'une cellule.",
  ],
  hugeVolume: [
    'The volume filtered is over 100,000 m³. Check its unit.',
    'Le volume filtré dépasse 100 000 m³. Vérifiez son unité.',
  ],
});
