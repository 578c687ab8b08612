import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { doubtAbout, queryFor } from '../../../src/plankton/naming/match.js';
import { Worms } from '../../../src/plankton/naming/worms.js';
import { startWorms, worms } from '../../support/worms.js';

const HASTY = { pauseMs: 0, retryMs: 0, timeoutMs: 60_000 };
const client = new Worms(worms.url.slice(0, -1), HASTY);
const idsFor = async (...names) => (await client.match(names)).map((found) => found.map(({ taxon }) => taxon.aphia_id));
const failureOf = (asking) => asking.then(assert.unreachable, ({ message }) => message);

test('a name is asked without its qualifiers, in the case that WoRMS uses', () => {
  for (const [typed, query] of Object.entries({
    'CALANUS_SP. (damaged)': 'Calanus',
    'Calanus cf. finmarchicus CIV': 'Calanus finmarchicus',
    'Calanus finmarchicus (Gunnerus, 1770)': 'Calanus finmarchicus',
    'Acartia (Acartiura) longiremis': 'Acartia (Acartiura) longiremis',
    'Pseudo-nitzschia spp. <20um': 'Pseudo-nitzschia',
    'unidentified Bivalvia larvae': 'Bivalvia',
    'Calanus glacialis/marshallae': 'Calanus glacialis/marshallae',
    'Oithona-like sp. B': 'Oithona',
    '=1+2 eggs': '',
  })) {
    assert.is(queryFor(typed), query);
  }
});

test('only a lone, exact, accepted match of a name typed without doubt is beyond doubt', async () => {
  const doubts = {
    'Calanus spp.': undefined,
    'CALANUS FINMARCHICUS': undefined,
    'Calanus finmarchicas': 'near',
    Fritillaria: 'homonyms',
    'Sagitta elegans': 'superseded',
    'Calanus cf. glacialis': 'unsure',
    'Oithona similis?': 'unsure',
    'Calanus-like': 'unsure',
  };
  const found = await client.match(Object.keys(doubts).map(queryFor));
  assert.ok(found.every((candidates) => candidates.length > 0));
  assert.equal(
    Object.keys(doubts).map((typed, index) => doubtAbout(typed, found[index])),
    Object.values(doubts),
  );
  assert.is(doubtAbout('Oithona similis', found[0]), 'near');
});

test('an empty answer is no match, and an unknown id is left out', async () => {
  assert.equal(await idsFor('Nemo', 'Nullus & co'), [[], []]);
  assert.equal(worms.calls.at(-1).searchParams.getAll('scientificnames[]'), ['Nemo', 'Nullus & co']);
  assert.equal(await client.classify([5]), []);
  const many = await client.classify([...Array.from({ length: 60 }, (_, index) => 500 + index), 1080]);
  assert.equal(
    many.map(({ name, rank, order }) => [name, rank, order]),
    [['Copepoda', 'Class', null]],
  );
});

test('a reply of the wrong length gives no name the id of its neighbour', async () => {
  worms.faults.push(({ json }) => ({ status: 200, json: json.slice(1) }));
  assert.equal(await idsFor('Nemo', 'Calanus', 'Copepoda'), [[], [104152], [1080]]);
});

test('a busy service is tried again, but not for ever', async () => {
  const busy = (seconds) => () => ({ status: 429, headers: { 'Retry-After': seconds } });
  worms.faults.push(busy('0'), () => ({ status: 503 }));
  assert.equal(await idsFor('Calanus'), [[104152]]);
  worms.faults.push(busy('0'), busy('0'), busy('0'));
  assert.match(await failureOf(idsFor('Calanus')), 'fewer requests');
  worms.faults.push(busy('3600'));
  assert.match(await failureOf(idsFor('Calanus')), 'fewer requests');
});

test('each way of failing is named, and none passes for "no match"', async () => {
  for (const [fault, message] of [
    [() => null, /could not be reached at 127\.0\.0\.1/],
    [() => ({ status: 400 }), 'the error 400'],
    [() => ({ status: 200, body: '<h1>Sign in to the ship’s network</h1>' }), 'not what WoRMS gives'],
    [() => ({ status: 200, json: [] }), 'not what WoRMS gives'],
  ]) {
    worms.faults.push(fault);
    assert.match(await failureOf(idsFor('Calanus')), message);
  }
  const silent = await startWorms();
  silent.faults.push(() => new Promise(() => {}));
  const impatient = new Worms(silent.url, { ...HASTY, timeoutMs: 50 });
  assert.match(await failureOf(impatient.match(['Calanus'])), 'did not answer');
  await silent.stop();
});

test.run();
