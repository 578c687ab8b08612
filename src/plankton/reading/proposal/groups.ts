import { quoted } from '../../../base/wording.js';
import { headerWords } from '../../../sheets/values/header.js';
import type { Cell } from '../../../sheets/workbook.js';
import type { MappingEntry } from '../../model/mapping.js';
import { isNamedAsTotal, withoutTotal } from '../table/asides.js';
import { roughNumber } from '../table/table.js';
import { isBinomial, isWholeSample, membersOfGroup, namesPlankton } from '../vocabulary/taxa.js';
import { type Amounts, added, digitsOfProof, isClose, runAddingUpTo, subsetAddingUpTo, totalOf } from './sums.js';

const SAMPLES_COMPARED = 200;
const REMAINDER =
  /\b(?:others?|autres?|andere|sonstige|otros|non|un(?:id|k|det)\w*|indet\w*|misc\w*|naupli\w*|eggs?|larvae?)\b/;
const HABITAT =
  /\b(?:warm|cold|(?:sub)?arctic|boreal|temperate|(?:sub)?tropical|offshore|shelf|coastal|neritic|oceanic|northern|southern|\w+vor(?:es|ous)|toxic|harmful)\b/;

/** A column or row of amounts, under the name that it would be stored with, stage and all. */
interface Candidate {
  readonly name: string;
  readonly cells: readonly Cell[];
}

type Verdict = Required<Pick<MappingEntry, 'role' | 'reason'>>;

interface Series {
  readonly candidate: Candidate;
  readonly words: string;
  readonly amounts: Amounts;
}

/** Those that would count others twice, to be left out, and those that might, to be read with a warning. */
export function findGroups(candidates: readonly Candidate[]): Map<Candidate, Verdict> {
  const all = candidates.map((candidate) => ({
    candidate,
    words: headerWords(candidate.name),
    amounts: candidate.cells.slice(0, SAMPLES_COMPARED).map((cell) => Math.max(0, roughNumber(cell) ?? 0)),
  }));
  const verdicts = new Map<Candidate, Verdict>();
  const isKept = ({ candidate }: Series): boolean => verdicts.get(candidate)?.role !== 'left_out';
  // A group of groups shows only once those within it are left out, so groups are judged twice.
  for (const judge of [byName, bySum, byGenus, byGroup, byGroup]) {
    for (const series of all.filter(isKept)) {
      const verdict = judge(series, all.filter(isKept));
      if (verdict) verdicts.set(series.candidate, verdict);
    }
  }
  return verdicts;
}

function byName(series: Series, all: readonly Series[]): Verdict | undefined {
  const members = (): Series[] => [...namesakes(series, all), ...groupMembers(series, all)];
  if (isNamedAsTotal(series.words)) {
    if (namesPlankton(series.words) && members().length === 0) {
      return {
        role: 'value',
        reason: 'It is named as a total, but none of its parts seems to be in the sheet, so it is read.',
      };
    }
    return leftOut('It is named as a total.');
  }
  if (REMAINDER.test(series.words)) return undefined;
  if (isWholeSample(series.words) && all.length > 1) return leftOut('It is about the whole sample, not one taxon.');
  if (HABITAT.test(series.words) && members().length >= 2) return leftOut('It is named as a group of other taxa.');
  return undefined;
}

function bySum(series: Series, all: readonly Series[]): Verdict | undefined {
  const { amounts, words, candidate } = series;
  if (digitsOfProof(amounts, [amounts, amounts]) === 0) return undefined;
  // A species can only be the sum of its own stages.
  const pool = isBinomial(candidate.name) ? all.filter((other) => other.words.startsWith(words)) : all;
  const at = pool.indexOf(series);
  const [before, after] = [pool.slice(0, at).reverse(), pool.slice(at + 1)].map((side) =>
    side.map((other) => other.amounts),
  );
  const digitsNeeded = membersOfGroup(words) || words === '' || pool !== all ? 2 : 6;
  const parts =
    [before, after]
      .map((side = []) => runAddingUpTo(amounts, side))
      .find((run) => digitsOfProof(amounts, run) >= digitsNeeded) ??
    [subsetAddingUpTo(amounts, [before ?? [], after ?? []].flat())].find(
      (subset) => digitsOfProof(amounts, subset) >= 12,
    );
  return parts && leftOut(`It is the sum of ${listed(all.filter((other) => parts.includes(other.amounts)))}.`);
}

