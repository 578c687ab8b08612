import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isoCell, numberCell } from '../../../src/sheets/cells/dates.js';
import { formatOf, kindOfFormat } from '../../../src/sheets/cells/number-format.js';
import { columnLetters, columnOf, rowOf } from '../../../src/sheets/cells/reference.js';
import { textCell } from '../../../src/sheets/cells/text.js';
import { parseTime } from '../../../src/sheets/values/date.js';

const SEEDED = { seed: 5, numRuns: 500 };

test('a serial number and its ISO spelling give the date and time that SheetJS shows', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 100_000 }),
    fc.nat(86_399),
    fc.boolean(),
    (day, second, date1904) => {
      fc.pre(day !== 60);
      const serial = day + second / 86_400;
      const [date, time] = XLSX.SSF.format('yyyy-mm-dd hh:mm:ss', serial, { date1904 }).split(' ');
      const expected = second === 0 ? { date } : { date, time };
      assert.equal(numberCell(serial, 'date', date1904 ? 1904 : 1900), expected);
      assert.equal(isoCell(`${date}T${time}`), expected);
    },
  );
  fc.assert(property, SEEDED);
});

test('what no date can be is left as it is', () => {
  for (const serial of [-1, 0, 60, 1e9]) assert.is(numberCell(serial, 'date', 1900), serial);
  assert.is(isoCell('2023-02-29'), '2023-02-29');
});

test('times and durations are text', () => {
  assert.is(numberCell(0.5, 'time', 1900), '12:00:00');
  assert.is(numberCell(-1.5, 'duration', 1904), '-36:00:00');
});

test('ISO times are rounded to the second', () => {
  assert.equal(isoCell('2021-09-17T10:29:59.9996Z'), { date: '2021-09-17', time: '10:30:00' });
  assert.equal(isoCell('2021-09-17T10:29:59.4'), { date: '2021-09-17', time: '10:29:59' });
  assert.is(isoCell('10:29:59.999'), '10:30:00');
  assert.is(parseTime('2021-09-17T10:29:59.999'), '10:30:00');
});

test('percents and codes are shown as SheetJS shows them, but never rounded', () => {
  for (const code of ['000', '00000;@', '00-000', '"ST"00', '\\S000', '0%', '0"%"', '0\\%']) {
    for (const value of [0, 7, 12]) assert.is(formatOf(code).show(value), XLSX.SSF.format(code, value), code);
  }
  assert.is(formatOf('0%').show(0.0725), '7.25%');
  assert.is(formatOf('000').show(7.5), undefined);
  for (const code of ['0', '0.00', '#,##0', '"$"0', '00" m"', '0" % of it"']) assert.is(formatOf(code).show, undefined);
});

test('a format makes a date only with codes outside its literals', () => {
  const formats = {
    number: ['General', '0.00E+00', '0 "days"', '0.0 m', '[Red]0;\\d0', '#,##0_);(#,##0)', '@', 'General\\ \\m'],
    date: ['d/m/yy', '[$-409]mmm\\-yy;@', 'yyyy"年"m"月"', 'DD.MM.YYYY hh:mm:ss.000'],
    time: ['h:mm AM/PM', 'mm:ss.0'],
    duration: ['[h]:mm:ss'],
  };
  for (const [kind, codes] of Object.entries(formats))
    for (const code of codes) assert.is(kindOfFormat(code), kind, code);
});

test('references agree with SheetJS', () => {
  const property = fc.property(fc.nat(16_383), fc.nat(1_048_575), (c, r) => {
    const reference = XLSX.utils.encode_cell({ c, r });
    assert.equal([columnOf(reference), rowOf(reference), columnLetters(c) + (r + 1)], [c, r + 1, reference]);
  });
  fc.assert(property, SEEDED);
});

test('text is the same whatever its padding, invisible marks or Unicode form', () => {
  const padding = fc.string({ unit: fc.constantFrom(...' \t\r\n\u00a0\u200b\ufeff\0') });
  const word = fc.string({ unit: fc.constantFrom(...'aÅéñµ橈🦐') });
  const property = fc.property(padding, word, padding, (before, text, after) => {
    assert.is(textCell(before + text.normalize('NFD') + after), text || null);
  });
  fc.assert(property, SEEDED);
});

test.run();
