import type { Row } from '../../../sheets/workbook.js';
import { isWords, plainText } from '../table/table.js';
import { roleAskedBy } from '../vocabulary/headers.js';
import { looksLikeTaxon } from '../vocabulary/taxa.js';
import { isOnlyStage, readValueHeader } from '../vocabulary/value-header.js';

const ROWS_TRIED = 15;

/** The first rows that are about as full as the table, the likeliest header first. Titles and notes are not among them. */
export function possibleHeaders(head: readonly Row[]): Row[] {
  const fullest = Math.max(...head.map((row) => textsOf(row).length));
  const isFull = (row: Row): boolean => textsOf(row).length >= fullest * 0.6 && new Set(textsOf(row)).size > 1;
  const [first = head[0], ...later] = head.filter((row) => isFull(row) || labelCount(row) >= 3).slice(0, ROWS_TRIED);
  if (!first) return [];
  const wordy = later.filter(
    (row) => row.cells.every((cell) => cell === null || isWords(cell)) || labelCount(row) >= 3,
  );
  const [best = first] = [first, ...wordy].sort((a, b) => score(b) - score(a));
  const next = head.find(({ number }) => number === best.number + 1);
  return [...new Set([next && completes(next, best) ? next : best, first, ...later])];
}

const textsOf = ({ cells }: Row): string[] => cells.map(plainText).filter(Boolean);

function labelCount(row: Row): number {
  const isLabel = (text: string): boolean => roleAskedBy(text) !== undefined || readValueHeader(text).isAmount;
  return row.number > 100
    ? 0
    : [...new Set(textsOf(row))].filter((text) => /\p{L}/u.test(text) && isLabel(text)).length;
}

function score(row: Row): number {
  return 2 * labelCount(row) + [...new Set(textsOf(row))].filter(looksLikeTaxon).length;
}

/** Whether a row holds the members, stages or measures of the taxa above it. */
function completes(row: Row, upper: Row): boolean {
  const texts = row.cells.map((cell, index) => (cell === upper.cells[index] ? '' : plainText(cell))).filter(Boolean);
  const startsBlank = (row.cells[0] ?? upper.cells[0]) === upper.cells[0];
  const parts = texts.filter(
    (text) => isOnlyStage(text) || (startsBlank && looksLikeTaxon(text)) || /^(?:count|abundance|biomass)/i.test(text),
  );
  const isWordy = row.cells.every((cell) => cell === null || isWords(cell));
  return isWordy && parts.length >= 2 && parts.length >= texts.length / 2 && textsOf(upper).some(looksLikeTaxon);
}
