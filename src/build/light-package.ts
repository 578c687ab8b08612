// After `npm pack`, packs the action layer and its kit a second time, from the same build and without the app.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

const NAME = 'ringnet-hx';
const CODE = ['dist/src/hx', 'dist/components/ui'];
const DOCS = ['writing-a-page', 'action-layer', 'components', 'push', 'offline'].map((page) => `docs/${page}.md`);
const TYPES = ['@types/koa', '@types/node'];
// zod is no import of ours, but koa-body brings it, and an app's schemas should share that copy.
const PEERS = ['koa', 'zod'];
const IMPORT = /^(?:(?:import|export) .*from|import) ['"]((?:@[\w-]+\/)?\w[\w.:-]*)/gm;

const whole = JSON.parse(readFileSync('package.json', 'utf8'));
const folder = mkdtempSync(path.join(tmpdir(), `${NAME}-`));
try {
  const imported = copyCode();
  copyAssets();
  for (const file of ['LICENSE', ...DOCS]) write(file, readFileSync(file, 'utf8'));
  write('README.md', `# ${NAME}\n\nRingnet's action layer and kit. Start with [the guide](docs/writing-a-page.md).\n`);
  write('package.json', JSON.stringify(describe(imported), null, 2));
  // To standard error, since scripts read the main tarball's name from standard output.
  execSync(`npm pack --loglevel=warn "${folder}"`, { stdio: ['ignore', 2, 2] });
} finally {
  rmSync(folder, { recursive: true });
}

/** Gives the packages that the code imports. */
function copyCode(): string[] {
  const files = CODE.flatMap((top) => readdirSync(top, { recursive: true }).map((file) => path.join(top, `${file}`)));
  return files
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .flatMap((file) => {
      // The package finds its JSX runtime and its assets by its own name.
      const code = readFileSync(file, 'utf8').replace(/(?<=(?:from |resolve\()['"])ringnet(?=\/)/g, NAME);
      write(file, code);
      return [...code.matchAll(IMPORT)].map(([, name = '']) => name);
    })
    .filter((name) => !isBuiltin(name) && !name.startsWith(NAME) && name !== whole.name);
}

function copyAssets(): void {
  const scripts = readdirSync('components/ui').map((file) => file.replace(/\.browser\.ts$/, '.js'));
  const built: Record<string, string> = JSON.parse(readFileSync('public/build/manifest.json', 'utf8'));
  const ours = Object.entries(built).filter(([name]) => ['kit.css', 'plain.css', ...scripts].includes(name));
  for (const file of readdirSync('public/build')) {
    if (ours.some(([, hashed]) => file.startsWith(hashed))) {
      cpSync(path.join('public/build', file), path.join(folder, 'public/build', file));
    }
  }
  write('public/build/manifest.json', JSON.stringify(Object.fromEntries(ours), null, 2));
}

function describe(imported: string[]): object {
  const { version, license, type, engines, exports, dependencies } = whole;
  const ranges = (names: string[]): object =>
    Object.fromEntries(
      names.toSorted().map((name) => {
        if (!dependencies[name]) throw new Error(`The action layer imports ${name}, which is no dependency.`);
        return [name, dependencies[name]];
      }),
    );
  return {
    name: NAME,
    version,
    description: 'A typed htmx action layer for Koa, with a kit of forms and dialogs.',
    ...{ license, type, engines, exports },
    dependencies: ranges([...imported, ...TYPES].filter((name) => !PEERS.includes(name))),
    peerDependencies: ranges(PEERS),
  };
}

function write(file: string, content: string): void {
  mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
  writeFileSync(path.join(folder, file), content);
}
