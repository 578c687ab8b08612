import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { currentRecords } from '../../../src/plankton/model/current-records.js';
import { withDatabase } from '../../support/database.js';
import { record, seedRecords } from '../../support/records.js';

test(
  'a record comes back whole, with its origin',
  withDatabase(async (db) => {
    const fields = { value: 0.1, aphia_id: 104464, latitude: -44.25, comment: `<b>"R&amp;D"</b> 'é' \\ 🦐` };
    const { M1 } = await seedRecords(db, [fields]);
    assert.equal(await currentRecords(db.scans).selectAll().execute(), [
      {
        ...record(fields),
        id: 1,
        first_id: 1,
        mission_id: M1,
        revision_id: 1,
        ...{ sighting_id: 1, sample_id: 1, sample_kind: 'other', is_checklist: 0, category_id: 1 },
        ...{ taxon_id: 1, taxon_name: 'Calanus finmarchicus', typed_taxon: 'Calanus finmarchicus' },
        file: 'seed.xlsx',
        sheet: 'Sheet1',
        row: 2,
      },
    ]);
  }),
);

test.run();
