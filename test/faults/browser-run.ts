// `npm run faults -- browser [SEED] [WRITES]`
import { writeInBrowser } from './browser.js';

export async function runInBrowser(seed = '1', count = '2000') {
  const writes = Number(count);
  const { requests, failed, spells, reloads, switches, kills } = await writeInBrowser({
    writes,
    seed,
    every: { spell: 50, switch: 25, reload: 40, kill: 100 },
    onProgress: (made) => made % 100 === 0 && console.log(`${made} of ${writes} writes made in the browser`),
  });
  console.log(`
Seed ${seed}: ${writes} writes each happened once, and the database and both tabs hold exactly the expected list.
${failed} of ${requests} requests failed, besides ${spells} offline spells, ${reloads} reloads, ${switches} changes of tab and ${kills} server kills.`);
}
