import { quoted } from '../../../base/wording.js';
import { findRate } from '../../../sheets/values/unit.js';
import type { Row } from '../../../sheets/workbook.js';
import { isNamedAsTotal } from '../table/asides.js';
import { fullHeader, LONGEST_HEADER, numbersOf, plainText } from '../table/table.js';
import { readValueHeader, type ValueHeader } from '../vocabulary/value-header.js';
import { type Draft, leaveOut } from './draft.js';
import { findGroups } from './groups.js';

/** The unit that a title gives for the whole table, such as "Abundance (ind/m3)". */
export function unitAbove(rows: readonly Row[]): ValueHeader | undefined {
  const titles = rows
    .flatMap(({ cells }) => cells.map((cell) => plainText(cell).slice(0, LONGEST_HEADER)))
    .filter((text) => findRate(text) || /\(%\)/.test(text));
  const said = titles.map(readValueHeader);
  return new Set(said.map(({ unit }) => unit)).size === 1 ? said[0] : undefined;
}

/** Makes these lines values, each with the measure that its header, the title or else the numbers suggest. */
export function draftValues(drafts: readonly Draft[], title: ValueHeader | undefined): void {
  const headers = drafts.map((draft) => readValueHeader(fullHeader(draft)));
  const areWhole = drafts.every(
    (draft, at) => headers[at]?.measure || isNamedAsTotal(draft.header) || numbersOf(draft).every(Number.isInteger),
  );
  const stated = headers.filter(({ measure }) => measure === 'count' || measure === 'concentration');
  const usual =
    new Set(stated.map(({ measure, unit }) => `${measure} ${unit}`)).size === 1 && stated.length > 1
      ? stated[0]
      : undefined;
  for (const [at, draft] of drafts.entries()) {
    const { measure, unit, stage, sex } = headers[at] ?? {};
    Object.assign(draft, { role: 'value', measure, valueUnit: unit, stage, sex });
    if (unit) continue;
    if (title && (measure ?? title.measure) === title.measure) {
      Object.assign(draft, { measure: title.measure, valueUnit: title.unit });
      draft.reason ??= `The unit ${title.unit} is taken from the title.`;
    } else if (measure === undefined && usual) {
      Object.assign(draft, { measure: usual.measure, valueUnit: usual.unit });
      draft.reason ??= 'No measure is named, so that of the other columns is used.';
    } else if (measure === undefined) {
      draft.measure = areWhole ? 'count' : 'concentration';
      draft.reason ??= areWhole
        ? 'No unit is named and the numbers are whole, so they are read as counts.'
        : 'No unit is named and some numbers have decimals, so they are read as concentrations.';
    } else if (measure === 'concentration') draft.reason ??= 'It is read as a concentration, but names no unit.';
  }
}

/** Compares only like with like: a weight is no total of counts. */
export function leaveOutGroups(drafts: readonly Draft[], nameOf: (draft: Draft) => string): void {
  const kindOf = ({ measure, valueUnit }: Draft): string => `${measure} ${valueUnit}`;
  for (const kind of new Set(drafts.map(kindOf))) {
    const alike = drafts.filter((draft) => kindOf(draft) === kind);
    const candidates = alike.map((draft) => ({ name: nameOf(draft), cells: draft.cells, draft }));
    const verdicts = findGroups(candidates);
    for (const candidate of candidates) Object.assign(candidate.draft, verdicts.get(candidate));
  }
}

/** A record has one value for each measure, so the same animals for each m² and for each m³ cannot both be kept. */
export function leaveOutRestatements(drafts: readonly Draft[]): void {
  const byVolume = (draft: Draft): number => Number(/m2$/.test(draft.valueUnit ?? 'm2'));
  const firsts = new Map<string, Draft>();
  for (const draft of drafts.filter(({ role }) => role === 'value').sort((a, b) => byVolume(a) - byVolume(b))) {
    const identity = (): string => [draft.taxon, draft.stage, draft.sex, draft.measure].join('\n');
    if (draft.measure === 'biomass' && firsts.has(identity())) {
      if (/dry|dw/i.test(fullHeader(draft))) draft.measure = 'dry_weight';
      if (/wet|ww/i.test(fullHeader(draft))) draft.measure = 'wet_weight';
    }
    const first = firsts.get(identity());
    if (!first) firsts.set(identity(), draft);
    else if (first.valueUnit !== draft.valueUnit || !draft.taxon) {
      const other = draft.taxon ? `the column in ${first.valueUnit ?? 'no unit'}` : quoted(first.header);
      leaveOut(draft, `It seems to give the same measure as ${other} again.`);
    }
  }
}
