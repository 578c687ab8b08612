import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { environmentVariable } from '../../src/settings.js';
// For its side effect, which silences the SDK's warning about Node 20.
import '../../src/uploads/store/objects.js';
import { startDaemon } from './daemon.js';
import { freePort } from './free-port.js';
import { program } from './programs.js';
import { scratchFolder } from './scratch.js';

const [accessKeyId, secretAccessKey, region, Bucket] = ['lab:ringnet', 'only-for-tests', 'us-east-1', 'lab'];

/** Starts a real S3-compatible server of its own, on loopback. */
export async function startS3() {
  const [found, folder, port] = [program('s3'), scratchFolder(), await freePort()];
  const endpoint = `http://127.0.0.1:${port}`;
  const credentials = { accessKeyId, secretAccessKey };
  const client = new S3({
    ...{ endpoint, region, credentials, forcePathStyle: true, defaultsMode: 'standard', maxAttempts: 1 },
    requestChecksumCalculation: 'WHEN_REQUIRED',
  });
  async function isReady() {
    await client.headBucket({ Bucket }).catch(() => client.createBucket({ Bucket }));
    await client.putObject({ Bucket, Key: 'ready', Body: 'yes' });
  }
  const [command, ...args] = path.basename(found) === 'swift' ? swift(folder, port) : await weed(found, folder, port);
  return {
    ...(await startDaemon(command, args, isReady)),
    endpoint,
    /** The flags of a new install, which gets a folder of its own in the bucket. */
    newFlags: () => ({
      's3-bucket': `${Bucket}/${randomUUID()}`,
      's3-endpoint': endpoint,
      's3-region': region,
      's3-access-key': accessKeyId,
      's3-secret-key': secretAccessKey,
      's3-timeout': 60,
    }),
    async keysOf(flags) {
      const Prefix = `${flags['s3-bucket'].split('/')[1]}/`;
      const { Contents = [] } = await client.listObjectsV2({ Bucket, Prefix });
      return Contents.map(({ Key }) => Key.slice(Prefix.length));
    },
  };
}

/** Flags as a process's environment has them. */
export const asVariables = (flags) =>
  Object.fromEntries(Object.entries(flags).map(([flag, value]) => [environmentVariable(flag), String(value)]));

const swift = (folder, port) => [
  '/usr/bin/python3',
  'test/support/serve-swift.py',
  folder,
  port,
  accessKeyId,
  secretAccessKey,
];

async function weed(command, folder, port) {
  const config = path.join(folder, 's3.json');
  const identity = { name: 'lab', credentials: [{ accessKey: accessKeyId, secretKey: secretAccessKey }] };
  writeFileSync(config, JSON.stringify({ identities: [{ ...identity, actions: ['Admin'] }] }));
  const flags = {
    ...{ dir: folder, ip: '127.0.0.1', 'ip.bind': '127.0.0.1', 'master.telemetry': false },
    ...{ 'master.peers': 'none', 'master.volumeSizeLimitMB': 256, 'volume.max': 32, 'volume.minFreeSpace': 0 },
    ...{ s3: true, 's3.config': config, 's3.port.iceberg': 0 },
  };
  for (const part of ['master', 'volume', 'filer', 's3']) {
    flags[`${part}.port`] = part === 's3' ? port : await freePort();
    flags[`${part}.port.grpc`] = await freePort();
  }
  return [command, 'server', ...Object.entries(flags).map(([name, value]) => `-${name}=${value}`)];
}
