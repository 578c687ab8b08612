import { domainWords } from '../../base/catalogue.js';

export const words = domainWords({
  missionGone: ['That mission has been deleted.', 'Cette mission a été supprimée.'],
  nameTheMission: ['Give the mission a name.', 'Donnez un nom à la mission.'],
  longMissionName: [
    "A mission's name can have at most {most} characters.",
    "Le nom d'une mission peut compter au plus {most} caractères.",
  ],
  noMissionHere: ['There is no mission at this address.', "Il n'y a pas de mission à cette adresse."],
  missionNameTaken: [
    'There is already a mission called "{name}". Choose another name.',
    'Une mission porte déjà le nom « {name} ». Choisissez-en un autre.',
  ],
  beingImported: [
    'A sheet is being imported into this mission. Try again when that has ended.',
    "Une feuille est en cours d'importation dans cette mission. Réessayez quand ce sera terminé.",
  ],
  notLatest: [
    'Only the latest import or correction can be undone, and there is a later one.',
    'Seule la dernière importation ou correction peut être défaite, et il y en a une plus récente.',
  ],
  alreadyUndone: ['That has already been undone.', 'Cela a déjà été défait.'],
  stalled: [
    'The import stalled and was given up, so nothing was imported. Try it again.',
    "L'importation s'est bloquée et a été abandonnée : rien n'a été importé. Réessayez.",
  ],
  checkGone: [
    'That check is no longer kept. Check the file again.',
    "Cette vérification n'est plus conservée. Vérifiez le fichier de nouveau.",
  ],

  sampleGone: ['The mission no longer has a sample {name}.', "La mission n'a plus d'échantillon {name}."],
  latitudeRange: [
    'Give the latitude in decimal degrees, from -90 to 90.',
    'Donnez la latitude en degrés décimaux, de -90 à 90.',
  ],
  longitudeRange: [
    'Give the longitude in decimal degrees, from -180 to 180.',
    'Donnez la longitude en degrés décimaux, de -180 à 180.',
  ],
  needsLatitude: ['A position needs a latitude too.', 'Une position demande aussi une latitude.'],
  needsLongitude: ['A position needs a longitude too.', 'Une position demande aussi une longitude.'],
  dateForm: ['Give the date as YYYY-MM-DD.', 'Donnez la date sous la forme AAAA-MM-JJ.'],
  timeForm: ['Give the time as HH:MM, from 00:00 to 23:59.', "Donnez l'heure sous la forme HH:MM, de 00:00 à 23:59."],
  volumeForm: ['Give the volume in cubic metres.', 'Donnez le volume en mètres cubes.'],
  volumeAboveZero: ['The volume filtered must be above 0.', 'Le volume filtré doit être supérieur à 0.'],
  depthRange: ['Give the depth in metres, from 0 to 11,000.', 'Donnez la profondeur en mètres, de 0 à 11 000.'],
  needsBothDepths: [
    'Give both depths. For a bottle they are the same.',
    'Donnez les deux profondeurs. Pour une bouteille, elles sont égales.',
  ],
  depthsInOrder: [
    'The greatest depth cannot be less than the least.',
    'La profondeur maximale ne peut pas être inférieure à la minimale.',
  ],
  meshForm: ['Give the mesh in micrometres, above 0.', 'Donnez la maille en micromètres, au-dessus de 0.'],
  atMost: ['Please use at most {most, number} characters.', 'Utilisez au plus {most, number} caractères.'],
  severalPositions: ['more than one position', "plus d'une position"],
  noPosition: ['no position', 'aucune position'],
  noDate: ['no date', 'aucune date'],
  datesFrom: ['dates from {first} to {last}', 'des dates du {first} au {last}'],

  recordGone: [
    'That record is gone: its import was undone, or its mission deleted.',
    "Cet enregistrement n'existe plus : son importation a été défaite, ou sa mission supprimée.",
  ],
  recordChanged: [
    'This record has been changed since it was shown. Open it again to see what it says now.',
    "Cet enregistrement a changé depuis son affichage. Rouvrez-le pour voir ce qu'il indique maintenant.",
  ],
  nothingCorrected: ['That is what the record already says.', "C'est déjà ce que l'enregistrement indique."],
  giveReason: ['Say why, for the history.', "Dites pourquoi, pour l'historique."],
  valueForm: ['Give a number that is 0 or more.', 'Donnez un nombre égal ou supérieur à 0.'],
  fractionForm: ['Give a fraction above 0, up to 1.', "Donnez une fraction supérieure à 0, jusqu'à 1."],

  nameTheTaxon: ['Give the name of a taxon.', "Donnez le nom d'un taxon."],
  taxonGone: [
    'That taxon has since been merged or renamed. Reload the page.',
    'Ce taxon a été fusionné ou renommé entre-temps. Rechargez la page.',
  ],
  sameName: ['That is its name already.', "C'est déjà son nom."],
  builtUpon: [
    'Undo the later change of {from} to {to} first.',
    "Défaites d'abord le changement plus récent de {from} en {to}.",
  ],
  coordinateForm: [
    "{axis, select, latitude {Enter a latitude, such as 44.27 or 44°16.2'N.} other {Enter a longitude, such as -63.32 or 63°19.2'W.}}",
    '{axis, select, latitude {Entrez une latitude, comme 44,27 ou 44°16,2′N.} other {Entrez une longitude, comme -63,32 ou 63°19,2′O.}}',
  ],
  plainNumber: [
    'Enter a number, with no unit and no thousands separator.',
    'Entrez un nombre, sans unité ni séparateur de milliers.',
  ],
  cellChanged: [
    'This was changed to {value} meanwhile. Save again to put yours in its place.',
    'Cette valeur est devenue {value} entre-temps. Enregistrez de nouveau pour la remplacer par la vôtre.',
  ],
  samplesGone: [
    'Some of these samples have since been removed. Open the table again.',
    'Certains de ces échantillons ont été retirés depuis. Ouvrez de nouveau le tableau.',
  ],
});
