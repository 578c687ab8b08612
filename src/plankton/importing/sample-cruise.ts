import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { keepClassifications } from '../model/classifications.js';
import { SYNTHETIC_MISSION } from '../model/mission.js';
import { Missions } from '../model/missions.js';
import type { SheetFile } from '../reading/sheet-file.js';
import { syntheticTows, writeSyntheticCruise } from '../reading/synthetic-cruise.js';
import { syntheticTaxa } from '../reading/synthetic-taxa.js';
import { importSheet } from './import-sheet.js';

/**
 * Loads the synthetic cruise with all that its charts and archives need, and with no link. `file` is where its sheet
 * may be written. A repeat leaves what a user has since made of it.
 */
export async function loadSampleCruise(db: Database, file: SheetFile, userId: number): Promise<void> {
  const missions = new Missions(db);
  const [known] = await missions.identify([SYNTHETIC_MISSION]);
  if (!known?.id || (await missions.get(known.id)).records === 0) {
    await writeSyntheticCruise(file.path);
    const { status, issues } = await importSheet(db, { file, userId });
    if (status === 'refused') throw new Refusal(issues[0] ?? status);
  }
  const { samples } = await missions.named(SYNTHETIC_MISSION);
  const tows = syntheticTows();
  const unplaced = (await samples.all()).flatMap(({ id, name, latitude }) => {
    const details = tows.get(name);
    return details && latitude === null ? [[id, details] as const] : [];
  });
  await db.atomically(async () => {
    if (unplaced.length > 0) await samples.addDetails(new Map(unplaced));
    await keepClassifications(db, syntheticTaxa, 'fill');
  });
}
