import { buffer } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describeFilter, joinList, splitList } from '../../../src/plankton/exploring/filter.js';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { RecordSearch } from '../../../src/plankton/exploring/record-search.js';
import { keepClassifications } from '../../../src/plankton/model/classifications.js';
import { exportRecords } from '../../../src/plankton/publishing/export-records.js';
import { withDatabase } from '../../support/database.js';
import { seedRecords } from '../../support/records.js';

const summary = (db, choice = {}, filters = []) =>
  new RecordSearch(db).summarise(filters.map(decodeFilter), { by: 'station', rank: 'taxon', ...choice });
const figures = (bars) => bars.map(({ label, value }) => [label, value]);

async function seedClassified(db) {
  const lineage = (family, genus) => ({ kingdom: 'Animalia', class: 'Copepoda', family, genus });
  await keepClassifications(db, [
    { aphia_id: 1, name: 'Calanus finmarchicus', ...lineage('Calanidae', 'Calanus') },
    { aphia_id: 2, name: 'Neocalanus cristatus', ...lineage('Calanidae', 'Neocalanus') },
    { aphia_id: 3, name: 'Calanus cristatus', accepted_id: 2, ...lineage('Calanidae', 'Calanus') },
    { aphia_id: 4, name: 'Copepoda', ...lineage(null, null) },
  ]);
  await seedRecords(db, [
    { taxon: 'Calanus finmarchicus', aphia_id: 1, value: 1, stage: '29' },
    { taxon: 'Neocalanus cristatus', aphia_id: 2, value: 2, stage: 'Nauplius' },
    { taxon: 'Calanus cristatus', aphia_id: 3, value: 4, stage: '79', station: 'Bay, "inner"', sample: 'S2' },
    { taxon: 'Copepoda', aphia_id: 4, value: 8, stage: '55', station: 'BBL_01', sample: 'S3' },
    { taxon: 'Calanus', value: 16 },
  ]);
}

test(
  'taxa roll up by the accepted name’s classification, and each bar’s filter finds just its records',
  withDatabase(async (db) => {
    await seedClassified(db);
    const expected = {
      genus: [
        ['Calanus*', 16],
        ['Copepoda*', 8],
        ['Neocalanus', 6],
        ['Calanus', 1],
      ],
      family: [
        ['Calanus*', 16],
        ['Copepoda*', 8],
        ['Calanidae', 7],
      ],
      class: [
        ['Calanus*', 16],
        ['Copepoda', 15],
      ],
    };
    for (const [rank, bars] of Object.entries(expected)) {
      const { charts, taxa } = await summary(db, { rank });
      assert.equal([figures(charts.leadingTaxa), taxa], [bars, 5]);
      for (const { filters, value } of [...charts.leadingTaxa, ...charts.stages.bars]) {
        assert.is((await new RecordSearch(db).summarise(filters)).totals[0].value, value);
      }
    }
    const { stream } = await exportRecords(db, { format: 'csv', shape: 'matrix', filters: [], rank: 'class' });
    assert.match(
      String(await buffer(stream)),
      /,Calanus \(unclassified\) \(individuals\),Copepoda \(individuals\)\n.*,16,3\n/,
    );
  }),
);

test(
  'stages come in the order of development, whether coded or spelled',
  withDatabase(async (db) => {
    await seedClassified(db);
    const { bars, unstaged } = (await summary(db)).charts.stages;
    assert.equal(figures([...bars, unstaged]), [
      ['egg', 8],
      ['Nauplius', 6],
      ['copepodite V', 1],
      ['No stage', 16],
    ]);
  }),
);

