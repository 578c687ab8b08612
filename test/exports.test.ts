// What is exported must keep working for good, so adding to these lists is a decision.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const EXPORTS = {
  './hx': `Action ActionAttributes ActionCall Actions BoundField BoundForm CallOptions HxActionView HxComponent HxDebugMixin
    HxDebugSettings HxError HxEvent HxRouter HxRouterOptions HxWords Input MemoryReceipts NoValues Read ReadAction ReadCall ReceiptStore Region Reply Schema
    SwapStyle Verb actionsOf download fromPage hxAction hxAssets hxBasePath hxComponent hxDebug hxEvent publicUrl raw redirect refresh region reply urlOf`,
  './hx/client': 'WaitingWrite onWaiting startDebugBar startHx',
  './hx/jsx-dev-runtime': 'Fragment jsxDEV',
  './hx/jsx-runtime': 'Fragment jsx jsxs',
  './hx/testing': 'TestClient TestOptions TestReply testClient',
  './html/jsx-dev-runtime': 'Fragment jsxDEV',
  './html/jsx-runtime': 'Fragment jsx jsxs',
  './components': `ActionButton Alert DebugBar Dialog DialogFrame DialogProps FieldProps FieldRenderer FieldValue
    FormComponents FormForOptions HxTemplates KeptOffline Kit Layout LayoutProps Options RowsProps Spinner StaticDialog
    Toast Watch createKit formFor opens toasts`,
};

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (entry) => entries[entry].replace(/^\.\/dist\/(.*)\.js$/, '$1.ts');
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const program = ts.createProgram(Object.keys(EXPORTS).map(sourceOf), options);
const checker = program.getTypeChecker();
const exportsOf = (entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))));

function hasExample(exported: ts.Symbol) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const documented = [symbol, ...checker.getTypeOfSymbol(symbol).getCallSignatures()];
  return documented.some((each) => each.getJsDocTags().some(({ name }) => name === 'example'));
}

test('the package has these entry points and no others', () => {
  assert.equal(Object.keys(entries), [...Object.keys(EXPORTS), './package.json']);
});

for (const [entry, names] of Object.entries(EXPORTS)) {
  test(`${entry} exports these names and no others`, () => {
    assert.equal(
      exportsOf(entry)
        .map(({ name }) => name)
        .sort(),
      names.split(/\s+/),
    );
  });
}

test('each export that people use has an example', () => {
  const used = Object.keys(EXPORTS).filter((entry) => !entry.includes('jsx'));
  assert.equal(
    used.flatMap(exportsOf).flatMap((symbol) => (hasExample(symbol) ? [] : symbol.name)),
    [],
  );
});

test.run();
