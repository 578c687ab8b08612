import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  changedMeanwhile: [
    'The records were changed while they were being exported. Export them again.',
    'Les enregistrements ont changé pendant leur exportation. Exportez-les de nouveau.',
  ],
  tooManyRows: [
    'A sheet holds {limit, number} rows below its header, and this export has {size, number}. Export it as CSV, or add a filter.',
    'Une feuille contient {limit, number} lignes sous son en-tête, et cette exportation en compte {size, number}. Exportez-la en CSV, ou ajoutez un filtre.',
  ],
  tooManyColumns: [
    'A sheet holds {limit, number} columns, and this export has {size, number}. Export it as CSV, or add a filter.',
    'Une feuille contient {limit, number} colonnes, et cette exportation en compte {size, number}. Exportez-la en CSV, ou ajoutez un filtre.',
  ],
});
