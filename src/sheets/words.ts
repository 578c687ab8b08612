import { domainWords } from '../base/catalogue.js';

export const words = domainWords({
  notASheet: [
    'This file is {kind}, not a spreadsheet that Ringnet reads. Choose or save an xlsx, xlsm, xls, xlsb, ods, CSV or TSV file.',
    "Ce fichier est {kind}; ce n'est pas un classeur que Ringnet peut lire. Choisissez ou enregistrez un fichier xlsx, xlsm, xls, xlsb, ods, CSV ou TSV.",
  ],
  passwordProtected: [
    'This file is password-protected. Open it, save a copy with no password, and load that copy.',
    'Ce fichier est protégé par un mot de passe. Ouvrez-le, enregistrez-en une copie sans mot de passe, puis chargez cette copie.',
  ],
  damaged: [
    'This file is damaged or incomplete: {detail}. Copy it again, or open it and save a new copy.',
    'Ce fichier est endommagé ou incomplet : {detail}. Copiez-le de nouveau, ou ouvrez-le et enregistrez-en une nouvelle copie.',
  ],
  noFile: ['There is no file at {file}.', "Il n'y a aucun fichier à l'emplacement {file}."],
  notAFile: ['{file} is not a file.', "{file} n'est pas un fichier."],
  empty: [
    'This file is empty. Choose one that holds a sheet.',
    'Ce fichier est vide. Choisissez-en un qui contient une feuille.',
  ],
  utf32: [
    'This file is in the UTF-32 encoding, which Ringnet does not read. Save it as "CSV UTF-8".',
    'Ce fichier est encodé en UTF-32, que Ringnet ne lit pas. Enregistrez-le au format « CSV UTF-8 ».',
  ],
  mixedEncodings: [
    'This file is partly UTF-8 text, and partly broken or in another encoding. Save it as "CSV UTF-8".',
    'Ce fichier est en partie du texte UTF-8, et en partie altéré ou dans un autre encodage. Enregistrez-le au format « CSV UTF-8 ».',
  ],
  wrongEncoding: [
    'This file is not in the encoding {encoding}. Choose another, or none.',
    "Ce fichier n'est pas dans l'encodage {encoding}. Choisissez-en un autre, ou aucun.",
  ],
  guessedEncoding: [
    'The file does not name its encoding, so it was read as {encoding}. If "{example}" looks wrong, choose another encoding, or save it as "CSV UTF-8".',
    "Le fichier n'indique pas son encodage; il a donc été lu en {encoding}. Si « {example} » semble erroné, choisissez un autre encodage, ou enregistrez-le au format « CSV UTF-8 ».",
  ],
  noStyles: [
    'The workbook has lost its cell formats, so dates, percents and ids with leading zeros were read as plain numbers. Check them.',
    'Le classeur a perdu ses formats de cellule; les dates, les pourcentages et les identifiants à zéros initiaux ont donc été lus comme de simples nombres. Vérifiez-les.',
  ],
  stopsInRow: [
    'This file seems to be cut short: it stops part-way through row {row}. Copy it again or, if it is whole, end that row with a line break.',
    "Ce fichier semble tronqué : il s'arrête au milieu de la ligne {row}. Copiez-le de nouveau ou, s'il est complet, terminez cette ligne par un saut de ligne.",
  ],
  strayQuote: [
    'Row {row} has a stray quotation mark (") that would swallow the cells after it. Remove it, or save the sheet as xlsx.',
    'La ligne {row} contient un guillemet isolé (") qui engloberait les cellules suivantes. Retirez-le, ou enregistrez la feuille au format xlsx.',
  ],
});

