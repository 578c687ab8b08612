import { methodsOf } from '../../src/hx/core/members.js';
import { parseInput } from '../../src/hx/forms/input.js';
import { fieldsOf } from '../../src/hx/forms/schema.js';
import { testClient } from '../../src/hx/testing.js';
import { countsCsv } from '../uploads/fixtures.js';

/** Text that is tried in turn until a schema takes it. Add to it if a new action takes none of these. */
const TEXTS = ['Calanus finmarchicus', '2021-09-17', 'ada@lab.example', 'https://lab.example', '3', '{}', ''];

function candidatesFor(name, { type, choices }, { id, transfer }) {
  if (/transfer/i.test(name)) return [transfer];
  if (choices) return choices;
  if (type === 'file') return [new File([countsCsv(3)], 'counts.csv')];
  return { number: [id, 1], boolean: ['true', 'false'] }[type] ?? [...TEXTS, String(id)];
}

/** Input that `schema` takes, which names the `target`. It has the optional fields too if `isFull`, where it can. */
async function inputFor(schema, target, isFull) {
  const fields = [...fieldsOf(schema)];
  const left = new Map(
    fields.map(([name, field]) => {
      const candidates = candidatesFor(name, field, target);
      return [name, isFull || !field.optional ? [...candidates, undefined] : [undefined, ...candidates]];
    }),
  );
  for (;;) {
    const values = Object.fromEntries([...left].map(([name, [value]]) => [name, value]));
    const problems = await parseInput(schema, values).then(
      () => [],
      (error) => error.problems,
    );
    if (problems.length === 0) return values;
    const blamed = problems.map(({ field }) => left.get(field)).find((candidates) => candidates?.length > 1);
    if (!blamed) throw new Error(`No valid input was found: ${JSON.stringify(problems)}`);
    blamed.shift();
  }
}

/** Requests for every page and action of `views`, aimed at `ids` and `transfer`. Reads come first, deletions last. */
export async function everyRequest(views, ids, transfer) {
  const requests = new Map();
  for (const View of views) {
    const actions = [...methodsOf(View).values()].filter(Boolean);
    for (const { name, verb, schema } of [{ name: undefined, verb: 'get' }, ...actions]) {
      const label = `${View.name}.${name ?? 'page'}`;
      for (const id of ids) {
        const params = Object.fromEntries([...View.path.matchAll(/:(\w+)/g)].map(([, param]) => [param, id]));
        const inputs = schema
          ? Promise.all([false, true].map((isFull) => inputFor(schema, { id, transfer }, isFull)))
          : // A page declares no schema. `upload` is the one private thing that a page's query can name.
            Promise.resolve(name ? [{}] : [{}, { upload: id }]);
        for (const values of await inputs.catch((error) => Promise.reject(new Error(`${label}: ${error.message}`)))) {
          const send = (url, headers) => testClient(View, url, { params, headers }).unchecked(name, values);
          requests.set(JSON.stringify([label, params, values]), { View, label, name, verb, send });
        }
      }
    }
  }
  const turn = ({ verb, name }) => (verb === 'get' ? 0 : verb === 'delete' || /delete|remove/i.test(name) ? 2 : 1);
  return [...requests.values()].sort((a, b) => turn(a) - turn(b));
}
