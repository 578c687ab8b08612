import type { Database } from '../../../db/database.js';
import { missionGone } from '../../model/mission.js';
import { DatasetDescription } from './dataset-description.js';

/** Null until the mission has been described. */
export async function datasetDescription(db: Database, missionId: number): Promise<DatasetDescription | null> {
  const { description } = await db
    .selectFrom('missions')
    .select('description')
    .where('id', '=', missionId)
    .where('state', '=', 'listed')
    .executeTakeFirstOrThrow(missionGone);
  return description === null ? null : DatasetDescription.parse(JSON.parse(description));
}

export async function describeDataset(db: Database, missionId: number, description: DatasetDescription): Promise<void> {
  await db
    .updateTable('missions')
    .set({ description: JSON.stringify(DatasetDescription.parse(description)) })
    .where('id', '=', missionId)
    .where('state', '=', 'listed')
    .returning('id')
    .executeTakeFirstOrThrow(missionGone);
}
