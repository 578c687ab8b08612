import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { answered, queriesAbout } from '../../../../src/plankton/reading/doubts.js';
import { fields, issueLines, readProposed } from '../../../support/readings.js';

const doubts = ({ preview }) => queriesAbout(preview.mapping).map(({ about }) => about);
const splits = (sheet) => fields(sheet, 'value split_fraction');
const long = (header, [a, b, c]) =>
  `Sample,Taxon,Count,${header}\nA,Acartia,31,${a}\nA,Temora,9,${b}\nB,Acartia,7,${c}`;
const RAISED = ['31|0.2', '9|0.2', '7|0.5'];

async function readAnswering(text, label) {
  const { mapping } = (await readProposed(text)).preview;
  const chosen = queriesAbout(mapping).map(({ answers }) => answers.findIndex((one) => label.test(one.label.message)));
  return readProposed(text, { mapping: answered(mapping, chosen) });
}

test('a percentage that was counted is a split, however it is headed or written', async () => {
  for (const header of ['% counted', '% analysé', 'Sample processed (%)', "% de l'échantillon trié", 'Pct analyzed']) {
    for (const cells of [
      [20, 20, 50],
      ['20%', '20%', '50%'],
      ['1/5', '1/5', '1/2'],
      ['1/5', '1/5', 50],
      [20, 20, '1/2'],
    ]) {
      const sheet = await readProposed(long(header, cells));
      assert.equal([splits(sheet), doubts(sheet)], [RAISED, []], `${header} ${cells}`);
    }
  }
  assert.equal(splits(await readProposed('Site,% counted,Acartia,Temora\nA,20,31,9')), RAISED.slice(0, 2));
});

test('"% of sample" is a split if each sample has one, and else a measure, and is asked about', async () => {
  for (const cells of [
    [20, 20, 50],
    ['20%', '20%', '50%'],
    ['1/5', '1/5', '1/2'],
  ]) {
    const sheet = await readProposed(long('% of sample', cells));
    assert.equal([splits(sheet), doubts(sheet)], [RAISED, ['split']]);
  }
  const shares = await readProposed(long('% of sample', ['77.5%', '22.5%', '100%']));
  assert.equal([splits(shares).slice(0, 2), doubts(shares)], [['31|', '77.5|'], ['measure']]);
  const alone = await readProposed('Sample,Taxon,% of sample\nA,Acartia,70\nB,Temora,30');
  assert.equal(fields(alone, 'measure value'), ['percent|70', 'percent|30']);
});

test('any other percentage beside counts is asked about, and can be made the split', async () => {
  const steady = long('Looked at (%)', [20, 20, 50]);
  assert.equal(splits(await readProposed(steady)), ['31|', '9|', '7|']);
  assert.equal(splits(await readAnswering(steady, /in percent/)), RAISED);
  assert.equal(splits(await readAnswering(long('%', [20, 10, 50]), /was counted/)), ['31|0.2', '9|0.1', '7|0.5']);
});

test('a dilution factor raises counts in either language, and is asked about', async () => {
  for (const header of ['Dilution factor', 'Facteur de dilution']) {
    const sheet = await readProposed(long(header, [5, 5, 2]));
    assert.equal([splits(sheet), doubts(sheet)], [RAISED, ['split']], header);
  }
});

test('the unit of a row that describes the samples is not that of the values', async () => {
  for (const label of ['Split (%)', '% counted']) {
    const sheet = await readProposed(`Taxon,S1,S2\n${label},20,50\nChlorophyll (mg/m3),1,2\nAcartia,31,7\nTemora,9,3`);
    assert.equal(fields(sheet, 'measure value split_fraction').slice(0, 2), ['count|31|0.2', 'count|7|0.5'], label);
  }
});

test('a subsample’s volume over its sample’s is the split, in any layout and units', async () => {
  for (const [headers, cells] of [
    ['Subsample vol (ml),Sample vol (ml)', ['20,100', '20,100', '25,50']],
    ['Aliquot (mL),Dilution volume (mL)', ['1,5', '1,5', '1,2']],
    ['Volume analysé (ml),Volume total (L),Volume filtré (m3)', ['200,1,9', '200,1,9', '250,0.5,9']],
  ]) {
    const sheet = await readProposed(long(headers, cells));
    assert.equal([splits(sheet), doubts(sheet)], [RAISED, ['split']], headers);
  }
  const transposed = 'Taxon,S1,S2\nSubsample vol (ml),20,25\nSample vol (ml),100,50\nAcartia,31,7\nTemora,9,3';
  assert.equal(splits(await readProposed(transposed)).slice(0, 2), ['31|0.2', '7|0.5']);
});

test('the volumes can be declined, or added to a split, and one alone or too large is reported', async () => {
  const headers = 'Subsample vol (ml),Sample vol (ml)';
  assert.is(splits(await readAnswering(long(headers, ['1,5', '1,5', '1,2']), /^No/))[0], '31|');
  const both = long(`Split,${headers}`, ['0.5,1,5', '0.5,1,5', '0.5,1,2']);
  assert.is(splits(await readProposed(both))[0], '31|0.5');
  assert.is(splits(await readAnswering(both, /^Yes/))[0], '31|0.1');
  assert.match(issueLines(await readProposed(long('Aliquot (ml)', [1, 1, 5]))).join(), 'counts are not raised');
  assert.match(issueLines(await readProposed(long(headers, ['1,5', '1,5', '3,2']))).join(), 'this is 3 out of 2');
});

test('a row that is left out gets no other warning', async () => {
  const sheet = await readProposed(
    'Sample,Date,Taxon,Count\nA,2024-05-20,Acartia,3\nA,2024-05-20,Temora,4\nA,,Sous-total,7\nB,,Temora,1',
  );
  const undated = sheet.issues.filter(({ message }) => message.includes('no date'));
  assert.equal(
    undated.map(({ row, message }) => `${row} ${message}`),
    ['5 The sample has no date.'],
  );
});

test.run();
