// 1.0.0's documented programs, on its own tsconfig.json and so on the runtime in which a string is HTML.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { HxRouter } from '../src/hx/index.js';
import { testClient } from '../src/hx/testing.js';
import { compileErrors, onTheSource } from './support/compiler.js';
import { examplesIn } from './support/examples.js';
import { scratchFolder } from './support/scratch.js';

// What 1.0.0 allowed besides, and `ringnet/html` does not.
const LOOSE = `
import { type FieldProps, type FormComponents, type FormForOptions, formFor, Layout } from 'ringnet/components';
import { type Action, type ActionCall, actionsOf, type BoundForm, HxActionView, hxAction, type Input, type Reply, reply } from 'ringnet/hx';
import { z } from 'zod';

const Tow = z.object({ depth: z.number() });

const depth: FieldProps<'depth'> = { name: 'depth', options: ['5', { value: 10, label: 'Ten' }] };
const shallow: FormForOptions<'depth'> = { initial: { depth: '1' } };
const Depth = ({ Field }: FormComponents<'depth'>) => <Field {...depth} />;
const drawn = (form: BoundForm<'depth'>) => Depth(formFor(form, shallow));
const linked = (action: ActionCall<{ depth: number }>) => action.url({ depth: 1 });
export const parts = (save: Action<typeof Tow>, { Field } = formFor(save.form(), shallow)) => [
  Depth(formFor(save.form())), drawn(save.form()), linked(save), <Field {...depth} />,
];

export class LooseView extends HxActionView {
  static path = '/:cruise';

  async page(): Promise<string> {
    const { Form, Field } = formFor(this.actions.save.form(), { initial: { depth: '5' } });
    const items = ['a', 'b'].map((name) => <li>{name}</li>).join('');
    const call = actionsOf(LooseView, { cruise: 1 }).show({}, { trigger: 'saved from:body' });
    return <Layout title="Loose">{items}<Form><Field name="depth" options={['5']} /></Form><a href={this.actions.show.url()} onclick="go()" {...call} /></Layout>;
  }

  @hxAction('get')
  show(): Reply {
    return reply('<b>bold</b>' + typeof <p />);
  }

  @hxAction('post', Tow, { form: 'show' })
  save(_: Input<typeof Tow>): Reply {
    return reply().trigger('saved', { any: 'thing' });
  }
}`;

const folder = scratchFolder();
const programs = [...examplesIn('test/released/programs-1.0.0.md'), { name: 'loose.tsx', code: LOOSE }];
for (const { name, code } of programs) writeFileSync(path.join(folder, name), code);
writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
mkdirSync(path.join(folder, 'node_modules'));
for (const name of ['koa', 'zod', '@types', '@kitajs']) {
  symlinkSync(path.resolve('node_modules', name), path.join(folder, 'node_modules', name), 'junction');
}
symlinkSync(path.resolve('.compiled'), path.join(folder, 'node_modules/ringnet'), 'junction');
const entryPoints = readdirSync(folder).filter((name) => /\.tsx?$/.test(name));
buildSync({ absWorkingDir: folder, entryPoints, outdir: 'dist', target: 'node20', format: 'esm' });

async function client(file: string, name: string, params = {}) {
  const View = (await import(pathToFileURL(path.join(folder, 'dist', file)).href))[name];
  return testClient(View, new Koa().use(new HxRouter().mount(View).routes()), { params });
}

test('they compile', () => {
  assert.is(programs.length, 11);
  assert.equal(compileErrors(folder, onTheSource), []);
});

test("the guide's own test passes", () => {
  assert.match(execFileSync(process.execPath, ['dist/net-view.test.js'], { cwd: folder, encoding: 'utf8' }), /pass 1/);
});

test("the README's tally counts", async () => {
  const tally = await client('tally-view.js', 'TallyView');
  assert.match((await tally.page()).html, /^<!doctype html><html lang="en">.*<output id="total">0<\/output><button /);
  assert.is((await tally.unchecked('count', { by: 2 })).html, '2');
});

test("the reference's mixin, guard and download work", async () => {
  const cruise = await client('cruise-view.js', 'CruiseView', { cruiseId: 1 });
  assert.match((await cruise.page()).html, 'href="/lab/cruises/1?_hq-hx-action=exportTows"');
  assert.equal((await cruise.unchecked('star')).events, { starred: {} });
  assert.is((await cruise.unchecked('exportTows')).html, 'station,depth\n');
});

test("the components page's dialog is refused, then accepted", async () => {
  const tows = await client('tow-view.js', 'TowView');
  assert.match((await tows.unchecked('logTow', { depth: 'x' })).html, /^<form id="logTow-form".*Enter a number\./);
  assert.is((await tows.unchecked('logTow', { depth: 5 })).swaps[0].html, 'From 5 m');
});

test('an element is a string, and a string is HTML', async () => {
  const loose = await client('loose.js', 'LooseView', { cruise: 1 });
  assert.match((await loose.page()).html, /<body><li>a<\/li><li>b<\/li><form .*onclick="go\(\)"/);
  assert.is((await loose.unchecked('show')).html, '<b>bold</b>string');
});

test.run();
