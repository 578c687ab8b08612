import { joined } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import { headerKey } from '../../sheets/values/header.js';
import { cellText } from '../../sheets/values/text.js';
import type { Row, Sheet, Workbook } from '../../sheets/workbook.js';
import type { Mapping, RecallMapping } from '../model/mapping.js';
import { doubtsAbout, planFromMapping } from './mapped/plan.js';
import type { ReadingOptions } from './options.js';
import type { Preview } from './preview.js';
import { possibleHeaders } from './proposal/header-row.js';
import { proposeMapping } from './proposal/propose.js';
import { hasError, type Plan } from './table/plan.js';
import { plainText, readHead, type Table, tableAt } from './table/table.js';
import { bioness, phytoplankton, zooplankton } from './templates/azmp.js';
import { ownExport } from './templates/own-export.js';
import { planFromTemplate, shareFound, type Template } from './templates/template.js';
import { signatureOf, stackHeaders } from './vocabulary/headings.js';
import type { LabTerms } from './vocabulary/lab-terms.js';
import { looksLikeTaxon } from './vocabulary/taxa.js';
import { words } from './words.js';

const SHEETS_SEARCHED = 30;
const LIKELY = 0.4;

interface Choice {
  survey: Survey;
  /** Other sheets that look as much like data, when the user has not chosen. */
  passedOver: Sheet[];
}

/** What the lab has taught Ringnet. */
interface Lab {
  recall: RecallMapping | undefined;
  terms: LabTerms;
}

/** The sheet that was asked for, or else the first of those that look most like plankton. */
export async function chooseSheet(workbook: Workbook, options: ReadingOptions, lab: Lab): Promise<Choice> {
  const surveys: Survey[] = [];
  for (const sheet of candidates(workbook, options.sheet)) surveys.push(await surveySheet(sheet, options, lab));
  const [survey, ...others] = surveys.sort((a, b) => rank(b) - rank(a));
  if (!survey) throw new Refusal(words.noSheets());
  const alike = others.filter(
    (other) => other.table.body.length > 0 && other.confidence >= Math.min(LIKELY, survey.confidence || 1),
  );
  return { survey, passedOver: alike.map(({ sheet }) => sheet) };
}

function candidates({ sheets }: Workbook, wanted: string | number | undefined): readonly Sheet[] {
  if (wanted === undefined || wanted === '') {
    return sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden)).slice(0, SHEETS_SEARCHED);
  }
  const loosely = (name: string | number): string => String(name).trim().toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ number }) => number === Number(wanted)) ??
    sheets.find(({ name }) => typeof wanted === 'string' && loosely(name) === loosely(wanted));
  if (sheet) return [sheet];
  const names = joined(
    sheets.map(({ name }) => quote(name)),
    ', ',
  );
  throw new Refusal(words.noSuchSheet({ wanted: quote(String(wanted)), names }));
}

/** An empty template does not outrank a sheet with data, nor a hidden sheet one that the user can see. */
function rank({ table, confidence, sheet }: Survey): number {
  if (table.body.length === 0) return (confidence + Math.sign(table.columns.length)) / 1000;
  return 0.01 + (sheet.hidden ? confidence / 10 : confidence);
}

/** What the first rows of one sheet show about how to read it. */
export interface Survey extends Pick<Preview, 'mapping' | 'mappingSource' | 'signature'> {
  sheet: Sheet;
  table: Table;
  plan: Plan | undefined;
  /** How sure it is that the sheet holds plankton, from 0 to 1. */
  confidence: number;
}

