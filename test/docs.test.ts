import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileErrors } from './support/compiler.js';
import { examplesIn } from './support/examples.js';
import { scratchFolder } from './support/scratch.js';

const pages = ['README.md', ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []))];

test('every example in the docs compiles', () => {
  const folder = scratchFolder();
  const examples = pages.flatMap(examplesIn);
  assert.ok(examples.length >= 8);
  for (const [index, { name = `${index}.tsx`, code }] of examples.entries())
    writeFileSync(path.join(folder, name), code);
  symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'), 'junction');
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  const onTheSource = {
    extends: path.resolve('test/hx/misuse/tsconfig.json'),
    include: ['.'],
    compilerOptions: { rootDir: '/' },
  };
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(onTheSource));
  assert.equal(compileErrors(folder), []);
});

test('every link between the docs leads to a file', () => {
  const links = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, to]) => path.join(page, '..', to)),
  );
  assert.equal(
    links.filter((file) => !existsSync(file)),
    [],
  );
});

test.run();
