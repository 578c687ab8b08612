import type { Table } from '../table.js';
import { ABOUT_SAMPLE, type Draft, draftRoles } from './draft.js';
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
