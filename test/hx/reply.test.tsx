import { Readable } from 'node:stream';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { download, HxActionView, hxAction, redirect, refresh, region, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp } from '../support/hx-app.js';

function answerWith(answer) {
  class View extends HxActionView {
    static path = '/';
    page = () => '';

    @hxAction('post')
    act() {
      return answer;
    }
  }
  return testClient(View, hxApp(View)).unchecked('act');
}

test('a fragment, swaps, a new target, events and an address compose', async () => {
  const { html, swaps, events, headers } = await answerWith(
    reply(Promise.resolve(<p>main</p>))
      .swap(region('rows'), <tr />, 'beforeend')
      .remove(region('gone'))
      .retarget(region('other'), 'innerHTML')
      .trigger('counted', { taxon: 'Métridia' })
      .pushUrl('/records?taxon=Métridia longa'),
  );
  assert.ok(html.startsWith('<p>main</p><hx-partial'));
  assert.equal(swaps, [
    { id: 'rows', style: 'beforeend', html: '<tr></tr>' },
    { id: 'gone', style: 'delete', html: '' },
  ]);
  assert.equal(events, { counted: { taxon: 'Métridia' } });
  assert.equal(
    ['HX-Retarget', 'HX-Reswap', 'HX-Push-Url'].map((name) => headers.get(name)),
    ['#other', 'innerHTML', '/records?taxon=M%C3%A9tridia%20longa'],
  );
});

test('no fragment is no content, and an empty fragment is not', async () => {
  assert.is((await answerWith(reply().trigger('done'))).status, 204);
  assert.is((await answerWith(reply(''))).status, 200);
});

test('redirect and refresh are headers for htmx', async () => {
  assert.is((await answerWith(redirect('/next\r\nX: y'))).headers.get('HX-Redirect'), '/next%0D%0AX:%20y');
  assert.is((await answerWith(refresh())).headers.get('HX-Refresh'), 'true');
});

test("a download keeps its name, whatever the name's characters", async () => {
  const name = 'é"\n.csv';
  const { html, headers } = await answerWith(download({ name, type: 'text/csv', body: Readable.from(['a', 'b']) }));
  const [, plain, exact] = headers
    .get('Content-Disposition')
    .match(/^attachment; filename="(.*)"; filename\*=UTF-8''(.*)$/);
  assert.equal([html, plain, decodeURIComponent(exact)], ['ab', '___.csv', name]);
});

test('attribute values are escaped in full', () => {
  assert.is(String(<p title={'&quot;"<hx-x>'} />), '<p title="&amp;quot;&#34;&lt;hx-x>"></p>');
  assert.is(String(<p class={['a&', false, '<b']} />), '<p class="a&amp; &lt;b"></p>');
});

test('a region refuses an id that would not be a plain selector', () => {
  assert.throws(() => region('a"b'), /cannot be a region's id/);
});

test.run();
