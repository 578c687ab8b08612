import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileErrors, MISUSE, mistakes } from '../support/compiler.js';

const folder = path.dirname(MISUSE);
const errors = compileErrors(folder);

for (const { name, line, says } of mistakes) {
  test(`${name} does not compile`, () => {
    assert.match(errors.flatMap((error) => (error.line === line ? error.message : [])).join('\n'), says);
  });
}

test('everything else beside those mistakes compiles', () => {
  assert.ok(mistakes.length > 20);
  assert.equal(
    errors.filter((error) => !mistakes.some(({ line }) => line === error.line)),
    [],
  );
});

test('unescaped text fails xss-scan', () => {
  const scan = spawnSync('npx', ['xss-scan', '--simplified', 'unescaped.tsx'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.is(scan.status, 1);
  assert.equal((scan.stdout + scan.stderr).match(/unescaped\.tsx\(\d+/g), ['unescaped.tsx(3']);
});

test.run();
