// Random work on one mission, with every figure compared after each step with the plain reference.
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { RecordSearch } from '../../../src/plankton/exploring/record-search.js';
import { summarise } from '../../../src/plankton/exploring/summary/summarise.js';
import { storedVersions } from '../../../src/plankton/model/holdings.js';
import { RecordHistory } from '../../../src/plankton/model/record-history.js';
import { sweepImports } from '../../../src/plankton/model/sweep.js';
import { Taxa } from '../../../src/plankton/model/taxa.js';
import { exportRecords } from '../../../src/plankton/publishing/export-records.js';
import { withDatabase } from '../../support/database.js';
import { bottleFile, importFile, mappedFile, missionOf, zooplanktonFile } from '../../support/imports.js';
import { PlainLab } from '../../support/plain-lab.js';
import { referenceMatrix, referenceTotals, sampleOf } from '../../support/reference.js';

const NAMES = ['Calanus', 'Oithona', 'Temora', 'Temroa'];
const STATIONS = ['HL2', 'P5', 'HL2'];

const cell = fc.record({
  place: fc.nat(2),
  name: fc.constantFrom(...NAMES),
  isShouted: fc.nat(4).map((n) => n === 0),
  stage: fc.constantFrom('', '29'),
  value: fc.nat(4),
  fraction: fc.constantFrom(1, 0.5),
});

const kinds =
  'net net bottle wide wide long again correct correct withdraw restore volume merge unmerge undo undo sweep';
const step = fc.record({
  kind: fc.constantFrom(...kinds.split(' ')),
  cells: fc.array(cell, { minLength: 2, maxLength: 7 }),
  pick: fc.nat(1000),
  other: fc.nat(1000),
});

/** A file of one layout, and its cells as the plain lab takes them. Nets and bottles share their names. */
function sheetOf(layout, drawn) {
  const isNet = layout === 'net';
  const described = ({ place, name, isShouted, stage, value, fraction }) => ({
    ...{ sample: `${isNet || layout === 'bottle' ? 10 : 'W'}${place}`, station: STATIONS[place] },
    ...{ typed: isShouted && layout !== 'wide' ? name.toUpperCase() : name, stage: isNet ? stage : '', value },
    ...{ measure: isNet ? 'count' : 'concentration', fraction: isNet ? fraction : null },
    ...{ isBottle: layout === 'bottle', isChecklist: layout === 'wide' },
  });
  const isFirst = (it, at, all) =>
    at ===
    all.findIndex(
      (c) => c.sample === it.sample && c.stage === it.stage && c.typed.toLowerCase() === it.typed.toLowerCase(),
    );
  const cells = drawn.map(described).filter(isFirst);
  if (isNet) {
    const others = (it) => ({ SAMPLEID: it.sample, STN: it.station, STAGE: it.stage, SPLIT_FRACTION: it.fraction });
    return { cells, path: zooplanktonFile(cells.map((it) => [it.typed, it.value, others(it)])) };
  }
  if (layout === 'bottle') {
    return {
      cells,
      path: bottleFile(cells.map((it) => [it.typed, it.value, { SAMPLE_ID: it.sample, STATION_NAME: it.station }])),
    };
  }
  if (layout === 'long') {
    const rows = cells.map((it) => [it.sample, it.station, it.typed, it.value]);
    return {
      cells,
      ...mappedFile('long', { Sample: 'sample', Station: 'station', Taxon: 'taxon', Value: 'value' }, rows),
    };
  }
  const samples = [...new Map(cells.map((it) => [it.sample, it])).values()];
  const cellAt = (sample, name) => cells.find((it) => it.sample === sample && it.typed === name)?.value ?? 'NA';
  const rows = samples.map(({ sample, station }) => [sample, station, ...NAMES.map((name) => cellAt(sample, name))]);
  const roles = { Sample: 'sample', Station: 'station', ...Object.fromEntries(NAMES.map((name) => [name, 'value'])) };
  return { cells, ...mappedFile('wide', roles, rows) };
}

class Run {
  lab = new PlainLab();
  sheets = [];
  done = new Set();

  constructor(readonly db) {}

  async take({ kind, cells, pick, other }) {
    const from = (items, at = pick) => items[at % items.length];
    const act = ['net', 'bottle', 'wide', 'long'].includes(kind) ? () => this.load(sheetOf(kind, cells)) : this[kind];
    if ((await act.call(this, from, other)) !== false) this.done.add(kind);
  }

  async load(sheet) {
    const report = await importFile(this.db, sheet.path, { options: { mission: 'M1', mapping: sheet.mapping } });
    assert.is(report.status, 'imported', JSON.stringify(report.issues));
    this.lab.import(sheet.cells);
    this.sheets.push(sheet);
  }

  again(from) {
    return this.load(from(this.sheets));
  }

