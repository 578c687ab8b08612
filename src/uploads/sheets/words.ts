import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  noFile: [
    'No file was chosen. Choose one, then upload.',
    "Aucun fichier n'a été choisi. Choisissez-en un, puis téléversez-le.",
  ],
  rowNumber: [
    'Enter a row number, as the spreadsheet shows it.',
    "Saisissez un numéro de ligne, tel que le tableur l'affiche.",
  ],
  gone: [
    'That file has gone to be imported. Upload it again to change it.',
    "Ce fichier est parti à l'importation. Téléversez-le de nouveau pour le modifier.",
  ],
  changed: [
    'That upload has changed since it was shown. Look again.',
    'Ce téléversement a changé depuis son affichage. Regardez-le de nouveau.',
  ],
  hasErrors: [
    'The sheet has errors. Correct them, or import only its valid rows.',
    "La feuille comporte des erreurs. Corrigez-les, ou n'importez que ses lignes valides.",
  ],
  deleted: ['That upload has been deleted.', 'Ce téléversement a été supprimé.'],
  noRows: ['The sheet has no row that can be imported.', "La feuille n'a aucune ligne qui puisse être importée."],
});
