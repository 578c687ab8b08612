import { pageWords } from '../../src/base/catalogue.js';

export const words = pageWords({
  leading: [
    'Leading {rank, select, genus {genera} family {families} order {orders} class {classes} other {taxa}}',
    '{rank, select, genus {Principaux genres} family {Principales familles} order {Principaux ordres} class {Principales classes} other {Principaux taxons}}',
  ],
  map: ['Map of samples', 'Carte des échantillons'],
  composition: [
    '{ofTaxa, select, true {Composition} other {Amount}} by {by, select, sample {sample} other {station}}',
    '{ofTaxa, select, true {Composition} other {Quantité}} par {by, select, sample {échantillon} other {station}}',
  ],
  time: ['Change over time', 'Évolution dans le temps'],
  season: ['Seasonal cycle', 'Cycle saisonnier'],
  depth: ['By depth', 'Par profondeur'],
  stage: ['By stage', 'Par stade'],

  over: [
    '{measure}, over {samples, plural, one {# sample} other {# samples}}.',
    '{measure}, sur {samples, plural, one {# échantillon} other {# échantillons}}.',
  ],
  logScale: ['Log scale.', 'Échelle logarithmique.'],
  hollowZero: ['A hollow mark is zero.', 'Un point vide vaut zéro.'],
  shares: ['Each colour is a share of it.', 'Chaque couleur en est une part.'],
  byPeriod: [
    'By {period, select, day {day} month {month} other {year}}.',
    'Par {period, select, day {jour} month {mois} other {année}}.',
  ],
  undated: ['Not drawn: {figure} with no date.', 'Non représenté : {figure} sans date.'],
  unstaged: ['Not drawn: {figure} with no stage.', 'Non représenté : {figure} sans stade.'],
  smallerLeftOut: [
    'Leaves out the {count, number} smallest: add a filter to see them.',
    'Omet les {count, number} plus faibles : ajoutez un filtre pour les voir.',
  ],
  unplaced: [
    'Leaves out {count, plural, one {# sample} other {# samples}} with no position.',
    'Omet {count, plural, one {# échantillon} other {# échantillons}} sans position.',
  ],
  noDepth: [
    'Leaves out {count, plural, one {# sample} other {# samples}} with no depth.',
    'Omet {count, plural, one {# échantillon} other {# échantillons}} sans profondeur.',
  ],
  unclassified: ['* Not classified to this rank.', '* Non classé à ce rang.'],
  whereCounted: ['Each is over those in which it was counted.', 'Chacun porte sur ceux où il a été dénombré.'],
  notCounted: ['not counted', 'non dénombré'],
  coast: ['Coast: Natural Earth.', 'Côtes : Natural Earth.'],
  eachMonth: ['A point is one month of one year.', "Un point représente un mois d'une année."],
  byRange: ['By the depths sampled.', 'Selon les profondeurs échantillonnées.'],
  byDeepest: ['By the greatest depth of each sample.', 'Selon la profondeur maximale de chaque échantillon.'],
  years: ['{first} to {last}', '{first} à {last}'],
  meanOfYears: ['Mean of the years', 'Moyenne des années'],
  meanOfMonth: ['{month}, mean of the years', '{month}, moyenne des années'],
  taxonIn: ['{taxon} in {place}', '{taxon} à {place}'],
  bar: [
    '{label}: {figure}{samples, plural, =0 {} one {, the mean of # sample} other {, the mean of # samples}}',
    '{label} : {figure}{samples, plural, =0 {} one {, la moyenne de # échantillon} other {, la moyenne de # échantillons}}',
  ],
  longitude: ['{degrees}°{isWest, select, true {W} other {E}}', '{degrees}°{isWest, select, true {O} other {E}}'],

  samples: ['Samples', 'Échantillons'],
  month: ['Month', 'Mois'],
  table: ['Table of these figures', 'Tableau de ces valeurs'],
  saveAs: ['Save “{title}” as {format}', 'Enregistrer « {title} » en {format}'],
});
