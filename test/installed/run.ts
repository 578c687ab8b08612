// Installs the package as its users do, outside the checkout. It needs git, bash and the npm registry.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importsAWorkbook, importsInDevMode, servesEveryPage } from './app.js';
import * as library from './library.js';
import { install, pack, snapshot } from './release.js';
import { sh, shareSqliteBuild } from './shell.js';

const SHIPPED = /^(package\.json|README\.md|LICENSE|docs\/[\w-]+\.(md|png)|public\/build\/[\w.-]+)$/;

const prepared = onFirstUse(shareSqliteBuild);
const repository = () => prepared().then(snapshot);
const tarball = onFirstUse(async () => pack(await repository()));
const project = onFirstUse(async () => library.followGuide(await tarball()));
const fromGit = onFirstUse(async () => install(`git+${pathToFileURL(await repository())}`));
const fromTarball = onFirstUse(async () => install(await tarball()));
const releasedProject = onFirstUse(async () => library.followReleasedGuide(await fromTarball()));

let [total, passed] = [0, 0];
process.on('exit', () => console.log(`${passed} passed, ${total - passed} failed`));

check('in a checkout, npm run dev imports a workbook in a worker', repository, importsInDevMode);

check(
  'the tarball holds the build of each source file, the assets and the docs, and no more',
  tarball,
  async (file) => {
    const names = (await sh('.', `tar -tzf "${file}"`))
      .trim()
      .replaceAll(/^package\//gm, '')
      .split('\n');
    const hasSource = (name) =>
      ['.ts', '.tsx'].some((end) => existsSync(name.replace(/^dist\/(.*)\.(js|d\.ts)$/, `$1${end}`)));
    assert.ok(names.includes('dist/src/cli/main.js'));
    assert.equal(
      names.filter((name) => !SHIPPED.test(name) && !(name.startsWith('dist/') && hasSource(name))),
      [],
    );
  },
);

check("the layer's own package is under 15 MB beside its peers, and builds nothing", project, library.isLight);
check("the guide's project passes its test", project, library.passesItsTest);
check("the guide's page runs in Chromium, without the app's code", project, library.runsInChromium);
check('a project gets the same compile errors', project, library.getsTheSameErrors);
check('a project can emit declarations', project, library.emitsDeclarations);
check('a project can be CommonJS', project, library.worksAsCommonJs);

for (const [source, folder] of Object.entries({ 'a git URL': fromGit, 'the tarball': fromTarball })) {
  check(`from ${source}, every page is served with its assets`, folder, servesEveryPage);
  check(`from ${source}, a workbook is imported in a worker`, folder, importsAWorkbook);
}

check("1.0.0's guide passes its test on the whole package", releasedProject, library.passesItsTest);
check("1.0.0's guide runs in Chromium, without the app's code", releasedProject, library.runsInChromium);

test.run();

/** Arguments narrow the run to the names that contain one of them: `npm run test:installed -- git`. */
function check(name: string, setUp: () => Promise<string>, body: (place: string) => unknown) {
  const wanted = process.argv.slice(2);
  if (wanted.length > 0 && !wanted.some((word) => name.includes(word))) return;
  total++;
  // The two builds take longest, so they start at once. A failure shows in the checks that wait for them.
  if ([project, fromGit].includes(setUp)) setUp().catch(() => {});
  test(name, async () => {
    await body(await setUp());
    passed++;
  });
}

function onFirstUse(make: () => Promise<string>) {
  let made: Promise<string> | undefined;
  return () => (made ??= make());
}
