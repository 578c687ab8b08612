import { joined, type Message } from '../../../base/message.js';
import { headerWords } from '../../../sheets/values/header.js';
import type { Cell } from '../../../sheets/workbook.js';
import { isNamedAsTotal, withoutTotal } from '../table/asides.js';
import { listed } from '../table/plan.js';
import { roughNumber } from '../table/table.js';
import { isBinomial, isWholeSample, membersOfGroup, namesPlankton } from '../vocabulary/taxa.js';
import { type Amounts, added, digitsOfProof, isClose, runAddingUpTo, subsetAddingUpTo, totalOf } from './sums.js';
import { words as reasons } from './words.js';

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

interface Verdict<Member = Series> {
  role: 'value' | 'left_out';
  reason: Message;
  isUnsure: boolean;
  members: readonly Member[];
  /** Only what is left without the members is to be stored. */
  remainder?: true;
}

interface Series {
  readonly candidate: Candidate;
  readonly words: string;
  readonly amounts: Amounts;
}

/** Those that would count others twice, to be left out, and those that might, to be asked about. */
export function findGroups<C extends Candidate>(candidates: readonly C[], canKeepRest: boolean): Map<C, Verdict<C>> {
  const all = candidates.map((candidate) => ({
    candidate,
    words: headerWords(candidate.name),
    amounts: candidate.cells.slice(0, SAMPLES_COMPARED).map((cell) => Math.max(0, roughNumber(cell) ?? 0)),
  }));
  const verdicts = new Map<C, Verdict<C>>();
  const isKept = ({ candidate }: { candidate: C }): boolean => verdicts.get(candidate)?.role !== 'left_out';
  const genera = (series: Series, others: readonly Series[]): Verdict | undefined =>
    byGenus(series, others, canKeepRest);
  let kept = all;
  // A group of groups shows only once those within it are left out, so groups are judged twice.
  for (const judge of [byName, bySum, byPlace, genera, byGroup, byGroup]) {
    for (const series of kept) {
      const verdict = verdicts.get(series.candidate)?.remainder ? undefined : judge(series, kept);
      if (!verdict) continue;
      const members = all.filter((other) => verdict.members.includes(other)).map(({ candidate }) => candidate);
      verdicts.set(series.candidate, { ...verdict, members });
      // From here on a remainder stands for what is left of it.
      if (verdict.remainder) series.amounts = restOf(series, verdict.members);
      kept = kept.filter(isKept);
    }
  }
  return verdicts;
}

function restOf({ amounts }: Series, members: readonly Series[]): number[] {
  const sums = added(
    members.map((member) => member.amounts),
    amounts.length,
  );
  return amounts.map((amount, at) => Math.max(0, amount - (sums[at] ?? 0)));
}

function byName(series: Series, all: readonly Series[]): Verdict | undefined {
  const members = (): Series[] => [...new Set([...namesakes(series, all), ...groupMembers(series, all)])];
  if (isNamedAsTotal(series.words)) {
    if (!namesPlankton(series.words)) return leftOut(reasons.namedTotal());
    const parts = members();
    if (parts.length === 0) return { role: 'value', reason: reasons.loneTotal(), isUnsure: true, members: [] };
    const { compared, equal } = compare(series, parts);
    // "Total copepods" may hold many that have no column of their own.
    return equal === compared || /plan[ck]ton/.test(series.words)
      ? leftOut(reasons.namedTotal())
      : { ...including(series, parts), isUnsure: true };
  }
  if (REMAINDER.test(series.words)) return undefined;
  if (isWholeSample(series.words) && all.length > 1) return leftOut(reasons.wholeSample());
  if (HABITAT.test(series.words) && members().length >= 2) return { ...leftOut(reasons.namedGroup()), isUnsure: true };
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
  return parts && leftOut(reasons.sumOf({ members: named(all.filter((other) => parts.includes(other.amounts))) }));
}

/** Totals that were added by hand are often a little off, and then only their place gives them away. */
function byPlace(series: Series, all: readonly Series[]): Verdict | undefined {
  const others = all.filter((other) => other !== series);
  if (series.words !== '' || others.length < 2 || others.some(({ words }) => words === '')) return undefined;
  const isLargest = others.every(({ amounts }) =>
    amounts.every((amount, at) => amount <= (series.amounts[at] || amount)),
  );
  return isLargest ? { ...leftOut(reasons.namelessTotal()), isUnsure: true } : undefined;
}

/** "Oithona spp." is as often the ones that could not be named as it is all of them: only the numbers can tell. */
function byGenus(series: Series, all: readonly Series[], canKeepRest: boolean): Verdict | undefined {
  const members = namesakes(series, all);
  const { compared, covered, equal } = compare(series, members);
  if (compared < 3 || covered < compared) return undefined;
  return equal >= Math.max(3, compared / 10) ? including(series, members, canKeepRest) : mightInclude(members);
}

function byGroup(series: Series, all: readonly Series[]): Verdict | undefined {
  const members = series.words.includes(' ') || REMAINDER.test(series.words) ? [] : groupMembers(series, all);
  // The members may overlap one another, so their sum can be a little over the group's.
  const { compared, covered, equal } = compare(series, members, members.length > 5 ? 0.75 : 1);
  if (compared === 0 || covered < compared * 0.9) return undefined;
  // Many unnamed copepods outnumber a few named ones too, and leaving them out would lose more than it saves.
  const isMostlyMembers = equal >= 3 || shareBeyond(series, members) <= 2 / 3;
  return compared >= 3 && members.length >= 2 && isMostlyMembers ? including(series, members) : mightInclude(members);
}

function mightInclude(members: readonly Series[]): Verdict {
  return { role: 'value', reason: reasons.neverLess({ members: named(members) }), isUnsure: true, members };
}

/** A group often holds more than the members that are listed, and the lab must know what becomes of the rest. */
function including(series: Series, members: readonly Series[], keepsRest = false): Verdict {
  const percent = Math.round(100 * shareBeyond(series, members));
  const includes = reasons.includes({ members: named(members) });
  if (!(percent > 0)) return { ...leftOut(includes), isUnsure: percent !== 0 };
  const reason = joined([includes, keepsRest ? reasons.restKept({ percent }) : reasons.restLost({ percent })]);
  return { role: keepsRest ? 'value' : 'left_out', reason, isUnsure: true, members, remainder: keepsRest || undefined };
}

function shareBeyond({ amounts }: Series, members: readonly Series[]): number {
  return 1 - totalOf(members.map((member) => totalOf(member.amounts))) / totalOf(amounts);
}

function namesakes(series: Series, all: readonly Series[]): Series[] {
  const bare = withoutTotal(series.words.replace(HABITAT, '').replace(/\b(?:spp?|species|stages)\b/g, ''));
  const others = all.filter((other) => other !== series && other.words !== series.words);
  const [genus, ...rest] = bare.split(' ');
  // "Calanus CV" takes in "Calanus glacialis CV".
  const isWithin = (words: string): boolean =>
    `${words} `.startsWith(`${bare} `) ||
    (rest.length > 0 && words.startsWith(`${genus} `) && words.endsWith(` ${rest.join(' ')}`));
  return bare === '' ? [] : others.filter(({ words }) => isWithin(words) && !/ spp?$/.test(words));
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

const named = (members: readonly Series[]): Message =>
  listed(
    members.map(({ candidate }) => candidate.name),
    3,
  );

const leftOut = (reason: Message): Verdict => ({ role: 'left_out', reason, isUnsure: false, members: [] });
