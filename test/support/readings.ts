import { planReading } from '../../src/plankton/reading/reading.js';
import { openWorkbook } from '../../src/sheets/open.js';
import { fileOf } from './workbooks.js';

/** Everything that reading a file gives. A sheet that cannot be read has its errors in `issues`, and no records. */
export async function readSheet(file: string, options = {}, recall = undefined) {
  const workbook = await openWorkbook(file);
  try {
    const { preview, batches } = await planReading(workbook, options, recall);
    const read = { preview, records: [], notCounted: [], issues: [...preview.issues], rows: 0 };
    if (preview.issues.some(({ severity }) => severity === 'error')) return read;
    for await (const { records, issues, rows, numbers } of batches()) {
      for (const record of records) (record.not_counted ? read.notCounted : read.records).push(record);
      read.issues.push(...issues);
      read.rows += rows;
      read.numbers = numbers;
    }
    return read;
  } finally {
    await workbook.close();
  }
}

/** Each issue as one line, such as `error 3 DATA_VALUE: "x" is not a number.` */
export const issueLines = ({ issues }) =>
  issues.map(
    ({ severity, row, column, message }) => `${[severity, row, column].filter(Boolean).join(' ')}: ${message}`,
  );

/** Reads CSV text, indented as it may be, by the mapping that is proposed for it. */
export const readProposed = (text: string, options = {}, recall = undefined) =>
  readSheet(
    fileOf(`${text.trim().replace(/^ +/gm, '')}\n`, 'sheet.csv'),
    { autoMap: true, mission: 'M1', ...options },
    recall,
  );

/** These fields of each record, with a `|` between them. */
export const fields = ({ records }, names: string) =>
  records.map((record) =>
    names
      .split(' ')
      .map((name) => record[name] ?? '')
      .join('|'),
  );
