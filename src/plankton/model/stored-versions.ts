import type { Database } from '../../db/database.js';
import { currentVersions } from './current-records.js';
import { type Content, contentFields } from './versions.js';

const PAGE_SIZE = 1000;

export interface StoredVersion extends Content {
  id: number;
  first_id: number | null;
  ordinal: number;
}

interface Narrowing {
  samples?: readonly string[] | undefined;
  /** Only those that share their identity with an earlier one. */
  laterTwins?: boolean;
}

/** A mission's current records as their sheets gave them, a page at a time. */
export async function* storedVersions(
  db: Database,
  missionId: number,
  { samples, laterTwins }: Narrowing,
): AsyncGenerator<StoredVersion[]> {
  const published = db.selectFrom('revisions').where('mission_id', '=', missionId).where('state', '=', 'published');
  let wanted = currentVersions(db).select(['id', 'first_id', 'ordinal', ...contentFields]);
  if (samples) wanted = wanted.where('sample', 'in', samples);
  if (laterTwins) wanted = wanted.where('ordinal', '>', 0);

  for (const revision of await published.select('id').orderBy('id').execute()) {
    const page = wanted.where('revision_id', '=', revision.id).orderBy('id').limit(PAGE_SIZE);
    for (let after: number | undefined = 0; after !== undefined; ) {
      const versions: StoredVersion[] = await page.where('id', '>', after).execute();
      yield versions;
      after = versions[PAGE_SIZE - 1]?.id;
    }
  }
}
