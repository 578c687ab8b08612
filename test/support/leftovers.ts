// Finds text that a page could show, and that is not in a catalogue. It reads syntax only, so it is quick.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

// What is in English by design. The kit and the action layer take their words from the app.
const ENGLISH =
  /^(components\/(ui|shell\/kit-words)|src\/(cli|build|hx|db\/(copy|migrations)|settings|plankton\/publishing\/darwin-core\/(descriptions|measurements|eml|meta)))/;
const MARK = '// English:';
const NAMES = /\b(Ringnet|UTC|CSV|xlsx|AZMP|WoRMS|OBIS|BioChem|AphiaID|Darwin Core|Excel)\b|&\w+;/g;
const LABELS =
  /^(aria-label|aria-description|alt|title|subtitle|placeholder|label|\w+Label|hint|help|lead|confirm|message|caption|legend)$/;
const NOT_SHOWN =
  /^(pageWords|domainWords|markupWords|Error|TypeError|RangeError|RegExp|(.*\.)?(log|console)\.\w+|sql.*)$/;
const SHOWN = /^(Refusal|HxError|closeWith|.*\.invalid)$/;
const SENTENCE =
  /^\W*\p{Lu}\p{Ll}*,? (\p{Ll}+|§)|\p{Ll}+ \p{Ll}+[.?!]$|§ (is|are|was|has|have|of|and|or|to|in) (?!\()/u;
const WORD = /^\p{Lu}\p{Ll}+…?$/u;
const SQL = /^\s*(select|insert|update|delete|create|drop|alter|pragma|with|set)\b/;

/** Each as `file:line: text`. A `// English: why` comment exempts the statement below it, or on line 1 the file. */
export function leftovers(within = ['']) {
  return ['src', 'components']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`.replaceAll('\\', '/')))
    .filter((file) => /\.tsx?$/.test(file) && !ENGLISH.test(file) && within.some((start) => file.startsWith(start)))
    .flatMap((file) => leftoversIn(file, readFileSync(file, 'utf8')));
}

export function leftoversIn(file, code) {
  if (code.startsWith(MARK)) return [];
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const found = [];
  const visit = (node) => {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || NOT_SHOWN.test(calleeOf(node))) return;
    if (code.slice(node.pos, node.getStart()).includes(MARK) && node !== source) return;
    const text = textOf(node);
    if (text && isShown(node, text.replace(NAMES, ''), /^(components|src\/views)/.test(file))) {
      found.push(`${file}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${text.slice(0, 80)}`);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

const calleeOf = (node) =>
  ts.isCallOrNewExpression(node)
    ? node.expression.getText()
    : ts.isTaggedTemplateExpression(node)
      ? node.tag.getText()
      : '';

function textOf(node) {
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('§');
  return ts.isStringLiteralLike(node) || ts.isJsxText(node) ? node.text.trim().replace(/\s+/g, ' ') : '';
}

function isShown(node, text, isPage) {
  if (!/\p{L}{2}/u.test(text) || SQL.test(text)) return false;
  if (ts.isJsxText(node)) return !/^(code|kbd|pre)$/.test(node.parent.openingElement?.tagName.getText() ?? '');
  const [value, holder] = placeOf(node);
  if (ts.isJsxElement(holder) || ts.isJsxFragment(holder)) return !text.startsWith('<');
  if (ts.isJsxAttribute(holder)) return LABELS.test(holder.name.getText()) || SENTENCE.test(text);
  if (ts.isBinaryExpression(holder) || ts.isCaseClause(holder) || holder.name === value) return SENTENCE.test(text);
  if (SHOWN.test(calleeOf(holder)) && holder.arguments?.[0] === value) return true;
  if (isPage && LABELS.test(holder.name?.getText() ?? '')) return true;
  return SENTENCE.test(text) || (isPage && WORD.test(text) && !ts.isCallExpression(holder));
}

/** The outermost expression that may have this text as its value, and what holds that. */
function placeOf(node) {
  const { parent } = node;
  const passesOn =
    ts.isJsxExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && /^(&&|\|\||\?\?|\+)$/.test(parent.operatorToken.getText()));
  return passesOn ? placeOf(parent) : [node, parent];
}
