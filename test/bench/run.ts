// Measures the built package. Run it on an idle machine. Arguments choose benchmarks by name: `npm run bench -- render`.
import { cpus, totalmem } from 'node:os';
import { describe } from './figure.js';

// React is slower, and checks more, without it.
process.env.NODE_ENV = 'production';

const wanted =
  process.argv.length > 2 ? process.argv.slice(2) : ['action', 'render', 'imports', 'filters', 'writes', 'scripts'];
const rows = [];
for (const name of wanted) {
  console.error(`Measuring ${name}…`);
  for await (const figure of (await import(`./${name}.js`))[name]()) rows.push(describe(figure));
}
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`);
console.table(rows);
