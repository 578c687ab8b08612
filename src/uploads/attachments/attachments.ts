import { Refusal } from '../../base/refusal.js';
import type { UploadTables } from '../../db/tables/uploads.js';
import { missionGone } from '../../plankton/model/mission.js';
import type { UploadContext } from '../context.js';
import { describe, type SentFile, type SizeLimit } from '../sent-file.js';
import type { Download } from '../store/files.js';
import { words } from '../words.js';
import { type AttachmentKind, kindOf, kinds, nameAs } from './kind.js';

export interface Attachment {
  readonly id: number;
  readonly missionId: number;
  readonly name: string;
  readonly bytes: number;
  readonly kind: AttachmentKind;
  /** `none` for a document; `failed` for a photo that is damaged or has too many pixels. */
  readonly thumbnail: UploadTables['attachments']['thumbnail_status'];
  readonly addedBy: string;
  readonly createdAt: number;
}

type JudgedFile = SentFile & { readonly kind: AttachmentKind };

const gone = (): Refusal => new Refusal(words.attachmentDeleted(), 'missing');

/** A mission's photos and field sheets, which belong to the whole lab. */
export class Attachments {
  readonly limit: SizeLimit;

  constructor(private readonly context: UploadContext) {
    this.limit = { bytes: context.settings.attachmentBytes, flag: 'max-attachment-mb' };
  }

  /** Attaches all or none, and gives their ids. All are copied and judged first, so that no transaction waits on the disk. */
  async addAll(userId: number, missionId: number, sent: readonly File[]): Promise<number[]> {
    const { db, files } = this.context;
    const judged: JudgedFile[] = [];
    try {
      for (const file of sent) judged.push(await this.#keep(userId, file));
      return await db.atomically(async () => {
        const ids: number[] = [];
        for (const file of judged) ids.push(await this.adopt(file, missionId));
        return ids;
      });
    } catch (error) {
      // After any other error, such as a commit whose answer was lost, the rows may exist.
      if (error instanceof Refusal) for (const { file } of judged) await files.remove(file);
      throw error;
    }
  }

  #keep(userId: number, sent: File): Promise<JudgedFile> {
    const { files } = this.context;
    const described = describe(userId, sent.name, sent.size, this.limit);
    return files.withSent(described.name, sent.stream(), async (path) => ({
      ...described,
      kind: await this.judge(described.name, path),
      file: await files.keep(path),
    }));
  }

  /** Refuses a file that may not be attached. It may read all of it, so call it before any write. */
  async judge(name: string, path: string): Promise<AttachmentKind> {
    const kind = await kindOf(path);
    if (!kind) throw new Refusal(words.notAttachable({ name }));
    return kind;
  }

  /** Attaches a file that is already in the store, and gives the attachment's id. */
  async adopt(file: JudgedFile, missionId: number): Promise<number> {
    const { db, backlog } = this.context;
    await this.requireMission(missionId);
    const { isPhoto } = kinds[file.kind];
    return db.atomically(async () => {
      const { id } = await db
        .insertInto('attachments')
        .values({ ...file, mission_id: missionId, thumbnail_status: isPhoto ? 'pending' : 'none' })
        .returning('id')
        .executeTakeFirstOrThrow();
      if (isPhoto) await backlog.add({ name: 'thumbnail', attachmentId: id }, 'quick');
      return id;
    });
  }

  async requireMission(id: number): Promise<void> {
    const query = this.context.db
      .selectFrom('missions')
      .select('id')
      .where('id', '=', id)
      .where('state', '=', 'listed');
    await query.executeTakeFirstOrThrow(missionGone);
  }

  /** Newest first. */
  list(missionId: number): Promise<Attachment[]> {
    return this.#described.where('mission_id', '=', missionId).orderBy('attachments.id', 'desc').execute();
  }

  get(id: number): Promise<Attachment> {
    return this.#described.where('attachments.id', '=', id).executeTakeFirstOrThrow(gone);
  }

  async open(id: number): Promise<Download> {
    const { file, name, kind } = await this.#stored(id);
    const { mediaType, isPhoto } = kinds[kind];
    return { name: nameAs(kind, name), mediaType, inline: isPhoto, ...(await this.context.files.read({ file, name })) };
  }

  async openThumbnail(id: number): Promise<Download> {
    const { thumbnail } = await this.#stored(id);
    if (!thumbnail) throw new Refusal(words.noThumbnail(), 'missing');
    const stored = await this.context.files.readOwn(thumbnail);
    return { name: 'thumbnail.webp', mediaType: 'image/webp', inline: true, ...stored };
  }

  async delete(id: number): Promise<void> {
    const { db, files } = this.context;
    const deletion = db.deleteFrom('attachments').where('id', '=', id).returning(['file', 'thumbnail']);
    const { file, thumbnail } = await deletion.executeTakeFirstOrThrow(gone);
    await files.removeAfterCommit(file);
    if (thumbnail) await files.removeAfterCommit(thumbnail);
  }

  #stored(id: number): Promise<Pick<UploadTables['attachments'], 'file' | 'name' | 'kind' | 'thumbnail'>> {
    const query = this.#ofListedMissions.select(['file', 'attachments.name', 'kind', 'thumbnail']);
    return query.where('attachments.id', '=', id).executeTakeFirstOrThrow(gone);
  }

  get #described() {
    return this.#ofListedMissions
      .innerJoin('users', 'users.id', 'attachments.user_id')
      .select(['attachments.id', 'mission_id as missionId', 'attachments.name', 'bytes', 'kind'])
      .select(['thumbnail_status as thumbnail', 'users.name as addedBy', 'attachments.created_at as createdAt']);
  }

  get #ofListedMissions() {
    return this.context.db
      .selectFrom('attachments')
      .innerJoin('missions', 'missions.id', 'attachments.mission_id')
      .where('missions.state', '=', 'listed');
  }
}
