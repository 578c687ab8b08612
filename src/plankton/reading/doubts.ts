import { domainWords } from '../../base/catalogue.js';
import type { Message, Wording } from '../../base/message.js';
import { quote } from '../../base/wording.js';
import { confirmed, type Doubt, entriesOf, type Mapping, type MappingEntry, withEntries } from '../model/mapping.js';
import type { Measure } from '../model/record.js';
import { listed } from './table/plan.js';
import { PACKED } from './table/position.js';

const ask = domainWords({
  values: ['Which column holds the amounts?', 'Quelle colonne contient les quantités?'],
  measure: ['What are the numbers under {headers}?', 'Que sont les nombres sous {headers}?'],
  taxon: [
    '{count, plural, one {Is {headers} a taxon?} other {Are {headers} taxa?}}',
    '{count, plural, one {{headers} est-il un taxon?} other {{headers} sont-ils des taxons?}}',
  ],
  group: ['Does {headers} include other taxa in the sheet?', "{headers} comprend-il d'autres taxons de la feuille?"],
  volume: ['Is {headers} the volume of water filtered?', "{headers} est-il le volume d'eau filtrée?"],
  split: [
    'Does {headers} give the share of the sample that was counted?',
    "{headers} donne-t-il la part de l'échantillon qui a été dénombrée?",
  ],
  position: ['How is the position in {headers} written?', 'Comment la position est-elle écrite dans {headers}?'],
  sample: ['Does {headers} tell one sample from another?', "{headers} distingue-t-il un échantillon d'un autre?"],
  names: ['Does {headers} say what was counted?', '{headers} dit-il ce qui a été dénombré?'],
});

const reply = domainWords({
  yes: ['Yes', 'Oui'],
  no: ['No: leave it out', "Non : l'écarter"],
  notAmounts: ['Not amounts of plankton: leave them out', 'Pas des quantités de plancton : les écarter'],
  count: ['Individuals counted', 'Des individus dénombrés'],
  concentration: ['Concentrations', 'Des concentrations'],
  biomass: ['Biomass', 'De la biomasse'],
  wet_weight: ['Wet weights', 'Des poids humides'],
  dry_weight: ['Dry weights', 'Des poids secs'],
  volume: ['Volumes', 'Des volumes'],
  percent: ['Percentages', 'Des pourcentages'],
  inUnit: ['{measure}, in {unit}', '{measure}, en {unit}'],
  inNoUnit: ['{measure}, in a unit that is not known', '{measure}, dans une unité inconnue'],
  counted: ['The percentage of the sample that was counted', "Le pourcentage de l'échantillon qui a été dénombré"],
  instead: ['{header}, in place of {others}', '{header}, à la place de {others}'],
  asWell: ['{header} as well', '{header} aussi'],
  whole: ['No: read all of it', 'Non : le lire en entier'],
  rest: ['Yes: keep only what is left without them', 'Oui : garder seulement ce qui reste sans eux'],
  twice: ['Yes: leave it out', "Oui : l'écarter"],
  yesIn: ['Yes, in {unit}', 'Oui, en {unit}'],
  share: ['Yes: 0.25 is a quarter', 'Oui : 0,25 est un quart'],
  '1/n': ['Yes: 4 is a quarter', 'Oui : 4 est un quart'],
  '1/2^n': ['Yes, as halvings: 2 is a quarter', 'Oui, en divisions par deux : 2 est un quart'],
  '%': ['Yes, in percent: 25 is a quarter', 'Oui, en pourcentage : 25 est un quart'],
  packed: ['Degrees and minutes: 5730 is 57° 30′', 'En degrés et minutes : 5730 est 57° 30′'],
  otherwise: ['Some other way: leave it out', "Autrement : l'écarter"],
});

const HEADERS_NAMED = 3;
const COLUMNS_OFFERED = 30;
const USUAL: readonly (readonly [Measure, string?])[] = [
  ['count'],
  ...['ind/m3', 'ind/m2', 'ind/L', 'cells/L', 'cells/mL', undefined].map((unit) => ['concentration', unit] as const),
  ...['mg/m3', 'µg/L', undefined].map((unit) => ['biomass', unit] as const),
  ['percent', '%'],
];

type Change = Partial<MappingEntry>;

interface Answer {
  readonly label: Wording;
  readonly changes: ReadonlyMap<MappingEntry, Change>;
}

/** One plain question that settles some of a mapping's guesses. */
export interface Query {
  readonly about: Doubt;
  readonly question: Message;
  readonly entries: readonly MappingEntry[];
  /** The first is the likely one, and is what the mapping says now. */
  readonly answers: readonly Answer[];
}

/** Entries that are unsure in the same way share a question. */
export function queriesAbout(mapping: Mapping): Query[] {
  const alike = new Map<string, { about: Doubt; entries: MappingEntry[] }>();
  for (const entry of entriesOf(mapping)) {
    for (const about of entry.unsure ?? []) {
      const { role, measure, unit, header } = entry;
      const likeness = { values: '', position: '', taxon: role, measure: `${measure} ${unit}` };
      const key = `${about} ${Object.entries(likeness).find(([kind]) => kind === about)?.[1] ?? header}`;
      const group = alike.get(key) ?? { about, entries: [] };
      group.entries.push(entry);
      alike.set(key, group);
    }
  }
  return [...alike.values()].map(({ about, entries }) => {
    const said = {
      headers: listed(
        entries.map(({ header }) => header),
        HEADERS_NAMED,
      ),
      count: entries.length,
    };
    const answers =
      about === 'values'
        ? columnsToRead(entries, mapping)
        : answersAbout(about, [...entries, ...(about === 'measure' ? groupsLike(entries, mapping) : [])]);
    return { about, question: ask[about](said), entries, answers };
  });
}