/** A given mapping comes first, then a known layout, a remembered mapping, and last a proposal. */
async function surveySheet(sheet: Sheet, options: ReadingOptions, { recall, terms }: Lab): Promise<Survey> {
  const { headerRow, mapping } = options;
  const head = await readHead(sheet, headerRow);
  const skipped = (options.hidden === 'skip' && (await sheet.hiddenParts?.())?.columns) || [];
  const mapped = (table: Table, mapping: Mapping, source: Survey['mappingSource']): Survey =>
    surveyOf(sheet, table, mapping, source, planFromMapping(mapping, table, sheet.name, skipped));
  if (mapping) return mapped(tableAt(head, headerRow ?? rowMostLike(mapping, head)), mapping, 'given');

  const known = findTemplate(headerRow ? head.filter(({ number }) => number === headerRow) : head);
  const asKnown = known && tableAt(head, known.headerRow);
  const unmapped = { sheet, mapping: null, mappingSource: null, signature: '' };
  const templated = asKnown && {
    ...unmapped,
    table: asKnown,
    plan: planFromTemplate(known.template, asKnown),
    confidence: known.share,
  };
  if (templated?.confidence === 1) return templated;

  const rows = headerRow ? [headerRow] : possibleHeaders(head).map(({ number }) => number);
  const found = tableAt(head, rows[0] ?? 1);
  if (found.columns.length === 0 || found.body.length === 0)
    return templated ?? { ...unmapped, table: found, plan: undefined, confidence: 0 };
  const proposal = proposeMapping(found, headerRow !== undefined, terms);
  for (const table of [proposal.table, ...rows.slice(1, 5).map((row) => tableAt(head, row))]) {
    const remembered = await recall?.(signatureOf(table));
    const survey = remembered && mapped(table, remembered, 'remembered');
    if (survey && survey.confidence > 0) return survey;
  }
  return templated ?? mapped(proposal.table, proposal.mapping, 'proposed');
}

function rowMostLike({ columns }: Mapping, head: readonly Row[]): number {
  const keys = new Set(columns.map(({ header }) => headerKey(header)).filter(Boolean));
  const likeness = ({ cells }: Row): number =>
    new Set(cells.map((cell) => headerKey(plainText(cell))).filter((key) => keys.has(key))).size;
  const [likeliest] = possibleHeaders(head);
  const [best] = [likeliest ?? [], head.slice(0, 100)].flat().sort((a, b) => likeness(b) - likeness(a));
  const isStacked =
    likeliest &&
    best &&
    stackHeaders(tableAt(head, likeliest.number)).columns.filter(({ header }) => keys.has(headerKey(header))).length >
      likeness(best);
  return (isStacked ? likeliest : best)?.number ?? 1;
}

function surveyOf(
  sheet: Sheet,
  table: Table,
  mapping: Mapping,
  mappingSource: Survey['mappingSource'],
  plan: Plan,
): Survey {
  const isProposed = mappingSource === 'proposed';
  const confidence = hasError(plan.issues) ? 0 : isProposed ? evidenceOfPlankton(table, mapping) : 0.9;
  const issues = confidence > 0 ? [...plan.issues, ...doubtsAbout(mapping, isProposed)] : plan.issues;
  return { sheet, table, plan: { ...plan, issues }, confidence, mapping, mappingSource, signature: signatureOf(table) };
}

/** Always less than for a known layout. A list of taxa with their codes has names, but no samples. */
function evidenceOfPlankton({ header, body }: Table, { columns, sampleRows }: Mapping): number {
  const hasNames = [header, ...body.slice(0, 20)].some(({ cells }) => cells.map(plainText).some(looksLikeTaxon));
  const hasSamples = [...columns, ...sampleRows].some(
    ({ role }) => role === 'sample' || role === 'station' || role === 'date',
  );
  const hasSeveral = sampleRows.length === 0 || columns.filter(({ role }) => role === 'value').length > 1;
  return 0.1 + (hasNames ? 0.3 : 0) + (hasSamples && hasSeveral ? 0.1 : 0);
}

const TEMPLATES = [ownExport, zooplankton, bioness, phytoplankton];
const ROWS_SEARCHED = 100;

interface Likeness {
  template: Template;
  headerRow: number;
  /** Below 1 when columns are missing. */
  share: number;
}

/** The first of these rows that is the header of a known layout, or nearly so. */
export function findTemplate(rows: readonly Row[]): Likeness | undefined {
  for (const { number, cells } of rows.slice(0, ROWS_SEARCHED)) {
    const keys = new Set(cells.map((cell) => headerKey(cellText(cell))));
    const [best] = TEMPLATES.map((template) => ({ template, headerRow: number, share: shareFound(template, keys) }))
      .filter(({ template, share }) => share >= template.likeness)
      .sort((a, b) => b.share - a.share);
    if (best) return best;
  }
  return undefined;
}
