import type { Database } from '../../db/database.js';
import { Refusal } from '../../refusal.js';
import { foldCase } from '../queries/case-folding.js';
import { naturalOrder } from '../queries/natural-order.js';

/** The id of the mission with this name, or else of the only one that differs from it in case. */
export async function missionNamed(db: Database, wanted: string): Promise<number> {
  const missions = await db.selectFrom('missions').select(['id', 'name']).where('state', '=', 'listed').execute();
  const alike = missions.filter(({ name }) => foldCase(name) === foldCase(wanted));
  const found = alike.length === 1 ? alike[0] : alike.find(({ name }) => name === wanted);
  if (found) return found.id;
  const names = missions.map(({ name }) => name).sort(naturalOrder);
  const known = names.length > 0 ? `The missions are ${names.join(', ')}.` : 'Nothing has been imported yet.';
  throw new Refusal(`There is no mission "${wanted}". ${known}`, 'missing');
}
