import { explainFullDisk } from '../base/full-disk.js';
import { isPassing, Refusal } from '../base/refusal.js';
import type { UploadTables } from '../db/tables/uploads.js';
import type { Attachments } from './attachments/attachments.js';
import type { UploadContext } from './context.js';
import { describe } from './sent-file.js';
import type { Uploads } from './sheets/uploads.js';
import { words } from './words.js';

export interface Transfer extends Announcement {
  readonly received: number;
  /** The id of the upload or attachment that it became. */
  readonly resultId: number | null;
}

interface Announcement {
  readonly name: string;
  readonly bytes: number;
  /** The mission to attach it to. Without one, it is a sheet. */
  readonly missionId?: number | undefined;
}

/** Files on their way up, a chunk at a time. Any server that shares the store can take the next chunk. */
export class Transfers {
  constructor(
    private readonly context: UploadContext,
    private readonly uploads: Uploads,
    private readonly attachments: Attachments,
  ) {}

  newId(): string {
    return this.context.files.newName();
  }

  async begin(userId: number, id: string, { name, bytes, missionId }: Announcement): Promise<void> {
    const described = describe(userId, name, bytes, (missionId ? this.attachments : this.uploads).limit);
    if (missionId) await this.attachments.requireMission(missionId);
    const file = await this.context.files.keepOwn(Buffer.alloc(0), id);
    await this.context.db
      .insertInto('transfers')
      .values({ ...described, file, mission_id: missionId })
      .execute();
  }

  /** Also finishes a transfer whose server stopped just after the last chunk, as its sender will send no more. */
  async get(userId: number, id: string): Promise<Transfer> {
    const { name, bytes, mission_id, result_id } = await this.#stored(userId, id);
    const announced = { name, bytes, missionId: mission_id ?? undefined };
    if (result_id !== null) return { ...announced, received: bytes, resultId: result_id };
    const received = await this.context.files.store.sizeOf(id);
    return { ...announced, received, resultId: received === bytes ? await this.#finish(userId, id) : null };
  }

  /** The caller sees to it that `chunk` ends within the announced size. */
  async receive(userId: number, id: string, offset: number, chunk: AsyncIterable<Uint8Array>): Promise<Transfer> {
    const { bytes } = await this.#stored(userId, id);
    await this.context.files.store.writeAt(id, { start: offset, size: bytes }, chunk).catch((error: unknown) => {
      throw explainFullDisk(error);
    });
    return this.get(userId, id);
  }

  /** What a finished transfer became is left alone. */
  abandon(userId: number, id: string): Promise<void> {
    const { db, files } = this.context;
    return db.exclusively(id, async () => {
      const { result_id } = await this.#stored(userId, id);
      await db.deleteFrom('transfers').where('file', '=', id).execute();
      if (result_id === null) await files.removeAfterCommit(id);
    });
  }

  async #finish(userId: number, id: string): Promise<number> {
    const { db } = this.context;
    try {
      const adopt = await this.#adoption(await this.#stored(userId, id));
      return await db.exclusively(id, async () => {
        const { result_id } = await this.#stored(userId, id);
        if (result_id !== null) return result_id;
        const resultId = await adopt();
        await db.updateTable('transfers').set({ result_id: resultId }).where('file', '=', id).execute();
        return resultId;
      });
    } catch (error) {
      // While the store or the scanner is away, the file waits for its sender to ask again.
      if (error instanceof Refusal && !isPassing(error)) await this.abandon(userId, id);
      throw error;
    }
  }

  /** Reads what it must of the file now, and gives the writes that make it an upload or an attachment. */
  async #adoption({
    result_id: _,
    mission_id,
    ...announced
  }: UploadTables['transfers']): Promise<() => Promise<number>> {
    const sent = { ...announced, created_at: Date.now() };
    const { files } = this.context;
    if (!mission_id) return files.seal(sent, async () => () => this.uploads.adopt(sent));
    const kind = await files.seal(sent, (path) => this.attachments.judge(sent.name, path));
    return () => this.attachments.adopt({ ...sent, kind }, mission_id);
  }

  #stored(userId: number, id: string): Promise<UploadTables['transfers']> {
    return this.context.db
      .selectFrom('transfers')
      .selectAll()
      .where('file', '=', id)
      .where('user_id', '=', userId)
      .executeTakeFirstOrThrow(() => new Refusal(words.expired(), 'missing'));
  }
}
