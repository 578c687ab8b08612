import type { Database } from '../../src/db/database.js';
import type { PlanktonRecord } from '../../src/plankton/model/record.js';
import { blankRecord } from '../../src/plankton/reading/table/plan.js';

/** A count of Calanus finmarchicus in sample S1 of mission M1, but for the fields given. */
export function record(fields: Partial<PlanktonRecord> = {}): PlanktonRecord {
  const { row: _, time: _time, sample_kind: _kind, ...blank } = blankRecord(0);
  const place = { mission: 'M1', sample: 'S1', station: 'HL_02', date: '2024-04-03' };
  return { ...blank, ...place, taxon: 'Calanus finmarchicus', value: 1, ...fields };
}

/** Stores records in order, as rows 2 onwards of seed.xlsx. Resolves to the missions' ids by name. */
export async function seedRecords(db: Database, records: Partial<PlanktonRecord>[]) {
  const insert = async (table, values) =>
    (await db.insertInto(table).values(values).returning('id').executeTakeFirstOrThrow()).id;
  const [missions, revisions]: Record<string, number>[] = [{}, {}];
  await db.atomically(async () => {
    const source = { user_id: 1, file: 'seed.xlsx', sheet: 'Sheet1' };
    const import_id = await insert('imports', { ...source, state: 'imported', touched_at: Date.now() });
    for (const [index, { mission, ...fields }] of records.map(record).entries()) {
      missions[mission] ??=
        (await db.selectFrom('missions').select('id').where('name', '=', mission).executeTakeFirst())?.id ??
        (await insert('missions', { name: mission, state: 'listed' }));
      const mission_id = missions[mission];
      revisions[mission] ??= await insert('revisions', { import_id, mission_id, state: 'published' });
      await insert('records', { ...fields, mission_id, revision_id: revisions[mission], row: index + 2, ordinal: 0 });
    }
    const added = (eb) =>
      eb.selectFrom('records').select(eb.fn.countAll().as('count')).whereRef('revision_id', '=', 'revisions.id');
    await db.updateTable('revisions').set({ added }).where('import_id', '=', import_id).execute();
  });
  return missions;
}
