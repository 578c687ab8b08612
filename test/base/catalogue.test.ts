import { readdirSync, readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { formatCount, formatExact, formatFigure, formatTime } from '../../components/format.js';
import { markupWords } from '../../components/markup-words.js';
import { formatBytes } from '../../components/uploads/format-bytes.js';
import { domainWords, pageWords } from '../../src/base/catalogue.js';
import { inLanguage } from '../../src/base/language.js';
import { joined, say, saying, storedMessage, translationsColumn } from '../../src/base/message.js';
import { accepted, Refusal } from '../../src/base/refusal.js';
import { quote } from '../../src/base/wording.js';
import { raw } from '../../src/hx/index.js';
import { compileErrors } from '../support/compiler.js';
import { leftovers, leftoversIn } from '../support/leftovers.js';

const plainSpaces = (text) => text.replace(/\s/g, ' ');
const inBoth = (write) => [write(), plainSpaces(inLanguage('fr', write))];

const page = pageWords({
  tows: ['{n, plural, one {# tow} other {# tows}}', '{n, plural, one {# trait} other {# traits}}'],
  depth: ["'{name}' at {depth} m", "l'{name} : {depth} m"],
});
const domain = domainWords({ notADate: ['{text} is not a date.', "{text} n'est pas une date."] });

test('plurals and numbers follow the language', () => {
  assert.equal(
    [0, 1, 1500].map((n) => inBoth(() => page.tows({ n }))),
    [
      ['0 tows', '0 trait'],
      ['1 tow', '1 trait'],
      ['1,500 tows', '1 500 traits'],
    ],
  );
  const figures = () => [formatCount(1234), formatFigure(88816.144), formatExact(1234.56789), formatBytes(4_400_000)];
  assert.equal(
    inBoth(() => figures().join('|')),
    ['1,234|88,816.14|1234.56789|4.2 MB', '1 234|88 816,14|1234,56789|4,2 Mo'],
  );
  const [english, french] = inBoth(() => formatTime(Date.UTC(2024, 4, 31, 14, 5)));
  assert.match(english, /^31 May 2024.* 14:05 UTC$/);
  assert.match(french, /^31 mai 2024.* 14 h 05 UTC$/);
});

test("a user's text stays as it was typed, while the French around it is typeset", () => {
  const write = () => page.depth({ name: "<b>{x}'s : #", depth: 1250.5 });
  assert.equal([write(), inLanguage('fr', write)], ["'<b>{x}'s : #' at 1250.5 m", "l’<b>{x}'s : #\u00a0: 1250,5 m"]);
  const sentences = markupWords({ see: ['See <link>{name}</link>.', 'Voir <link>{name}</link>.'] });
  assert.is(
    String(sentences.see({ name: '<link>&', link: (text) => raw(`<a>${text}</a>`) })),
    'See <a>&lt;link>&amp;</a>.',
  );
});

test('a message is English wherever it is made, and French for its reader after any journey', () => {
  const made = inLanguage('fr', () => joined([domain.notADate({ text: quote('soon') }), 'B2']));
  assert.is(made.message, '"soon" is not a date. B2');
  const stored = storedMessage(made.message, translationsColumn(made));
  for (const message of [structuredClone(made), JSON.parse(JSON.stringify(made)), stored, new Refusal(made)]) {
    assert.equal(
      inBoth(() => say(message)),
      [made.message, '« soon » n’est pas une date. B2'],
    );
  }
  assert.is(say(storedMessage('From an earlier release.', null), 'fr'), 'From an earlier release.');
});

test("a schema's refusal has both languages, for its own messages and for zod's", () => {
  const Tow = z.object({ date: z.string(saying(domain.notADate({ text: 'X' }))), depth: z.number().max(5) });
  assert.throws(
    () => accepted(Tow, { depth: 6 }),
    (refusal) =>
      /^X is not a date\. Too big/.test(refusal.message) &&
      /^X n’est pas une date\. Trop grand/.test(say(refusal, 'fr')),
  );
});

test('a missing message, translation or parameter does not compile', () => {
  const lines = readFileSync('test/base/misuse/misuse.ts', 'utf8').split('\n');
  assert.equal(
    [...new Set(compileErrors('test/base/misuse').map(({ line }) => line))],
    lines.flatMap((text, index) => (text.endsWith('// error') ? [index + 1] : [])),
  );
});

test('every entry of every catalogue is well formed, and those without values need no escaping', () => {
  const files = ['src', 'components'].flatMap((top) =>
    readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`),
  );
  let entries = 0;
  for (const file of files.filter((file) => /\.tsx?$/.test(file))) {
    const code = readFileSync(file, 'utf8');
    const visit = (node, kind) => {
      if (kind && ts.isStringLiteralLike(node) && ts.isArrayLiteralExpression(node.parent)) {
        entries++;
        const parse = () =>
          new IntlMessageFormat(node.text.replaceAll("'", "''"), 'en', {}, { ignoreTag: kind !== 'markup' });
        assert.not.throws(parse, undefined, `${file}: ${node.text}`);
        if (kind === 'page' && !node.text.includes('{')) assert.not.match(node.text, /<[a-z/!]|&\w+;/i);
      }
      const called = ts.isCallExpression(node) && node.expression.text?.match(/^(page|domain|markup)Words$/)?.[1];
      ts.forEachChild(node, (child) => visit(child, called || kind));
    };
    if (/Words\(\{/.test(code)) visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true));
  }
  assert.ok(entries > 200);
});

test('text outside a catalogue is found, and code is not taken for it', () => {
  const code = `
    const a = <p class="btn btn-primary" title={isNew ? 'New' : words.old()}>Hello {name}</p>;
    throw new Refusal(\`no \${thing}\`, 'missing');
    log.warn('It went wrong.');
    // English: for the log.
    const b = 'It went wrong.';`;
  assert.equal(
    leftoversIn('components/x.tsx', code).map((found) => found.split(': ')[1]),
    ['New', 'Hello', 'no §'],
  );
});

test('no text that a page could show is outside the catalogues', () => {
  assert.equal(leftovers(), []);
});

test.run();
