import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inCubicMetres } from '../../../src/plankton/reading/table/fields.js';

test('a volume filtered is turned into cubic metres from the unit in its header', () => {
  const spellings = [
    [2e6, ['Volume filtered', 'vol_m3', 'Volume (m³)', 'Vol (cubic metres)']],
    [2000, ['Volume (L)', 'vol_filt_litres', 'Volume (dm³)', 'vol dm^3']],
    [2, ['Volume filtered (mL)', 'Volume filtered (cm3)', 'Volume filtered (cm³)', 'vol_filtered_cc']],
  ];
  for (const [expected, headers] of spellings) {
    for (const header of headers) assert.is(inCubicMetres(2e6, { index: 0, header }), expected, header);
  }
});

test.run();
