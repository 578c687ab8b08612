import { once } from 'node:events';
import type { Message } from '../base/message.js';
import type { Refusal } from '../base/refusal.js';
import type { Report } from '../plankton/importing/report.js';
import type { Issue } from '../plankton/model/record.js';
import { sheetError } from '../plankton/reading/table/plan.js';
import { adviceOn, printProposal } from './import-text.js';

type IssuePages = AsyncIterable<Issue[]> | Iterable<Issue[]>;

const NO_CHANGE = { added: 0, updated: 0, unchanged: 0, withdrawn: 0 };

export async function printJson(report: Report, issues: IssuePages): Promise<void> {
  const { status, layout, sheet, headerRow, rows, samples, added, updated, unchanged, withdrawn } = report;
  const figures = status === 'refused' ? NO_CHANGE : { added, updated, unchanged, withdrawn };
  const numbers = report.numbers && { ...report.numbers, leftOut: report.numbers.leftOut.map(inEnglishOnly) };
  await printObject(
    { status, layout, sheet, headerRow, rows, samples, ...figures, columns: report.columns, numbers },
    issues,
  );
  if (report.proposedMapping) printProposal(report.proposedMapping, console.error);
  for (const line of adviceOn(report)) console.error(line);
}

export function printRefusalAsJson({ message }: Refusal): Promise<void> {
  const unread = { status: 'refused', layout: null, sheet: null, headerRow: null, rows: 0, samples: 0 };
  return printObject({ ...unread, ...NO_CHANGE, columns: [], numbers: null }, [[sheetError(message)]]);
}

const inEnglishOnly = ({ translations: _, ...rest }: Message): object => rest;

// There may be millions of issues, so they go out a page at a time.
async function printObject(summary: object, pages: IssuePages): Promise<void> {
  await write(`${JSON.stringify(summary).slice(0, -1)},"issues":[`);
  let separator = '';
  for await (const issues of pages) {
    await write(separator + JSON.stringify(issues.map(inEnglishOnly)).slice(1, -1));
    separator = ',';
  }
  await write(']}\n');
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}
