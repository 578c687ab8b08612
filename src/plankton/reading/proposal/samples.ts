import type { Mapping } from '../../model/mapping.js';
import { combinations, isEmpty, isNumber, isWords, mostly, numbersOf, rowKeys } from '../table/table.js';
import { NAMING, namesLabel, PLACING, type Roles } from '../vocabulary/headers.js';
import { type Draft, recast } from './draft.js';
import { words } from './words.js';

const MAKING_NAME: Roles = [...PLACING, 'day', 'time', 'gear', 'sample_part'];
const WITHIN_SAMPLE: Roles = [
  ...NAMING,
  'higher_taxon',
  'modifier',
  'stage',
  'sex',
  'size_fraction',
  'measure',
  'unit',
];

/** Adds to the sample's name whatever keeps different samples from being stored as one. */
export function tellSamplesApart(columns: readonly Draft[], layout: Mapping['layout'], hasFacts: boolean): void {
  const withRole = (roles: Roles): Draft[] => columns.filter(({ role }) => roles.includes(role));
  const open = (): Draft[] => withRole([undefined]).filter((draft) => !isEmpty(draft));
  demoteReusedId(withRole(['sample'])[0], withRole(['station', 'date', 'year', 'month', 'day']), layout);
  if (layout === 'wide' && !hasFacts && withRole(MAKING_NAME).length === 0) {
    addToName(open().find((draft) => mostly(draft, isWords)));
  }
  const keys = (roles: Roles): string[] => rowKeys(withRole(roles), columns[0]?.cells.length ?? 0);
  const taxa = keys(WITHIN_SAMPLE);
  const nextPart = (): Draft | undefined => {
    const samples = keys(withRole(['sample']).length > 0 ? ['sample', 'sample_part'] : MAKING_NAME);
    return bestDivider(open(), samples, taxa, layout);
  };
  for (let part = nextPart(); part; part = nextPart()) addToName(part);
}

function demoteReusedId(id: Draft | undefined, places: readonly Draft[], layout: Mapping['layout']): void {
  // A few rows of a long sheet that disagree are slips, but each row of a wide one is a sample.
  const slack = layout === 'wide' ? 1.1 : 1.5;
  if (!id || combinations([id, ...places]) < combinations([id]) * slack) return;
  recast(id, 'sample_part', words.reusedId());
}

function addToName(draft: Draft | undefined): void {
  if (draft) recast(draft, 'sample_part', words.tellsApart(), 'sample');
}

/** A column that no rule knows, such as "Habitat", may be all that keeps two rows from being the same record. */
function bestDivider(
  open: readonly Draft[],
  samples: string[],
  taxa: string[],
  layout: Mapping['layout'],
): Draft | undefined {
  const twins = samples.length - distinct(joined(samples, taxa));
  // A transposed sheet that lists a few taxa twice is not two samples in each column.
  const enough = Math.max(1, (layout === 'transposed' ? samples.length : twins) / 3);
  const dividers = open.flatMap((draft) => {
    const divided = joined(samples, rowKeys([draft], samples.length));
    const parted = twins - (samples.length - distinct(joined(divided, taxa)));
    const fits = parted >= enough && isLabelling(draft, divided) && dividesSamples(samples, divided, taxa);
    return fits ? { draft, parted, kinds: combinations([draft]) } : [];
  });
  return dividers.sort((a, b) => b.parted - a.parted || a.kinds - b.kinds)[0]?.draft;
}

/** Numbers name samples only if they are whole, and are headed as labels or come in a block for each sample. */
function isLabelling(draft: Draft, divided: readonly string[]): boolean {
  if (!mostly(draft, isNumber)) return true;
  const blocks = divided.filter((sample, at) => sample !== divided[at - 1]).length;
  return numbersOf(draft).every(Number.isInteger) && (namesLabel(draft.header) || blocks === distinct(divided));
}

/** What describes the animals instead, such as a record's number, shatters samples or cuts those with no twins. */
function dividesSamples(samples: readonly string[], divided: readonly string[], taxa: readonly string[]): boolean {
  const rows = new Map<string, number[]>();
  for (const [at, sample] of samples.entries()) rows.set(sample, [...(rows.get(sample) ?? []), at]);
  const kindsIn = (some: readonly number[], keys: readonly string[]): number => distinct(some.map((at) => keys[at]));
  const cut = [...rows.values()].filter((some) => kindsIn(some, divided) > 1);
  const withTwins = cut.filter((some) => kindsIn(some, taxa) < some.length);
  const isShattered = distinct(divided) > samples.length * 0.75 && cut.some((some) => kindsIn(some, taxa) > 2);
  return withTwins.length >= cut.length / 2 && !isShattered;
}

const joined = (a: readonly string[], b: readonly string[]): string[] => a.map((key, at) => `${key}\n${b[at]}`);
const distinct = (keys: readonly unknown[]): number => new Set(keys).size;
