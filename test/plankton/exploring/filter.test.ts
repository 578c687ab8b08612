import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describeFilter, Filter } from '../../../src/plankton/exploring/filter.js';
import {
  decodeFilter,
  decodeQuery,
  encodeQuery,
  withFilters,
  withoutFilter,
} from '../../../src/plankton/exploring/record-query.js';

const problems = (form) => Filter.safeParse(form).error?.issues.map(({ path, message }) => `${path}: ${message}`);

test('the form reports each problem at its field', () => {
  assert.equal(problems({ column: 'taxon', match: 'is' }), ['value: Please specify a value.']);
  assert.equal(problems({ column: 'taxon', match: 'contains', value: '  ' }), ['value: Please specify a value.']);
  assert.equal(problems({ column: 'value', match: 'between', value: '1' }), ['to: Please specify a value.']);
  assert.equal(problems({ column: 'value', match: 'between', value: '10', to: '9' }), ['to: Please use 10 or more.']);
  assert.equal(problems({ column: 'value', match: 'is', value: '1,5' }), [
    'value: Please enter a number, such as 1250.5.',
  ]);
  assert.equal(problems({ column: 'date', match: 'is', value: '2023-02-29' }), [
    'value: Please enter a date as YYYY-MM-DD.',
  ]);
  assert.match(problems({ column: 'taxon', match: 'at-least', value: 'a' })[0], /^match: .* numbers and dates/);
});

test('a hidden value is dropped', () => {
  assert.equal(Filter.parse({ column: 'stage', match: 'empty', value: 'egg' }), { column: 'stage', match: 'empty' });
});

test('a chip says its filter in words', () => {
  assert.is(describeFilter(decodeFilter('stage:is:29')), 'Stage is exactly “copepodite V”');
  assert.is(describeFilter(decodeFilter('value:between:1..2.5')), 'Value is between 1 and 2.5');
});

test('a query has one spelling in a URL', () => {
  const search = 'filter=taxon:contains:calanus&filter=stage:empty&filter=value:between:-1...5&sort=-value';
  const query = decodeQuery(`?${search}&other=1`);
  assert.equal(query.filters[2], { column: 'value', match: 'between', value: '-1', to: '.5' });
  assert.is(encodeQuery(query), search);
});

test('any text survives the URL', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a:.&=%+#3A ?é🦐"\\'), minLength: 1 });
  const survives = fc.property(texts, (text) => {
    const query = { filters: [{ column: 'comment', match: 'is', value: `<${text}>` }] };
    assert.equal(decodeQuery(encodeQuery(query)), query);
  });
  fc.assert(survives, { seed: 1 });
});

test('a filter that cannot be read is refused, not passed over', () => {
  assert.throws(() => decodeQuery('filter=colour:is:red'), /There is no column "colour"/);
  assert.throws(() => decodeQuery('filter=taxon:like:a'), /There is no match type "like"/);
  assert.throws(() => decodeQuery('sort=colour'), /There is no column "colour"/);
});

test('a filter is added once, and can be removed', () => {
  const query = withFilters(decodeQuery('filter=taxon:is:a'), ['taxon:is:A', 'sex:empty'].map(decodeFilter));
  assert.is(encodeQuery(query), 'filter=taxon:is:a&filter=sex:empty');
  assert.is(encodeQuery(withoutFilter(query, decodeFilter('taxon:is:a'))), 'filter=sex:empty');
});

test.run();
