import { hash } from 'node:crypto';

/** Sums up rows so that two databases give the same total for the same values, in whatever order they come. */
export class Checksum {
  rows = 0;
  total = 0n;

  add(values: unknown[]): void {
    const text = JSON.stringify(values, (_, value) => (typeof value === 'bigint' ? Number(value) : value));
    this.rows += 1;
    this.total += hash('sha256', text, 'buffer').readBigUInt64BE();
  }
}
