import { createHash } from 'node:crypto';

/** Gives whole numbers below a limit, the same ones for the same seed. */
export function seeded(seed) {
  let count = 0;
  return (limit) => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % limit;
}
