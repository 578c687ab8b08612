import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { localAddress } from '../../src/http/local-address.js';

test('a path on this site is kept', () => {
  assert.is(localAddress('/records?taxon=a%26b#top'), '/records?taxon=a%26b#top');
  assert.is(localAddress('/records?taxon=é'), '/records?taxon=%C3%A9');
});

test('anything else leads home', () => {
  const others = [undefined, '', 'todos', 'https://a.example', '//a.example', '/\\a.example', '/\t/a.example'];
  for (const next of [...others, '/.//a.example', '/a\r\nb', 'javascript:1']) assert.is(localAddress(next), '/', next);
});

test('no text leads off the site or breaks a header', () => {
  const piece = fc.constantFrom('/', '\\', '.', '..', '%2e', '%2f', '@', ':', '?', '#', ' ', '\n', 'a', '🦐');
  const staysHere = (pieces) => {
    const address = localAddress(`/${pieces.join('')}`);
    return /^[!-~]+$/.test(address) && new URL(address, 'https://lab.example').host === 'lab.example';
  };
  fc.assert(fc.property(fc.array(piece), staysHere), { seed: 1, numRuns: 2000 });
});

test.run();
