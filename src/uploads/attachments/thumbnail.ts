import type { Database } from '../../db/database.js';
import type { UploadContext } from '../context.js';

const EDGE = 480;
// The decoder's memory is outside the thread's cap, and a small file can describe an enormous picture.
const MAX_PIXELS = 64_000_000;

export async function makeThumbnail({ db, folder }: UploadContext, attachmentId: number): Promise<void> {
  const photo = await db.selectFrom('attachments').select('file').where('id', '=', attachmentId).executeTakeFirst();
  if (!photo) return;
  const { default: sharp } = await import('sharp');
  // Its cache would keep the photo open after the attachment is deleted.
  sharp.cache(false);
  const picture = await sharp(folder.pathOf(photo.file), { limitInputPixels: MAX_PIXELS, failOn: 'error' })
    .autoOrient()
    .resize(EDGE, EDGE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
    .catch(() => null);
  await settleThumbnail(db, attachmentId, picture && (await folder.keep([picture])));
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
