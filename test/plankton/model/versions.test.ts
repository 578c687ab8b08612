import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  categoryFields,
  contentFields,
  isSameCategory,
  isSameSighting,
  sightingFields,
} from '../../../src/plankton/model/versions.js';

const content = Object.fromEntries(contentFields.map((field) => [field, field]));
const fieldsToldApartBy = (isSame) => contentFields.filter((field) => !isSame(content, { ...content, [field]: null }));

test('sightings and categories differ by each of their own fields, and by no other', () => {
  assert.equal(fieldsToldApartBy(isSameSighting), sightingFields);
  assert.equal(fieldsToldApartBy(isSameCategory), categoryFields);
});

test.run();
