// What these give is stored, by migrations too. Changing one takes a migration of its own.
import { hash } from 'node:crypto';
import { foldCase } from './case-folding.js';

// PostgreSQL cannot index text of any length.
const LONGEST_KEY = 300;

/** Stands for any number of values in an index. */
export const digestOf = (values: readonly unknown[]): string => hash('sha256', JSON.stringify(values), 'base64url');

/** The same for names that differ only in case and spacing. */
export function taxonKey(name: string): string {
  const key = (/^\p{ASCII}*$/u.test(name) ? name.toLowerCase() : foldCase(name)).replace(/\s/g, '');
  return key.length > LONGEST_KEY ? digestOf([key]) : key;
}

/** Of two spellings of a name, the one to show has the higher rank: Fritillaria, not FRITILLARIA or fritillaria. */
export function spellingRank(name: string): number {
  const words = name.split(' ');
  return 4 * Number(/^\p{Lu}\p{Ll}/u.test(name)) + Number(words.length > 1 && words.every((word) => word !== ''));
}

/** Sorts byte by byte as people number things: station 2 before station 10, and Île beside Isle. */
export function sampleSortKey(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const key = plain.replace(/0*(\d{1,99})/g, (_, digits: string) => `${digits.length}`.padStart(2, '0') + digits);
  return key.length > LONGEST_KEY ? [...key].slice(0, LONGEST_KEY).join('') : key;
}

export const blockColumns = ['revision_id', 'size', 'ids', 'sightings', 'categories', 'amounts', 'fractions'] as const;

/** Records as `record_blocks` holds them, a row for each revision. Each starts with the five values that are packed. */
export function blocksOf(ids: readonly number[], records: readonly Packable[]): unknown[][] {
  const byRevision = new Map<number, number[]>();
  for (const [index, [revision]] of records.entries()) {
    const indexes = byRevision.get(revision);
    if (indexes) indexes.push(index);
    else byRevision.set(revision, [index]);
  }
  return [...byRevision].map(([revision, indexes]) => {
    const packed = (numbers: Int32Array | Float64Array, field?: 1 | 2 | 3 | 4): Buffer => {
      indexes.forEach((index, at) => {
        numbers[at] = (field ? records[index]?.[field] : ids[index]) ?? Number.NaN;
      });
      return Buffer.from(numbers.buffer);
    };
    const [whole, real] = [() => new Int32Array(indexes.length), () => new Float64Array(indexes.length)];
    const columns = [packed(whole()), packed(whole(), 1), packed(whole(), 2), packed(real(), 3), packed(real(), 4)];
    return [revision, indexes.length, ...columns];
  });
}

export type Packable = readonly [
  revision: number,
  sighting: number,
  category: number,
  value: number | null,
  splitFraction: number | null,
  ...others: unknown[],
];

const aligned = (bytes: Uint8Array): Uint8Array => (bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes));

export function unpackIds(packed: Uint8Array = new Uint8Array()): Int32Array {
  const { buffer, byteOffset, length } = aligned(packed);
  return new Int32Array(buffer, byteOffset, length / 4);
}

/** NaN stands for null. */
export function unpackNumbers(packed: Uint8Array = new Uint8Array()): Float64Array {
  const { buffer, byteOffset, length } = aligned(packed);
  return new Float64Array(buffer, byteOffset, length / 8);
}
