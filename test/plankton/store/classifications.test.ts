import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { classifications, keepClassifications } from '../../../src/plankton/model/classifications.js';
import { withDatabase } from '../../support/database.js';

test(
  'a file only fills the gaps in what is known of an AphiaID, and the service replaces it',
  withDatabase(async (db) => {
    const known = async () => {
      const { name, order, family } = (await classifications(db)).get(7);
      return [name, order, family];
    };
    await keepClassifications(db, [{ aphia_id: 7, name: 'Calanus', order: 'Calanoida' }]);
    await keepClassifications(db, [{ aphia_id: 7, name: 'Calanis', order: 'Other', family: 'Calanidae' }], 'fill');
    assert.equal(await known(), ['Calanus', 'Calanoida', 'Calanidae']);
    await keepClassifications(db, [{ aphia_id: 7, name: 'Calanus', order: 'Moved' }]);
    assert.equal(await known(), ['Calanus', 'Moved', null]);
  }),
);

test.run();
