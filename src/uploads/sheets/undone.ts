import type { Database } from '../../db/database.js';
import type { UploadSummary } from './upload.js';

/** An upload keeps its report, so only the missions can tell whether its records are still there. */
export async function markedIfUndone<T extends UploadSummary>(db: Database, upload: T): Promise<T> {
  const { status, report, log } = upload;
  if (log?.importedAs) {
    const kept = await db
      .selectFrom('event_logs')
      .innerJoin('missions', 'missions.id', 'mission_id')
      .select('file')
      .where('event_logs.id', '=', log.importedAs)
      .where('state', '=', 'listed')
      .executeTakeFirst();
    return { ...upload, isUndone: !kept };
  }
  if (status !== 'imported' || !report) return upload;
  const standing = await db
    .selectFrom('revisions')
    .select('id')
    .where('import_id', '=', report.id)
    .where('state', '=', 'published')
    .execute();
  return { ...upload, isUndone: standing.length < report.missions.length };
}
