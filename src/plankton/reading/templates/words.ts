import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  zooplankton: ['an AZMP zooplankton sheet', 'une feuille de zooplancton du PMZA'],
  bioness: ['an AZMP BIONESS sheet', 'une feuille BIONESS du PMZA'],
  phytoplankton: ['an AZMP phytoplankton sheet', 'une feuille de phytoplancton du PMZA'],
  ownExport: ['a Ringnet export', 'une exportation de Ringnet'],
  columnsMissing: [
    'This looks like {title}, but the {names} {count, plural, one {column is} other {columns are}} missing. Add or rename the header.',
    "Ceci ressemble à {title}, mais il manque {count, plural, one {la colonne} other {les colonnes}} {names}. Ajoutez ou renommez l'en-tête.",
  ],
  headedTwice: [
    'Columns {first} and {second} are both headed {header}. Rename or remove one.',
    'Les colonnes {first} et {second} ont toutes deux l’en-tête {header}. Renommez-en une ou retirez-la.',
  ],
  notASex: [
    '{text} is not a sex code from 1 to 5. It was kept as it is.',
    "{text} n'est pas un code de sexe de 1 à 5. Il a été conservé tel quel.",
  ],
  notAProcCode: ['{text} is not a PROC_CODE. Use {codes}.', "{text} n'est pas un PROC_CODE. Utilisez {codes}."],
  fractionDiffers: [
    'The split fraction is {written}, but ALIQUOT / 2^SPLIT is {worked}. {used} was used.',
    'La fraction vaut {written}, mais ALIQUOT / 2^SPLIT vaut {worked}. La valeur {used} a été utilisée.',
  ],
  fixedFraction: [
    'PROC_CODE {code} always has a split fraction of {used}, so that was used.',
    'Le PROC_CODE {code} a toujours une fraction de {used}, qui a donc été utilisée.',
  ],
  notWhatWasIt: [
    '{text} is not 1 (count), 2 (wet weight), 3 (dry weight), 4 (volume) or 5 (percent).',
    "{text} n'est pas 1 (dénombrement), 2 (poids humide), 3 (poids sec), 4 (volume) ni 5 (pourcentage).",
  ],
  negative: [
    '{value} is negative. Only a weight may be, from -1 to -4, to give a reason.',
    "{value} est négatif. Seul un poids peut l'être, de -1 à -4, pour donner une raison.",
  ],
  negativeConcentration: [
    '{value} is negative, which a concentration cannot be.',
    "{value} est négatif, ce qu'une concentration ne peut pas être.",
  ],
  notAMeasure: ['{text} is not a measure. Use {measures}.', "{text} n'est pas une mesure. Utilisez {measures}."],
  impossible: ['{number} is not a possible {name}.', "{number} n'est pas une valeur possible pour {name}."],
});
