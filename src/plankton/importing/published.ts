import type { Database } from '../../db/database.js';
import { Report } from './report.js';

/** The report of the import that has landed under this key, if one has. */
export async function publishedUnder(db: Database, key: string | undefined): Promise<Report | undefined> {
  if (key === undefined) return undefined;
  const imports = db.selectFrom('imports').select('report').where('state', '=', 'imported');
  const found = await imports.where('key', '=', key).executeTakeFirst();
  return found?.report ? Report.parse(JSON.parse(found.report)) : undefined;
}
