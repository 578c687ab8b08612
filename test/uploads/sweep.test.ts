import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sweepFiles } from '../../src/uploads/sweep.js';
import { withBackground } from '../support/background.js';
import { rejection } from '../support/rejection.js';
import { addMission, contextOf, ME, pathOf, sent, storedFiles } from './fixtures.js';

const inDays = (days) => Date.now() + days * 24 * 60 * 60 * 1000;

test(
  'temporary and orphaned files go once they are old, and no others',
  withBackground({ jobs: 0 }, async ({ db, settings, uploads, attachments, temporaryFolder }) => {
    const context = contextOf(db, settings);
    await uploads.add(ME, sent('a,b'));
    await context.files.keepOwn(Buffer.alloc(0), 'made-for-another-database');
    const kept = storedFiles(settings);
    await attachments.addAll(ME, await addMission(db), [sent('%PDF-1.7')]);
    await db.deleteFrom('missions').execute();
    await rejection(db.atomically(() => uploads.add(ME, sent('c,d')).then(() => Promise.reject(new Error('no')))));
    writeFileSync(path.join(temporaryFolder, 'left'), '');

    await sweepFiles(context);
    assert.equal([storedFiles(settings).length, readdirSync(temporaryFolder)], [4, ['left']]);
    await sweepFiles(context, inDays(1));
    assert.equal([storedFiles(settings), readdirSync(temporaryFolder)], [kept, []]);
  }),
);

test(
  'a transfer is abandoned a week after its last chunk',
  withBackground({ jobs: 0 }, async ({ db, settings, transfers }) => {
    const context = contextOf(db, settings);
    const [idle, slow] = [transfers.newId(), transfers.newId()];
    for (const id of [idle, slow]) await transfers.begin(ME, id, { name: 'a.csv', bytes: 10 });
    utimesSync(pathOf(settings, slow), new Date(), new Date(inDays(5)));

    await sweepFiles(context, inDays(8));
    assert.equal(storedFiles(settings), [slow]);
    assert.match((await rejection(transfers.get(ME, idle))).message, 'expired');
    assert.is((await transfers.get(ME, slow)).received, 0);
  }),
);

test.run();
