import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dateOrderOf, parseDate, parseTime } from '../../../src/sheets/values/date.js';

const seeded = { seed: 1, numRuns: 200 };
const days = fc.integer({ min: -10_000, max: 25_000 }).map((day) => new Date(day * 86_400_000));
const iso = (day) => day.toISOString().slice(0, 10);
const parts = (day) => iso(day).split('-');

test('reads a day however it is spelt', () => {
  const locales = fc.constantFrom('en-GB', 'en-US', 'fr', 'de', 'es');
  fc.assert(
    fc.property(days, locales, fc.constantFrom('dmy', 'mdy'), (day, locale, order) => {
      const spelt = ['long', 'short'].map((month) =>
        day.toLocaleDateString(locale, { day: 'numeric', month, year: 'numeric', timeZone: 'UTC' }),
      );
      const serial = day.getTime() / 86_400_000 + 25_569;
      for (const cell of [
        ...spelt,
        iso(day),
        day.toISOString(),
        parts(day).join('/'),
        parts(day).join(''),
        serial,
        `${serial}`,
      ]) {
        assert.equal(parseDate(cell, order, 1900), { date: iso(day) }, `${cell}`);
      }
      assert.equal(parseDate(serial - 1462, order, 1904), { date: iso(day) });
    }),
    seeded,
  );
});

test('claims an order only when the other one is impossible', () => {
  fc.assert(
    fc.property(days, fc.constantFrom('/', '.', '-'), (date, mark) => {
      const [year, month, day] = parts(date);
      for (const [order, text] of [
        ['dmy', [day, month, year].join(mark)],
        ['mdy', [month, day, year].join(mark)],
      ]) {
        assert.is(parseDate(text, order, 1900).date, iso(date));
        assert.is(dateOrderOf(text), day === month ? undefined : day > '12' ? order : 'either');
      }
    }),
    seeded,
  );
});

test('gives a real day or nothing for any text', () => {
  const texts = fc.oneof(fc.string(), fc.stringMatching(/^\d{1,4}[-/. ]\d{1,2}[-/. ]\d{1,4}$/));
  fc.assert(
    fc.property(texts, (text) => {
      const date = parseDate(text, 'dmy', 1900)?.date;
      return date === undefined || iso(new Date(date)) === date;
    }),
    seeded,
  );
});

test('refuses what is not one day', () => {
  for (const cell of ['2023-02-29', '31/04/2024', 'May 2024', '1-1', 2024, true, { date: '1899-12-30' }]) {
    assert.is(parseDate(cell, 'dmy', 1900), undefined, JSON.stringify(cell));
  }
});

test('keeps the day that was written, whatever the zone', () => {
  assert.equal(parseDate('2024-04-03T23:30:00-04:00', 'dmy', 1900), { date: '2024-04-03', time: '23:30:00' });
  assert.equal(['6:05 pm', '12:10 AM', '18h05', 0.75].map(parseTime), ['18:05:00', '00:10:00', '18:05:00', '18:00:00']);
});

test.run();
