import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  notPlankton: [
    'It describes the water or the sampling, and is not an amount of plankton.',
    "Cela décrit l'eau ou l'échantillonnage, et non une quantité de plancton.",
  ],
  notLiving: ['It is not a living thing.', "Ce n'est pas un être vivant."],
  qualifies: [
    'It gives the quality or the spread of another column, not an amount.',
    "Cela donne la qualité ou la dispersion d'une autre colonne, et non une quantité.",
  ],
  unknown: ['Its meaning is not known.', "Son sens n'est pas connu."],
  unknownRow: [
    'It stands among the rows that describe the samples, but its meaning is not known.',
    "Cette ligne est parmi celles qui décrivent les échantillons, mais son sens n'est pas connu.",
  ],
  notASample: [
    'It is headed by a measure where the others name samples, so it seems to be worked out from them.',
    "Son en-tête est une mesure, là où les autres nomment des échantillons : cela semble donc calculé à partir d'eux.",
  ],
  ofObject: [
    'It describes one individual, or how it was imaged.',
    'Cela décrit un individu, ou la façon dont son image a été prise.',
  ],
  objects: [
    'No column gives an amount, so each row is counted as one individual.',
    'Aucune colonne ne donne de quantité : chaque ligne compte donc pour un individu.',
  ],
  labSays: ['The lab’s vocabulary leaves it out.', "Le vocabulaire du laboratoire l'écarte."],
  usedInstead: ['{other} is used for this instead.', '{other} sert plutôt à cela.'],
  rival: ['{other} could be used instead.', '{other} pourrait servir à sa place.'],
  ofCatch: [
    'It seems to be the volume of the catch or of a subsample, not of the water filtered.',
    "Cela semble être le volume de la prise ou d'un sous-échantillon, et non celui de l'eau filtrée.",
  ],
  volumeUnit: [
    'It names no unit, so it is read as cubic metres of water filtered.',
    "Aucune unité n'est nommée : ce sont donc des mètres cubes d'eau filtrée.",
  ],
  notADay: [
    '{example} is not a day of the calendar, so it only helps to name the sample.',
    "{example} n'est pas un jour du calendrier et sert seulement à nommer l'échantillon.",
  ],
  notMetres: [
    '{example} is not a depth in metres, so it only helps to name the sample.',
    "{example} n'est pas une profondeur en mètres et sert seulement à nommer l'échantillon.",
  ],
  notAShare: [
    '{example} is not a share between 0 and 1, so counts are not raised by it.',
    "{example} n'est pas une part entre 0 et 1 : les dénombrements ne sont donc pas multipliés.",
  ],
  splitAs: ['{example} is read as {share} of the sample.', "{example} est lu comme {share} de l'échantillon."],
  percentAsSplit: [
    'It is taken for the share of the sample that was counted, so counts are raised by it.',
    "Cela est pris pour la part de l'échantillon qui a été dénombrée : les dénombrements sont donc multipliés.",
  ],
  percentOfSample: [
    'It is one percentage for each sample. If it is the share that was counted, the counts are too low without it.',
    "C'est un pourcentage par échantillon. S'il s'agit de la part dénombrée, les dénombrements sont trop bas sans lui.",
  ],
  percentBeside: [
    'It is read as a measure of its own. If it is the share that was counted, the counts are too low.',
    "Cela est lu comme une mesure à part. S'il s'agit de la part dénombrée, les dénombrements sont trop bas.",
  ],
  overVolume: [
    'Divided by {whole}, it is taken for the share of the sample that was counted, so counts are raised by it.',
    "Divisé par {whole}, cela est pris pour la part de l'échantillon qui a été dénombrée : les dénombrements sont donc multipliés.",
  ],
  loneSubsample: [
    'It seems to be the volume of a subsample. Without the volume that it was drawn from, counts are not raised by it.',
    "Cela semble être le volume d'un sous-échantillon. Sans le volume d'où il est tiré, les dénombrements ne sont pas multipliés.",
  ],
  raisedAlready: [
    'Every count is a multiple of it, so they seem to be for the whole sample already.',
    "Chaque dénombrement en est un multiple : ils semblent donc déjà valoir pour l'échantillon entier.",
  ],
  misfit: ['{example} cannot be read as: {role}.', '{example} ne peut pas être lu comme : {role}.'],
  packed: [
    'Degrees and minutes seem to run together, so {example} is read as {degrees}°.',
    'Les degrés et les minutes semblent accolés : {example} est donc lu comme {degrees}°.',
  ],
  aboveTable: [
    'It stands above the table, and is taken to hold for every row.',
    'Cela figure au-dessus du tableau et vaut donc pour chaque ligne.',
  ],
  guessedNames: [
    'No header names the taxa, so this text is taken for them.',
    'Aucun en-tête ne désigne les taxons : ce texte en tient donc lieu.',
  ],
  guessedValues: [
    'No header names the values, so these numbers are taken for them.',
    'Aucun en-tête ne désigne les valeurs : ces nombres en tiennent donc lieu.',
  ],
  guessedTaxon: [
    'It is not a name that Ringnet knows, but it stands where taxa do, so it is read as one.',
    "Ringnet ne connaît pas ce nom, mais il figure là où sont les taxons et est donc lu comme l'un d'eux.",
  ],
  unlikeTaxa: [
    'It names no known taxon, and is not measured as the taxa are.',
    "Cela ne nomme aucun taxon connu et n'est pas mesuré comme les taxons.",
  ],
  wholeSample: ['It is about the whole sample, not one taxon.', "Cela concerne l'échantillon entier, et non un taxon."],
  unitFromTitle: ['The unit {unit} is taken from the title.', "L'unité {unit} est tirée du titre."],
  unitOfOthers: [
    'No measure is named, so that of the other columns is used.',
    "Aucune mesure n'est nommée : celle des autres colonnes est donc utilisée.",
  ],
  wholeNumbers: [
    'No unit is named and the numbers are whole, so they are read as counts.',
    "Aucune unité n'est nommée et les nombres sont entiers : ils sont donc lus comme des dénombrements.",
  ],
  decimals: [
    'No unit is named and some numbers have decimals, so they are read as concentrations.',
    "Aucune unité n'est nommée et certains nombres ont des décimales : ils sont donc lus comme des concentrations.",
  ],
  addsToHundred: [
    'No unit is named and each sample adds up to 100, so the numbers are read as percentages.',
    "Aucune unité n'est nommée et chaque échantillon totalise 100 : les nombres sont donc lus comme des pourcentages.",
  ],
  noUnit: ['It names no unit.', "Aucune unité n'est nommée."],
  strangeUnit: [
    '{unit} is not a unit that Ringnet understands, so it is kept as it is written.',
    "Ringnet ne comprend pas l'unité {unit}, qui est donc conservée telle quelle.",
  ],
  notWhole: [
    'It is headed as a count, but some numbers have decimals.',
    "L'en-tête annonce un dénombrement, mais certains nombres ont des décimales.",
  ],
  overHundred: [
    'It is headed as a percentage, but some numbers are over 100.',
    "L'en-tête annonce un pourcentage, mais certains nombres dépassent 100.",
  ],
  underOne: [
    'It is headed as a percentage, but no number is over 1, as if they were fractions.',
    "L'en-tête annonce un pourcentage, mais aucun nombre ne dépasse 1, comme s'il s'agissait de fractions.",
  ],
  restates: ['It seems to give the same measure as {other} again.', 'Cela semble redonner la même mesure que {other}.'],
  columnIn: ['the column in {unit}', 'la colonne en {unit}'],
  partOf: [
    'It seems to be only a part of {total}, which is read instead.',
    "Cela semble n'être qu'une partie de {total}, qui est lu à sa place.",
  ],
  sameInSample: [
    'It is the same on every row of a sample, so it is about the whole sample, not one taxon.',
    "La valeur est la même sur chaque ligne d'un échantillon : elle concerne donc l'échantillon entier, et non un taxon.",
  ],
  namelessTotal: [
    'It has no name and is never less than any other, like a total.',
    "Cela n'a pas de nom et n'est jamais inférieur aux autres, comme un total.",
  ],
  stageTotal: ['It looks like the total of the stages.', 'Cela ressemble au total des stades.'],
  timesFactor: [
    '{total} is this times {factor}, and is read instead.',
    '{total} vaut ceci multiplié par {factor}, et est lu à sa place.',
  ],
  raisedBy: ['{total} has been raised by it already.', '{total} en tient déjà compte.'],
  tellsApart: [
    'It tells rows apart that are otherwise alike, so it is part of the sample’s name.',
    "Cela distingue des lignes par ailleurs pareilles, et fait donc partie du nom de l'échantillon.",
  ],
  reusedId: [
    'It repeats at other stations or dates, so it is only part of the sample’s name.',
    "Cela se répète à d'autres stations ou dates, et n'est donc qu'une partie du nom de l'échantillon.",
  ],
  namedTotal: ['It is named as a total.', 'Son nom est celui d’un total.'],
  loneTotal: [
    'It is named as a total, but none of its parts seems to be in the sheet, so it is read.',
    "Son nom est celui d'un total, mais aucune de ses parties ne semble être dans la feuille : il est donc lu.",
  ],
  namedGroup: ['It is named as a group of other taxa.', "Son nom est celui d'un groupe d'autres taxons."],
  sumOf: ['It is the sum of {members}.', "C'est la somme de {members}."],
  neverLess: [
    'It is never less than {members}. Leave it out if it includes them.',
    "Ce n'est jamais moins que {members}. Écartez-le s'il les comprend.",
  ],
  includes: ['It seems to include {members}.', 'Cela semble comprendre {members}.'],
  restLost: [
    'The rest of it, about {percent}% in the first samples, is left out too.',
    'Le reste, environ {percent} % dans les premiers échantillons, est écarté aussi.',
  ],
  restKept: [
    'Only the rest of it, about {percent}% in the first samples, is stored.',
    'Seul le reste, environ {percent} % dans les premiers échantillons, est enregistré.',
  ],
});
