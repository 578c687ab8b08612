import { mkdir, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type Sqlite from 'better-sqlite3';
import { unlessGone } from '../../base/error-code.js';
import { Refusal } from '../../base/refusal.js';
import { type DatabaseLocation, sqliteFile } from '../open.js';
import { Writer } from '../sqlite/writer.js';
import { FileCopies, type HeldFile } from './file-copies.js';
import { openSnapshot, requireInstall } from './source.js';

/**
 * Makes `folder` a data folder like the install's at one moment, while it runs. Resolves to the number of files.
 * `fetchFiles` brings those that are not beside a SQLite database, and counts them. Each call adds what is new.
 */
export async function backUp(
  { data, databaseUrl }: DatabaseLocation,
  folder: string,
  fetchFiles?: (draft: string) => Promise<number>,
): Promise<number> {
  if (!databaseUrl) requireInstall(data);
  const target = path.resolve(folder);
  await checkTarget(data, target);

  // Inside the target, which may be a disk of its own, and named for whoever finds it after a power cut.
  const draft = path.join(target, 'incomplete-backup');
  await mkdir(target, { recursive: true, mode: 0o700 });
  await mkdir(draft);
  try {
    // Before, for the files that are deleted meanwhile, and after, for those that are added.
    await fetchFiles?.(draft);
    if (databaseUrl) await (await import('./from-postgres.js')).copyFromPostgres(databaseUrl, draft);
    const beside = databaseUrl ? 0 : await copyInstall(data, draft);
    const files = (await fetchFiles?.(draft)) ?? beside;
    await publish(draft, target);
    return files;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function checkTarget(data: string, target: string): Promise<void> {
  if (path.join(await withoutLinks(target), path.sep).startsWith(path.join(await withoutLinks(data), path.sep))) {
    throw new Refusal(`${target} is inside the data folder. Choose a folder outside it.`);
  }
  const existing = await unlessGone(stat(target));
  if (existing && (!existing.isDirectory() || (await readdir(target)).length > 0)) {
    throw new Refusal(`${target} is already in use. Choose a new or empty folder.`, 'conflict');
  }
}

async function withoutLinks(folder: string): Promise<string> {
  const [real, parent] = [await unlessGone(realpath(folder)), path.dirname(folder)];
  return real ?? (parent === folder ? folder : path.join(await withoutLinks(parent), path.basename(folder)));
}

// Most files are copied first, so that writers wait only while the few that came meanwhile are opened.
async function copyInstall(data: string, draft: string): Promise<number> {
  const files = new FileCopies(data, draft);
  for await (const file of files.outstanding()) await files.copy(file);

  const late: HeldFile[] = [];
  let snapshot: Sqlite.Database | undefined;
  try {
    snapshot = await whileNobodyWrites(data, async () => {
      for await (const file of files.outstanding()) late.push(file);
      return openSnapshot(data);
    });
    await snapshot.backup(sqliteFile(draft));
    for (const file of late) await files.copy(file);
    return files.count;
  } finally {
    snapshot?.close();
    await Promise.all(late.map(({ handle }) => handle.close()));
  }
}

// A file is deleted only after its row is, so every file that a row names stays put for this long.
async function whileNobodyWrites<T>(data: string, work: () => Promise<T>): Promise<T> {
  const writer = await Writer.open(sqliteFile(data));
  try {
    const transaction = await writer.begin();
    return await work().finally(() => transaction.rollback());
  } finally {
    await writer.close();
  }
}

// The database comes last, so a folder that has one is complete.
async function publish(draft: string, target: string): Promise<void> {
  const files = (await readdir(draft)).filter((name) => path.join(draft, name) !== sqliteFile(draft));
  for (const name of files) await rename(path.join(draft, name), path.join(target, name));
  await rename(sqliteFile(draft), sqliteFile(target));
}
