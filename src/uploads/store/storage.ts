import { mkdir } from 'node:fs/promises';
import type { Settings } from '../../settings.js';
import { Bucket } from './bucket.js';
import { Folder, uploadFolder } from './folder.js';
import { Scanner } from './scanner.js';
import type { Store } from './store.js';

/** What a process or thread opens once. */
export interface Storage {
  readonly data: string;
  readonly store: Store;
  readonly scanner?: Scanner | undefined;
}

/** An install without a bucket never loads the AWS SDK. */
export async function openStorage({ data, bucket, clamav }: Settings): Promise<Storage> {
  await mkdir(data, { recursive: true, mode: 0o700 });
  const store = bucket
    ? new Bucket(new (await import('./objects.js')).Objects(bucket))
    : new Folder(uploadFolder(data));
  return { data, store, scanner: clamav && new Scanner(clamav) };
}