/** The mapping, confirmed, with the answer of each number to the query in its place. */
export function answered(mapping: Mapping, chosen: readonly number[]): Mapping {
  const answers = queriesAbout(mapping).flatMap(({ answers }, at) => (chosen[at] && answers[chosen[at]]) || []);
  const changed = (entry: MappingEntry): MappingEntry => {
    const changes = answers.flatMap(({ changes }) => changes.get(entry) ?? []);
    return changes.length === 0
      ? entry
      : Object.assign({ ...entry, reason: undefined, translations: undefined }, ...changes);
  };
  return confirmed(withEntries(mapping, changed));
}

/** A group that is left out may yet be read by another answer, and is then measured as its members are. */
function groupsLike([first]: readonly MappingEntry[], { columns }: Mapping): MappingEntry[] {
  return columns.filter(
    ({ role, unsure, measure, unit }) =>
      role === 'left_out' && unsure?.includes('group') && measure === first?.measure && unit === first?.unit,
  );
}

function answersAbout(about: Exclude<Doubt, 'values'>, entries: readonly MappingEntry[]): Answer[] {
  const [entry] = entries;
  if (!entry) return [];
  const isSo = ([, change]: Choice): boolean =>
    Object.entries(change).every(([field, fact]) => new Map(Object.entries(entry)).get(field) === fact);
  const all = choicesFor(about, entry);
  if (about === 'measure' && entry.measure === 'percent' && entries.length === 1)
    all.unshift([reply.counted(), { role: 'split_fraction', measure: undefined, unit: '%' }]);
  const likely: Choice = all.find(isSo) ?? [reply.yes(), {}];
  return [likely, ...all.filter((choice) => !isSo(choice))].map(([label, change]) => ({
    label,
    changes: new Map(entries.map((one) => [one, change])),
  }));
}

type Choice = readonly [label: Message, change: Change];

function choicesFor(
  about: Exclude<Doubt, 'values'>,
  { measure = 'count', unit, role, others }: MappingEntry,
): Choice[] {
  const no = (label: Message): Choice => [label, { role: 'left_out' }];
  switch (about) {
    case 'measure':
      return [
        ...[[measure, unit] as const, ...USUAL].map(
          ([measure, unit]): Choice => [measureLabel(measure, unit), { measure, unit }],
        ),
        no(reply.notAmounts()),
      ];
    case 'taxon':
      return [[reply.yes(), { role: 'value' }], no(reply.no())];
    case 'group': {
      const rest: Choice[] = others ? [[reply.rest(), { role: 'value', remainder: true }]] : [];
      return [...rest, no(reply.twice()), [reply.whole(), { role: 'value', remainder: undefined }]];
    }
    case 'volume':
      return [
        ...['m3', 'L', 'mL'].map((unit): Choice => [reply.yesIn({ unit }), { role: 'volume_filtered', unit }]),
        no(reply.no()),
      ];
    case 'split': {
      // Only a subsample's volume goes with another column.
      if (role === 'subsample_volume' || others) return [[reply.yes(), { role: 'subsample_volume' }], no(reply.no())];
      const units = (['1/n', '1/2^n', '%'] as const).map(
        (unit): Choice => [reply[unit](), { role: 'split_fraction', unit }],
      );
      return [[reply.share(), { role: 'split_fraction', unit: undefined }], ...units, no(reply.no())];
    }
    case 'position':
      return [[reply.packed(), { unit: PACKED }], no(reply.otherwise())];
    case 'sample':
      return [[reply.yes(), { role: 'sample_part' }], no(reply.no())];
    case 'names':
      return [[reply.yes(), { role }], no(reply.no())];
  }
}

function measureLabel(measure: Measure, unit: string | undefined): Message {
  const label = reply[measure]();
  if (measure === 'percent' || (measure === 'count' && !unit)) return label;
  return unit ? reply.inUnit({ measure: label, unit }) : reply.inNoUnit({ measure: label });
}

function columnsToRead(entries: readonly MappingEntry[], { columns }: Mapping): Answer[] {
  const read = columns.filter(({ role }) => role === 'value');
  const headersOf = (some: readonly MappingEntry[]): Message =>
    listed(
      some.map(({ header }) => header),
      HEADERS_NAMED,
    );
  const swaps = entries
    .filter(({ role }) => role === 'left_out')
    .slice(0, COLUMNS_OFFERED)
    .map((entry): Answer => {
      const replaced = read.filter(
        ({ header, unsure }) => entry.others?.includes(header) || unsure?.includes('values'),
      );
      const header = quote(entry.header);
      return {
        label: replaced.length > 0 ? reply.instead({ header, others: headersOf(replaced) }) : reply.asWell({ header }),
        changes: new Map<MappingEntry, Change>([
          [entry, { role: 'value' }],
          ...replaced.map((other) => [other, { role: 'left_out' }] as const),
        ]),
      };
    });
  return [{ label: headersOf(read), changes: new Map() }, ...swaps];
}
