import { setTimeout as sleep } from 'node:timers/promises';

/** The first truthy result of `look`, which is asked until there is one. */
export async function eventually(look) {
  const deadline = Date.now() + 180_000;
  for (;;) {
    const result = await look();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`This never came true: ${look}`);
    await sleep(20);
  }
}
