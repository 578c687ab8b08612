import { buffer } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { faultsOf } from '../../../src/plankton/model/sample.js';
import { Samples } from '../../../src/plankton/model/samples.js';
import { DatasetDescription } from '../../../src/plankton/publishing/darwin-core/dataset-description.js';
import { Publication } from '../../../src/plankton/publishing/publication.js';
import { child, readArchive } from '../../support/darwin-core.js';
import { withDatabase } from '../../support/database.js';
import { seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';

const position = { latitude: 44.27, longitude: -63.32 };
const description = {
  title: `<b>"R&amp;D"</b> 'é' 🦐`,
  abstract: 'Ring net tows.\r\n\r\nSpring\u0007 2024.',
  contactName: 'The lab',
  contactEmail: 'lab@example.org',
  citation: 'The lab (2024) Tows & bottles.',
  licence: 'CC-BY-4.0',
};

const publication = (db, id, given) => new Publication(db, { id, name: 'M1' }, given);

async function archiveOf(db, records) {
  const { M1 } = await seedRecords(
    db,
    records.map((fields) => ({ ...position, ...fields })),
  );
  await publication(db, M1).descriptions.describeForObis(description);
  return readArchive(await buffer((await publication(db, M1).forObis()).stream));
}

const pick = (rows, ...terms) => rows.map((row) => terms.map((term) => row[term]));

test(
  'has an event for each sample of the mission, and an occurrence for each taxon',
  withDatabase(async (db) => {
    const { meta, Event, Occurrence } = await archiveOf(db, [
      { aphia_id: 104464, stage: '29', sex: '2', depth: '100-50' },
      { sample: 'S:2', taxon: 'Oithona, "small"\nform', value: 0, date: '2024-04-04' },
      { mission: 'M2', latitude: null },
    ]);
    assert.equal(
      meta.children.map(({ name }) => name),
      ['core', 'extension', 'extension'],
    );
    assert.equal(
      pick(Event, 'id', 'eventID', 'eventDate', 'decimalLatitude', 'decimalLongitude', 'minimumDepthInMeters').sort(),
      [
        ['M1:S%3A2', 'M1:S%3A2', '2024-04-04', '44.27', '-63.32', ''],
        ['M1:S1', 'M1:S1', '2024-04-03', '44.27', '-63.32', '50'],
      ],
    );
    assert.equal(pick(Occurrence, 'coreid', 'occurrenceStatus', 'basisOfRecord', 'scientificName'), [
      ['M1:S1', 'present', 'HumanObservation', 'Calanus finmarchicus'],
      ['M1:S%3A2', 'absent', 'HumanObservation', 'Oithona, "small" form'],
    ]);
    assert.equal(pick(Occurrence, 'scientificNameID', 'lifeStage', 'sex'), [
      ['urn:lsid:marinespecies.org:taxname:104464', 'copepodite V', 'female'],
      ['', '', ''],
    ]);
  }),
);

test(
  'gives values as counted, raised and per cubic metre, and whole-sample weights to the event',
  withDatabase(async (db) => {
    const weight = { taxon_code: '1608', measure: 'wet_weight' };
    const { Occurrence, ExtendedMeasurementOrFact: facts } = await archiveOf(db, [
      { value: 3, split_fraction: 0.25, volume_filtered: 8 },
      { ...weight, taxon: 'totwt', value: 2.5 },
      { ...weight, taxon: 'small_biomass', value: null },
    ]);
    const [{ occurrenceID }, ...others] = Occurrence;
    assert.equal(others, []);
    assert.equal(pick(facts, 'eventID', 'occurrenceID', 'measurementType', 'measurementValue', 'measurementUnit'), [
      ['M1:S1', occurrenceID, 'count in sample', '12', 'individuals'],
      ['M1:S1', occurrenceID, 'count in split', '3', 'individuals'],
      ['M1:S1', occurrenceID, 'count per cubic metre', '1.5', 'individuals/m3'],
      ['M1:S1', occurrenceID, 'share of sample counted', '0.25', ''],
      ['M1:S1', '', 'totwt: wet weight in sample', '2.5', ''],
      ['M1:S1', '', 'volume filtered', '8', 'm3'],
    ]);
  }),
);

test(
  'a count and a weight share an occurrence, and a repeated row has its own',
  withDatabase(async (db) => {
    const archive = await archiveOf(db, [{ measure: 'wet_weight', value: 0 }, { value: 2 }, { value: 5 }]);
    const [first, second] = archive.Occurrence.map(({ occurrenceID }) => occurrenceID);
    assert.is.not(first, second);
    assert.equal(pick(archive.Occurrence, 'occurrenceStatus'), [['present'], ['present']]);
    assert.equal(pick(archive.ExtendedMeasurementOrFact, 'occurrenceID'), [[first], [first], [second]]);
  }),
);

test(
  'keeps the description, and writes it as text in eml.xml',
  withDatabase(async (db) => {
    const { eml } = await archiveOf(db, [{}]);
    assert.equal((await publication(db, 1).descriptions.get()).obis, description);
    const dataset = child(eml, 'dataset');
    assert.is(child(dataset, 'title').text, description.title);
    assert.equal(
      child(dataset, 'abstract').children.map(({ text }) => text),
      ['Ring net tows.', 'Spring  2024.'],
    );
    assert.is(child(dataset, 'contact', 'electronicMailAddress').text, 'lab@example.org');
    assert.match(child(dataset, 'intellectualRights', 'para', 'ulink').attributes.url, '/by/4.0/');
    assert.is(child(eml, 'additionalMetadata', 'metadata', 'gbif', 'citation').text, description.citation);
  }),
);

test(
  'names the samples that lack a position or one date, until they are corrected',
  withDatabase(async (db) => {
    const { M1 } = await seedRecords(db, [
      { sample: 'S1', ...position },
      { sample: 'S2', latitude: 44 },
      { sample: 'S3', ...position },
      { sample: 'S3', ...position, date: '2024-04-04' },
      { sample: 'S4', ...position, date: null },
      { sample: 'S4', ...position, date: null, latitude: 45 },
    ]);
    const unfitSamples = async () => {
      const { samples } = await new Samples(db, M1).page({ unfit: true, page: 1 });
      return samples.map((sample) => ({
        sample: sample.name,
        problems: faultsOf(sample).map(({ message }) => message),
      }));
    };
    assert.equal(await unfitSamples(), [
      { sample: 'S2', problems: ['no position'] },
      { sample: 'S3', problems: ['dates from 2024-04-03 to 2024-04-04'] },
      { sample: 'S4', problems: ['more than one position', 'no date'] },
    ]);
    assert.match(
      (await rejection(publication(db, M1, { obis: description }).forObis())).message,
      /no position, or more than one\.\n {2}S2, S4\n.*no date, or more than one\.\n {2}S3, S4$/,
    );

    for (const sample of ['S2', 'S3', 'S4'])
      await new Samples(db, M1).correct({ sample }, { date: '2024-04-03', ...position });
    assert.equal(await unfitSamples(), []);
    assert.match((await rejection(publication(db, M1).forObis())).message, 'title, abstract, contact and citation');
  }),
);

test('the description asks for each missing part at its field', () => {
  const { error } = DatasetDescription.safeParse({ title: ' ', contactEmail: 'lab' });
  assert.equal(
    error.issues.map(({ path }) => path[0]),
    ['title', 'abstract', 'contactName', 'contactEmail', 'citation'],
  );
});

test.run();
