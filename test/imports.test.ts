// Biome forbids cycles. This holds each layer to what it may import.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path/posix';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const BASE = ['src/base/', 'src/settings'];
const STORAGE = [...BASE, 'src/db/', 'src/sheets/', 'src/jobs/'];
const MODEL = [...STORAGE, 'src/plankton/model/'];
const DOMAIN = [...STORAGE, 'src/plankton/', 'src/todos/', 'src/uploads/', 'src/accounts/'];

/** The first entry that a file's path starts with applies to it. The files that wire the rest may import anything. */
const MAY_IMPORT = Object.entries({
  'src/hx/client/': ['src/hx/wire'],
  'src/hx/': [],
  'components/ui/': ['src/hx/'],
  'components/': [...DOMAIN, 'src/hx/'],
  'src/views/': [...DOMAIN, 'components/', 'src/hx/', 'src/http/', 'src/background/'],
  'src/http/': [...DOMAIN, 'src/hx/'],
  'src/sheets/': ['src/base/'],
  'src/db/': BASE,
  'src/jobs/': STORAGE,
  'src/plankton/model/': STORAGE,
  'src/plankton/reading/': MODEL,
  'src/plankton/importing/': [...MODEL, 'src/plankton/reading/'],
  'src/plankton/exploring/': MODEL,
  'src/plankton/publishing/': [...MODEL, 'src/plankton/exploring/'],
  'src/plankton/naming/': [...MODEL, 'src/plankton/exploring/'],
  'src/todos/': STORAGE,
  'src/accounts/': STORAGE,
  'src/uploads/': [...STORAGE, 'src/plankton/'],
});

const imports = ['src', 'components']
  .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`.replaceAll('\\', '/')))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) => {
    const source = readFileSync(file, 'utf8');
    return ts.preProcessFile(source).importedFiles.map(({ fileName, pos }) => ({
      file,
      imported: fileName.startsWith('.') ? path.join(path.dirname(file), fileName) : fileName,
      isType: source.startsWith('import type', source.lastIndexOf('import ', pos)),
    }));
  });
const withoutExtension = (file) => file.replace(/\.\w+$/, '');
const breaches = (isBreach) => imports.filter(isBreach).map(({ file, imported }) => `${file} -> ${imported}`);

test('imports run one way', () => {
  assert.ok(imports.length > 500);
  const found = breaches(({ file, imported }) => {
    const [layer, allowed = []] = MAY_IMPORT.find(([folder]) => file.startsWith(folder)) ?? [];
    return (
      layer && /^(src|components)\//.test(imported) && ![layer, ...allowed].some((start) => imported.startsWith(start))
    );
  });
  assert.equal(found, []);
});

test('each part of the plankton domain has its place in that order', () => {
  const placed = MAY_IMPORT.flatMap(([folder]) => /^src\/plankton\/(\w+)/.exec(folder)?.[1] ?? []);
  assert.equal(readdirSync('src/plankton').sort(), placed.sort());
});

test('only the command imports the command', () => {
  assert.equal(
    breaches(({ file, imported }) => imported.startsWith('src/cli/') && !/^src\/(cli|build)\//.test(file)),
    [],
  );
});

test('the domain knows nothing of HTTP or HTML', () => {
  const isWeb = /^(koa|@koa\/|@kitajs\/|@tus\/server|node:http)/;
  assert.equal(
    breaches(({ file, imported }) => DOMAIN.some((start) => file.startsWith(start)) && isWeb.test(imported)),
    [],
  );
});

test('no component imports a store', () => {
  const stores = imports
    .filter(({ imported }) => imported === 'src/db/database.js')
    .map(({ file }) => withoutExtension(file));
  assert.equal(
    breaches(
      ({ file, imported, isType }) =>
        file.startsWith('components/') && !isType && stores.includes(withoutExtension(imported)),
    ),
    [],
  );
});

test.run();
