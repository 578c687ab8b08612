import type { Table } from '../layouts/table.js';
import { ABOUT_SAMPLE, type Draft, draftRoles, NAMING, PLACING } from './draft.js';
import { combinations, distinctTexts, isEmpty, isWords, mostly } from './line.js';
import type { Role } from './mapping.js';
import { factsAbove } from './sample-rows.js';

/** What is said above the table counts only where no column says it. */
export function draftFacts(table: Table, columns: readonly Draft[]): Draft[] {
  const said = new Set<Role | undefined>(columns.map(({ role }) => (role === 'year' ? 'date' : role)));
  const facts = factsAbove(table).filter(
    ({ header }) => !/export|creat|updat|modif|print|report|analy|count/i.test(header),
  );
  const reason = 'It stands above the table, and is taken to hold for every row.';
  return draftRoles(facts)
    .filter(({ role }) => ABOUT_SAMPLE.includes(role) && !said.has(role))
    .map((fact) => ({ reason, ...fact }));
}

/** Adds to the sample's name whatever keeps different samples from being stored as one. */
export function tellSamplesApart(columns: readonly Draft[], layout: 'long' | 'wide', facts: readonly Draft[]): void {
  const withRole = (...roles: (Role | undefined)[]): Draft[] => columns.filter(({ role }) => roles.includes(role));
  const [sample] = withRole('sample');
  const places = withRole('station', 'date', 'year', 'month', 'day');
  if (sample && combinations([sample, ...places]) >= combinations([sample]) * 1.5) {
    Object.assign(sample, {
      role: 'sample_part',
      reason: 'It repeats at other stations or dates, so it is only part of the sample’s name.',
    });
  }
  // Text that no rule knows, such as "Habitat", may be all that keeps two rows from being the same record.
  for (const draft of withRole(undefined).filter((open) => !isEmpty(open))) {
    const naming =
      withRole('sample').length > 0
        ? ['sample' as const]
        : [...PLACING, 'day' as const, 'time' as const, 'gear' as const];
    const identity = withRole(
      ...naming,
      ...NAMING,
      'sample_part',
      'higher_taxon',
      'stage',
      'sex',
      'size_fraction',
      'measure',
      'unit',
    );
    const isFirst = facts.length === 0 && withRole(...PLACING, 'sample_part').length === 0 && mostly(draft, isWords);
    const isCategory = layout === 'wide' || distinctTexts(draft).length <= draft.cells.length / 2;
    if (
      isCategory &&
      (combinations([...identity, draft]) >= combinations(identity) * 1.5 || (isFirst && layout === 'wide'))
    ) {
      Object.assign(draft, {
        role: 'sample_part',
        reason: 'It tells rows apart that are otherwise alike, so it is part of the sample’s name.',
      });
    }
  }
}
