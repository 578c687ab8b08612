import type { Updateable } from 'kysely';
import type { Database } from '../../db/database.js';
import type { UploadTables } from '../../db/tables/uploads.js';
import type { SheetTask } from '../task.js';
import { type UploadRow, WORKING } from './upload.js';

/** A job's hold on its upload, which is lost when the upload is revised, cancelled, deleted or finished. */
export class Revision {
  constructor(
    private readonly db: Database,
    private readonly task: SheetTask,
  ) {}

  /** Gives the changed upload, or changes nothing if the hold is lost. */
  update(changes: Updateable<UploadTables['uploads']>): Promise<UploadRow | undefined> {
    return this.db
      .updateTable('uploads')
      .set(changes)
      .where('id', '=', this.task.uploadId)
      .where('revision', '=', this.task.revision)
      .where('status', 'in', WORKING)
      .returningAll()
      .executeTakeFirst();
  }

  async fail(reason: string): Promise<void> {
    await this.update({ status: 'failed', failure: reason.replaceAll('\0', ''), report: null });
  }
}
