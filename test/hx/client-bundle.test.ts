import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { KIT_WORDS } from '../../components/shell/kit-words.js';
import { withServer } from '../support/server.js';

test('everything that the client says has its French, and no more', () => {
  const source = readdirSync('src/hx/client').map((file) => readFileSync(`src/hx/client/${file}`, 'utf8'));
  const said = new Set([...source.join().matchAll(/\bsay\(\s*'(.+?)',?\s*\)/g)].map(([, english]) => english));
  assert.equal(Object.keys(KIT_WORDS.fr.client).sort(), [...said].sort());
});

test(
  'the to-do page has under 45 KB of script, gzipped, with its service worker',
  withServer(async ({ url }) => {
    const scripts = [...(await (await fetch(`${url}/todos`)).text()).matchAll(/"(\/build\/[\w.-]+\.js)"/g)];
    const bytes = scripts.reduce((sum, [, file]) => sum + readFileSync(`public${file}.gz`).length, 0);
    assert.ok(scripts.length >= 3 && bytes < 45_000, `${bytes} bytes in ${scripts.length} scripts`);
  }),
);

test.run();
