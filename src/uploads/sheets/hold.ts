import type { Updateable } from 'kysely';
import { explainFullDisk } from '../../base/full-disk.js';
import { english, type Message, translationsColumn, type Wording } from '../../base/message.js';
import { isPassing, Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import type { UploadTables } from '../../db/tables/uploads.js';
import { publishedUnder } from '../../plankton/importing/import-sheet.js';
import type { Report } from '../../plankton/importing/report.js';
import type { SheetTask } from '../task.js';
import { type UploadRow, WORKING } from './upload.js';
import { words } from './words.js';

type Changes = Updateable<UploadTables['uploads']>;

/** The same for every attempt at one import, so that it lands once. */
export const importKey = ({ file }: Pick<UploadRow, 'file'>, { revision }: SheetTask): string => `${file}/${revision}`;

/** Ends a job that its user no longer wants. */
export class Stopped extends Error {}

/** A job's hold on its upload, which is lost when the upload is revised, cancelled, deleted or finished. */
export class Hold {
  constructor(
    private readonly db: Database,
    private readonly task: SheetTask,
  ) {}

  /** A refusal fails the upload. Any other error is left to the queue, which tries again. */
  async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const cause = explainFullDisk(error);
      if (cause instanceof Stopped) await this.update({ status: 'cancelled', report: null });
      else if (cause instanceof Refusal) await this.fail(cause);
      else throw error;
      // The runner logs what is thrown. Its next attempt finds the upload failed, and ends.
      if (isPassing(cause)) throw error;
    }
  }

  /** Gives the changed upload, or changes nothing if the hold is lost. */
  update(changes: Changes): Promise<UploadRow | undefined> {
    return this.#upload.set(changes).where('status', 'in', WORKING).returningAll().executeTakeFirst();
  }

  /** False if the hold was lost first. */
  async finish(report: Report): Promise<boolean> {
    const failure = failureIn(report);
    const outcome = {
      report: JSON.stringify(report),
      rows_done: report.rows,
      rows_total: report.rows,
      failure: failure && storable(failure.message),
      failure_translations: failure && translationsColumn(failure),
    };
    if (report.status !== 'imported')
      return (await this.update({ ...outcome, status: failure ? 'failed' : 'checked' })) !== undefined;
    // Records that have landed are reported, whatever a second attempt at the same job has concluded.
    await this.#upload.set({ ...outcome, status: 'imported' }).execute();
    return true;
  }

  /** An import that has landed has not failed, whatever became of its job afterwards. */
  async fail(reason: Wording): Promise<void> {
    const upload = await this.db
      .selectFrom('uploads')
      .select('file')
      .where('id', '=', this.task.uploadId)
      .executeTakeFirst();
    const landed = upload && (await publishedUnder(this.db, importKey(upload, this.task)));
    if (landed) await this.finish(landed);
    else
      await this.update({
        status: 'failed',
        failure: storable(english(reason)),
        failure_translations: translationsColumn(reason),
        report: null,
      });
  }

  get #upload() {
    return this.db
      .updateTable('uploads')
      .where('id', '=', this.task.uploadId)
      .where('revision', '=', this.task.revision);
  }
}

/** A refused sheet has not failed while its user can still answer a question, or import its valid rows. */
function failureIn({ status, canSkipInvalid, questions, issues }: Report): Message | null {
  if (status !== 'refused' || canSkipInvalid || questions.length > 0) return null;
  const errors = issues.filter(({ severity }) => severity === 'error');
  const ofWholeSheet = errors.find(({ column }) => column === null);
  return ofWholeSheet ?? errors[0] ?? words.noRows();
}

// A message may quote a cell, and PostgreSQL's text cannot hold a NUL.
const storable = (message: string): string => message.replaceAll('\0', '');
