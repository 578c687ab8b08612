import { createWriteStream, openAsBlob } from 'node:fs';
import { rm } from 'node:fs/promises';
import { finished } from 'node:stream/promises';
import type { Context } from 'koa';
import { koaBody } from 'koa-body';
import { HxError } from '../core/error.js';
import { words } from '../scope.js';
import type { RawValues } from './values.js';

export interface BodyOptions {
  /** The most bytes that the files of one request may have together. 10 MB unless given. */
  maxFileBytes?: number;
  /** Where files wait while their action runs. The system's temporary folder unless given. */
  temporaryFolder?: string;
}

const MB = 1024 * 1024;

/** Keeps every value of a repeated field, as a list. */
export function parseFields(encoded: string): RawValues {
  const values: Record<string, string | string[]> = Object.create(null);
  new URLSearchParams(encoded).forEach((value, name) => {
    const earlier = values[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else values[name] = earlier === undefined ? value : [earlier, value];
  });
  return values;
}

/** Reads a form or JSON body. Files are read from disk on demand, and removed once `use` ends. */
export async function withBody<T>(
  ctx: Context,
  options: BodyOptions,
  use: (body: RawValues) => Promise<T>,
): Promise<T> {
  const temporaryFiles: string[] = [];
  try {
    // An app's own parser leaves an empty body where it does not know the type, as most do for multipart.
    const isUnread = ctx.request.body === undefined || (ctx.is('multipart') && !ctx.req.readableEnded);
    if (isUnread) await receive(ctx, options, temporaryFiles);
    const { rawBody } = ctx.request as { rawBody?: unknown };
    const body = typeof rawBody === 'string' && ctx.is('urlencoded') ? rawBody : ctx.request.body;
    const fields = typeof body === 'string' ? parseFields(body) : body instanceof Object ? body : {};
    return await use({ ...fields, ...(await filesOf(ctx, temporaryFiles)) });
  } finally {
    await Promise.all(temporaryFiles.map((file) => rm(file, { force: true })));
  }
}

async function receive(ctx: Context, options: BodyOptions, temporaryFiles: string[]): Promise<void> {
  const { maxFileBytes = 10 * MB, temporaryFolder } = options;
  const writes: Promise<unknown>[] = [];
  const parse = koaBody({
    // Forms are taken as text, since the usual parser drops fields past the thousandth without a word.
    urlencoded: false,
    textTypes: ['urlencoded'],
    textLimit: MB,
    multipart: true,
    formidable: {
      ...(temporaryFolder && { uploadDir: temporaryFolder }),
      maxFileSize: maxFileBytes,
      maxFiles: 100,
      allowEmptyFiles: true,
      minFileSize: 0,
      onFileBegin: (_name, file) => temporaryFiles.push(file.filepath),
      // The parser ignores a write that fails once the request has ended, as on a full disk, and gives a shortened file.
      fileWriteStreamHandler() {
        const file = createWriteStream(temporaryFiles.at(-1) ?? '');
        writes.push(finished(file).catch((error: unknown) => error));
        return file;
      },
    },
    onError(error) {
      if ('syscall' in error && error.syscall !== 'read') throw error;
      if (/max(Total)?FileSize/.test(error.message)) {
        throw new HxError(words().fileTooLarge(+(maxFileBytes / MB).toFixed(1)), {
          status: 413,
        });
      }
      const status = 'status' in error && error.status === 413 ? 413 : 400;
      throw new HxError(`The request could not be read: ${error.message}.`, { status });
    },
  });
  await parse(ctx, async () => {});
  for (const error of await Promise.all(writes)) if (error) throw error;
}

async function filesOf(ctx: Context, pathsAsSent: string[]): Promise<RawValues> {
  const values: Record<string, unknown> = Object.create(null);
  for (const [name, sent] of Object.entries(ctx.request.files ?? {})) {
    const files: File[] = [];
    // The parser lists them as they reach the disk, which differs from one attempt to the next.
    const inOrder = [sent].flat().sort((a, b) => pathsAsSent.indexOf(a.filepath) - pathsAsSent.indexOf(b.filepath));
    for (const { filepath, originalFilename, mimetype } of inOrder) {
      // A file input with nothing chosen sends a file with no name.
      if (originalFilename)
        files.push(new File([await openAsBlob(filepath)], originalFilename, { type: mimetype ?? '' }));
    }
    values[name] = files.length > 1 ? files : files[0];
  }
  return values;
}
