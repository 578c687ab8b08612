// Compiles the source and the tests into `.compiled`, then runs one script there: `node test/launch.js test/run.ts`.
// The tests start hundreds of processes and threads, and a loader would compile every module again in each.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, stop } from 'esbuild';

const OUT = path.resolve('.compiled');
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file));
const FOLDERS = ['src', 'components', 'test'];

const { outputFiles } = await build({
  entryPoints: FOLDERS.flatMap(filesIn).filter((file) => /(?<!\.d)\.tsx?$/.test(file)),
  tsconfig: 'test/tsconfig.json',
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  outbase: '.',
  outdir: OUT,
  sourcemap: true,
  sourcesContent: false,
  write: false,
});
await stop();

// Only what changed is touched, so that a run under way in another terminal goes on.
const stale = new Set(
  FOLDERS.map((folder) => path.join(OUT, folder))
    .filter(existsSync)
    .flatMap(filesIn),
);
for (const { path: file, text } of outputFiles) {
  if (stale.delete(file) && readFileSync(file, 'utf8') === text) continue;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
for (const file of stale) if (/\.js(\.map)?$/.test(file)) rmSync(file);

// The package finds its JSX runtime and its assets by its own name.
writeFileSync(path.join(OUT, 'package.json'), readFileSync('package.json', 'utf8').replaceAll('"./dist/', '"./'));
if (!existsSync(path.join(OUT, 'public'))) symlinkSync(path.resolve('public'), path.join(OUT, 'public'), 'junction');

const [script, ...args] = process.argv.slice(2);
const compiled = path.join(OUT, script.replace(/\.tsx?$/, '.js'));
const child = spawn(process.execPath, ['--enable-source-maps', compiled, ...args], { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => (process.exitCode = code ?? 1));
