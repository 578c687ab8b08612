import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { SavedFilters } from '../../src/plankton/exploring/saved-filters.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { RecordsView } from '../../src/views/records-view.js';
import { everyRecord, importRows } from '../support/imports.js';
import { seedRecords } from '../support/records.js';
import { withServer } from '../support/server.js';

const TOWS = [
  { stage: '29', sex: '2', value: 3, split_fraction: 0.007 },
  { sample: 'S2', station: 'BBL_01', date: '2024-04-09', depth: '100-50', value: 5 },
  { taxon: 'Oithona', value: 7 },
  { taxon: 'totwt', taxon_code: '1608', measure: 'wet_weight' as const, value: 0.0004 },
];
const CALANUS = 'filter=taxon:contains:calanus';

const withRecords = (records, body) =>
  withServer(async (server) => {
    await seedRecords(server.db, records);
    await body(testClient(RecordsView, server.url), server);
  });

const textOf = (html: string) => html.replace(/<[^>]+>/g, ' ').replace(/ +/g, ' ');

test(
  'an empty lab is led to the loader, and has nothing to export',
  withRecords([], async ({ page, actions }) => {
    assert.match((await page()).html, /No records yet.*href="\/plankton"/s);
    for (const answer of [
      await actions.exports.showExports(),
      await actions.exports.exportRecords({ format: 'xlsx', shape: 'long' }),
    ]) {
      assert.match(answer.error.message, 'There are no records to export.');
      assert.not(answer.headers.has('Content-Disposition'));
    }
  }),
);

test(
  'a filter joins the others in the chips, the results and the address, and the form is reset',
  withRecords(TOWS, async ({ actions }) => {
    const query = `${CALANUS}&sort=-value`;
    const { html, headers, swaps } = await actions.addFilter({ query, column: 'sex', match: 'is', value: 'Female' });
    assert.is(headers.get('HX-Push-Url'), `/records?${CALANUS}&filter=sex:is:Female&sort=-value`);
    assert.match(textOf(html), /Taxon contains “calanus” Sex is exactly “Female”.* 1 record .*copepodite V female/);
    assert.match(swaps[0].html, /value="" id="filter-form-value".*Added filter!/s);

    const removed = await actions.removeFilters({ query, filters: ['taxon:contains:calanus'] });
    assert.is(removed.headers.get('HX-Push-Url'), '/records?sort=-value');
    assert.match(removed.html, '4 records');
  }),
);

test(
  'a missing value comes back at its field, and a bad address says what is wrong',
  withRecords(TOWS, async ({ page, actions }) => {
    const { status, html, headers } = await actions.addFilter({ column: 'station', match: 'is', value: ' ' });
    assert.is(status, 422);
    assert.match(html, /id="filter-form-value-errors"[^>]*>Please specify a value\.</);
    assert.match(html, 'value="station" selected');
    assert.not(headers.has('HX-Push-Url'));
    assert.match((await page({ filter: 'colour:is:red' })).html, 'There is no column');
  }),
);

test(
  'the table also shows a column that is filtered by',
  withRecords(TOWS, async ({ page }) => {
    assert.not.match((await page()).html, '100-50');
    assert.match((await page({ filter: 'depth:not-empty' })).html, '<td>100-50</td>');
  }),
);

test(
  'each row has its own unit',
  withRecords(
    ['mg', 'g', 'g', null].map((unit) => ({ measure: 'biomass', unit })),
    async ({ page }) => {
      assert.equal((await page()).html.match(/biomass[^<]*/g), ['biomass, mg', 'biomass, g', 'biomass, g', 'biomass']);
    },
  ),
);

test(
  'suggestions keep within the filters of the page',
  withRecords(TOWS, async ({ actions }, { url }) => {
    const headers = { 'HX-Current-URL': `${url}/records?filter=taxon:is:oithona` };
    assert.is(
      (await actions.suggestValues({ column: 'station' }, { headers })).html,
      '<option value="HL_02"></option>',
    );
    assert.match((await actions.suggestValues({ column: 'station', value: 'bb' })).html, 'BBL_01');
  }),
);

