// The compiler's time for an app of 200 actions, and for the same app as Koa routes whose addresses are plain strings.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { examplesIn } from '../support/examples.js';
import { scratchFolder } from '../support/scratch.js';
import { type Figure, inRounds, median } from './figure.js';
import { measureProcess } from './processes.js';
import { roundsOf } from './size.js';

const [VIEWS, ACTIONS] = [20, 10];
const each = (text: (n: number) => string) => Array.from({ length: ACTIONS }, (_, n) => text(n)).join('\n');
const schemas = (view) =>
  each((n) => `const S${n} = z.object({ id: z.int(), name${view}_${n}: z.string(), depth: z.number().optional() });`);

const withActions = (view) => `
  import { formFor } from 'ringnet/components';
  import { HxActionView, hxAction, type Input, type Reply, region, reply } from 'ringnet/hx';
  import { z } from 'zod';
  ${schemas(view)}
  const target = region('out');
  export class View extends HxActionView {
    static readonly path = '/${view}';
    page() {
      ${each((n) => `const { Form: Form${n}, Field: Field${n} } = formFor(this.actions.act${n}.form({ id: 1 }));`)}
      return <main>${each(
        (n) => `<button {...this.actions.act${n}({ id: 1, name${view}_${n}: 'x' }, { target })} />
          <Form${n}><Field${n} name="name${view}_${n}" /><Field${n} name="depth" /></Form${n}>`,
      )}</main>;
    }
    ${each(
      (n) => `@hxAction('post', S${n}, { form: 'page' })
        act${n}(input: Input<typeof S${n}>): Reply { return reply(<p>{input.name${view}_${n}}</p>); }`,
    )}
  }`;

const withRoutes = (view) => `
  import Router from '@koa/router';
  import { z } from 'zod';
  ${schemas(view)}
  export const router = new Router();
  router.get('/${view}', (ctx) => {
    ctx.body = <main>${each(
      (n) => `<button hx-post="/${view}/${n}" hx-vals={JSON.stringify({ id: 1 })} hx-target="#out" />
        <form hx-post="/${view}/${n}"><input name="name${view}_${n}" /><input name="depth" /></form>`,
    )}</main>;
  });
  ${each((n) => `router.post('/${view}/${n}', (ctx) => { ctx.body = <p>{S${n}.parse(ctx.query).name${view}_${n}}</p>; });`)}`;

function project(source: (view: number) => string, jsxImportSource: string) {
  const folder = scratchFolder();
  const guide = examplesIn('docs/writing-a-page.md').find(({ name }) => name === 'tsconfig.json').code;
  writeFileSync(path.join(folder, 'tsconfig.json'), guide.replace('ringnet/html', jsxImportSource));
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  mkdirSync(path.join(folder, 'node_modules'));
  for (const name of ['zod', '@koa', '@kitajs']) {
    symlinkSync(path.resolve('node_modules', name), path.join(folder, 'node_modules', name), 'junction');
  }
  symlinkSync(path.resolve('.'), path.join(folder, 'node_modules/ringnet'), 'junction');
  for (let view = 0; view < VIEWS; view++) writeFileSync(path.join(folder, `view-${view}.tsx`), source(view));
  return async () => (await measureProcess(['node_modules/typescript/lib/tsc.js', '--noEmit', '-p', folder])).seconds;
}

export async function* types(): AsyncGenerator<Figure> {
  const checks = [project(withActions, 'ringnet/html'), project(withRoutes, '@kitajs/html')];
  const [ours, baseline] = (await inRounds(roundsOf(3), checks)).map(median);
  yield { work: `Type check of ${VIEWS * ACTIONS} actions, against untyped routes`, ours, baseline, unit: 's' };
}
