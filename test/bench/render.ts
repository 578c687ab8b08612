import { jsx as honoJsx, jsxs as honoJsxs } from 'hono/jsx/jsx-runtime';
import { jsx as reactJsx, jsxs as reactJsxs } from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import * as assert from 'uvu/assert';
import { alignmentOf, cellText, detailColumns, RecordRows } from '../../components/records/rows.js';
import { actionsOf } from '../../src/hx/index.js';
import { RecordsView } from '../../src/views/records-view.js';
import { record } from '../support/records.js';
import { type Figure, inRounds, median, millisecondsOf } from './figure.js';

const REPEATS = 500;
const actions = actionsOf(RecordsView);
const listing = { filters: [] };
const records = Array.from({ length: 50 }, (_, id) => ({
  ...record({ taxon: `Calanus <${id}> & co`, value: id * 1.5, stage: '29', sex: '2', split_fraction: 0.0078125 }),
  id,
}));

/** What `RecordRows` would compile to for another runtime, with the same calls for its text and attributes. */
function rowsIn(jsx, jsxs, classProp) {
  const details = detailColumns(listing).map((column) => ({ column, alignment: alignmentOf(column) }));
  const rows = records.map((record) => {
    const call = actions.record.showRecord({ recordId: record.id }, { dialog: true });
    const link = jsx('a', {
      href: actions.record.showRecord.url({ recordId: record.id }),
      ...call,
      'hq-hx-dialog': '',
      children: record.taxon,
    });
    const cells = details.map(({ column, alignment }) =>
      jsx('td', { [classProp]: alignment, children: cellText(record, column) }, column),
    );
    return jsxs('tr', { children: [jsx('td', { children: link }), cells] }, record.id);
  });
  return jsx('tbody', { children: rows });
}

const renderers = [
  () => `<tbody>${RecordRows({ records, listing, actions })}</tbody>`,
  () => rowsIn(honoJsx, honoJsxs, 'class').toString(),
  () => renderToStaticMarkup(rowsIn(reactJsx, reactJsxs, 'className')),
];

export async function* render(): AsyncGenerator<Figure> {
  const sameSpelling = (html) => html.replaceAll('&#34;', '&quot;').replaceAll('&gt;', '>').replaceAll('=""', '');
  for (const other of renderers) assert.is(sameSpelling(other()), sameSpelling(renderers[0]()));
  // Counting the bytes makes V8 join the string's pieces, as sending it would.
  const timed = (renderer) => () =>
    millisecondsOf(() => {
      for (let count = 0; count < REPEATS; count++) Buffer.byteLength(renderer());
    });
  const [ours, hono, react] = (await inRounds(9, renderers.map(timed))).map(
    (times) => (median(times) * 1000) / REPEATS,
  );
  yield { work: '50 records, against Hono JSX', ours, baseline: hono, unit: 'µs', target: { atMost: 1 } };
  yield { work: '50 records, against React', ours, baseline: react, unit: 'µs', target: { atMost: 1 } };
}
