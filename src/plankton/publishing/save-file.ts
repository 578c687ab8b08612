// English: only the command line saves a file.
import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { codeOf } from '../../base/error-code.js';
import { Refusal } from '../../base/refusal.js';

const causes: Record<string, string> = {
  ABORT_ERR: 'the export was interrupted',
  EACCES: 'you may not write there',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder',
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'its folder does not exist',
  EPERM: 'you may not write there, or another program has it open',
  EROFS: 'the disk is read-only',
};

/** Leaves `file` either whole or as it was. */
export async function saveFile(stream: Readable, file: string, signal: AbortSignal): Promise<void> {
  try {
    await replace(stream, file, signal);
  } catch (error) {
    const cause = causes[codeOf(error)];
    throw cause ? new Refusal(`${file} was not written, because ${cause}.`) : error;
  }
}

async function replace(stream: Readable, file: string, signal: AbortSignal): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a named pipe is written to, never replaced.
  if (existing && !existing.isFile()) return pipeline(stream, createWriteStream(file), { signal });
  const target = existing ? await realpath(file) : file;
  const partial = path.join(path.dirname(target), `.ringnet-${randomUUID()}.part`);
  try {
    await pipeline(stream, createWriteStream(partial, { mode: existing?.mode, flush: true }), { signal });
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}
