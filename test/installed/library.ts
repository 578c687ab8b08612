import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { inBrowser } from '../support/browser.js';
import { compileErrors, MISUSE, mistakes } from '../support/compiler.js';
import { examplesIn } from '../support/examples.js';
import { freePort } from '../support/free-port.js';
import { sh, whileRunning } from './shell.js';

const GUIDE = 'docs/writing-a-page.md';
const APP_PACKAGES = ['better-sqlite3', 'kysely', 'pg', 'bullmq', 'piscina', 'exceljs', '@e965', 'csv-parse', 'sharp'];

/** Follows the guide in a folder beside the repository, then deletes all of the app that the package brought. */
export async function followGuide(tarball: string) {
  const folder = path.join(tarball, '../../nets');
  mkdirSync(folder);
  await sh(folder, readFileSync(GUIDE, 'utf8').match(/^```sh\n(.*?)^```/ms)?.[1] ?? 'false');
  writeExamples(folder, GUIDE);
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
  for (const page of ['README.md', GUIDE, 'docs/action-layer.md', 'docs/components.md']) writeExamples(folder, page);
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
