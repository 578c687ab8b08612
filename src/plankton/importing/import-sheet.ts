import { setImmediate as nextTurn } from 'node:timers/promises';
import { explainFullDisk } from '../../base/full-disk.js';
import type { Database } from '../../db/database.js';
import { Staging } from '../model/staging.js';
import { Attempt, type Checkpoint } from './attempt.js';
import { Draft } from './draft/draft.js';
import { publishedUnder } from './published.js';
import { readDraft } from './read-draft.js';
import type { Report } from './report.js';
import type { ImportRequest } from './request.js';

/**
 * Checks a sheet and, unless it is a dry run, imports it whole or not at all. A fault in the file gives a `refused`
 * report; one in the system, such as a full disk, is thrown. It keeps its thread busy: call it outside any
 * transaction, and not on a server's main thread.
 */
export async function importSheet(db: Database, request: ImportRequest): Promise<Report> {
  const earlier = !request.dryRun && (await publishedUnder(db, request.key));
  if (earlier) return earlier;
  const draft = new Draft();
  const checkpoint: Checkpoint = async (step, stored = 0) => {
    await nextTurn();
    await request.onProgress?.({ step, rows: draft.rows, stored });
  };
  let staging: Staging | undefined;
  try {
    await readDraft(db, request, draft, () => checkpoint('reading'));
    const { key = null, userId, file } = request;
    staging = await Staging.open(db, { key, user_id: userId, file: file.name, sheet: draft.preview?.sheet ?? '' });
    return await new Attempt(db, request, draft, staging, checkpoint).run();
  } catch (error) {
    // If even this cannot be written, the import falls silent and is swept as a killed one is.
    await staging?.abandon().catch(() => {});
    throw explainFullDisk(error);
  } finally {
    draft.close();
  }
}
