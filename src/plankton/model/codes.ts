import { language } from '../../base/language.js';
import type { Measure } from './record.js';

export const stageWords: ReadonlyMap<string, string> = new Map([
  ['20', 'calyptopis'],
  ['25', 'copepodite I'],
  ['26', 'copepodite II'],
  ['27', 'copepodite III'],
  ['28', 'copepodite IV'],
  ['29', 'copepodite V'],
  ['30', 'copepodite VI'],
  ['37', 'copepodite I-V'],
  ['49', 'cyphonaute'],
  ['52', 'damaged'],
  ['55', 'egg'],
  ['57', 'ephyra'],
  ['58', 'furcilia'],
  ['62', 'house'],
  ['64', 'juvenile'],
  ['68', 'larva'],
  ['74', 'megalopa'],
  ['79', 'nauplius'],
  ['81', 'nectophore'],
  ['107', 'trochophore'],
  ['113', 'damaged or exoskeleton'],
  ['116', 'eudoxoid bract'],
  ['144', 'nauplius I-VI'],
  ['263', 'embryo'],
]);

export const sexWords: ReadonlyMap<string, string> = new Map([
  ['1', 'male'],
  ['2', 'female'],
  ['3', 'indeterminate'],
  ['4', 'unknown'],
  ['5', 'undeterminable'],
]);

export const sizeFractionWords: ReadonlyMap<string, string> = new Map([
  ['20', 'mesh to 10 mm'],
  ['21', 'over 10 mm'],
  ['22', 'mesh to 10 mm'],
  ['23', 'over mesh'],
  ['50', 'mesh to 10 mm'],
  ['99', 'mesh to 10 mm'],
]);

export const measureWords: Readonly<Record<Measure, string>> = {
  count: 'count',
  concentration: 'concentration',
  biomass: 'biomass',
  wet_weight: 'wet weight',
  dry_weight: 'dry weight',
  volume: 'volume',
  percent: 'percent',
};

const FRENCH: ReadonlyMap<string, string> = new Map(
  Object.entries({
    damaged: 'endommagé',
    egg: 'œuf',
    ephyra: 'éphyrule',
    house: 'logette',
    juvenile: 'juvénile',
    larva: 'larve',
    megalopa: 'mégalope',
    'damaged or exoskeleton': 'endommagé ou exosquelette',
    'eudoxoid bract': 'bractée d’eudoxie',
    embryo: 'embryon',
    male: 'mâle',
    female: 'femelle',
    indeterminate: 'indéterminé',
    unknown: 'inconnu',
    undeterminable: 'indéterminable',
    'mesh to 10 mm': 'de la maille à 10 mm',
    'over 10 mm': 'plus de 10 mm',
    'over mesh': 'plus que la maille',
    count: 'dénombrement',
    individuals: 'individus',
    biomass: 'biomasse',
    'wet weight': 'poids humide',
    'dry weight': 'poids sec',
    percent: 'pourcentage',
  }),
);

const inFrench = (word: string): string => FRENCH.get(word) ?? word.replace('copepodite', 'copépodite');

/** One of the words above, in the reader's language. Files and the command line keep the English. */
export const translated = (word: string): string => (language() === 'fr' ? inFrench(word) : word);

/** A filter or a correction may use either language. */
export const spellingsOf = (word: string): string[] => [word.toLowerCase(), inFrench(word).toLowerCase()];

/** The code for a word that a person typed, or else the text itself. What the record said before stays as it was. */
export function codeFor(
  typed: string | undefined,
  words: ReadonlyMap<string, string>,
  before: string | null,
): string | null {
  if (!typed || typed === before) return typed || null;
  return [...words].find(([, word]) => spellingsOf(word).includes(typed.toLowerCase()))?.[0] ?? typed;
}

// BioChem has more codes than these, and other labs use their own words: both are shown as they are.
export const stageWord = (code: string): string => stageWords.get(code) ?? code;
export const sexWord = (code: string): string => sexWords.get(code) ?? code;
export const sizeFractionWord = (code: string): string => sizeFractionWords.get(code) ?? code;
