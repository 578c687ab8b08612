import { readdirSync } from 'node:fs';
import querystring from 'node:querystring';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { parseFields } from '../../src/hx/forms/body.js';
import { parseInput } from '../../src/hx/forms/input.js';
import { HxActionView, HxRouter, hxAction, type Input, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { entriesOf } from '../../src/hx/wire.js';
import { hxApp } from '../support/hx-app.js';
import { rejection } from '../support/rejection.js';
import { scratchFolder } from '../support/scratch.js';

const Tow = z.object({
  depth: z.number(),
  rinsed: z.boolean(),
  jars: z.array(z.int()),
  label: z.string(),
  volume: z.number().nullable(),
  note: z.string().optional(),
});
const parse = (query: string) => parseInput(Tow, parseFields(query));

test('numbers, checkboxes, repeated fields and blanks arrive typed', async () => {
  assert.equal(await parse('depth=-1.5e1&rinsed=on&jars=1&jars=2&label=007&volume=&note=&other=x'), {
    depth: -15,
    rinsed: true,
    jars: [1, 2],
    label: '007',
    volume: null,
  });
  assert.equal(await parse('depth=0&label='), { depth: 0, rinsed: false, jars: [], label: '', volume: null });
  assert.equal((await parse('depth=0&label=&jars=3')).jars, [3]);
});

test('text that is not plainly a number is refused, never read as one', async () => {
  for (const depth of ['1,5', '0x10', 'Infinity', '1e999', '+', '%20', '1&depth=2']) {
    assert.match((await rejection(parse(`label=&depth=${depth}`))).message, /^depth: /, depth);
  }
  assert.is((await rejection(parse('label=&depth='))).message, 'depth: This field is required.');
});

test('blank text that must not be is called required, unless its schema has words for it', async () => {
  const Net = z.object({ name: z.string().min(1), owner: z.string().min(1, 'Whose is it?') });
  const { message } = await rejection(parseInput(Net, { name: '', owner: '' }));
  assert.is(message, 'name: This field is required. owner: Whose is it?');
});

test('whatever a template sends arrives as it was', async () => {
  const text = fc.string({ unit: 'grapheme' });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const tows = fc.record(
    { depth: number, rinsed: fc.boolean(), jars: fc.array(fc.integer()), label: text, volume: fc.option(number) },
    { noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(tows, async (tow) => assert.equal(await parse(String(new URLSearchParams(entriesOf(tow)))), tow)),
    { seed: 1 },
  );
});

const Upload = z.object({ sheet: z.file(), row: z.int() });
const Photos = z.object({ photos: z.array(z.file()) });
const Jars = z.object({ jars: z.array(z.int()) });

class UploadView extends HxActionView {
  static path = '/';
  page = () => '';

  @hxAction('post', Upload)
  async upload({ sheet, row }: Input<typeof Upload>) {
    return reply(JSON.stringify([sheet.name, await sheet.text(), row]));
  }

  @hxAction('post', Photos)
  list({ photos }: Input<typeof Photos>) {
    return reply(photos.map(({ name }) => name).join());
  }

  @hxAction('put', Jars)
  count({ jars }: Input<typeof Jars>) {
    return reply(String(jars.length));
  }
}

test('a file arrives as a File, and is gone from the disk afterwards whatever happened', async () => {
  const temporaryFolder = scratchFolder();
  const { actions, unchecked } = testClient(UploadView, hxApp(UploadView, { temporaryFolder, maxFileBytes: 2 ** 20 }));
  const sheet = new File(['a,b'], 'été.csv');
  assert.equal(JSON.parse((await actions.upload({ sheet, row: 2 })).html), ['été.csv', 'a,b', 2]);
  assert.is((await unchecked('upload', { sheet, row: 'two' })).status, 422);
  assert.is((await unchecked('upload', { row: 2 })).error.message, 'sheet: This field is required.');
  const large = await actions.upload({ sheet: new File([new Uint8Array(2 ** 20 + 1)], 'large.csv'), row: 2 });
  assert.equal([large.status, large.html], [413, 'The file is larger than the limit of 1 MB.']);
  assert.equal(readdirSync(temporaryFolder), []);
});

test('several files arrive in the order they were sent', async () => {
  const { actions } = testClient(UploadView, hxApp(UploadView));
  const photos = Array.from({ length: 60 }, (_, index) => new File(['x'.repeat((index % 2) * 500)], `${index}.jpg`));
  assert.is((await actions.list({ photos })).html, photos.map(({ name }) => name).join());
});

test('no field of a long form is dropped', async () => {
  const { actions } = testClient(UploadView, hxApp(UploadView));
  assert.is((await actions.count({ jars: Array(2500).fill(1) })).html, '2500');
});

test("an app's own body parser costs no file and no field", async () => {
  const { actions } = testClient(
    UploadView,
    new Koa()
      // As @koa/bodyparser does: it reads a thousand fields at most, and passes multipart by.
      .use(async (ctx, next) => {
        const rawBody = ctx.is('urlencoded') ? await text(ctx.req) : undefined;
        Object.assign(ctx.request, { rawBody, body: querystring.parse(rawBody ?? '') });
        await next();
      })
      .use(new HxRouter().mount(UploadView).routes()),
  );
  assert.is((await actions.upload({ sheet: new File(['a,b'], 'a.csv'), row: 2 })).html, '["a.csv","a,b",2]');
  assert.is((await actions.count({ jars: Array(2500).fill(1) })).html, '2500');
});

test.run();
