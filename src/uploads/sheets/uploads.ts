import { stat } from 'node:fs/promises';
import type { SelectQueryBuilder, UpdateQueryBuilder, UpdateResult } from 'kysely';
import type { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import type { Schema } from '../../db/schema.js';
import { MappingStore } from '../../plankton/model/mappings.js';
import { answered } from '../../plankton/reading/doubts.js';
import { ReadingOptions } from '../../plankton/reading/options.js';
import { writeSyntheticCruise } from '../../plankton/reading/synthetic-cruise.js';
import type { UploadContext } from '../context.js';
import { describe, keepCopy, type SentFile, type SizeLimit } from '../sent-file.js';
import type { Download } from '../store/files.js';
import { ImportChoices } from '../task.js';
import {
  type AcceptMapping,
  type ImportUpload,
  isReadWith,
  type ReviseUpload,
  revisedOptions,
  shownAs,
} from './forms.js';
import { markedIfUndone } from './undone.js';
import {
  isRevisable,
  REVISABLE,
  summaryColumns,
  summaryFrom,
  type Upload,
  type UploadRow,
  type UploadStatus,
  type UploadSummary,
  uploadFrom,
} from './upload.js';
import { words } from './words.js';

type Change = UpdateQueryBuilder<Schema, 'uploads', 'uploads', UpdateResult>;

const STOPPED: readonly UploadStatus[] = ['failed', 'cancelled'];

const UNREAD = {
  status: 'pending',
  preview_current: 0,
  step: null,
  rows_done: 0,
  rows_total: null,
  failure: null,
  failure_translations: null,
  report: null,
} as const;

/** Sheet files on their way to being imported. Each is private to the user who sent it. */
export class Uploads {
  readonly limit: SizeLimit;

  constructor(private readonly context: UploadContext) {
    this.limit = { bytes: context.settings.limits.fileBytes, flag: 'max-file-mb' };
  }

  async add(userId: number, file: File): Promise<Upload> {
    return this.get(userId, await this.adopt(await keepCopy(this.context.files, userId, file, this.limit)));
  }

  /** All are copied before the first is recorded, so that no transaction waits on the disk. Gives their ids. */
  async addAll(userId: number, files: readonly File[]): Promise<number[]> {
    const copies: SentFile[] = [];
    for (const file of files) copies.push(await keepCopy(this.context.files, userId, file, this.limit));
    const ids: number[] = [];
    for (const copy of copies) ids.push(await this.adopt(copy));
    return ids;
  }

  /** A synthetic cruise, for someone with no sheet at hand. */
  async addSample(userId: number): Promise<Upload> {
    const { files } = this.context;
    const sample = await files.withTemporary(async (path) => {
      await writeSyntheticCruise(path);
      const described = describe(userId, 'synthetic-cruise.xlsx', (await stat(path)).size, this.limit);
      return { ...described, file: await files.keep(path) };
    });
    return this.get(userId, await this.adopt(sample));
  }

  /** Starts on a file that is already in the store, and gives the upload's id. */
  adopt(sent: SentFile): Promise<number> {
    const { db, backlog } = this.context;
    return db.atomically(async () => {
      const { id, revision } = await db
        .insertInto('uploads')
        .values({ ...sent, ...UNREAD, revision: 1, options: '{}' })
        .returning(['id', 'revision'])
        .executeTakeFirstOrThrow();
      await backlog.add({ name: 'preview', uploadId: id, revision }, 'quick');
      return id;
    });
  }

  /** Newest first. */
  async recent(userId: number, limit = 20): Promise<UploadSummary[]> {
    const { db } = this.context;
    const query = db.selectFrom('uploads').select(summaryColumns).where('user_id', '=', userId);
    const rows = await query.orderBy('id', 'desc').limit(limit).execute();
    return Promise.all(rows.map((row) => markedIfUndone(db, summaryFrom(row))));
  }

  async get(userId: number, id: number): Promise<Upload> {
    return markedIfUndone(this.context.db, uploadFrom(await this.#stored(userId, id)));
  }

  async find(userId: number, id: number): Promise<Upload | undefined> {
    const row = await this.#owned(userId, id).executeTakeFirst();
    return row && markedIfUndone(this.context.db, uploadFrom(row));
  }

  /** Reads the file again, with these options in place of the earlier ones. With `choices`, it is then imported if it only adds records. */
  async revise(userId: number, id: number, options: ReadingOptions, choices?: ImportChoices): Promise<Upload> {
    const revision = this.#change(userId, id, REVISABLE).set({
      options: JSON.stringify(ReadingOptions.parse(options)),
    });
    const isRevised = await this.#read(revision, choices);
    const upload = await this.get(userId, id);
    if (!isRevised) throw new Refusal(words.gone(), 'conflict');
    return upload;
  }

  /** Reads the file again if the form changes anything. One that comes late, with nothing new, is no conflict. */
  async reviseAsTyped(userId: number, form: z.infer<typeof ReviseUpload>): Promise<Upload> {
    const upload = await this.get(userId, form.uploadId);
    const options = revisedOptions(upload, form);
    const isIdle = isReadWith(upload, options) && !STOPPED.includes(upload.status);
    return isIdle ? upload : this.revise(userId, upload.id, options);
  }

  /** Confirms the proposal that was shown, for the whole lab. A mission that was typed meanwhile is no conflict. */
  async accept(userId: number, { revision, shown, answers, ...form }: z.infer<typeof AcceptMapping>): Promise<Upload> {
    const upload = await this.get(userId, form.uploadId);
    const { preview } = upload;
    if (!preview?.mapping || (revision !== upload.revision && shown !== shownAs(upload)))
      throw new Refusal(words.changed(), 'conflict');
    const options = revisedOptions(upload, form);
    const isSameTable = (['sheet', 'headerRow', 'encoding'] as const).every(
      (name) => options[name] === upload.options[name],
    );
    if (!isSameTable) return this.revise(userId, upload.id, options);
    const mapping = answered(preview.mapping, answers);
    await new MappingStore(this.context.db).remember(preview.signature, mapping);
    return this.revise(userId, upload.id, {
      ...options,
      sheet: preview.sheet,
      headerRow: preview.headerRow,
      mapping,
      answers: undefined,
    });
  }

  /** Imports what was shown. If only the mission has been changed since, it is checked again on the way. */
  async importAsTyped(userId: number, form: z.infer<typeof ImportUpload>): Promise<Upload> {
    const upload = await this.get(userId, form.uploadId);
    const [options, choices] = [revisedOptions(upload, form), ImportChoices.parse(form)];
    const isTypedOver =
      form.revision === upload.revision ? !isReadWith(upload, options) : form.shown === shownAs(upload);
    if (!isTypedOver || !isRevisable(upload) || STOPPED.includes(upload.status))
      return this.startImport(userId, upload.id, form.revision, choices);
    return this.revise(
      userId,
      upload.id,
      options,
      shownAs({ ...upload, options }) === shownAs(upload) ? choices : undefined,
    );
  }

  /** `revision` is that of the checked upload which the user saw. */
  startImport(userId: number, id: number, revision: number, choices: ImportChoices = {}): Promise<Upload> {
    return this.context.db.atomically(async () => {
      const { numUpdatedRows } = await this.#change(userId, id, ['checked'])
        .where('revision', '=', revision)
        .set({ status: 'importing', revision: revision + 1, step: null, rows_done: 0 })
        .executeTakeFirstOrThrow();
      const upload = await this.get(userId, id);
      if (!numUpdatedRows) throw new Refusal(words.changed(), 'conflict');
      if (upload.report?.status === 'refused' && !(upload.report.canSkipInvalid && choices.skipInvalid)) {
        throw new Refusal(words.hasErrors());
      }
      await this.context.backlog.add({ name: 'import', uploadId: id, revision: upload.revision, choices }, 'long');
      return upload;
    });
  }

  /** An import is `cancelling` until its job has answered, since it may be too late. */
  cancel(userId: number, id: number): Promise<Upload> {
    return this.context.db.atomically(async () => {
      await this.#change(userId, id, ['pending', 'processing', 'checked'])
        .set({ status: 'cancelled', report: null })
        .execute();
      await this.#change(userId, id, ['importing']).set({ status: 'cancelling' }).execute();
      return this.get(userId, id);
    });
  }

  /** Checks a failed or cancelled upload again. It is imported only when the user has seen that check. */
  async retry(userId: number, id: number): Promise<Upload> {
    await this.#read(this.#change(userId, id, STOPPED));
    return this.get(userId, id);
  }

  async download(userId: number, id: number): Promise<Download> {
    const { file, name } = await this.#stored(userId, id);
    return {
      name,
      mediaType: 'application/octet-stream',
      inline: false,
      ...(await this.context.files.read({ file, name })),
    };
  }

  /** Stops any work on it. Records that it has imported stay. */
  async delete(userId: number, id: number): Promise<void> {
    const { file } = await this.#stored(userId, id);
    await this.context.db.deleteFrom('uploads').where('id', '=', id).execute();
    await this.context.files.removeAfterCommit(file);
  }

  // The statement itself tests the status, which a job in another process may change at any moment.
  #change(userId: number, id: number, from: readonly UploadStatus[]): Change {
    return this.context.db
      .updateTable('uploads')
      .where('id', '=', id)
      .where('user_id', '=', userId)
      .where('status', 'in', from);
  }

  #read(change: Change, choices?: ImportChoices): Promise<boolean> {
    return this.context.db.atomically(async () => {
      const changed = await change
        .set((upload) => ({ ...UNREAD, revision: upload('revision', '+', 1) }))
        .returning(['id as uploadId', 'revision'])
        .executeTakeFirst();
      if (changed) await this.context.backlog.add({ name: 'preview', ...changed, choices }, 'quick');
      return changed !== undefined;
    });
  }

  #stored(userId: number, id: number): Promise<UploadRow> {
    return this.#owned(userId, id).executeTakeFirstOrThrow(() => new Refusal(words.deleted(), 'missing'));
  }

  #owned(userId: number, id: number): SelectQueryBuilder<Schema, 'uploads', UploadRow> {
    return this.context.db.selectFrom('uploads').selectAll().where('id', '=', id).where('user_id', '=', userId);
  }
}
