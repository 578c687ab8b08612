import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { columnNames } from '../../../src/plankton/exploring/columns.js';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { RecordSearch } from '../../../src/plankton/exploring/record-search.js';
import { withDatabase } from '../../support/database.js';
import { importRows } from '../../support/imports.js';
import { seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';

/** Checks which of the records, counting from 0, pass each set of filters. */
const filtering = (records, cases) =>
  withDatabase(async (db) => {
    await seedRecords(db, records);
    for (const [text, expected] of Object.entries(cases)) {
      const page = await new RecordSearch(db).firstPage({ filters: text.split('&').map(decodeFilter) });
      assert.equal([page.count, page.records.map(({ row }) => row - 2)], [expected.length, expected], text);
    }
  });

const each = (column, values) => values.map((value) => ({ [column]: value }));

test(
  'filters combine with AND',
  filtering([{}, { station: 'BBL_01' }, { taxon: 'Oithona' }, { mission: 'M2', taxon: 'Paracalanus' }], {
    'taxon:contains:calanus': [0, 1, 3],
    'taxon:contains:calanus&station:is:HL_02': [0, 3],
    'taxon:contains:calanus&mission:is-not:m1': [3],
    'taxon:is:calanus': [],
    'file:is:SEED.xlsx&row:at-least:4': [2, 3],
  }),
);

test(
  '%, _ and \\ are plain characters',
  filtering(each('comment', ['50%', '505', 'a_b', 'axb', 'a\\b', "it's"]), {
    'comment:contains:%': [0],
    'comment:is:50%': [0],
    'comment:contains:_': [2],
    'comment:is:a\\b': [4],
    "comment:contains:'": [5],
  }),
);

test(
  'case is ignored in any alphabet, and accents are not',
  filtering(each('station', ['ÎLE VERTE', 'île verte', 'Ile Verte', 'I\u0302le Verte', 'ΝΆΞΟΣ', 'Ørsted', '200 µm']), {
    'station:is:Île Verte': [0, 1, 3],
    'station:contains:ÎL': [0, 1, 3],
    'station:is:ile verte': [2],
    'station:is:Νάξος': [4],
    'station:contains:ØR': [5],
    'station:contains:μM': [6],
  }),
);

test(
  '"is not" keeps empty values',
  filtering([{ unit: 'mg' }, { unit: 'g', value: 2, date: null }, { value: null }], {
    'unit:is-not:MG': [1, 2],
    'value:is-not:1': [1, 2],
    'date:is-not:2024-04-03': [1],
    'unit:empty': [2],
    'unit:not-empty': [0, 1],
    'value:empty': [2],
    'date:not-empty': [0, 2],
  }),
);

test(
  'numbers compare as numbers, ends included',
  filtering(each('value', [0, 9, 10, 10.5, null]), {
    'value:at-least:10': [2, 3],
    'value:at-most:9': [0, 1],
    'value:between:-1..9.5': [0, 1],
    'value:is:10.0': [2],
    'value:contains:0.': [3],
    'value:not-empty': [0, 1, 2, 3],
    'row:at-most:2.5': [0],
  }),
);

test(
  'dates compare as days',
  filtering(each('date', ['2023-12-31', '2024-01-01', '2024-02-01', null]), {
    'date:at-least:2024-01-01': [1, 2],
    'date:between:2023-12-31..2024-01-01': [0, 1],
    'date:contains:2024-02': [2],
  }),
);

test(
  'stage and sex match by word or by code',
  filtering([{ stage: '29', sex: '1' }, { stage: '30', sex: '2' }, { stage: '999', sex: 'Male' }, {}], {
    'stage:is:Copepodite V': [0],
    'stage:is:30': [1],
    'stage:contains:copepodite': [0, 1],
    'stage:is:999': [2],
    'sex:is:male': [0, 2],
    'sex:is-not:male': [1, 3],
  }),
);

async function allPages(search, query) {
  const pages = [await search.firstPage(query)];
  while (pages.at(-1).next) pages.push(await search.pageAfter(query, pages.at(-1).next));
  return pages;
}

const many = Array.from({ length: 120 }, (_, index) => ({
  value: index % 3 === 0 ? ((index * 7) % 11) / 10 : null,
  station: [null, 'b', 'A', 'a', 'É'][index % 5],
  stage: ['79', '20', '107'][index % 3],
}));

test(
  'pages hold 50 records, and the count is of them all',
  withDatabase(async (db) => {
    await seedRecords(db, many);
    const search = new RecordSearch(db);
    const pages = await allPages(search, { filters: [] });
    assert.equal([pages[0].count, ...pages.map(({ records }) => records.length)], [120, 50, 50, 20]);
    assert.equal(Object.keys(pages[0].records[0]), ['id', ...columnNames]);
    assert.is((await allPages(search, { filters: [decodeFilter('row:at-most:101')] })).length, 2);
  }),
);

test(
  'a sorted list neither skips nor repeats, and ends with the empty values',
  withDatabase(async (db) => {
    await seedRecords(db, many);
    const keys = {
      value: ({ value }) => value,
      station: ({ station }) => station?.toLowerCase() ?? null,
      stage: ({ stage }) => ({ 20: 'calyptopis', 79: 'nauplius', 107: 'trochophore' })[stage],
      date: () => 0,
      mission: () => 0,
    };
    for (const [column, key] of Object.entries(keys)) {
      for (const descending of [false, true]) {
        const pages = await allPages(new RecordSearch(db), { filters: [], sort: { column, descending } });
        const compare = (a, b) => (a === null) - (b === null) || ((a > b) - (a < b)) * (descending ? -1 : 1);
        const expected = [...many.keys()].sort((a, b) => compare(key(many[a]), key(many[b])));
        assert.equal(
          pages.flatMap(({ records }) => records.map(({ row }) => row - 2)),
          expected,
          column,
        );
        assert.is(pages[0].count, 120);
      }
    }
  }),
);

test(
  'refuses a cursor from another list',
  withDatabase(async (db) => {
    await seedRecords(db, many);
    const search = new RecordSearch(db);
    const sorted = { filters: [], sort: { column: 'value', descending: false } };
    for (const cursor of [(await search.firstPage({ filters: [] })).next, 'nonsense']) {
      assert.match((await rejection(search.pageAfter(sorted, cursor))).message, 'Reload the page');
    }
  }),
);

test(
  'suggests stored values once each, those that start alike first',
  withDatabase(async (db) => {
    await seedRecords(db, [
      ...each('taxon', ['Acalanus', 'Calanus', 'Calanus', 'Oithona']),
      { taxon: 'calanus', stage: '79' },
    ]);
    const search = new RecordSearch(db);
    assert.equal(await search.suggest('taxon', 'CAL'), ['Calanus', 'Acalanus']);
    assert.equal(await search.suggest('taxon', '', [decodeFilter('taxon:is-not:calanus')]), ['Acalanus', 'Oithona']);
    assert.equal(await search.suggest('stage', 'naup'), ['nauplius']);
    assert.equal(await search.suggest('mission', ''), ['M1']);
    assert.equal(await search.suggest('value', '1'), []);
  }),
);

test(
  'a filter on the file tells imports into one mission apart',
  withDatabase(async (db) => {
    await seedRecords(db, [{ sample: 'S9', taxon: 'Oithona' }]);
    await importRows(db, [['Calanus', 4]]);
    const taxaOf = async (filter) =>
      (await new RecordSearch(db).firstPage({ filters: [decodeFilter(filter)] })).records.map(({ taxon }) => taxon);
    assert.equal(await taxaOf('file:contains:TOWS'), ['Calanus']);
    assert.equal(await taxaOf('file:is-not:tows.csv'), ['Oithona']);
    assert.equal(await taxaOf('sheet:empty'), []);
  }),
);

test.run();