test(
  'the summary gives raised figures unrounded, and keeps a whole-sample weight apart',
  withRecords(TOWS, async ({ page, actions }) => {
    assert.not.match((await page({ view: 'charts' })).html, 'Total individuals');
    const text = textOf((await actions.showSummary({ query: 'by=sample' })).html);
    assert.match(text, 'Total individuals 440.571 in 2 samples Total wet weight (whole sample, all sizes) 0.0004 ');
    assert.match(text, 'Samples Calanus finmarchicus Oithona S1 435.571 1 428.571 7 S2 5 1 5 0');

    const total = 'wet_weight::totwt';
    const weights = textOf((await actions.chooseChart({ query: 'view=charts', total })).html);
    assert.match(weights, /The sheets name no unit for it\..*Amount by station/);
    assert.not.match(weights, 'Leading taxa');
  }),
);

test(
  'records with no date, or only zeros, still chart',
  withRecords(
    [
      { date: null, value: 0 },
      { sample: 'S2', station: null, value: 0 },
    ],
    async ({ actions }) => {
      const { html } = await actions.showSummary();
      assert.match(html, /No station.*with no date/s);
      assert.not.match(html, /NaN|Infinity/);
    },
  ),
);

test(
  'a record shows where it came from and what it said before',
  withRecords([], async ({ actions }, { db }) => {
    await importRows(db, [
      ['Calanus', 4],
      ['Oithona', 1],
    ]);
    const [calanus, oithona] = await everyRecord(db);
    await importRows(db, [['Calanus', 6]]);
    const text = textOf((await actions.record.showRecord({ recordId: calanus.id })).html);
    assert.match(text, '6 ÷ split fraction 0.5 = 12 in the whole sample');
    assert.match(text, /tows\.csv , sheet “.+”, row 2 Updated by \w+.* Value was 4 and became 6 .*Imported by/);
    assert.match((await actions.record.showRecord({ recordId: oithona.id })).html, 'withdrew this record');
    assert.is((await actions.record.showRecord({ recordId: 999 })).status, 404);
  }),
);

test(
  'filters are saved under a name, and deleted',
  withRecords(TOWS, async ({ actions }, { db }) => {
    assert.match(
      (await actions.shelf.saveFilters({ query: CALANUS, name: '' })).html,
      'Please give these filters a name.',
    );
    const { swaps } = await actions.shelf.saveFilters({ query: `${CALANUS}&view=charts`, name: 'Big ones' });
    assert.match(swaps.at(-1).html, `href="/records?${CALANUS}"`);
    const [{ id, name }] = await new SavedFilters(db).list(1);
    assert.is(name, 'Big ones');
    assert.not.match((await actions.shelf.deleteSavedFilters({ savedId: id })).html, 'Big ones');
    assert.equal(await new SavedFilters(db).list(1), []);
  }),
);

test(
  'an export holds the filtered records',
  withRecords(TOWS, async ({ actions }) => {
    const { html, headers } = await actions.exports.exportRecords({ query: CALANUS, format: 'csv', shape: 'matrix' });
    assert.is(headers.get('Content-Disposition'), 'attachment; filename="M1-matrix.csv"');
    assert.match(html, 'Calanus finmarchicus (individuals)');
    assert.not.match(html, 'Oithona');
  }),
);

test(
  'a formula’s result shows as its sheet showed it, and that figure finds it',
  withServer(async ({ db, url }) => {
    await importRows(db, [
      ['Calanus', 0.1 + 0.2],
      ['Oithona', 0.3000001],
    ]);
    for (const filter of ['is:0.3', 'at-most:0.3', 'between:0.3..0.3']) {
      const html = await (await fetch(`${url}/records?filter=value:${filter}`)).text();
      assert.match(html, /Calanus.*>0\.3</s);
      assert.not.match(html, 'Oithona');
    }
  }),
);

test(
  'totals say when they mix the sample cruise with real counts',
  withServer(async ({ db, url }) => {
    await importRows(db, [
      ['Calanus', 1],
      ['Oithona', 2, { MISSION: SYNTHETIC_MISSION, SAMPLEID: 'S2' }],
    ]);
    const summary = async (query) => (await testClient(RecordsView, url).actions.showSummary({ query })).html;
    assert.match(await summary(''), /include 1 made-up record.*is-not.*Leave them out/s);
    for (const match of ['is', 'is-not']) {
      assert.not.match(await summary(`filter=mission:${match}:${SYNTHETIC_MISSION}`), 'made-up');
    }
  }),
);

test.run();
