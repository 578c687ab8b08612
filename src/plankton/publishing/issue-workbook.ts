// English: an exported file is in English.
import type { Database } from '../../db/database.js';
import { ImportIssues } from '../model/import-issues.js';
import { type ExportFile, exportFileName, mediaTypes } from './export-file.js';
import type { Cell } from './table.js';
import { writeXlsx } from './xlsx.js';

const MOST_ROWS = 1_048_575;

/** The issues of a check or an import as a workbook, streamed. Past a sheet's size, the last row counts the rest. */
export async function issueWorkbook(
  db: Database,
  importId: number,
  userId: number,
): Promise<Omit<ExportFile, 'records'>> {
  const store = new ImportIssues(db);
  const { file, count } = await store.summary(importId, userId);
  const rowCount = Math.min(count, MOST_ROWS);

  async function* rows(): AsyncGenerator<Cell[]> {
    let written = 0;
    for await (const issues of store.pages(importId, userId)) {
      for (const { severity, row, column, message } of issues) {
        if (++written === rowCount && count > rowCount) {
          yield [null, null, null, `${count - rowCount + 1} more issues do not fit on a sheet.`];
          return;
        }
        yield [severity, row, column, message];
      }
    }
  }

  return {
    fileName: exportFileName([file.replace(/\.\w+$/, '')], 'issues.xlsx'),
    mediaType: mediaTypes.xlsx,
    stream: writeXlsx({ header: ['Severity', 'Row', 'Column', 'Message'], rowCount, rows: rows() }, 'Issues'),
  };
}
