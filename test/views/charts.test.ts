import { buffer } from 'node:stream/consumers';
import { SaxesParser } from 'saxes';
import sharp from 'sharp';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { chartNames } from '../../src/plankton/exploring/exploration.js';
import { Missions } from '../../src/plankton/model/missions.js';
import { Publication } from '../../src/plankton/publishing/publication.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { RecordsView } from '../../src/views/records-view.js';
import { readArchive } from '../support/darwin-core.js';
import { everyRecord } from '../support/imports.js';
import { seedRecords } from '../support/records.js';
import { startTestServer } from '../support/server.js';
import { AWKWARD_TEXT } from '../support/todos.js';
import { worms } from '../support/worms.js';

const server = await startTestServer();
const { actions } = testClient(RecordsView, server.url);
test.after(() => server.stop());

const ODD = 'filter=mission:is:M1';
const svgOf = async (chart, query) => (await actions.exports.exportChart({ chart, query, format: 'svg' })).html;

/** Throws unless it is well-formed XML. */
function shapesIn(svg) {
  const [parser, shapes] = [new SaxesParser(), []];
  parser.on('opentag', ({ name, attributes }) => shapes.push({ name, ...attributes }));
  parser.on('text', (text) => Object.assign(shapes.at(-1), { text }));
  parser.write(svg).close();
  return shapes;
}

test.before(() => {
  const sample = { taxon: `${AWKWARD_TEXT}\u0007`, stage: '29', depth: '50-0', latitude: 60 };
  return seedRecords(server.db, [
    { ...sample, station: 'West', sample: 'S1', date: '2023-04-01', longitude: 179, value: 100 },
    { ...sample, station: 'East', sample: 'S2', date: '2024-05-01', longitude: -179, value: 25, taxon: 'Oithona' },
    { ...sample, station: 'Mid', sample: 'S3', date: '2024-06-01', longitude: 180, value: 0 },
    { ...sample, station: 'Mid', sample: 'S3', date: '2024-06-01', longitude: 180, value: 0, stage: '55' },
  ]);
});

test('the sample ends on charts per cubic metre, with its taxa classified and no call to WoRMS', async () => {
  const loader = testClient(LoaderView, server.url);
  const query = new URL((await loader.actions.trySample()).headers.get('HX-Redirect'), server.url).search.slice(1);
  assert.is(query, 'filter=mission:is:SYNTHETIC-2024&view=charts');
  const { html } = await actions.showSummary({ query: `${query}&rank=order` });
  assert.match(
    html,
    /leading-figure"><span>Mean individuals per m³.*in 18 samples.*Synthetic data.*Calanoida.*Map of samples/s,
  );
  assert.not.match(html.replace(/<[^>]+>/g, ' '), /totwt|_biomass/);
  assert.match(await svgOf('map', query), 'made-up records');

  const records = await everyRecord(server.db);
  const cruise = records.filter(({ mission, taxon_code }) => mission !== 'M1' && taxon_code !== '1608');
  assert.ok(cruise.length > 400 && cruise.every(({ aphia_id, latitude }) => aphia_id && latitude));
  await loader.actions.trySample();
  assert.equal([await everyRecord(server.db), worms.calls], [records, []]);
});

test('the sample needs only a contact to be ready for OBIS', async () => {
  const publication = new Publication(server.db, await new Missions(server.db).named('SYNTHETIC-2024'));
  const draft = await publication.descriptions.draftForObis();
  await publication.descriptions.describeForObis({ ...draft, contactName: 'Lab', contactEmail: 'lab@example.org' });
  const { stream, readiness } = await publication.forObis();
  assert.equal([readiness.isReady, readiness.findings.map(({ code }) => code)], [true, ['synthetic']]);
  const { Occurrence } = await readArchive(await buffer(stream));
  const { scientificNameID, taxonRank, kingdom } = Occurrence.find((row) => row.scientificName === 'Euphausiidae');
  assert.equal(
    [scientificNameID, taxonRank.toLowerCase(), kingdom],
    ['urn:lsid:marinespecies.org:taxname:110671', 'family', 'Animalia'],
  );
});

test('every chart has a table, and saves as well-formed SVG with its caption, on either scale', async () => {
  for (const query of [ODD, `${ODD}&scale=log`]) {
    const { html } = await actions.showSummary({ query });
    assert.is(html.match(/class="figures"/g).length, chartNames.length);
    assert.not.match(html, /NaN|Infinity|undefined/);
    for (const chart of chartNames) {
      const svg = await svgOf(chart, query);
      const text = shapesIn(svg)
        .map((shape) => shape.text)
        .join(' ');
      assert.match(text, /individuals.* over 3 samples.*Mission is exactly “M1”/s, chart);
      assert.not.match(svg, /NaN|Infinity|="[\d.]+%"|class=/, chart);
    }
  }
});

test('on the map a circle’s area follows its value, and 180° does not part neighbours', async () => {
  const [west, east, middle] = shapesIn(await svgOf('map', ODD)).filter(({ name }) => name === 'circle');
  assert.is(west.r / east.r, 2);
  assert.ok(+west.cx < +middle.cx && +middle.cx < +east.cx);
  assert.is(middle.fill, '#fff');
  const land = shapesIn(await svgOf('map', 'filter=mission:is-not:M1')).filter(({ name }) => name === 'path')[1];
  assert.ok(land.d.length > 1000 && land.d.length < 40_000, `${land.d.length}`);
});

test('a log scale spaces the powers of ten evenly, and says where zero is', async () => {
  const shapes = shapesIn(await svgOf('stage', `${ODD}&scale=log`));
  const [ten, hundred, thousand] = ['10', '100', '1,000'].map((tick) => +shapes.find(({ text }) => text === tick).x);
  const [egg, copepodite] = shapes.filter(({ name }) => name === 'circle');
  assert.ok(Math.abs(thousand - hundred - (hundred - ten)) < 0.2);
  assert.ok(Math.abs(copepodite.cx - ten - Math.log10(12.5) * (hundred - ten)) < 0.2);
  assert.is(egg.cx, '0');
  assert.ok(shapes.some(({ text }) => text?.includes('A hollow mark is zero.')));
});

test('a PNG is the same picture at twice the size, and a chart with nothing in it is refused', async () => {
  const reply = await fetch(`${server.url}/records?_hq-hx-action=exportChart&chart=taxa&format=png`);
  assert.is(reply.headers.get('Content-Disposition'), 'attachment; filename="ringnet-taxa.png"');
  const { format, width } = await sharp(Buffer.from(await reply.arrayBuffer())).metadata();
  assert.equal([format, width], ['png', 1920]);
  const { error } = await actions.exports.exportChart({ chart: 'season', format: 'svg', query: 'filter=sample:is:S1' });
  assert.match(error.message, 'no such chart');
});

test.run();