  async #byHand(record, changes, change) {
    if (!record) return false;
    const versions = await storedVersions(this.db)
      .innerJoin('samples', 'samples.id', 'sample_id')
      .innerJoin('revisions', 'revisions.id', 'records.revision_id')
      .clearSelect()
      .select(['records.id', 'taxon', 'stage', 'kind'])
      .where('state', '=', 'published')
      .where('samples.name', '=', record.sample)
      .orderBy('records.id', 'desc')
      .execute();
    const isIt = (it) =>
      it.taxon === record.typed && (it.stage ?? '') === record.stage && (it.kind === 'bottle') === record.isBottle;
    await change(new RecordHistory(this.db), { recordId: versions.find(isIt).id, reason: 'Recounted' });
    this.lab.change(record, changes);
  }

  correct(from, other) {
    const record = from(this.lab.all.filter(({ isWithdrawn }) => !isWithdrawn));
    const value = (record?.value + 1 + (other % 4)) % 5;
    const fields = { taxon: record?.typed, stage: record?.stage, split_fraction: record?.fraction ?? undefined, value };
    return this.#byHand(record, { value }, (history, why) => history.correct(1, { ...why, ...fields }));
  }

  withdraw(from) {
    const record = from(this.lab.all.filter(({ isWithdrawn }) => !isWithdrawn));
    return this.#byHand(record, { isWithdrawn: true }, (history, why) => history.withdraw(1, why));
  }

  restore(from) {
    const record = from(this.lab.all.filter(({ isWithdrawn }) => isWithdrawn));
    return this.#byHand(record, { isWithdrawn: false }, (history, why) => history.restore(1, why));
  }

  async volume(from, other) {
    const record = from(this.lab.records.filter(({ measure }) => measure === 'count'));
    if (!record) return false;
    const volume_filtered = 2 ** (other % 4);
    await (await missionOf(this.db)).samples.correct({ sample: record.sample, kind: 'net' }, { volume_filtered });
    this.lab.volumes[sampleOf(record)] = volume_filtered;
  }

  async merge(from, other) {
    const taxa = await new RecordSearch(this.db).taxa();
    const [one, into] = [from(taxa), from(taxa, other)];
    if (one === into) return false;
    await (await new Taxa(this.db).get(one.id)).mergeInto(into, 1);
    this.lab.merge(one.name.toLowerCase(), into.name.toLowerCase());
  }

  async unmerge() {
    const [latest] = await new Taxa(this.db).changes();
    if (!latest) return false;
    await new Taxa(this.db).undo(latest.id);
    this.lab.merges.pop();
  }

  async undo() {
    const mission = await missionOf(this.db);
    const [latest, earlier] = await mission.history();
    if (!earlier) return false;
    await mission.undo(latest.id);
    this.lab.revisions.pop();
  }

  sweep() {
    return sweepImports(this.db);
  }
}

const rounded = ({ value, samples }) => `${value.toFixed(9)} in ${samples}`;
const inWords = (totals) => Object.entries(totals).map(([key, figure]) => `${key} ${rounded(figure)}`);

async function compareFigures(db, records, wanted, total) {
  const { station, taxon, atLeast } = wanted;
  const texts = [
    station && `station:is:${station}`,
    taxon && `taxon:is:${taxon}`,
    atLeast && `value:at-least:${atLeast}`,
  ];
  const filters = texts.filter(Boolean).map(decodeFilter);
  const summary = await summarise(db, { filters }, { by: 'station', total });
  const expected = referenceTotals(records, wanted);
  assert.equal(inWords(Object.fromEntries(summary.totals.map((it) => [it.key, it]))), inWords(expected), String(texts));
  const passing = records.filter(
    (it) => it.station === (station ?? it.station) && it.taxon === (taxon ?? it.taxon) && it.value >= (atLeast ?? 0),
  );
  assert.equal(
    [summary.records, (await new RecordSearch(db).firstPage({ filters })).count],
    [passing.length, passing.length],
  );
  const { key } = summary.charts?.total ?? {};
  for (const bar of summary.charts?.leadingTaxa ?? []) {
    assert.is(
      rounded(bar),
      rounded(referenceTotals(records, { ...wanted, taxon: bar.label.toLowerCase() })[key]),
      bar.label,
    );
  }
  for (const bar of taxon || atLeast ? [] : (summary.charts?.composition ?? [])) {
    assert.is(rounded(bar), rounded(referenceTotals(records, { station: bar.label })[key]), bar.label);
  }
}

async function matrixOf(db) {
  const { stream } = await exportRecords(db, { format: 'csv', shape: 'matrix', filters: [] });
  const cells = parse(await text(stream), { bom: true, columns: true }).flatMap((row) =>
    Object.entries(row).flatMap(([header, value]) => {
      const [, taxon, measure] = /^(.*) \((\w+)/.exec(header) ?? [];
      return taxon && value !== '' ? `${row.sample} ${taxon.toLowerCase()} ${measure} ${value}` : [];
    }),
  );
  return cells.sort();
}

const seeds = process.env.SEEDS?.split(',').map(Number) ?? [1, 2];
const done = new Set();

for (const seed of seeds) {
  test(
    `seed ${seed}: every figure is the reference's after each step`,
    withDatabase(async (db) => {
      const run = new Run(db);
      const steps = fc.sample(step, { seed, numRuns: 45, unbiased: true });
      for (const [at, next] of steps.entries()) {
        await run.take(at === 0 ? { ...next, kind: 'net' } : next);
        const { records } = run.lab;
        const [{ name, place, value }] = next.cells;
        const total = ['count', 'count-per-m3', 'concentration:cells/L'][next.other % 3];
        const some = [{}, { station: STATIONS[place] }, { atLeast: value }][next.pick % 3];
        await compareFigures(db, records, some, total);
        await compareFigures(db, records, { ...some, taxon: run.lab.taxonOf(name) }, total);
        assert.equal(await matrixOf(db), referenceMatrix(records), `after step ${at}, ${next.kind}`);
        assert.is((await missionOf(db)).records, records.length);
      }
      for (const kind of run.done) done.add(kind);
    }),
  );
}

test('those runs took every kind of step', () => {
  assert.equal([...done].sort(), [...new Set(kinds.split(' '))].sort());
});

test.run();
