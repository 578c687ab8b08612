import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { summarise } from '../../../src/plankton/exploring/summary/summarise.js';
import { withDatabase } from '../../support/database.js';
import { seedRecords } from '../../support/records.js';

const byStation = { by: 'station' };
const figures = (bars) => bars.map(({ label, value }) => [label, value]);

test(
  'raises counts, and keeps measures, units and whole-sample weights apart',
  withDatabase(async (db) => {
    const weight = { measure: 'wet_weight', taxon_code: '1608' };
    await seedRecords(db, [
      { value: 3, split_fraction: 0.25 },
      { value: 5, taxon: 'Oithona', sample: 'S2' },
      { value: 2, measure: 'wet_weight' },
      { value: 10, measure: 'concentration', unit: 'cells/L', split_fraction: 0.5 },
      { value: 20, measure: 'concentration', unit: 'cells/L', sample: 'S2' },
      { value: 7, measure: 'concentration', unit: 'ind/m3' },
      { ...weight, value: 4, taxon: 'small_biomass' },
      { ...weight, value: 6, taxon: 'totwt' },
      { ...weight, value: null, taxon: 'totwt', sample: 'S2' },
    ]);
    const { records, samples, taxa, totals, charts } = await summarise(db, { filters: [] }, byStation);
    assert.equal([records, samples, taxa], [9, 2, 2]);
    assert.equal(figures(totals), [
      ['Total individuals', 17],
      ['Mean concentration, cells/L', 15],
      ['Mean concentration, ind/m³', 7],
      ['Total wet weight (taxa only)', 2],
      ['Total wet weight (whole sample, under 10 mm)', 4],
      ['Total wet weight (whole sample, all sizes)', 6],
    ]);
    assert.equal(figures(charts.leadingTaxa), [
      ['Calanus finmarchicus', 12],
      ['Oithona', 5],
    ]);
    assert.ok(totals.at(-1).notes.includes('Leaves out 1 record with no value.'));
    assert.equal(
      totals.map(({ key }) => key),
      [
        'count',
        'concentration:cells/L',
        'concentration:ind/m3',
        'wet_weight',
        'wet_weight::small_biomass',
        'wet_weight::totwt',
      ],
    );

    const totwt = (await summarise(db, { filters: [] }, { ...byStation, total: totals.at(-1).key })).charts;
    assert.equal([totwt.leadingTaxa, figures(totwt.composition)], [[], [['HL_02', 6]]]);
  }),
);

test(
  'a mean per cubic metre counts the samples without the taxon, but not those without a volume',
  withDatabase(async (db) => {
    await seedRecords(db, [
      { value: 10, split_fraction: 0.5, volume_filtered: 4 },
      { sample: 'S2', taxon: 'Oithona', volume_filtered: 2 },
      { sample: 'S3', value: 100 },
    ]);
    const filters = [decodeFilter('taxon:contains:calanus')];
    const { totals } = await summarise(db, { filters }, byStation);
    assert.equal(figures(totals), [
      ['Total individuals', 120],
      ['Mean individuals per m³', 2.5],
    ]);
    assert.ok(totals[1].notes.includes('Leaves out the records with no volume filtered, in 1 sample.'));
    const { charts } = await summarise(db, { filters }, { by: 'sample', total: totals[1].key });
    assert.equal(figures(charts.composition), [
      ['S1', 5],
      ['S2', 0],
    ]);
  }),
);

test(
  "a bar's filters select exactly the records that it adds up",
  withDatabase(async (db) => {
    await seedRecords(
      db,
      Array.from({ length: 40 }, (_, index) => ({
        mission: `M${index % 2}`,
        sample: `S${index % 4}`,
        station: [null, 'Île', 'île', 'B'][index % 4],
        date: [null, '2024-02-29', '2024-02-01', '2024-09-30'][index % 4],
        taxon: index === 0 ? 'TAXON 8' : `Taxon ${index % 9}`,
        value: index + 1,
        split_fraction: 0.5,
      })),
    );
    for (const by of ['station', 'sample']) {
      const { charts } = await summarise(db, { filters: [] }, { by });
      const { total, leadingTaxa, composition, overTime } = charts;
      for (const bars of [leadingTaxa, composition, overTime, composition.flatMap(({ segments }) => segments)]) {
        assert.is(
          bars.reduce((sum, { value }) => sum + value, 0),
          total.value,
        );
      }
      for (const bar of [leadingTaxa[0], ...composition, ...overTime, ...composition[0].segments.slice(-2)]) {
        assert.is((await summarise(db, bar, { by })).totals[0]?.value ?? 0, bar.value, bar.label);
      }
      assert.equal([charts.period, ...overTime.map(({ label }) => label)], ['month', '2024-02', '2024-09', 'No date']);
    }
  }),
);

test(
  'has no charts when nothing matches',
  withDatabase(async (db) => {
    assert.equal(await summarise(db, { filters: [] }, byStation), {
      records: 0,
      synthetic: 0,
      samples: 0,
      taxa: 0,
      totals: [],
      charts: null,
    });
  }),
);

test.run();
