import { createReadStream, createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { NoSuchKey, S3, S3ServiceException } from '@aws-sdk/client-s3';
import { explainFullDisk } from '../../base/full-disk.js';
import { Refusal } from '../../base/refusal.js';
import type { BucketSettings } from '../../settings.js';
import { words } from '../words.js';
import { fileGone, type StoredFile } from './store.js';

const RETRY_MS = 200;
const quietly = (): void => {};

// The warning is about later versions than the one that is pinned, and would put lines in the log that are not JSON.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

/** The few S3 requests that every compatible store answers alike. Each failure becomes a refusal. */
export class Objects {
  readonly #s3: S3;

  constructor(private readonly settings: BucketSettings) {
    const { endpoint, region, accessKeyId, secretAccessKey, timeoutMs } = settings;
    this.#s3 = new S3({
      ...(endpoint && { endpoint, forcePathStyle: true }),
      region,
      credentials: { accessKeyId, secretAccessKey },
      defaultsMode: 'standard',
      requestHandler: { connectionTimeout: timeoutMs, socketTimeout: timeoutMs },
      // The SDK cannot repeat a request whose body is a stream, so `#ask` does.
      maxAttempts: 1,
      // Several stores refuse the checksums that Amazon's has lately gained.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      logger: { debug: quietly, info: quietly, warn: quietly, error: quietly },
    });
  }

  async put(key: string, content: Buffer): Promise<void> {
    await this.#ask(() => this.#s3.putObject({ ...this.#at(key), Body: content }));
  }

  async putFile(key: string, path: string): Promise<void> {
    const { size } = await stat(path);
    if (size === 0) return this.put(key, Buffer.alloc(0));
    await this.#ask(() => {
      const Body = createReadStream(path, { end: size - 1 });
      return this.#s3.putObject({ ...this.#at(key), Body, ContentLength: size }).finally(() => Body.destroy());
    });
  }

  /** Writes an object into the file at `path`, from `start` on. */
  copyInto(path: string, start: number, key: string): Promise<void> {
    return this.#ask(async () => {
      const { Body } = await this.#s3.getObject(this.#at(key));
      if (!(Body instanceof Readable)) throw new Error('The object came without its content.');
      await pipeline(Body, createWriteStream(path, { flags: 'r+', start }));
    });
  }

  async remove(key: string): Promise<void> {
    await this.#ask(() => this.#s3.deleteObject(this.#at(key)));
  }

  /** In the order of their keys. */
  async list(start: string, most = Number.POSITIVE_INFINITY): Promise<StoredFile[]> {
    const { name: Bucket, prefix } = this.settings;
    const request = { Bucket, Prefix: prefix + start, Delimiter: '/', MaxKeys: Math.min(most, 1000) };
    const found: StoredFile[] = [];
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#ask(() => this.#s3.listObjectsV2({ ...request, ContinuationToken }));
      for (const { Key = '', Size = 0, LastModified = new Date() } of page.Contents ?? []) {
        found.push({ name: Key.slice(prefix.length), bytes: Size, writtenAt: LastModified.getTime() });
      }
      ({ NextContinuationToken: ContinuationToken } = page);
    } while (ContinuationToken && found.length < most);
    return found;
  }

  #at(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.settings.name, Key: this.settings.prefix + key };
  }

  async #ask<T>(request: () => Promise<T>): Promise<T> {
    try {
      return await request().catch((error: unknown) => {
        if (isAnswer(error)) throw error;
        return sleep(RETRY_MS).then(request);
      });
    } catch (error) {
      throw explained(error);
    }
  }
}

const isAnswer = (error: unknown): error is S3ServiceException =>
  error instanceof S3ServiceException && (error.$metadata.httpStatusCode ?? 500) < 500;

function explained(cause: unknown): Refusal {
  if (cause instanceof NoSuchKey) return fileGone();
  const ofDisk = explainFullDisk(cause);
  if (ofDisk instanceof Refusal) return ofDisk;
  const reason = isAnswer(cause) ? words.storeRefuses({ code: cause.name }) : words.storeAway();
  return new Refusal(reason, 'unavailable', { cause });
}
