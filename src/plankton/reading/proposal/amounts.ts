import type { Message } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import type { Measure } from '../../model/record.js';
import { isNamedAsTotal } from '../table/asides.js';
import { fullHeader, numbersOf, roughNumber } from '../table/table.js';
import { readValueHeader, type ValueHeader } from '../vocabulary/value-header.js';
import { type Draft, doubt, leaveOut, withRole } from './draft.js';
import { findGroups } from './groups.js';
import { added, totalOf } from './sums.js';
import { words } from './words.js';

/** Makes these lines values, each with the measure that its header, the title or else the numbers suggest. */
export function draftValues(drafts: readonly Draft[], title: ValueHeader | undefined, isSampleEach = false): void {
  const headers = drafts.map((draft) => readValueHeader(fullHeader(draft)));
  const bare = drafts.filter((draft, at) => !headers[at]?.measure && !isNamedAsTotal(draft.header));
  const stated = headers.filter(({ measure }) => measure === 'count' || measure === 'concentration');
  const [likely, why] = measureByNumbers(bare, isSampleEach);
  // Many columns of whole numbers beside densities are the counts that those were worked out from.
  const areCounts =
    likely === 'count' &&
    bare.length >= stated.length &&
    drafts.some((draft) => !numbersOf(draft).every(Number.isInteger));
  const usual =
    !areCounts && new Set(stated.map(({ measure, unit }) => `${measure} ${unit}`)).size === 1 && stated.length > 1
      ? stated[0]
      : undefined;
  for (const [at, draft] of drafts.entries()) {
    const { measure, unit, stage, sex, strange } = headers[at] ?? {};
    Object.assign(draft, { role: 'value', measure, valueUnit: unit, stage, sex });
    if (strange) {
      draft.measure = measure === 'count' ? 'concentration' : (measure ?? 'concentration');
      draft.valueUnit =
        unit === undefined || unit === strange ? strange.replace(/^[([]|[)\]]$/g, '') : `${unit} ${strange}`;
      doubt(draft, 'measure', words.strangeUnit({ unit: quote(draft.valueUnit) }));
    } else if (unit && measure) checkNumbers(draft);
    else if (title?.measure && (measure ?? title.measure) === title.measure) {
      Object.assign(draft, { measure: title.measure, valueUnit: title.unit ?? title.strange });
      if (title.strange) doubt(draft, 'measure', words.strangeUnit({ unit: quote(title.unit ?? title.strange) }));
      else if (title.unit) draft.reason ??= words.unitFromTitle({ unit: title.unit });
    } else if (measure === 'count') checkNumbers(draft);
    else if (measure) doubt(draft, 'measure', words.noUnit());
    else {
      draft.measure = usual?.measure ?? likely;
      draft.valueUnit = usual ? usual.unit : likely === 'percent' ? '%' : undefined;
      doubt(draft, 'measure', usual ? words.unitOfOthers() : why());
    }
  }
}

function measureByNumbers(drafts: readonly Draft[], isSampleEach: boolean): [Measure, () => Message] {
  const amounts = drafts.map(({ cells }) => cells.map((cell) => roughNumber(cell) ?? 0));
  const sums = (isSampleEach ? amounts.map(totalOf) : added(amounts, amounts[0]?.length ?? 0)).filter(Boolean);
  if (drafts.length > 1 && sums.length >= 3 && sums.every((sum) => Math.abs(sum - 100) < 1))
    return ['percent', words.addsToHundred];
  return amounts.flat().every(Number.isInteger) ? ['count', words.wholeNumbers] : ['concentration', words.decimals];
}

/** A header is believed only while the numbers under it agree. */
function checkNumbers(draft: Draft): void {
  const numbers = numbersOf(draft);
  if (draft.measure === 'count' && !numbers.every(Number.isInteger)) doubt(draft, 'measure', words.notWhole());
  if (draft.measure !== 'percent') return;
  const isSigned = draft.cells.some((cell) => typeof cell === 'string' && cell.includes('%'));
  if (numbers.some((number) => number > 100.5)) doubt(draft, 'measure', words.overHundred());
  else if (!isSigned && numbers.length > 5 && numbers.every((number) => number <= 1))
    doubt(draft, 'measure', words.underOne());
}

/** Compares only like with like: a weight is no total of counts. Only a wide sheet can keep a group's remainder. */
export function leaveOutGroups(drafts: readonly Draft[], nameOf: (draft: Draft) => string, isWide: boolean): void {
  const kindOf = ({ measure, valueUnit }: Draft): string => `${measure} ${valueUnit}`;
  for (const kind of new Set(drafts.map(kindOf))) {
    const alike = drafts.filter((draft) => kindOf(draft) === kind);
    const candidates = alike.map((draft) => ({ name: nameOf(draft), cells: draft.cells, draft }));
    for (const [{ draft }, { role, reason, isUnsure, members, remainder }] of findGroups(candidates, isWide)) {
      if (role === 'left_out') leaveOut(draft, reason, isUnsure ? 'group' : undefined);
      else doubt(draft, 'group', reason);
      if (isWide && isUnsure && members.length > 0)
        Object.assign(draft, { remainder, others: members.map((member) => member.draft.header) });
    }
  }
}

/** A record has one value for each measure, so the same animals for each m² and for each m³ cannot both be kept. */
export function leaveOutRestatements(drafts: readonly Draft[]): void {
  const byVolume = (draft: Draft): number => Number(/m2$/.test(draft.valueUnit ?? 'm2'));
  const firsts = new Map<string, Draft>();
  for (const draft of withRole(drafts, ['value']).sort((a, b) => byVolume(a) - byVolume(b))) {
    const identity = (): string => [draft.taxon, draft.stage, draft.sex, draft.measure].join('\n');
    if (draft.measure === 'biomass' && firsts.has(identity())) {
      if (/dry|dw/i.test(fullHeader(draft))) draft.measure = 'dry_weight';
      if (/wet|ww/i.test(fullHeader(draft))) draft.measure = 'wet_weight';
    }
    const first = firsts.get(identity());
    if (!first) firsts.set(identity(), draft);
    else if (!draft.taxon) {
      leaveOut(draft, words.restates({ other: quote(first.header) }), 'values');
      draft.others = [first.header];
    } else if (first.valueUnit !== draft.valueUnit) {
      leaveOut(
        draft,
        words.restates({ other: first.valueUnit ? words.columnIn({ unit: first.valueUnit }) : quote(first.header) }),
      );
    }
  }
}
