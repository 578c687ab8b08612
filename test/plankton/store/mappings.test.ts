import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Mapping } from '../../../src/plankton/model/mapping.js';
import { MappingStore } from '../../../src/plankton/model/mappings.js';
import { withDatabase } from '../../support/database.js';

const mappingOf = (header) => Mapping.parse({ version: 1, layout: 'long', columns: [{ header, role: 'taxon' }] });

test(
  'recalls the mapping last confirmed for a signature, and no other',
  withDatabase(async (db) => {
    const mappings = new MappingStore(db);
    await mappings.remember('a', mappingOf('Name'));
    await mappings.remember('a', mappingOf('Espèce \0'));
    assert.equal(await mappings.recall('a'), mappingOf('Espèce \0'));
    assert.is(await mappings.recall('b'), undefined);
  }),
);

test.run();
