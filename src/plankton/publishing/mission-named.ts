import { Refusal } from '../../base/refusal.js';
import { foldCase } from '../../db/case-folding.js';
import type { Database } from '../../db/database.js';
import { naturalOrder } from '../exploring/natural-order.js';

/** The id of the mission with this name, in any case that leaves no doubt. With no name, that of the only mission. */
export async function missionNamed(db: Database, wanted: string | undefined): Promise<number> {
  const missions = await db.selectFrom('missions').select(['id', 'name']).where('state', '=', 'listed').execute();
  const alike = missions.filter(({ name }) => wanted === undefined || foldCase(name) === foldCase(wanted));
  const found = alike.length === 1 ? alike[0] : alike.find(({ name }) => name === wanted);
  if (found) return found.id;
  const cause = wanted === undefined ? 'Choose a mission with --mission.' : `There is no mission "${wanted}".`;
  const names = missions.map(({ name }) => name).sort(naturalOrder);
  const known = names.length > 0 ? `The missions are ${names.join(', ')}.` : 'Nothing has been imported yet.';
  throw new Refusal(`${cause} ${known}`, 'missing');
}