/** What is wrong with a damaged file. */
export const damage = domainWords({
  cutShort: ['it is cut short', 'il est tronqué'],
  garbled: ['it is cut short or garbled', 'il est tronqué ou brouillé'],
  wiped: ['part of it has been wiped', 'une partie a été effacée'],
  noContents: ['its list of contents is missing or unreadable', 'sa table des matières est absente ou illisible'],
  badContents: ['its list of contents is unreadable', 'sa table des matières est illisible'],
  noWorkbook: ['it holds no workbook', 'il ne contient aucun classeur'],
  unreadable: ['no workbook can be read from it', 'aucun classeur ne peut en être lu'],
  noSheets: ['it has no sheets', "il n'a aucune feuille"],
  partMissing: ['part of the workbook is missing', 'il manque une partie du classeur'],
  twinParts: ['it holds two parts of the same name', 'il contient deux parties du même nom'],
  overgrown: ['it unpacks to more than its stated size', 'une fois décompressé, il dépasse sa taille déclarée'],
  notUnpacked: ['part of it cannot be unpacked', 'une partie ne peut pas être décompressée'],
  checksum: ['part of it fails its checksum', 'une partie ne correspond pas à sa somme de contrôle'],
  tooDeep: ['its XML is nested too deeply', 'son XML est imbriqué trop profondément'],
  malformed: ['its XML is malformed or cut short', 'son XML est mal formé ou tronqué'],
  textMissing: ['a cell refers to text that is missing', 'une cellule renvoie à un texte absent'],
  sheetCutShort: ['the sheet "{name}" is cut short', 'la feuille « {name} » est tronquée'],
  sheetMissing: ['the sheet "{name}" is missing', 'la feuille « {name} » est absente'],
  outOfOrder: ['its rows are out of order after {row}', 'ses lignes sont en désordre après la ligne {row}'],
  noColumn: ['a cell in row {row} has no column', "une cellule de la ligne {row} n'a pas de colonne"],
  twoValues: ['it holds two values for cell {cell}', 'il contient deux valeurs pour la cellule {cell}'],
  brokenText: ['its {encoding} text is broken or cut short', 'son texte {encoding} est altéré ou tronqué'],
});

/** What a file is, when it is not a spreadsheet. */
export const kinds = domainWords({
  pdf: ['a PDF document', 'un document PDF'],
  image: ['an image', 'une image'],
  archive: ['a compressed archive', 'une archive compressée'],
  zip: ['a zip archive', 'une archive zip'],
  rtf: ['an RTF document', 'un document RTF'],
  database: ['a database', 'une base de données'],
  word: ['a Word document', 'un document Word'],
  powerPoint: ['a PowerPoint presentation', 'une présentation PowerPoint'],
  apple: ['an Apple Numbers or Pages document', "un document Numbers ou Pages d'Apple"],
  openDocument: ['an OpenDocument text or presentation', 'un texte ou une présentation OpenDocument'],
  office: ['an Office document with no sheets', 'un document Office sans feuille'],
  webPage: ['a web page with no table', 'une page Web sans tableau'],
  webArchive: ['a web page archive (MHTML)', 'une archive de page Web (MHTML)'],
  xml: ['an XML document', 'un document XML'],
  json: ['a JSON document', 'un document JSON'],
  unknown: ['of an unknown kind', "d'un type inconnu"],
});

export const pastLimit = domainWords({
  file: [
    'This file is larger than the limit of {mb, number} MB. Split it up, or raise --max-file-mb.',
    'Ce fichier dépasse la limite de {mb, number} Mo. Scindez-le, ou augmentez --max-file-mb.',
  ],
  wholeFile: [
    'This file is larger than the limit of {mb, number} MB for {format} files. Save it as xlsx or CSV, or raise --max-whole-file-mb.',
    'Ce fichier dépasse la limite de {mb, number} Mo des fichiers {format}. Enregistrez-le au format xlsx ou CSV, ou augmentez --max-whole-file-mb.',
  ],
  unpacked: [
    'This workbook unpacks to more than the limit of {mb, number} MB. Split it up, or raise --max-unpacked-mb.',
    'Une fois décompressé, ce classeur dépasse la limite de {mb, number} Mo. Scindez-le, ou augmentez --max-unpacked-mb.',
  ],
  held: [
    'This workbook unpacks to more than the limit of {mb, number} MB that may be held in memory. Save the sheet as CSV, or raise --max-whole-file-mb.',
    'Une fois décompressé, ce classeur dépasse la limite de {mb, number} Mo qui peuvent être gardés en mémoire. Enregistrez la feuille au format CSV, ou augmentez --max-whole-file-mb.',
  ],
  rows: [
    'The sheet has more than the limit of {rows, number} rows. Split it up, or raise --max-rows.',
    'La feuille dépasse la limite de {rows, number} lignes. Scindez-la, ou augmentez --max-rows.',
  ],
  columns: [
    'Row {row} has more than the limit of {columns, number} columns. Remove some, or raise --max-columns.',
    'La ligne {row} dépasse la limite de {columns, number} colonnes. Retirez-en, ou augmentez --max-columns.',
  ],
  cellLength: [
    '{cell} is longer than the limit of {cellLength, number} characters. Shorten it, or raise --max-cell-length.',
    '{cell} dépasse la limite de {cellLength, number} caractères. Raccourcissez-la, ou augmentez --max-cell-length.',
  ],
  someCell: ['A cell', 'Une cellule'],
  cellAt: ['Cell {cell}', 'La cellule {cell}'],
  cellInRow: ['A cell in row {row}', 'Une cellule de la ligne {row}'],
});
