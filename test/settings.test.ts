import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SettingFlags } from '../src/settings.js';

test('the manual lists every setting with its default', () => {
  const manual = readFileSync('docs/operating.md', 'utf8');
  const listed = [...manual.matchAll(/^\| `--([\w-]+)` +\| `?(.*?)`? *\|/gm)].map(([, flag, value]) => [flag, value]);
  const defaults = SettingFlags.parse({});
  const shown = (value) => (value === false ? 'off' : String(value ?? ''));
  const actual = Object.keys(SettingFlags.shape).map((flag) => [flag, shown(defaults[flag])]);
  assert.equal(listed.sort(), actual.sort());
});

test.run();
