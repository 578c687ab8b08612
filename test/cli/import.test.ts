import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ringnet } from '../support/cli.js';
import { manyRows, tallyOf, zooplanktonFile } from '../support/imports.js';
import { scratchFolder } from '../support/scratch.js';
import { csvFile, fileOf, workbookFile } from '../support/workbooks.js';

function newInstall() {
  const data = scratchFolder();
  return async (...args) => {
    const run = await ringnet(['import', ...args, '--data', data]);
    return { ...run, report: args.includes('--json') ? JSON.parse(run.stdout) : undefined };
  };
}

const otherLab = (count) => [
  ['Station', 'Date', 'Taxon', 'Count'],
  ['A1', '03/04/2024', 'Calanus finmarchicus', count],
  ['A1', '03/04/2024', 'Oithona similis', 7],
];

test('--json prints just the promised fields, and a dry run shows old beside new', async () => {
  const run = newInstall();
  const { code, report, stderr } = await run(
    zooplanktonFile([
      ['Calanus', 5],
      ['Oithona', 7],
    ]),
    '--json',
  );
  assert.equal([code, stderr], [0, '']);
  const read = { layout: 'azmp-zooplankton', sheet: 'Sheet1', headerRow: 1, rows: 2, samples: 1 };
  const { columns, numbers, ...promised } = report;
  assert.equal(promised, { status: 'imported', ...read, added: 2, updated: 0, unchanged: 0, withdrawn: 0, issues: [] });
  assert.equal([columns.length, columns[16]], [19, { column: 'Q', header: 'DATA_VALUE', role: 'value' }]);
  assert.equal(numbers, { total: 22, values: 2, describing: 20, leftOut: [] });

  const corrected = zooplanktonFile([['Calanus', 6]]);
  const { stdout } = await run(corrected, '--dry-run');
  assert.match(stdout, 'updated, row 2: sample S1, Calanus: value 5 -> 6');
  assert.match(stdout, 'withdrawn: sample S1, Oithona: count 7');
  const kept = await run(corrected, '--keep-existing', '--json');
  assert.equal(tallyOf(kept.report), { added: 0, updated: 1, unchanged: 0, withdrawn: 0 });
});

test('errors exit with 1 and are all listed, until --skip-invalid', async () => {
  const run = newInstall();
  const file = zooplanktonFile([['Calanus', 5], ...manyRows('lots', 700)]);
  const { code, report } = await run(file, '--json');
  assert.equal([code, report.status, report.added, report.issues.length], [1, 'refused', 0, 700]);
  assert.equal(report.issues[0], {
    severity: 'error',
    row: 3,
    column: 'DATA_VALUE',
    message: '"lots" is not a number.',
  });
  const skipped = await run(file, '--skip-invalid');
  assert.is(skipped.code, 0);
  assert.match(skipped.stdout, /and 600 more.*Records: 1 added/s);
});

test('an unknown layout is refused with a mapping that can be given back, and is then remembered', async () => {
  const run = newInstall();
  const refused = await run(csvFile(otherLab(5)));
  assert.is(refused.code, 1);
  for (const flag of ['--auto-map', '--mission', '--date-order']) assert.match(refused.stdout, flag);
  const answers = ['--mission', 'M1', '--date-order', 'dmy', '--json'];
  const mapping = fileOf(refused.stdout.match(/^\{.*^\}/ms)[0]);
  assert.is((await run(csvFile(otherLab(5)), '--mapping', mapping, ...answers)).report.added, 2);
  assert.is((await run(csvFile(otherLab(6)), ...answers)).report.updated, 1);
});

test('a dry run with --auto-map reads the chosen sheet and row, and remembers nothing', async () => {
  const run = newInstall();
  const file = workbookFile({ first: otherLab(1), second: [['Tows'], ...otherLab(2)] });
  const flags = ['--mission', 'M1', '--date-order', 'mdy', '--sheet', '2', '--header-row', '2', '--json'];
  const { report } = await run(file, '--auto-map', '--dry-run', ...flags);
  assert.equal([report.status, report.sheet, report.headerRow, report.added], ['checked', 'second', 2, 2]);
  const refused = await run(file, ...flags);
  assert.equal([refused.code, refused.report.status], [1, 'refused']);
  assert.match(refused.stderr, 'Proposed mapping');
});

test('a missing file or a faulty mapping exits with 1, and wrong usage with 2', async () => {
  const run = newInstall();
  const missing = await run('no-such.xlsx', '--json');
  assert.equal([missing.code, missing.report.issues[0].message], [1, 'There is no file no-such.xlsx.']);
  const faulty = await run(csvFile(otherLab(1)), '--mapping', fileOf('{"version": 1}'));
  assert.is(faulty.code, 1);
  assert.match(faulty.stderr, /is not a mapping.*layout/s);
  assert.is((await run('a.csv', '--auto-map', '--mapping', 'm.json')).code, 2);
});

test.run();
