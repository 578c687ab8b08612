import { pageWords } from '../../src/base/catalogue.js';

export const words = pageWords({
  eventLog: ['Event log', "Journal d'événements"],
  eventLogs: ['Event logs', "Journaux d'événements"],
  ofEvents: [
    'An event log of {count, plural, one {# event} other {# events}}',
    'Un journal de {count, plural, one {# événement} other {# événements}}',
  ],
  readyToImport: ['Ready to import', 'Prêt à importer'],
  completed: ['Completed', 'Terminé'],
  wasUndone: ['Undone', 'Défait'],
  problems: ['Problems', 'Problèmes'],
  andMore: ['And {count, number} more.', 'Et {count, number} de plus.'],
  mission: ['Mission', 'Mission'],
  missionNamed: ['Mission {name}', 'Mission {name}'],
  chooseMission: ['Choose or name one', 'Choisissez-en une ou nommez-la'],
  needsMission: [
    'Choose the mission, to see what its samples would get.',
    'Choisissez la mission pour voir ce que ses échantillons recevraient.',
  ],
  importLog: ['Import', 'Importer'],
  hasErrors: [
    'The log has {count, plural, one {# error} other {# errors}}, listed below.',
    'Le journal contient {count, plural, one {# erreur} other {# erreurs}} : voir ci-dessous.',
  ],
  skipInvalid: ['Leave those values empty', 'Laisser ces valeurs vides'],
  asShown: ['As the sheet shows', 'Selon la feuille'],
  readAgain: ['Read again', 'Relire'],
  similar: [
    'There is already a mission {name}. If this is the same one, choose it.',
    "La mission {name} existe déjà. Si c'est la même, choisissez-la.",
  ],
  wouldChange: [
    '{isNew, select, true {This starts the mission {name}.} other {It goes to the mission {name}.}} Events: {added, number} new, {updated, number} changed, {unchanged, number} as before.',
    '{isNew, select, true {Ce journal crée la mission {name}.} other {Ce journal ira à la mission {name}.}} Événements : {added, plural, one {# nouveau} other {# nouveaux}}, {updated, plural, one {# modifié} other {# modifiés}}, {unchanged, plural, one {# inchangé} other {# inchangés}}.',
  ],
  imported: ['Imported.', 'Importé.'],
  laterCounts: [
    'Counts that you load later will also get their events from this log.',
    'Les dénombrements chargés plus tard recevront aussi leurs événements de ce journal.',
  ],
  undone: [
    'This log was taken back. To have it again, choose the file again.',
    'Ce journal a été retiré. Pour le ravoir, choisissez de nouveau le fichier.',
  ],

  toCheck: [
    '{count, plural, one {# thing} other {# things}} to check',
    '{count, plural, one {# point} other {# points}} à vérifier',
  ],
  withEvent: [
    '{count, plural, one {# sample with its event} other {# samples with their events}}',
    '{count, plural, one {# échantillon avec son événement} other {# échantillons avec leur événement}}',
  ],
  withoutEvent: [
    '{count, plural, one {# sample} other {# samples}} with no event',
    '{count, plural, one {# échantillon} other {# échantillons}} sans événement',
  ],
  withoutCounts: [
    '{count, plural, one {# event} other {# events}} with no counts',
    '{count, plural, one {# événement} other {# événements}} sans dénombrement',
  ],
  aborted: [
    '{count, plural, one {# aborted event} other {# aborted events}}, left out',
    '{count, plural, one {# événement abandonné, laissé} other {# événements abandonnés, laissés}} de côté',
  ],
  samplesWithEvent: ['Samples with their events', 'Échantillons avec leur événement'],
  eventsWithoutCounts: ['Events with no counts', 'Événements sans dénombrement'],
  abortedEvents: ['Aborted events', 'Événements abandonnés'],
  sample: ['Sample', 'Échantillon'],
  sampleIds: ['Sample ids', "Numéros d'échantillon"],
  event: ['Event', 'Événement'],
  station: ['Station', 'Station'],
  start: ['Start (UTC)', 'Début (UTC)'],
  position: ['Position', 'Position'],
  sounding: ['Sounding (m)', 'Sonde (m)'],
  volume: ['Volume (m³)', 'Volume (m³)'],
  working: ['Worked out from', 'Calcul'],
  ownVolume: ['Given for the sample', "Donné pour l'échantillon"],
  comment: ['Comment', 'Commentaire'],

  noLog: [
    "The ship's Elog file or event CSV gives the samples their times, positions and volumes.",
    'Le fichier Elog ou le CSV des événements du navire donne aux échantillons leurs heures, positions et volumes.',
  ],
  loadALog: ['Load a log', 'Charger un journal'],
  loadedBy: [
    '{events, plural, one {# event} other {# events}}. By {name}, {time}',
    '{events, plural, one {# événement} other {# événements}}. Par {name}, {time}',
  ],
  samplesAndEvents: ['Samples and events', 'Échantillons et événements'],
  undoLog: ['Take back', 'Retirer'],
  undoThisLog: ['Take back this log?', 'Retirer ce journal?'],
  undoEffect: [
    'Its samples lose the times, positions and volumes that it gave them. Counts, and what was typed, stay. A mission that holds nothing else is deleted.',
    "Ses échantillons perdent les heures, positions et volumes qu'il leur a donnés. Les dénombrements et les saisies restent. Une mission qui ne contient rien d'autre est supprimée.",
  ],
  netsAndFlowmeter: ['Nets and flowmeter', 'Filets et débitmètre'],
  netsScope: [
    "This mission's volumes are worked out again. New missions start from the newest mission's nets.",
    'Les volumes de cette mission sont recalculés. Les nouvelles missions reprennent les filets de la plus récente.',
  ],
  constant: ['Flowmeter constant (m)', 'Constante du débitmètre (m)'],
  constantHelp: [
    'The metres of water that pass for each count.',
    "Les mètres d'eau qui passent pour chaque unité du compteur.",
  ],
  ringNets: ['Ring nets', 'Filets à anneau'],
  addNet: ['Add a net', 'Ajouter un filet'],
  mesh: ['Mesh (µm)', 'Maille (µm)'],
  diameter: ['Mouth diameter (m)', "Diamètre de l'ouverture (m)"],
  gearCode: ['BioChem gear code', "Code d'engin BioChem"],
});
