import { mkdtemp, rm } from 'node:fs/promises';
import path from 'node:path';
import { isRefusal } from '../../base/refusal.js';
import type { Store } from './store.js';

const OURS = /^(sqlite|postgres)-[0-9a-f]{32}$/;

/** Copies the files that `to` lacks, or has less of, by way of the folder `scratch`. Resolves to their number. */
export async function carry(from: Store, to: Store, scratch: string): Promise<number> {
  const there = new Map((await to.list()).map(({ name, bytes }) => [name, bytes]));
  const wanted = (await from.list()).filter(({ name, bytes }) => OURS.test(name) && bytes > (there.get(name) ?? -1));
  const spare = await mkdtemp(path.join(scratch, 'carried-'));
  let copied = 0;
  try {
    for (const { name } of wanted) {
      const found = await from.fetch(name, path.join(spare, 'file')).catch((error: unknown) => {
        // Deleted since it was listed.
        if (!isRefusal(error, 'missing')) throw error;
      });
      if (!found) continue;
      await to.put(name, found);
      copied++;
    }
  } finally {
    await rm(spare, { recursive: true, force: true });
  }
  return copied;
}
