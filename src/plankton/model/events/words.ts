import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  aboveZero: [
    'Enter a number above 0, and at most {most, number}.',
    'Entrez un nombre supérieur à 0, au plus {most, number}.',
  ],
  gearCodeForm: [
    'A BioChem gear code has 8 digits, such as 90000102.',
    "Un code d'engin BioChem a 8 chiffres, comme 90000102.",
  ],
  meshTwice: ['Two nets have the same mesh. Keep one of them.', "Deux filets ont la même maille. N'en gardez qu'un."],
  byFlowmeter: [
    'Flowmeter: ({end} − {start}) × {constant} m × {area} m²',
    'Débitmètre : ({end} − {start}) × {constant} m × {area} m²',
  ],
  byWire: ['Wire out: {wireOut} m × {area} m²', 'Câble filé : {wireOut} m × {area} m²'],
  noMesh: [
    'Neither the sheet nor the log gives the mesh, so there is no volume.',
    "Ni la feuille ni le journal ne donnent la maille : il n'y a pas de volume.",
  ],
  unknownNet: [
    'No net of {mesh} µm is set, so there is no volume. Add it to the nets.',
    "Aucun filet de {mesh} µm n'est défini : il n'y a pas de volume. Ajoutez-le aux filets.",
  ],
  noReadings: [
    'The log has neither both flowmeter readings nor the wire out, so there is no volume.',
    "Le journal n'a ni les deux lectures du débitmètre ni le câble filé : il n'y a pas de volume.",
  ],
  didNotRise: [
    'The flowmeter went from {start} to {end}, so it was not used.',
    "Le débitmètre est passé de {start} à {end} : il n'a pas été utilisé.",
  ],
  farFromWire: [
    'The flowmeter gives a tow of {metres} m, but the wire out was {wireOut} m. Check the readings.',
    'Le débitmètre donne un trait de {metres} m, pour {wireOut} m de câble filé. Vérifiez les lectures.',
  ],
  severalEvents: [
    'Several events fit it ({events}). Give the sample its event.',
    "Plusieurs événements lui correspondent ({events}). Indiquez celui de l'échantillon.",
  ],
  noEventHolds: ['No event has this sample id.', "Aucun événement n'a ce numéro d'échantillon."],
  notThatEvent: [
    '{why, select, aborted {Its event, {event}, was aborted.} others {Its event, {event}, lists other sample ids.} other {The log has no event {event} with this kind of gear.}}',
    "{why, select, aborted {Son événement, {event}, a été abandonné.} others {Son événement, {event}, a d'autres numéros d'échantillon.} other {Le journal n'a pas d'événement {event} avec ce type d'engin.}}",
  ],
  heldByAnother: [
    '{reason} Event {event} has this sample id: if that is the one, give it to the sample.',
    "{reason} L'événement {event} a ce numéro d'échantillon : si c'est le bon, attribuez-le à l'échantillon.",
  ],
  otherDate: [
    'The sheet gives {sheet}, and the log {log}, which is used.',
    'La feuille donne {sheet} et le journal {log}, qui est retenu.',
  ],
  otherStation: [
    'The sheet gives station {sheet}, but the log {log}.',
    'La feuille donne la station {sheet}, mais le journal {log}.',
  ],
  otherMesh: [
    'The sheet gives a mesh of {sheet} µm, which is used, but the log {log} µm.',
    'La feuille donne une maille de {sheet} µm, qui est retenue, mais le journal {log} µm.',
  ],
  logGone: ['That log has already been taken back.', 'Ce journal a déjà été retiré.'],
  needsMission: ['The log names no mission. Choose one.', 'Le journal ne nomme aucune mission. Choisissez-en une.'],
  hasErrors: [
    'The log has errors. Correct them, or load it with those values left empty.',
    'Le journal contient des erreurs. Corrigez-les, ou chargez-le en laissant ces valeurs vides.',
  ],
});
