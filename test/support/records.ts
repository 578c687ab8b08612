import type { Database } from '../../src/db/database.js';
import { Comparison } from '../../src/plankton/importing/comparison.js';
import { Draft } from '../../src/plankton/importing/draft.js';
import { Findings } from '../../src/plankton/importing/findings.js';
import { Plan } from '../../src/plankton/importing/plan.js';
import type { PlanktonRecord } from '../../src/plankton/model/record.js';
import { Staging } from '../../src/plankton/model/staging.js';
import { blankRecord } from '../../src/plankton/reading/table/plan.js';

/** A count of Calanus finmarchicus in sample S1 of mission M1, but for the fields given. */
export function record(fields: Partial<PlanktonRecord> = {}): PlanktonRecord {
  const { row: _, time: _time, sample_kind: _kind, ...blank } = blankRecord(0);
  const place = { mission: 'M1', sample: 'S1', station: 'HL_02', date: '2024-04-03' };
  return { ...blank, ...place, taxon: 'Calanus finmarchicus', value: 1, ...fields };
}

/** Stores records in order, as rows 2 onwards of seed.xlsx. Resolves to the missions' ids by name. */
export async function seedRecords(db: Database, records: Partial<PlanktonRecord>[]) {
  const staging = await Staging.open(db, { key: null, user_id: 1, file: 'seed.xlsx', sheet: 'Sheet1', digest: null });
  const draft = new Draft();
  for (const [index, fields] of records.entries()) draft.add({ ...blankRecord(index + 2), ...record(fields) });
  draft.finish();
  const revisions = await staging.claim([...draft.missions.keys()]);
  const plan = new Plan(draft);
  const work = { db, draft, plan, request: { keepExisting: true }, findings: new Findings(), afterBatch() {} };
  for (const [name, mission] of draft.missions) {
    await new Comparison(work, mission).run(revisions.get(name).missionId);
    await staging.tally(revisions.get(name), mission.tally);
  }
  for await (const _ of plan.store(db, staging, [...revisions.values()], false));
  await staging.publish({}, async () => {});
  draft.close();
  return Object.fromEntries([...revisions].map(([name, { missionId }]) => [name, missionId]));
}
