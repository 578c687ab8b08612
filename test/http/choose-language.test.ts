import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { KIT_WORDS } from '../../components/shell/kit-words.js';
import { testClient } from '../../src/hx/testing.js';
import { SignInView } from '../../src/views/sign-in-view.js';
import { addAccount, cookieFor, cookieIn } from '../support/accounts.js';
import { startTestServer } from '../support/server.js';
import { tusClient } from '../support/tus.js';

const FRENCH = { 'Accept-Language': 'fr-CA,fr;q=0.9,en;q=0.8' };

const server = await startTestServer();
const { db, url } = server;
const ada = await addAccount(db, 'Ada');

const headingWith = async (headers) =>
  (await testClient(SignInView, url, { headers }).page()).html.match(/<h1>(.*?)</)[1];
const switchTo = (language, Referer) =>
  fetch(`${url}/language/${language}`, { headers: { Referer }, redirect: 'manual' });

test.after(() => server.stop());

test("requests at the same time each get their browser's language", async () => {
  const asked = ['fr', 'en-CA,fr-CA;q=0.9', 'de,fr-FR;q=0.5', 'de', '*', 'fr;q=0', 'FR-ca', ';;fr=='];
  const headings = await Promise.all(asked.map((header) => headingWith({ 'Accept-Language': header })));
  assert.equal(
    asked.filter((_, index) => headings[index] === 'Se connecter'),
    ['fr', 'de,fr-FR;q=0.5', 'FR-ca'],
  );
});

test('the switch overrides the browser, and returns to the page with its filters', async () => {
  const reply = await switchTo('en', `${url}/records?sort=taxon`);
  assert.is(reply.headers.get('Location'), '/records?sort=taxon');
  assert.is(await headingWith({ ...FRENCH, cookie: cookieIn(reply) }), 'Sign in');
  assert.is(await headingWith({ cookie: cookieIn(await switchTo('fr', '')) }), 'Se connecter');
  assert.is(await headingWith({ ...FRENCH, cookie: 'ringnet_language=constructor' }), 'Se connecter');
  for (const [from, to] of [
    [`${url}/todos?_hq-hx-action=createNewItem`, '/todos'],
    [`${url}//elsewhere.invalid/`, '/'],
    ['', '/'],
  ]) {
    assert.is((await switchTo('fr', from)).headers.get('Location'), to);
  }
});

test("the page says its language, and the kit's words follow it", async () => {
  const { html } = await testClient(SignInView, url, { headers: FRENCH }).page();
  for (const part of ['<html lang="fr-CA">', 'Reconnexion…', 'href="/language/en" lang="en"']) assert.match(html, part);
});

test("each thing that the browser's script says has its French, and no French is left over", () => {
  const folder = 'src/hx/client';
  const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const code = scripts.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join('\n');
  const said = [...code.matchAll(/\bsay\(\s*(['"])(.+?)\1/g)].map(([, , english]) => english);
  assert.equal(Object.keys(KIT_WORDS.fr.client).sort(), [...new Set(said)].sort());
});

test("a form's problems and a refusal are in the reader's language", async () => {
  const { actions } = testClient(SignInView, url, { headers: FRENCH });
  assert.match((await actions.signIn({ name: '', password: 'x' })).html, 'Veuillez saisir votre nom.');
  assert.match((await actions.signIn({ name: 'Ada', password: 'x' })).html, 'ne correspondent à aucun compte');
  const tus = tusClient(url, { ...FRENCH, cookie: await cookieFor(db, ada) });
  assert.match(await (await tus.begin('a.csv', 1e9)).text(), 'dépasse la limite de 100 Mo pour un fichier de tableur');
});

test.run();
