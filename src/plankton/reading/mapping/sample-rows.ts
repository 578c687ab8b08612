import { headerKey } from '../../../sheets/values/header.js';
import type { Cell, Row } from '../../../sheets/workbook.js';
import type { Table } from '../table.js';
import { type Line, plainText } from './line.js';
import type { MappingEntry } from './mapping.js';

/** Something that is said once above a table, such as "Station: HL2". */
interface Fact extends Line {
  readonly row: number;
  readonly index: number;
}

/** In a transposed sheet, the text that stands last before a row's first sample. */
export function labelOf({ cells }: Row, firstSample: number): string {
  return cells.slice(0, firstSample).map(plainText).findLast(Boolean) ?? '';
}

export function factsAbove({ above }: Table): Fact[] {
  return above.flatMap(({ number, cells }) => {
    const facts: Fact[] = [];
    const filled = [...cells.entries()].filter(([index, cell]) => cell !== null && cell !== cells[index - 1]);
    for (let at = 0; at < filled.length; at++) {
      const [index = 0, cell] = filled[at] ?? [];
      const [, label, inline] = /^#* ?([^:=]+?) ?[:=] ?(.+)$/.exec(plainText(cell)) ?? [];
      const value: Cell | undefined = inline ?? filled[++at]?.[1];
      if (value !== undefined) facts.push({ row: number, index, header: label ?? plainText(cell), cells: [value] });
    }
    return facts;
  });
}

/** Pairs each entry with the first thing of that header that no earlier entry has taken. */
export function matchByHeader<Thing extends { readonly header: string }>(
  entries: readonly MappingEntry[],
  things: readonly Thing[],
): Map<MappingEntry, Thing | undefined> {
  const waiting = new Map<string, Thing[]>();
  for (const thing of things)
    waiting.set(headerKey(thing.header), [...(waiting.get(headerKey(thing.header)) ?? []), thing]);
  return new Map(
    entries.map((entry) => {
      const alike = waiting.get(headerKey(entry.header)) ?? [];
      // "Calanus" and "Calanus?" have one key, and may have changed places.
      const exact = alike.findIndex(({ header }) => header === entry.header);
      return [entry, alike.splice(Math.max(0, exact), 1)[0]];
    }),
  );
}
