import { domainWords } from '../../../base/catalogue.js';

export const words = domainWords({
  notALog: [
    'An event table needs the columns EVENT_ID, INSTRUMENT_TYPE, ACTION and DATE_TIME.',
    "Un tableau d'événements doit avoir les colonnes EVENT_ID, INSTRUMENT_TYPE, ACTION et DATE_TIME.",
  ],
  tooLarge: ['An event log can have at most {most} MB.', "Un journal d'événements peut faire au plus {most} Mo."],
  noEvents: [
    'The log has no event that can be read. {cause}',
    'Le journal ne contient aucun événement lisible. {cause}',
  ],
  cutShort: [
    'The message breaks off before its end, so it was left out.',
    "Le message s'interrompt avant sa fin : il a été laissé de côté.",
  ],
  leftOut: [
    'The entry has no {label}, so it was left out.',
    "L'entrée n'a pas de champ {label} : elle a été laissée de côté.",
  ],
  leftEmpty: [
    '{text} is not a plain number of 0 or more, so it was left empty.',
    "{text} n'est pas un simple nombre positif ou nul : la valeur reste vide.",
  ],
  noTimeOrPosition: ['The entry has no time or position.', "L'entrée n'a ni heure ni position."],
  notATime: ['{text} is not a date with a time of day in UTC.', "{text} n'est pas une date suivie d'une heure UTC."],
  notAPosition: [
    '{text} is not a position in degrees, or in degrees and minutes.',
    "{text} n'est pas une position en degrés, ou en degrés et minutes.",
  ],
  severalMissions: [
    'The log names several missions ({names}). All its events go to the one that you choose.',
    'Le journal nomme plusieurs missions ({names}). Tous ses événements iront à celle que vous choisirez.',
  ],
  noStart: [
    'This message lacks its first line, $@MID@$, so it was left out.',
    'Il manque à ce message sa première ligne, $@MID@$ : il a été laissé de côté.',
  ],
});
