import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  chooseFile: ['Choose a file.', 'Choisissez un fichier.'],
  longList: ['A list can have at most {most, number} rows.', 'Une liste peut compter au plus {most, number} lignes.'],

  stationColumns: [
    'A station sheet needs a column headed Sample, Station or Event, and at least one of Date, Latitude with Longitude, and Volume filtered.',
    'Une feuille de stations doit avoir une colonne intitulée Échantillon, Station ou Événement, et au moins une parmi Date, Latitude avec Longitude, et Volume filtré.',
  ],
  notDegrees: ['{text} is not an angle in degrees.', "{text} n'est pas un angle en degrés."],
  nothingGiven: [
    'The sheet gives nothing for any sample of this mission.',
    'La feuille ne donne rien pour les échantillons de cette mission.',
  ],
  otherMission: ['Rows of mission {name} were left out.', 'Les lignes de la mission {name} ont été laissées de côté.'],
  severalSamples: [
    'The row fits several samples, so only its position was used. Add a Sample column.',
    'La ligne convient à plusieurs échantillons; seule sa position a donc servi. Ajoutez une colonne Échantillon.',
  ],
  noSuchSample: [
    'The mission has no {described}, so the row was left out.',
    'Introuvable dans la mission : {described}. La ligne a donc été laissée de côté.',
  ],
  named: [
    '{field, select, sample {sample} station {station} other {event}} {name}',
    '{field, select, sample {échantillon} station {station} other {événement}} {name}',
  ],
  with: [' with ', ' avec '],
  twoValues: [
    'Row {row} gives {value} for sample {sample}. Keep one of the two.',
    "La ligne {row} donne {value} pour l'échantillon {sample}. Gardez l'une des deux valeurs.",
  ],

  taxonColumns: [
    'A taxon list needs a column headed Name. It may also have Code and AphiaID.',
    'Une liste de taxons doit avoir une colonne intitulée Nom. Elle peut aussi avoir Code et AphiaID.',
  ],
  name: ['name', 'le nom'],
  longName: ['A name can have at most {most} characters.', 'Un nom peut compter au plus {most} caractères.'],
  longCode: ['A code can have at most {most} characters.', 'Un code peut compter au plus {most} caractères.'],
  twoIds: [
    'Row {row} gives {name} the AphiaID {id}. Keep one of the two.',
    "La ligne {row} donne à {name} l'AphiaID {id}. Gardez l'un des deux.",
  ],
  noNames: ['The list has no names under its header.', "La liste n'a aucun nom sous son en-tête."],
});
