import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { columnLetters, headerKey, headerWords } from '../../../src/sheets/values/header.js';
import { cellText, errorIn, isNothing, tidyText } from '../../../src/sheets/values/text.js';

const seeded = { seed: 1, numRuns: 200 };

test('matches a header whatever its case, spaces, underscores or question mark', () => {
  const words = fc.array(fc.stringMatching(/^[a-zéü0-9]{1,8}$/), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(words, fc.constantFrom(' ', '_', '\u00a0', '\n', ''), (some, gap) => {
      assert.is(headerKey(` ${some.join(gap).toUpperCase().normalize('NFD')}?`), headerKey(some.join(' ')));
    }),
    seeded,
  );
});

test('splits a header into words', () => {
  assert.equal(['decimalLatitude_(°N)', 'Espèce', 'pH'].map(headerWords), ['decimal latitude n', 'espece', 'ph']);
});

test('letters columns as a spreadsheet does', () => {
  assert.equal([0, 25, 26, 701, 702].map(columnLetters), ['A', 'Z', 'AA', 'ZZ', 'AAA']);
});

test('tidies any text once and for all', () => {
  const pieces = fc.array(fc.constantFrom('a', 'e', '\u0301', ' ', '\u00a0', '\u200b', '\t', '🦐'));
  fc.assert(
    fc.property(pieces, (some) => {
      const tidy = tidyText(`<${some.join('')}>`);
      assert.is(tidyText(tidy), tidy);
      assert.not.match(tidy, /\s\s|[\u00a0\u200b\t]/);
    }),
    seeded,
  );
});

test('tells nothing, zero and an error apart', () => {
  assert.equal(['NA', 'n/a', 'nd', '-', null, 0, '0', 'Nano'].map(isNothing), [
    true,
    true,
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  assert.equal(['#DIV/0!', { error: '#REF!' }, '#3'].map(errorIn), ['#DIV/0!', '#REF!', undefined]);
  assert.is(cellText(0.1 + 0.2), '0.3');
});

test.run();
