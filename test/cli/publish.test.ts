import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ringnet } from '../support/cli.js';
import { readBioChem } from '../support/darwin-core.js';
import { elog, forBioChem, logFile, TOWS } from '../support/event-log.js';
import { zooplanktonFile } from '../support/imports.js';
import { description } from '../support/missions.js';
import { scratchFolder } from '../support/scratch.js';

const data = scratchFolder();
const run = (...args) => ringnet([...args, '--data', data]);
const described = ['--description', logFile(JSON.stringify({ ...description, ...forBioChem }), 'both.json')];
const out = path.join(data, 'out.zip');

test('a log is previewed, and then imported with the nets given', async () => {
  await run('import', zooplanktonFile(TOWS));
  const log = logFile(elog());
  const preview = await run('import', log, '--dry-run');
  assert.match(preview.stdout, '  701: event 1, 53 m³. Flowmeter: (1400 − 1000) × 0.3 m × 0.4418 m²\n');
  assert.match(preview.stdout, 'Events with no counts: 2\nAborted, and left out: 3\n');
  const nets = logFile(
    '{"flowmeterConstant":0.25,"nets":[{"mesh":202,"diameter":1,"gearCode":90000100}]}',
    'nets.json',
  );
  const { stdout, code } = await run('import', log, '--mission', 'M1', '--nets', nets, '--json');
  const { status, added, matched } = JSON.parse(stdout);
  assert.equal([code, status, added, matched[0].volume_filtered], [0, 'imported', 4, 78.5]);
});

test('check says what each archive lacks, and exits by the one that is asked for', async () => {
  const { stdout, code } = await run('check', '--mission', 'M1', '--json', ...described);
  const { ready, obis, biochem } = JSON.parse(stdout);
  assert.equal([code, ready, obis.canBeWritten, biochem.canBeWritten], [1, false, true, false]);
  assert.equal(
    obis.findings.map(({ code, fix }) => `${code} ${fix}`),
    ['no-licence description', 'no-aphia-id names'],
  );
  const text = await run('check', '--format', 'biochem', ...described);
  assert.is(text.code, 0);
  assert.match(text.stdout, /^OBIS: not ready\n.*\nBioChem: ready\n$/s);
});

test('export writes an archive that is not ready, with warnings, and the BioChem tables', async () => {
  const archive = await run('export', '--out', out, ...described);
  assert.is(archive.code, 0);
  assert.match(archive.stderr, /OBIS: not ready\n {2}error: No licence/);
  const refused = await run('export', '--format', 'biochem', '--out', out);
  assert.equal([refused.code, /descriptor, leader, institute and protocol/.test(refused.stderr)], [1, true]);
  await run('export', '--format', 'biochem', '--mission', 'M1', '--out', out, ...described);
  const { BCS_P, BCD_P } = await readBioChem(readFileSync(out));
  assert.equal([BCS_P[0].plank_sample_key_value, BCD_P.length], ['18SK24001_001_701_90000100', 3]);
});

test.run();
