// A tow with its nets: forms that nest and repeat, and the controls beyond a text box.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { formFor, Layout, Options } from '../../components/ui/index.js';
import { parseFields } from '../../src/hx/forms/body.js';
import { parseInput } from '../../src/hx/forms/input.js';
import { HxActionView, hxAction, reply } from '../../src/hx/index.js';
import { entriesOf } from '../../src/hx/wire.js';
import { assertAccessible, inBrowser } from '../support/browser.js';
import { hxApp, whileServing } from '../support/hx-app.js';

const MESHES = { ring: [76, 202], bongo: [333, 500] };
const Gear = z.enum(['ring', 'bongo']);
const Net = z.object({
  id: z.int().optional(),
  gear: Gear.default('ring'),
  mesh: z.int(),
  jars: z.array(z.object({ ml: z.number().positive('More than nothing.') })),
});
const Tow = z.object({
  when: z.object({ date: z.iso.date('Give the date.'), time: z.iso.time() }),
  direction: z.enum(['vertical', 'oblique']),
  nets: z.array(Net).min(1, 'A tow has a net.'),
});
const initial = {
  when: { date: '2024-04-03', time: '06:30' },
  nets: [
    { id: 11, gear: 'ring', mesh: 76, jars: [{ ml: 100 }] },
    { id: 12, gear: 'bongo', mesh: 500, jars: [{ ml: 250 }] },
  ],
};
let saved;

class TowView extends HxActionView {
  static readonly path = '/';

  page() {
    const { Form, Field, Rows, current } = formFor(this.actions.save.form(), { initial });
    const net = (row) => (
      <>
        <Field name={`${row}.id`} type="hidden" />
        <Field name={`${row}.gear`} />
        <Field
          name={`${row}.mesh`}
          options={MESHES[current(`${row}.gear`)]}
          optionsFrom={{ action: this.actions.meshes, when: `${row}.gear` }}
        />
        <Rows
          name={`${row}.jars`}
          addLabel="Add a jar"
          row={(jar) => <Field name={`${jar}.ml`} label="Volume" live />}
        />
      </>
    );
    return (
      <Layout title="Tow">
        <main class="container">
          <h1>Tow</h1>
          <Form>
            <Field name="when.date" />
            <Field name="when.time" type="time" />
            <Field name="direction" type="radio" />
            <Rows name="nets" addLabel="Add a net" removeLabel="Remove the net" row={net} />
            <button type="submit">Save</button>
          </Form>
        </main>
      </Layout>
    );
  }

  @hxAction('get', z.object({ gear: Gear }))
  meshes({ gear }) {
    return reply(<Options of={MESHES[gear]} />);
  }

  @hxAction('post', Tow, { form: 'page' })
  save(tow) {
    saved = tow;
    return reply('Saved').orPage();
  }
}

const onPage = (options, body) => () =>
  whileServing(hxApp(TowView), (baseURL) =>
    inBrowser({ baseURL, ...options }, (page) => page.goto('/').then(() => body(page))),
  );
const button = (page, name) => page.getByRole('button', { name, exact: true });
const invalid = (page) => page.locator('[aria-invalid=true]').evaluateAll((all) => all.map(({ name }) => name));

for (const javaScriptEnabled of [true, false]) {
  test(
    `rows are removed and added, and each error stands at its field, ${javaScriptEnabled ? 'with' : 'without'} script`,
    onPage({ javaScriptEnabled }, async (page) => {
      const volume = (index) => page.getByLabel('Volume').nth(index);
      await page.getByLabel('Oblique').check();
      await button(page, 'Remove the net').first().click();
      await page.getByLabel('Gear').nth(1).waitFor({ state: 'detached' });
      await button(page, 'Add a net').click();
      await button(page, 'Add a jar').nth(1).click();
      await volume(1).fill('-1');
      await page.getByLabel('Date').fill('');
      await button(page, 'Save').click();
      await page.getByText('Give the date.').waitFor();
      assert.equal(await invalid(page), ['when.date', 'nets.2.jars.0.ml']);
      assert.equal([await volume(0).inputValue(), await volume(1).inputValue()], ['250', '-1']);
      await page.getByLabel('Date').fill('2024-04-04');
      await volume(1).fill('0.5');
      await volume(1).press('Enter');
      await page.getByText('Saved').waitFor();
      assert.equal(saved, {
        when: { date: '2024-04-04', time: '06:30' },
        direction: 'oblique',
        nets: [initial.nets[1], { gear: 'ring', mesh: 76, jars: [{ ml: 0.5 }] }],
      });
    }),
  );
}

test(
  "a select follows its own row's other field, and a row after a gap is checked as it is typed",
  onPage({ viewport: { width: 1000, height: 1600 } }, async (page) => {
    await assertAccessible(page);
    await button(page, 'Remove the net').first().dblclick();
    await button(page, 'Add a net').click();
    await page.getByLabel('Gear').first().selectOption('ring');
    await page.getByLabel('Mesh').first().getByText('202').waitFor({ state: 'attached' });
    await page.getByLabel('Gear').last().selectOption('bongo');
    await page.getByLabel('Mesh').last().getByText('333').waitFor({ state: 'attached' });
    assert.equal(await page.getByLabel('Mesh').allTextContents(), ['76202', '333500']);
    await page.getByLabel('Volume').fill('0');
    await page.getByText('More than nothing.').waitFor();
    await button(page, 'Remove the net').last().click();
    await button(page, 'Remove the net').press('Enter');
    await button(page, 'Save').click();
    await page.getByText('A tow has a net.').waitFor();
    await page.getByRole('radiogroup', { name: 'Direction' }).locator('[aria-invalid=true]').first().waitFor();
    await assertAccessible(page);
  }),
);

test('whatever rows a template sends arrive as they were', async () => {
  const record = (model) => fc.record(model, { noNullPrototype: true });
  const jars = fc.array(record({ ml: fc.integer({ min: 1 }) }), { maxLength: 12 });
  const nets = fc.array(record({ id: fc.nat(), gear: fc.constant('bongo'), mesh: fc.nat(), jars }), { minLength: 1 });
  const arrives = async (nets) => {
    const tow = { when: initial.when, direction: 'vertical', nets };
    assert.equal(await parseInput(Tow, parseFields(String(new URLSearchParams(entriesOf(tow))))), tow);
  };
  await fc.assert(fc.asyncProperty(nets, arrives), { seed: 1, numRuns: 50 });
});

test("a field's name reaches no prototype, and a high row number makes one row", async () => {
  const sent = 'nets.4000000000.mesh=1&nets.4000000000.__proto__.id=2&when.constructor.prototype.id=3';
  const { nets } = await parseInput(Tow.pick({ nets: true }), parseFields(sent));
  assert.equal(nets, [{ gear: 'ring', mesh: 1, jars: [] }]);
  assert.not.ok('id' in {});
});

test.run();
