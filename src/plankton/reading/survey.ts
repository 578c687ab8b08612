import { headerKey } from '../../sheets/values/header.js';
import type { Row, Sheet } from '../../sheets/workbook.js';
import { findTemplate } from './header-row.js';
import { doubtsAbout, planFromMapping } from './mapped/plan.js';
import { possibleHeaders } from './mapping/header-guess.js';
import { plainText } from './mapping/line.js';
import type { Mapping, RecallMapping } from './mapping/mapping.js';
import { proposeMapping } from './mapping/propose.js';
import { signatureOf } from './mapping/signature.js';
import { stackHeaders } from './mapping/stacked-headers.js';
import { looksLikeTaxon } from './mapping/taxon-words.js';
import type { ReadingOptions } from './options.js';
import { hasError, type Plan } from './plan.js';
import type { Preview } from './preview.js';
import { readHead, type Table, tableAt } from './table.js';
import { planFromTemplate } from './template.js';

/** What the first rows of one sheet show about how to read it. */
export interface Survey extends Pick<Preview, 'mapping' | 'mappingSource' | 'signature'> {
  sheet: Sheet;
  table: Table;
  plan: Plan | undefined;
  /** How sure it is that the sheet holds plankton, from 0 to 1. */
  confidence: number;
}

/** A given mapping comes first, then a known layout, a remembered mapping, and last a proposal. */
export async function surveySheet(sheet: Sheet, options: ReadingOptions, recall?: RecallMapping): Promise<Survey> {
  const { headerRow, mapping } = options;
  const head = await readHead(sheet, headerRow);
  if (mapping) return mapped(sheet, tableAt(head, headerRow ?? rowMostLike(mapping, head)), mapping, 'given');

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
  const proposal = proposeMapping(found, headerRow !== undefined);
  for (const table of [proposal.table, ...rows.slice(1, 5).map((row) => tableAt(head, row))]) {
    const remembered = await recall?.(signatureOf(table));
    const survey = remembered && mapped(sheet, table, remembered, 'remembered');
    if (survey && survey.confidence > 0) return survey;
  }
  return templated ?? mapped(sheet, proposal.table, proposal.mapping, 'proposed');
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

function mapped(sheet: Sheet, table: Table, mapping: Mapping, mappingSource: Survey['mappingSource']): Survey {
  const plan = planFromMapping(mapping, table, sheet.name);
  const isProposed = mappingSource === 'proposed';
  const confidence = hasError(plan.issues) ? 0 : isProposed ? evidenceOfPlankton(table, mapping) : 0.9;
  const issues = isProposed && confidence > 0 ? [...plan.issues, ...doubtsAbout(mapping)] : plan.issues;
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
