// Mistakes that types cannot see: they stop the start, or are loud in dev mode.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { formFor, Layout } from '../../components/ui/index.js';
import { actionsOf, fromPage, HxActionView, HxRouter, hxAction, region, reply, urlOf } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { inBrowser } from '../support/browser.js';
import { hxApp, whileServing } from '../support/hx-app.js';

abstract class Base extends HxActionView {
  static readonly path: string = '/';

  page() {
    return <p />;
  }
}

const start = (View, options?) => new HxRouter(options).mount(View).routes();

test('a missing decorator stops the start', () => {
  class Forgotten extends Base {
    save() {
      return reply();
    }
  }
  assert.throws(() => start(Forgotten), /Forgotten\.save looks like an action, but has no @hxAction decorator/);
});

test('so does an override that lacks its own', () => {
  class Parent extends Base {
    @hxAction('post')
    save() {
      return reply();
    }
  }
  class Child extends Parent {
    override save() {
      return super.save();
    }
  }
  assert.throws(() => start(Child), /Child\.save looks like an action/);
});

test('a method that only helps an action does not', () => {
  class Helped extends Base {
    @hxAction('post')
    save() {
      return this.saved();
    }

    saved() {
      return reply('Saved');
    }
  }
  assert.type(start(Helped), 'function');
});

test('a form that a write is to draw stops the start', () => {
  class Drawn extends Base {
    @hxAction('post', z.object({}), { form: 'save' })
    save(_) {
      return reply();
    }
  }
  assert.throws(() => start(Drawn), /must be drawn by a GET action/);
});

test('a link to a view that is not mounted stops the start, unless it is served elsewhere', () => {
  class Absent extends Base {}
  class Linking extends Base {
    override page() {
      return <a href={urlOf(Absent)}>Go</a>;
    }
  }
  class Calling extends Base {
    override page() {
      return <i {...actionsOf(Absent).go()} />;
    }
  }
  for (const View of [Linking, Calling]) {
    assert.throws(() => start(View), new RegExp(`${View.name} uses Absent, which is not mounted`));
    assert.type(start(View, { elsewhere: [Absent] }), 'function');
  }
});

test('an optimistic call of a write that may not wait throws as it is drawn', () => {
  class Hasty extends Base {
    @hxAction('post')
    save() {
      return reply();
    }
  }
  assert.throws(() => actionsOf(Hasty).save.form({}, { optimistic: true }), /"save" .* needs \{ mayWait: true \}/);
});

test("in dev mode, an action that fails for want of its page's query says so", async () => {
  const Ship = z.object({ ship: z.int() });
  class Guarded extends Base {
    override async guard() {
      await this.parse(Ship);
    }
  }
  class Paged extends Base {
    @hxAction('post', Ship, { form: 'page' })
    save(_) {
      return reply();
    }
  }
  for (const View of [Guarded, Paged]) {
    for (const dev of [true, false]) {
      const { status, html } = await testClient(View, hxApp(View, { dev })).unchecked('save', { _form: 'on-page-2' });
      assert.equal([status, html.includes("is not sent its page's query")], [422, dev]);
    }
  }
});

const Net = z.object({
  active: z.boolean(),
  tags: z.array(z.string()),
  note: z.string().nullable(),
  spare: z.boolean().optional(),
  jars: z.array(z.object({ ml: z.int(), sealed: z.boolean() })),
});
const saved = [];

const [here, gone, ticks] = ['here', 'gone', 'ticks'].map(region);
const Search = z.object({ q: z.string().optional(), ids: z.array(z.int()) });

class AimView extends Base {
  override page() {
    const { actions } = this;
    const twin = () => formFor(actions.search.form()).Form({ children: <input title="twin" /> });
    const initial = { active: true, tags: ['a'], jars: [{ ml: 5, sealed: true }] };
    const [Partial, Whole] = [{}, { tags: [], note: 'Torn' }].map((given) =>
      formFor(actions.save.form(given), { initial }),
    );
    return (
      <Layout title="Aim" dev={this.dev}>
        <input type="button" value="target" {...actions.fine({}, { target: gone })} />
        <input type="button" value="swap" {...actions.swap({}, { target: here })} />
        <input type="button" value="fine" {...actions.fine({}, { target: here })} />
        <input name="q" {...actions.search({ q: '', ids: [] }, { trigger: 'input', target: here })} />
        <input type="button" value="bulk" {...actions.search({ ids: [] }, { include: ticks, target: here })} />
        <p id={ticks.id}>
          <input type="checkbox" name="ids" value="1" checked />
        </p>
        {[twin(), twin()]}
        <input name="query" {...actions.search({ q: fromPage, ids: [] }, { trigger: 'input', target: here })} />
        <Partial.Form>
          <Partial.Rows name="jars" row={(jar) => <Partial.Field name={`${jar}.ml`} />} />
          <button type="submit">partial</button>
        </Partial.Form>
        <Whole.Form>
          <input type="checkbox" name="active" checked />
          <Whole.Rows
            name="jars"
            row={(jar) => ['ml', 'sealed'].map((key) => <Whole.Field name={`${jar}.${key}`} />)}
          />
          <button type="submit">whole</button>
        </Whole.Form>
        <div id={here.id} />
      </Layout>
    );
  }

  @hxAction('get')
  fine() {
    return reply().swap(here, 'All is well', 'innerHTML').remove(gone);
  }

  @hxAction('get')
  swap() {
    return reply('Swapped').swap(gone, 'Lost');
  }

  @hxAction('post', Net)
  save(net) {
    saved.push(net);
    return reply('Net saved');
  }

  @hxAction('get', Search)
  search(_) {
    return reply();
  }
}

const onPage = (dev, body) => () =>
  whileServing(hxApp(AimView, { dev }), (baseURL) =>
    inBrowser({ baseURL }, (page) => page.goto('/').then(() => body(page))),
  );
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test(
  'in dev mode, a missing region, a value that overrides or misses the page, and a twin or partial form are each reported',
  onPage(true, async (page) => {
    const reported = async (text) => {
      await page.getByRole('dialog').getByText(text).waitFor();
      await page.keyboard.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
    };
    // htmx mutters about a missing target too, which would fail the test.
    await page.evaluate('console.warn = () => {}');
    await press(page, 'fine');
    await page.getByText('All is well').waitFor();
    assert.is(await page.locator('dialog').count(), 0);
    await press(page, 'target');
    await reported('The hx-target of "fine" is aimed at the region #gone, which is not on this page.');
    await press(page, 'swap');
    await reported('The reply of "swap" is aimed at the region #gone');
    await page.locator('[name=q]').fill('x');
    await reported('"search" is given q, which replaces what the user');
    await press(page, 'bulk');
    await reported('"search" is given ids, which replaces what the user');
    await page.getByTitle('twin').last().press('Enter');
    await reported('Two forms have the id "search-form"');
    await page.locator('[name=query]').fill('x');
    await reported('"search" takes q from the page, but no field');
    await press(page, 'partial');
    await reported('The form of "save" leaves out active, tags, note, jars.sealed, which saving would wipe.');
    await press(page, 'whole');
    await page.getByText('Net saved').waitFor();
    assert.equal(saved, [{ active: true, tags: [], note: 'Torn', jars: [{ ml: 5, sealed: true }] }]);
  }),
);

test(
  'outside dev mode, the user is not troubled',
  onPage(false, async (page) => {
    await press(page, 'swap');
    await page.getByText('Swapped').waitFor();
    assert.is(await page.locator('dialog').count(), 0);
  }),
);

test.run();