/** "Oithona spp." is as often the ones that could not be named as it is all of them: only the numbers can tell. */
function byGenus(series: Series, all: readonly Series[]): Verdict | undefined {
  const members = namesakes(series, all);
  const { compared, covered, equal } = compare(series, members);
  if (compared < 3 || covered < compared) return undefined;
  if (equal >= Math.max(3, compared / 10)) return including(series, members);
  return { role: 'value', reason: `It is never less than ${listed(members)}. Leave it out if it includes them.` };
}

function byGroup(series: Series, all: readonly Series[]): Verdict | undefined {
  const members = series.words.includes(' ') || REMAINDER.test(series.words) ? [] : groupMembers(series, all);
  // The members may overlap one another, so their sum can be a little over the group's.
  const { compared, covered, equal } = compare(series, members, members.length > 5 ? 0.75 : 1);
  if (compared === 0 || covered < compared * 0.9) return undefined;
  // Many unnamed copepods outnumber a few named ones too, and leaving them out would lose more than it saves.
  const isMostlyMembers = equal >= 3 || shareBeyond(series, members) <= 2 / 3;
  if (compared >= 3 && members.length >= 2 && isMostlyMembers) return including(series, members);
  return { role: 'value', reason: `It is never less than ${listed(members)}. Leave it out if it includes them.` };
}

/** A group often holds more than the members that are listed, and the lab must know that the rest goes with it. */
function including(series: Series, members: readonly Series[]): Verdict {
  const rest = Math.round(100 * shareBeyond(series, members));
  const loss = rest > 0 ? ` The rest of it, about ${rest}% in the first samples, is left out too.` : '';
  return leftOut(`It seems to include ${listed(members)}.${loss}`);
}

function shareBeyond({ amounts }: Series, members: readonly Series[]): number {
  return 1 - totalOf(members.map((member) => totalOf(member.amounts))) / totalOf(amounts);
}

function namesakes(series: Series, all: readonly Series[]): Series[] {
  const bare = withoutTotal(series.words.replace(HABITAT, '').replace(/\b(?:spp?|species|stages)\b/g, ''));
  const others = all.filter((other) => other !== series && other.words !== series.words);
  return bare === '' ? [] : others.filter(({ words }) => `${words} `.startsWith(`${bare} `) && !/ spp?$/.test(words));
}

function groupMembers(series: Series, all: readonly Series[]): Series[] {
  const [pattern] = series.words.split(' ').flatMap((word) => membersOfGroup(word) ?? []);
  return all.filter((other) => other !== series && pattern?.test(other.words) && !/\bnon\b|naupli/.test(other.words));
}

function compare(
  { amounts }: Series,
  members: readonly Series[],
  share = 1,
): Record<'compared' | 'covered' | 'equal', number> {
  const sums = added(
    members.map((member) => member.amounts),
    amounts.length,
  );
  const pairs = sums.flatMap((sum, at) => (sum > 0 ? { sum, own: amounts[at] ?? 0 } : []));
  const equal = pairs.filter(({ sum, own }) => isClose(sum, own)).length;
  const above = pairs.filter(({ sum, own }) => own > sum * share && !isClose(sum, own)).length;
  return { compared: pairs.length, covered: equal + above, equal };
}

function listed(members: readonly Series[]): string {
  const names = members.slice(0, 3).map(({ candidate }) => quoted(candidate.name));
  return members.length > 3
    ? `${names.join(', ')} and ${members.length - 3} more`
    : new Intl.ListFormat('en-GB').format(names);
}

const leftOut = (reason: string): Verdict => ({ role: 'left_out', reason });
