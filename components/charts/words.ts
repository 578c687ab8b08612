import { pageWords } from '../../src/base/catalogue.js';

export const words = pageWords({
  figures: ['Table of these figures', 'Tableau de ces chiffres'],
  leadingTaxa: ['Leading taxa', 'Taxons dominants'],
  overTime: ['Change over time', 'Évolution dans le temps'],
  byPeriod: [
    '{total}, by {period, select, day {day} month {month} other {year}}.',
    '{total}, par {period, select, day {jour} month {mois} other {année}}.',
  ],
  undated: ['Not drawn: {figure} with no date.', 'Non tracé : {figure} sans date.'],
  composition: [
    '{hasTaxa, select, true {Composition} other {Amount}} by {by, select, station {station} other {sample}}',
    '{hasTaxa, select, true {Composition} other {Quantité}} par {by, select, station {station} other {échantillon}}',
  ],
  withShares: ['{total}, with each taxon’s share of it.', '{total}, avec la part de chaque taxon.'],
  smallerStations: [
    'Leaves out {count, plural, one {# smaller station} other {# smaller stations}}: add a filter to see them.',
    'Exclut {count, plural, one {# station moindre} other {# stations moindres}} : ajoutez un filtre pour les voir.',
  ],
  smallerSamples: [
    'Leaves out {count, plural, one {# smaller sample} other {# smaller samples}}: add a filter to see them.',
    'Exclut {count, plural, one {# échantillon moindre} other {# échantillons moindres}} : ajoutez un filtre pour les voir.',
  ],
  taxonIn: ['{taxon} in {place}', '{taxon} dans {place}'],
  bar: ['{label}: {figure}', '{label} : {figure}'],
  meanBar: [
    '{label}: {figure}, the mean of {samples, plural, one {# sample} other {# samples}}',
    '{label} : {figure}, la moyenne de {samples, plural, one {# échantillon} other {# échantillons}}',
  ],
  samples: ['Samples', 'Échantillons'],
  notCounted: ['not counted', 'non dénombré'],
});
