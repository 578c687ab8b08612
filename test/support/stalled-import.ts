// Imports a file under the key `job`, and stops for good once it has stored a batch.
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '../../src/db/open.js';
import { importFile } from './imports.js';

const [location, file] = process.argv.slice(2);
await importFile(await openDatabase(JSON.parse(location)), file, {
  key: 'job',
  async onProgress({ step }) {
    if (step !== 'storing') return;
    console.log('stalled');
    await sleep(600_000);
  },
});
