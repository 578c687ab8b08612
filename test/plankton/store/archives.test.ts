import { buffer } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { keepClassifications } from '../../../src/plankton/model/classifications.js';
import { SYNTHETIC_MISSION } from '../../../src/plankton/model/mission.js';
import { Missions } from '../../../src/plankton/model/missions.js';
import { TaxonList } from '../../../src/plankton/model/taxon-list.js';
import { Publication } from '../../../src/plankton/publishing/publication.js';
import { child, readArchive, readBioChem, unzip } from '../../support/darwin-core.js';
import { withDatabase } from '../../support/database.js';
import { ENTRIES, forBioChem, loadLog, TOWS } from '../../support/event-log.js';
import { importFile, importRows } from '../../support/imports.js';
import { description } from '../../support/missions.js';
import { rejection } from '../../support/rejection.js';
import { csvFile } from '../../support/workbooks.js';

const described = { obis: { ...description, licence: 'CC0-1.0' }, biochem: forBioChem };
const publication = async (db, given = described, name = 'M1') =>
  new Publication(db, await new Missions(db).named(name), given);
const obis = async (db, ...more) =>
  readArchive(await buffer((await (await publication(db, ...more)).forObis()).stream));
const biochem = async (db, ...more) =>
  readBioChem(await buffer((await (await publication(db, ...more)).forBioChem()).stream));
const pick = (rows, columns, prefix = '') =>
  rows.map((row) =>
    columns
      .split(' ')
      .map((column) => row[prefix + column])
      .join('|'),
  );
const codes = ({ findings }) =>
  findings.map(({ severity, code, subjects }) => `${severity} ${code} ${subjects}`.trim());

const LIST = [
  { name: 'Calanus finmarchicus', code: '58', aphia_id: 104464 },
  { name: 'Oithona similis', code: '127', aphia_id: 106656 },
];

async function loggedTows(db, rows = TOWS) {
  await importRows(db, rows);
  await loadLog(db);
}

const bottles = (db) => {
  const header =
    'MISSION_ID EVENT_ID STATION_NAME DATE SAMPLE_ID APHIA_ID TAXONOMIC_NAME MODIFIER CELLS_LITRE LIFE_HISTORY_SEQ CERTAINTY'.split(
      ' ',
    );
  return importFile(
    db,
    csvFile([header, ['M1', 2, 'HL_02', '2024-04-03', 701, 148985, 'Chaetoceros', 'sp.', 80, '', '']]),
  );
};

test(
  'the report is ready only once the names have ids and a licence is chosen, but the archive is written before',
  withDatabase(async (db) => {
    const report = async (given) => (await (await publication(db, given)).readiness()).obis;
    await importRows(db, TOWS);
    assert.equal(codes(await report({})), [
      ...['blocker no-position 701,702', 'blocker no-date 702', 'blocker no-description', 'error no-licence'],
      ...['error no-aphia-id Calanus finmarchicus,Oithona similis', 'warning no-volume 701,702'],
    ]);
    await loadLog(db);
    assert.is((await obis(db, { obis: description })).Occurrence.length, 3);
    assert.not.ok((await report(described)).isReady);
    await new TaxonList(db).replace('list.csv', LIST);
    assert.equal([(await report({ obis: description })).isReady, (await report(described)).isReady], [false, true]);
    await (await new Missions(db).named('M1')).samples.correct(
      { sample: '701' },
      { latitude: 0, longitude: 0, date: '2199-01-01', min_depth: 0, max_depth: 900 },
    );
    assert.equal(
      codes(await report(described)).filter((line) => line.endsWith('701')),
      ['error zero-position 701', 'warning future-date 701', 'warning below-sea-floor 701'],
    );
  }),
);

test(
  'the report names a sample that has lost its minus, but not one across Greenwich',
  withDatabase(async (db) => {
    await importRows(
      db,
      ['A', 'B', 'C'].map((SAMPLEID) => ['Calanus', 1, { SAMPLEID }]),
    );
    const { samples } = await new Missions(db).named('M1');
    const oddAmong = async (longitudes) => {
      for (const [sample, longitude] of Object.entries(longitudes))
        await samples.correct({ sample }, { latitude: 50, longitude });
      return codes((await (await publication(db)).readiness()).obis).filter((line) => line.includes('odd-sign'));
    };
    assert.equal(await oddAmong({ A: -61.2, B: 61.4, C: -62 }), ['warning odd-sign B']);
    assert.equal(await oddAmong({ A: -1.2, B: 1.4, C: -2 }), []);
  }),
);