test(
  '"is one of" and "starts with" work on text, codes, numbers, dates and ranks, with suggestions',
  withDatabase(async (db) => {
    await seedClassified(db);
    const search = new RecordSearch(db);
    const stations = joinList(['bbl_01', 'Bay, "inner"']);
    assert.equal(splitList(`${stations},, `), ['bbl_01', 'Bay, "inner"']);
    for (const [filter, values] of Object.entries({
      [`station:one-of:${stations}`]: [4, 8],
      'taxon:one-of:CALANUS,copepoda': [8, 16],
      'taxon:starts-with:calanus': [1, 4, 16],
      'station:starts-with:B_': [],
      'stage:one-of:egg, 29': [1, 8],
      'stage:starts-with:naup': [2, 4],
      'value:one-of:2, 16.0': [2, 16],
      'date:starts-with:2024-04': [1, 2, 4, 8, 16],
      'genus:starts-with:neo': [2, 4],
      'family:empty': [8, 16],
    })) {
      const { records } = await search.firstPage({ filters: [decodeFilter(filter)] });
      assert.equal(
        records.map(({ value }) => value),
        values,
        filter,
      );
    }
    assert.is(describeFilter(decodeFilter('stage:one-of:29,egg')), 'Stage is one of “copepodite V”, “egg”');
    assert.throws(() => decodeFilter('value:one-of:1,two'), /enter a number/);
    assert.throws(() => decodeFilter('taxon:one-of:,'), /specify a value/);
    assert.equal(await search.suggest('genus', ''), ['Calanus', 'Neocalanus']);
    assert.equal(await search.suggestInList('station', 'HL_02, ba'), ['HL_02, "Bay, ""inner"""']);
    assert.equal(await search.suggestInList('sample', 'S1,'), ['S1, S2', 'S1, S3']);
  }),
);

test(
  'seasons, depths and the map are means, in which a sample without the taxon is a zero',
  withDatabase(async (db) => {
    const at = (latitude) => ({ latitude, longitude: -63 });
    await seedRecords(db, [
      { sample: 'A', date: '2023-04-01', depth: '50-0', ...at(44), value: 5, split_fraction: 0.5 },
      { sample: 'B', date: '2023-04-20', depth: '50-0', ...at(44.02), taxon: 'Oithona' },
      { sample: 'C', date: '2024-04-02', depth: '100-50', ...at(50), value: 35 },
      { sample: 'D', date: '2024-09-02', value: 1 },
    ]);
    const { total, meanLabel, seasons, depths, map } = (await summary(db, {}, ['taxon:contains:calanus'])).charts;
    assert.equal([total.value, meanLabel], [46, 'Mean individuals per sample']);
    assert.equal(figures(seasons.years.flatMap(({ months }) => months)), [
      ['2023-04', 5],
      ['2024-04', 35],
      ['2024-09', 1],
    ]);
    assert.equal(seasons.mean[0], { month: 4, value: 20, samples: 3 });
    assert.equal(
      [figures(depths.bars), depths.unknown],
      [
        [
          ['0–50 m', 5],
          ['50–100 m', 35],
        ],
        1,
      ],
    );
    const places = map.places.map(({ latitude, value }) => [+latitude.toFixed(6), value]);
    assert.equal(
      [places, map.unplaced],
      [
        [
          [50, 35],
          [44.01, 5],
        ],
        1,
      ],
    );
  }),
);

test(
  'varied hauls fall into classes of depth, and counts lead per cubic metre once half of them have a volume',
  withDatabase(async (db) => {
    const hauls = Array.from({ length: 14 }, (_, index) => ({
      sample: `S${index}`,
      depth: String(94 + index),
      value: index,
    }));
    await seedRecords(
      db,
      hauls.map((haul, index) => ({ ...haul, volume_filtered: index < 6 ? 2 : null })),
    );
    const { total, depths } = (await summary(db)).charts;
    assert.equal([total.key, ...figures(depths.bars)], ['count', ['50–100 m', 3], ['100–200 m', 10]]);
    assert.is((await new RecordSearch(db).summarise(depths.bars[0].filters)).samples, 7);
    assert.is((await summary(db, {}, ['depth:is-not:106', 'depth:is-not:107'])).charts.total.key, 'count-per-m3');
  }),
);

test.run();
