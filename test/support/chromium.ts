import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import packed from '@sparticuz/chromium';
import { scratchFolder } from './scratch.js';

const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** How to launch a browser: `CHROMIUM_PATH`, the one from npm on Linux, or else the installed Chrome. */
export async function chromiumOptions() {
  if (process.env.CHROMIUM_PATH) return { args, executablePath: process.env.CHROMIUM_PATH };
  if (process.platform !== 'linux') return { args, channel: 'chrome' };
  const executablePath = await packed.executablePath();
  const env = { ...process.env };
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    // The system lacks libnss3, of which the package carries a copy.
    const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
    const cwd = scratchFolder();
    const input = brotliDecompressSync(readFileSync(path.join(entry, '../../../bin/al2023.tar.br')));
    spawnSync('tar', ['-x'], { cwd, input });
    env.LD_LIBRARY_PATH = path.join(cwd, 'lib');
  }
  if (spawnSync('fc-match').status !== 0) env.FONTCONFIG_PATH = path.join(executablePath, '../fonts');
  return { args, executablePath, env };
}
