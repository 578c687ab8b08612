import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { guardFormula, unguardFormula } from '../../../src/plankton/model/formula-guard.js';

test('guards what a spreadsheet would run, and nothing else', () => {
  for (const text of ['=1+1', '+1', '-2', '@SUM(A1)', '\tx', ' =1']) assert.is(guardFormula(text), `'${text}`);
  for (const text of ['Calanus', "'tis", '1-1', '']) assert.is(guardFormula(text), text);
});

test('taking the guard off gives the original text', () => {
  const text = fc.string({ unit: fc.constantFrom("'", '=', '-', ' ', '\t', 'a') });
  fc.assert(
    fc.property(text, (original) => unguardFormula(guardFormula(original)) === original),
    { seed: 1, numRuns: 1000 },
  );
});

test.run();
