// Walks whatever views are mounted, so that a new action cannot be left open by accident.
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Accounts } from '../../src/accounts/accounts.js';
import type { User } from '../../src/accounts/user.js';
import { createViews } from '../../src/app.js';
import { SavedFilters } from '../../src/plankton/exploring/saved-filters.js';
import { TodoList } from '../../src/todos/todo-list.js';
import { checkUpload } from '../../src/uploads/sheets/import-upload.js';
import { makePreview } from '../../src/uploads/sheets/make-preview.js';
import { SignInView } from '../../src/views/sign-in-view.js';
import { TodoView } from '../../src/views/todo-view.js';
import { addAccount, cookieFor } from '../support/accounts.js';
import { startTestServer } from '../support/server.js';
import { tusClient } from '../support/tus.js';
import { everyRequest } from '../support/walk.js';
import { contextOf, countsCsv, sent, storedFiles } from '../uploads/fixtures.js';

// The owner has one of everything under each of these ids, in two different states.
const IDS = [3, 4];
const SECRET = /secret-[a-z]+/gi;

const server = await startTestServer();
const { db, url, settings, background } = server;
const [owner, stranger] = [await addAccount(db, 'Ada'), await addAccount(db, 'Bo')];
let requests = [];
let transfer: string;
let reader: User;

test.before(async () => {
  const todos = new TodoList(db, owner.id);
  const filters = [{ column: 'taxon', match: 'contains', value: 'calanus' }];
  for (const id of [1, 2, ...IDS]) {
    await todos.add('secret-todo');
    await todos.addNote(id, 'secret-note');
    await new SavedFilters(db).save(owner.id, `secret-filter ${id}`, { filters });
    await background.uploads.add(owner.id, sent(countsCsv(3, { mission: 'secret-sheet' }), 'secret-upload.csv'));
    await db
      .insertInto('missions')
      .values({ name: `HUD202${id}`, state: 'listed' })
      .execute();
  }
  for (const id of IDS) await addAccount(db, `secret-account ${id}`);
  reader = await addAccount(db, 'Cy', 'reader');
  await new Accounts(db).setDisabled(owner, 4, true);
  await todos.change(4, { done: true });
  for (const job of [makePreview, checkUpload]) await job(contextOf(db, settings), { uploadId: 3, revision: 1 });
  await background.uploads.cancel(owner.id, 4);
  await db
    .updateTable('uploads')
    .set(({ ref }) => ({ revision: ref('id') }))
    .execute();
  const begun = await tusClient(url, { cookie: await cookieFor(db, owner) }).begin('secret-transfer.csv', 10);
  transfer = begun.headers.get('Location');
  requests = await everyRequest(createViews(server).views, IDS, transfer.split('/').at(-1));
});

test.after(() => server.stop());

/** All that is private to someone other than the stranger and the reader. */
async function privateThings() {
  const things = { files: storedFiles(settings) };
  for (const table of ['todos', 'saved_filters', 'uploads', 'transfers', 'sign_ins']) {
    things[table] = await db
      .selectFrom(table)
      .selectAll()
      .where('user_id', 'not in', [stranger.id, reader.id])
      .execute();
  }
  for (const table of ['todo_notes', 'users']) things[table] = await db.selectFrom(table).selectAll().execute();
  const named = new Set([...things.uploads, ...things.transfers].map(({ file }) => file));
  return { ...things, files: things.files.filter((file) => named.has(file)) };
}

/** Every table but those of each user's own things, whatever tables there are. */
async function labThings() {
  const things = {};
  for (const { name, schema = 'public' } of await db.introspection.getTables()) {
    const isOwn = /^(todo|saved_filters|sign_ins|rate_limits|receipts)/.test(name);
    if (!isOwn && schema === 'public') things[name] = await db.selectFrom(name).selectAll().execute();
  }
  return things;
}

/** Sends every request as `user`, or as nobody. Each outcome says what it showed and changed of the private things. */
async function walk(user) {
  const outcomes = [];
  let before = await privateThings();
  for (const request of requests) {
    // One of the actions signs out.
    const headers = user && { cookie: await cookieFor(db, user) };
    const reply = await request.send(url, headers);
    const after = await privateThings();
    assert.ok(
      reply.status < 500,
      `${request.label} failed: ${JSON.stringify(server.logged.findLast(({ err }) => err))}`,
    );
    const shown = `${[...reply.headers]} ${reply.html}`.match(SECRET) ?? [];
    const changed = Object.keys(before).filter((kind) => !isDeepStrictEqual(before[kind], after[kind]));
    outcomes.push({ ...request, ...reply, reached: [...shown, ...changed] });
    before = after;
  }
  return outcomes;
}

async function transferStatuses(user) {
  const tus = tusClient(url, user && { cookie: await cookieFor(db, user) });
  const replies = [
    await tus.send('HEAD', transfer),
    await tus.append(transfer, 0, 'a,b'),
    await tus.send('DELETE', transfer),
  ];
  return replies.map(({ status }) => status);
}

test('signed out, everything but the sign-in page is refused', async () => {
  for (const { View, label, name, status, headers, reached } of await walk(undefined)) {
    assert.equal([reached, headers.get('Set-Cookie')], [[], null], label);
    if (View === SignInView) continue;
    assert.is(status, name ? 401 : 302, label);
    assert.match(headers.get(name ? 'HX-Redirect' : 'Location'), /^\/sign-in\?next=/, label);
    // As a link or a download does it, with no header.
    const plain = await fetch(`${url}${View.path}?_hq-hx-action=${name}`, { redirect: 'manual' });
    assert.match(plain.headers.get('Location'), /^\/sign-in\?next=/, label);
  }
  assert.equal(await transferStatuses(undefined), [401, 401, 401]);
  assert.is((await tusClient(url).begin('counts.csv', 10)).status, 401);
});

test("a reader is refused every write but those to their own things, and changes nothing of the lab's", async () => {
  const before = await labThings();
  const allowed = new Set();
  for (const { View, label, name, verb, status, html, reached } of await walk(reader)) {
    assert.equal(reached, [], `${label} reached ${reached}`);
    const isRefused = status === 403 && html.includes('but not change it');
    if (verb === 'get') assert.not.ok(isRefused, label);
    else if (!isRefused) allowed.add(View === TodoView ? 'to-dos' : name);
  }
  const own = ['addFirstAccount', 'changePassword', 'deleteSavedFilters', 'saveFilters', 'signIn', 'signOut', 'to-dos'];
  assert.equal([...allowed].sort(), own);
  assert.equal(await transferStatuses(reader), [404, 403, 403]);
  assert.is((await tusClient(url, { cookie: await cookieFor(db, reader) }).begin('counts.csv', 10)).status, 403);
  assert.equal(await labThings(), before);
});

test("a second user can neither see nor change the first one's things, nor manage accounts", async () => {
  for (const { label, status, reached } of await walk(stranger)) {
    assert.equal(reached, [], `${label} reached ${reached}`);
    assert.is.not(status, 401, label);
  }
  assert.equal(await transferStatuses(stranger), [404, 404, 404]);
});

test('the same requests do reach those things for their owner', async () => {
  const reached = new Set((await walk(owner)).flatMap((outcome) => outcome.reached));
  const shown = ['todo', 'note', 'filter', 'upload', 'sheet', 'account'].map((kind) => `secret-${kind}`);
  const changed = ['todos', 'todo_notes', 'saved_filters', 'uploads', 'files', 'users'];
  assert.equal(
    [...shown, ...changed].filter((kind) => !reached.has(kind)),
    [],
  );
  assert.equal(await transferStatuses(owner), [200, 204, 204]);
});

test.run();