test(
  'the archive has times, depths, classification, NERC identifiers, the net and the coverage',
  withDatabase(async (db) => {
    await loggedTows(db, [['CALANUS FINMARCHICUS', ...TOWS[0].slice(1)], ...TOWS.slice(1)]);
    await new TaxonList(db).replace('list.csv', LIST);
    await keepClassifications(db, [
      { aphia_id: 104464, name: 'Calanus finmarchicus', rank: 'Species', kingdom: 'Animalia', class: 'Copepoda' },
    ]);
    const { Event, Occurrence, ExtendedMeasurementOrFact: facts, eml, meta } = await obis(db);
    assert.equal(
      pick(Event, 'eventID eventDate minimumDepthInMeters maximumDepthInMeters geodeticDatum sampleSizeValue'),
      [
        'M1:701|2024-04-03T08:15:00Z/2024-04-03T08:25:30Z|0|100|EPSG:4326|53',
        'M1:702|2024-04-03T23:55:00Z/2024-04-04T00:07:00Z|0|145|EPSG:4326|66.3',
      ],
    );
    // A thousandth of a degree is 111.2 m north and 79.6 m west, so the track is 137 m long.
    assert.equal(pick([Event[0]], 'footprintWKT coordinateUncertaintyInMeters'), [
      'LINESTRING (-63.5 44.25, -63.501 44.251)|167',
    ]);
    assert.equal(pick([Occurrence[0]], 'scientificName verbatimIdentification taxonRank kingdom organismQuantity'), [
      'Calanus finmarchicus|CALANUS FINMARCHICUS|species|Animalia|106',
    ]);
    const ofTow = facts.filter(({ eventID }) => eventID === 'M1:701');
    assert.equal(
      pick(ofTow, 'Type Value TypeID ValueID UnitID', 'measurement').map((line) =>
        line.replace(/http:\/\/vocab.nerc.ac.uk\/collection\/(\w+)\/current\/(\w+)\//g, '$1 $2'),
      ),
      [
        'count in sample|106|||P06 UUUU',
        'count in split|53|P01 OCOUNT01||P06 UUUU',
        'count per cubic metre|2|P01 SDBIOL01||P06 UPMM',
        'share of sample counted|0.5|P01 SSAMPC01||P06 UUUU',
        'life stage|copepodite VI|P01 LSTAGE01|S11 S1116|P06 XXXX',
        'sex|female|P01 ENTSEX01|S10 S102|P06 XXXX',
        'sampling instrument|Ring net|P01 NMSPINST|L05 22|P06 XXXX',
        'mesh size|202|P01 MSHSIZE1||P06 UMIC',
        'mouth area|0.441786|P01 MTHAREA1||P06 UMSQ',
        'volume filtered|53|P01 VOLWBSMP||P06 MCUB',
        'sea-floor depth|161.6|P01 MBANZZZZ||P06 ULAA',
      ],
    );
    assert.is(meta.children[2].children.at(-1).attributes.term, 'http://rs.iobis.org/obis/terms/measurementUnitID');
    const coverage = child(eml, 'dataset', 'coverage');
    const texts = (...path) => child(coverage, ...path).children.map((each) => (each.children[0] ?? each).text);
    assert.equal(texts('geographicCoverage', 'boundingCoordinates'), ['-63.501', '-63.199', '44.5', '44.25']);
    assert.equal(texts('temporalCoverage', 'rangeOfDates'), ['2024-04-03', '2024-04-04']);
    assert.equal(texts('taxonomicCoverage'), ['kingdom', 'class']);
  }),
);

test(
  'a cruise across the 180th meridian has a narrow coverage',
  withDatabase(async (db) => {
    await loggedTows(db);
    const { samples } = await new Missions(db).named('M1');
    await samples.correct({ sample: '701' }, { latitude: 50, longitude: 179 });
    await samples.correct({ sample: '702' }, { latitude: 51, longitude: -178 });
    const bounds = child((await obis(db)).eml, 'dataset', 'coverage', 'geographicCoverage', 'boundingCoordinates');
    assert.equal(
      bounds.children.map(({ text }) => text),
      ['179', '-178', '51', '50'],
    );
  }),
);

test(
  "BCS_P has a row for each sample, with each end's own latitude and longitude",
  withDatabase(async (db) => {
    await loggedTows(db);
    const zip = await buffer((await (await publication(db)).forBioChem()).stream);
    const { BCS_P, BCD_P } = await readBioChem(zip);
    assert.equal([Object.keys(BCS_P[0]).length, Object.keys(BCD_P[0]).length], [63, 49]);
    assert.match(
      (await unzip(zip))['BCS_P.csv'].toString(),
      /^"plank_sample_key_value","mission_name",.*"batch"\r\n"18SK24001_001_701_90000102","M1",.*,"",.*"20","NR","0"\r\n/,
    );
    assert.equal(pick(BCS_P, 'sdate edate stime etime slat elat slon elon', 'pl_headr_'), [
      '2024-04-03|2024-04-03|0815|0825|44.25|44.251|-63.5|-63.501',
      '2024-04-03|2024-04-04|2355|0007|44.5|44.499|-63.2|-63.199',
    ]);
    assert.equal(
      pick(BCS_P, 'start_depth end_depth sounding volume volume_method_seq mesh_size collector', 'pl_headr_'),
      ['100|0|162|53|90000002|202|Winch', '145|0|155|66.3|90000004|202|Deck'],
    );
    assert.equal(
      pick(
        [BCS_P[1]],
        'mission_sdate mission_edate event_min_lat event_max_lon event_collector_event_id event_utc_offset',
      ),
      ['2024-04-03|2024-04-04|44.499|-63.199|004|0'],
    );
  }),
);

test(
  'BCD_P joins a count and its weight, adds repeated rows, and gives the reason for a missing weight',
  withDatabase(async (db) => {
    const whole = { SAMPLEID: 701, SPLIT: 0, SPLIT_FRACTION: 1 };
    await loggedTows(db, [
      TOWS[0],
      ['Calanus finmarchicus', 2, { ...TOWS[0][2], SPLIT: 2, SPLIT_FRACTION: 0.25 }],
      ['Meganyctiphanes norvegica', 3, { ...whole, NCODE: 183, PROC_CODE: 21 }],
      ['Meganyctiphanes norvegica', 0.61, { ...whole, NCODE: 183, PROC_CODE: 21, WHAT_WAS_IT: 2 }],
      ['totwt', -4, { ...whole, NCODE: 1608, PROC_CODE: 23, WHAT_WAS_IT: 2 }],
      ['dry_weight', -3, { SAMPLEID: 701, NCODE: 1608, PROC_CODE: 50, WHAT_WAS_IT: 3 }],
      ['Temora', 0, { SAMPLEID: 701, NCODE: 147 }],
    ]);
    const columns =
      'national_taxonomic_seq collector_taxonomic_id life_history_seq sex_seq min_sieve max_sieve split_fraction counts wet_weight dry_weight presence collector_comment';
    assert.equal(pick((await biochem(db)).BCD_P, columns, 'pl_gen_'), [
      '90000000000058|Calanus finmarchicus|90000030|90000002|0.202|10|0.5|57|||Y|',
      '90000000000183|Meganyctiphanes norv|90000000|90000000|10||1|3|0.61||Y|',
      '90000000001608|totwt|90000000|90000000|0.202||1||||Y|TOO MUCH JELLY TO WEIGH',
      '90000000001608|dry_weight|90000000|90000000|0.202|10|0.5||||Y|NO FORMALIN - COULD NOT WEIGH',
      '90000000000147|Temora|90000000|90000000|0.202|10|0.5|0|||N|',
    ]);
    assert.equal(codes((await (await publication(db)).readiness()).biochem), [
      'warning rows-added Calanus finmarchicus',
    ]);
  }),
);

test(
  "phytoplankton takes its codes from the lab's list, and its bottle is not the net of the same id",
  withDatabase(async (db) => {
    await loggedTows(db, TOWS.slice(0, 1));
    await bottles(db);
    assert.match((await rejection(biochem(db))).message, /no BioChem code.*\n {2}Chaetoceros$/);
    await new TaxonList(db).replace('list.csv', [
      { name: 'Chaetoceros spp', code: '90000000001234', aphia_id: 148985 },
    ]);
    assert.equal(codes((await (await publication(db)).readiness()).biochem), ['error no-depth 701 (CTD)']);
    const { BCS_P, BCD_P } = await biochem(db);
    assert.equal(
      pick(
        [BCS_P[1]],
        'gear_seq volume volume_method_seq lrg_plankton_removed mesh_size collection_method_seq',
        'pl_headr_',
      ),
      ['90000171||90000010|N|0|90000010'],
    );
    assert.equal(
      pick([BCD_P[1]], 'national_taxonomic_seq min_sieve max_sieve split_fraction counts modifier', 'pl_gen_'),
      ['90000000001234|0.002|0.55|1|80|sp.'],
    );
    assert.equal(pick(BCD_P, 'plank_data_num plank_sample_key_value'), [
      '1|18SK24001_001_701_90000102',
      '2|18SK24001_002_701_90000171',
    ]);
    assert.equal(pick((await obis(db)).Event, 'eventID decimalLatitude'), ['M1:701|44.25', 'M1:701:bottle|44.3']);
  }),
);

test(
  "the contact carries over to the next mission, and the log fills BioChem's form",
  withDatabase(async (db) => {
    await loggedTows(db);
    const first = (await publication(db, {})).descriptions;
    await first.describeForObis(described.obis);
    await first.describeForBioChem({ ...forBioChem, institute: 'IML' });
    await loadLog(db, ENTRIES, { mission: 'M2' });
    const next = (await publication(db, {}, 'M2')).descriptions;
    assert.equal(await next.draftForObis(), {
      contactName: 'Plankton lab',
      contactEmail: 'lab@example.org',
      organisation: undefined,
    });
    assert.equal(await next.draftForBioChem(), {
      institute: 'IML',
      protocol: 'AZMP',
      leader: 'Chief',
      platform: 'Skiff',
      descriptor: undefined,
    });
  }),
);

test(
  'both files of the sample cruise say that it is synthetic',
  withDatabase(async (db) => {
    await importRows(db, TOWS, { options: { mission: SYNTHETIC_MISSION } });
    await loadLog(db, ENTRIES, { mission: SYNTHETIC_MISSION });
    const { eml, Event } = await obis(db, described, SYNTHETIC_MISSION);
    const { BCS_P } = await biochem(db, described, SYNTHETIC_MISSION);
    for (const text of [child(eml, 'dataset', 'title').text, Event[0].eventRemarks, BCS_P[0].mission_more_comment])
      assert.match(text, /synthetic/i);
  }),
);

test.run();
