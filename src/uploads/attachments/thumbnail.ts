import { isPassing, Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import type { UploadContext } from '../context.js';

const RETRY_MS = 5000;
const EDGE = 480;
// The decoder's memory is outside the thread's cap, and a small file can describe an enormous picture.
const MAX_PIXELS = 64_000_000;

export async function makeThumbnail({ db, files, backlog }: UploadContext, attachmentId: number): Promise<void> {
  const query = db.selectFrom('attachments').select(['file', 'name']).where('id', '=', attachmentId);
  const photo = await query.executeTakeFirst();
  if (!photo) return;
  try {
    const picture = await files.withPath(photo, shrunk);
    await settleThumbnail(db, attachmentId, picture && (await files.keepOwn(picture)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Nobody can ask for a thumbnail again, so it waits for as long as the store or the scanner is away.
    if (isPassing(error)) await backlog.add({ name: 'thumbnail', attachmentId }, 'quick', RETRY_MS);
    else await settleThumbnail(db, attachmentId, null);
  }
}

async function shrunk(path: string): Promise<Buffer | null> {
  const { default: sharp } = await import('sharp');
  // Its cache would keep the photo open after the attachment is deleted.
  sharp.cache(false);
  return sharp(path, { limitInputPixels: MAX_PIXELS, failOn: 'error' })
    .autoOrient()
    .resize(EDGE, EDGE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
    .catch(() => null);
}

/** `thumbnail` is a stored file, or null if none could be made. */
export async function settleThumbnail(db: Database, attachmentId: number, thumbnail: string | null): Promise<void> {
  await db
    .updateTable('attachments')
    .set({ thumbnail, thumbnail_status: thumbnail ? 'ready' : 'failed' })
    .where('id', '=', attachmentId)
    .where('thumbnail_status', '=', 'pending')
    .execute();
}
