import type { Role } from '../../model/mapping.js';
import { combinations, distinctTexts, isEmpty, isWords, type Line, mostly, plainText } from '../table/table.js';
import { looksLikeTaxon } from '../vocabulary/taxa.js';

type Column = Line & { role: Role | undefined };

/** Of several columns of names, the one that tells most apart is the taxon. The others fill its gaps. */
export function chooseName(columns: readonly Column[]): void {
  const withRole = (role: Role): Column[] => columns.filter((column) => column.role === role && !isEmpty(column));
  const [species] = withRole('species');
  const hasEpithets = species && mostly(species, (cell) => /^\p{Ll}+\.?$/u.test(plainText(cell)));
  const [genus = hasEpithets ? withRole('taxon')[0] : undefined] = withRole('genus');
  if (genus) genus.role = 'genus';
  else if (species) species.role = 'taxon';
  const named = withRole('taxon');
  const rivals = named.length > 0 || genus ? named : unnamedRivals(columns);
  const [best] = rivals.toSorted((a, b) => distinctTexts(b).length - distinctTexts(a).length);
  for (const column of rivals) column.role = column === best ? 'taxon' : 'higher_taxon';
  if (best && genus && distinctTexts(best).length < namesIn(genus, species)) best.role = 'higher_taxon';
}

/** Ranks run from broad to fine, so of two that tell as many apart, the later comes first. */
function unnamedRivals(columns: readonly Column[]): Column[] {
  return columns.filter((column) => (column.role ?? 'higher_taxon') === 'higher_taxon' && holdsTaxa(column)).reverse();
}

function holdsTaxa(line: Line): boolean {
  const texts = distinctTexts(line);
  return texts.length > 0 && mostly(line, isWords) && texts.filter(looksLikeTaxon).length >= texts.length / 4;
}

/** How many names a genus and its species give, not counting rows that have neither. */
function namesIn(genus: Line, species: Line | undefined): number {
  const parts = species ? [genus, species] : [genus];
  const hasUnnamed = genus.cells.some((_, at) => parts.every(({ cells }) => plainText(cells[at]) === ''));
  return combinations(parts) - Number(hasUnnamed);
}
