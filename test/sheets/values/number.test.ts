import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseDegrees } from '../../../src/sheets/values/degrees.js';
import { decimalMarkOf, parseNumber, plainIdentifier } from '../../../src/sheets/values/number.js';

const seeded = { seed: 1, numRuns: 300 };
const amounts = fc
  .integer({ min: -2e9, max: 2e9 })
  .chain((whole) => fc.constantFrom(1, 10, 1000, 1e4).map((scale) => whole / scale));
const locales = fc.constantFrom(['en', '.'], ['de-CH', '.'], ['de', ','], ['fr', ','], ['sv', ',']);

test('reads a number as any locale writes it, and never claims the wrong mark', () => {
  fc.assert(
    fc.property(amounts, locales, fc.boolean(), (amount, [locale, mark], useGrouping) => {
      const text = amount.toLocaleString(locale, { maximumFractionDigits: 4, useGrouping });
      assert.is(parseNumber(text, mark), amount, text);
      assert.ok([mark, 'either', undefined].includes(decimalMarkOf(text)), text);
    }),
    seeded,
  );
});

test('reads back every number that a program prints', () => {
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (number) => parseNumber(String(number), '.') === number,
    ),
    seeded,
  );
});

test('refuses what only starts like a number', () => {
  for (const text of ['', '12 cells', '<1', '1-1', '0x10', '1,23,4', '1.2.3', 'Infinity', '1e999', '5%']) {
    assert.equal([parseNumber(text, '.'), parseNumber(text, ',')], [undefined, undefined], text);
  }
});

test('calls three digits after a mark ambiguous, unless a zero leads', () => {
  assert.equal(['1,250', '1.250', '0,125', '1,25', '1.250,5'].map(decimalMarkOf), ['either', 'either', ',', ',', ',']);
});

test('takes a number format off an identifier, and nothing else', () => {
  const plain = ['700101.0', '700,101', '007', '1.10', 'HL_02'].map((text) => plainIdentifier(text, '.'));
  assert.equal(plain, ['700101', '700101', '007', '1.10', 'HL_02']);
});

test('reads degrees, with minutes and hemisphere or without', () => {
  const texts = ['-63.5', '63,5 W', `63°30'00"W`, 'N 44 15.0', '44 61', 'north'];
  assert.equal(texts.map(parseDegrees), [-63.5, -63.5, -63.5, 44.25, undefined, undefined]);
});

test.run();
