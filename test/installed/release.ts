import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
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

// The compiler and npm spend much of their time collecting garbage otherwise.
const ROOMY = 'export NODE_OPTIONS=--max-semi-space-size=64';

/** Packs a repository that has been worked in, with leftovers that must stay behind. Gives the app's tarball. */
export async function pack(repository: string) {
  await sh(
    repository,
    `${ROOMY}; mkdir -p data dist/src && touch data/ringnet.sqlite dist/src/renamed.js .env && npm pack`,
  );
  return path.join(repository, readdirSync(repository).find((name) => /^ringnet-\d.*\.tgz$/.test(name)) ?? '');
}

// Outside the checkout. The installs take turns in it, so that the app's dependencies are unpacked only once.
const folder = scratchFolder();

/** Installs the package from `source`, leaving nothing of an earlier copy or of its data. */
export async function install(source: string) {
  await sh(
    folder,
    `${ROOMY}
    rm -rf data package.json package-lock.json node_modules/{ringnet,.bin/ringnet,.package-lock.json}
    echo '{ "type": "module", "allowScripts": { "better-sqlite3": true } }' > package.json
    npm install "${source}"`,
  );
  return folder;
}
