import { cpSync, existsSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../support/scratch.js';
import { sh } from './shell.js';

/** A new repository of the files as they are now, so neither the checkout's HEAD nor its build matters. */
export async function snapshot() {
  const folder = path.join(scratchFolder(), 'ringnet');
  const files = (await sh('.', 'git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, path.join(folder, file));
  const identity = '-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false';
  await sh(folder, `git init -q && git add . && git ${identity} commit -q --no-verify -m Snapshot`);
  symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'));
  return folder;
}

/** Packs a repository that has been worked in, with leftovers that must stay behind. */
export async function pack(repository: string) {
  await sh(repository, 'mkdir -p data dist/src && touch data/ringnet.sqlite dist/src/renamed.js .env && npm pack');
  return path.join(repository, (await sh(repository, 'ls *.tgz')).trim());
}

/** An empty folder outside the checkout, with the package installed from `source`. */
export async function install(source: string) {
  const folder = scratchFolder();
  await sh(folder, `npm init -y && npm pkg set allowScripts.better-sqlite3=true --json && npm install "${source}"`);
  return folder;
}
