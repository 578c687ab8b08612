import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { inBrowser } from '../support/browser.js';
import { compileErrors, MISUSE, mistakes } from '../support/compiler.js';
import { examplesIn } from '../support/examples.js';
import { freePort } from '../support/free-port.js';
import { sh, whileRunning } from './shell.js';

const GUIDE = 'docs/writing-a-page.md';
const APP_PACKAGES = ['better-sqlite3', 'kysely', 'pg', 'bullmq', 'piscina', 'exceljs', '@e965', 'csv-parse', 'sharp'];

/** Follows the guide in a folder beside the repository, which installs the layer's own package. */
export async function followGuide(tarball: string) {
  const folder = path.join(tarball, '../../nets');
  mkdirSync(folder);
  await sh(folder, readFileSync(GUIDE, 'utf8').match(/^```sh\n(.*?)^```/ms)?.[1] ?? 'false');
  writeExamples(folder, GUIDE);
  await sh(folder, 'npx tsc');
  return folder;
}

export async function isLight(project: string) {
  const { packages } = JSON.parse(readFileSync(path.join(project, 'package-lock.json'), 'utf8'));
  assert.is(packages['node_modules/ringnet'].name, 'ringnet-hx');
  assert.equal(
    Object.keys(packages).filter((name) => packages[name].hasInstallScript),
    [],
  );
  const files = readdirSync(path.join(project, 'node_modules'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => path.join(parentPath, name))
    .filter((file) => !/node_modules\/(koa|zod|typescript)\//.test(file) || file.includes('@types'));
  assert.not.ok(files.some((file) => file.endsWith('.node')));
  const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  assert.ok(megabytes > 1 && megabytes < 15, `${megabytes} MB`);
}

/** Deletes all of the app that the whole package brought, then follows the guide that came with 1.0.0. */
export async function followReleasedGuide(folder: string) {
  await sh(folder, 'npm install koa zod typescript@5.9 @kitajs/ts-html-plugin');
  writeExamples(folder, 'test/released/programs-1.0.0.md');
  const source = path.join(folder, 'node_modules/ringnet/dist/src');
  for (const name of readdirSync(source)) if (name !== 'hx') rmSync(path.join(source, name), { recursive: true });
  for (const name of APP_PACKAGES) rmSync(path.join(folder, 'node_modules', name), { recursive: true });
  await sh(folder, 'npx tsc && npx xss-scan');
  return folder;
}

export const passesItsTest = (project: string) => sh(project, 'node dist/net-view.test.js');

export async function runsInChromium(project: string) {
  await whileRunning(project, `PORT=${await freePort()} node dist/main.js`, (baseURL) =>
    inBrowser({ baseURL }, async (page) => {
      await page.goto('/');
      await page.getByLabel('Mesh (µm)').fill('202');
      await page.getByRole('button', { name: 'Add' }).click();
      await page.getByText('Please name the net.').waitFor();
      await page.getByLabel('Name').fill('<b>Bongo</b>');
      await page.getByRole('button', { name: 'Add' }).click();
      await page.getByText('<b>Bongo</b> 202 µm').waitFor();
      await page.getByRole('button', { name: 'Remove' }).click();
      await page.getByRole('dialog').getByText('Remove <b>Bongo</b>?').waitFor();
    }),
  );
}

export function getsTheSameErrors(project: string) {
  const folder = subproject(project, 'misuse');
  cpSync(MISUSE, path.join(folder, 'misuse.tsx'));
  const errors = compileErrors(folder);
  assert.equal([...new Set(errors.map(({ line }) => line))].sort(), mistakes.map(({ line }) => line).sort());
  for (const { name, line, says } of mistakes) {
    assert.match(errors.flatMap((error) => (error.line === line ? error.message : [])).join('\n'), says, name);
  }
}

/** A declaration file has to name each type that was inferred, and can only name one that is exported. */
export function emitsDeclarations(project: string) {
  const folder = subproject(project, 'declared', { declaration: true, exactOptionalPropertyTypes: true });
  for (const page of ['README.md', GUIDE, 'docs/action-layer.md', 'docs/components.md', 'docs/push.md'])
    writeExamples(folder, page);
  cpSync('test/installed/inferred.tsx', path.join(folder, 'inferred.tsx'));
  assert.equal(compileErrors(folder), []);
}

export async function worksAsCommonJs(project: string) {
  const folder = subproject(project, 'commonjs');
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "commonjs" }');
  writeExamples(folder, GUIDE);
  await sh(project, 'npx tsc -p commonjs && node commonjs/dist/net-view.test.js');
}

function subproject(project: string, name: string, compilerOptions = {}) {
  const folder = path.join(project, name);
  mkdirSync(folder);
  const config = { extends: '../tsconfig.json', compilerOptions: { outDir: 'dist', ...compilerOptions } };
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(config));
  return folder;
}

function writeExamples(folder: string, page: string) {
  for (const { name, code } of examplesIn(page)) {
    const isKept = name === 'tsconfig.json' && readdirSync(folder).includes(name);
    if (name && !isKept) writeFileSync(path.join(folder, name), code);
  }
}
