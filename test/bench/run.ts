// Measures the built package. Run it on an idle machine: `npm run bench -- [--small] [PART…]`.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { describe } from './figure.js';

const PARTS = ['action', 'render', 'types', 'imports', 'filters', 'writes', 'scripts', 'postgres', 'users'];

// React is slower, and checks more, without it.
process.env.NODE_ENV = 'production';

const { positionals } = parseArgs({ allowPositionals: true, options: { small: { type: 'boolean' } } });
const unknown = positionals.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${PARTS.join(', ')}.`);
  process.exit(2);
}

const rows = [];
for (const name of positionals.length > 0 ? positionals : PARTS) {
  console.error(`Measuring ${name}…`);
  const start = performance.now();
  // Each figure is shown as it comes, so a run that fails or is stopped keeps what it has measured.
  try {
    for await (const figure of (await import(`./${name}.js`))[name]()) {
      rows.push(describe(figure));
      console.error(`  ${Object.values(rows.at(-1)).filter(Boolean).join(' | ')}`);
    }
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
  console.error(`  That took ${Math.round((performance.now() - start) / 1000)} s.`);
}
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`);
console.table(rows);
// A part that failed may have left a connection open.
process.exit();
