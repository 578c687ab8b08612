import ExcelJS from 'exceljs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { issueWorkbook } from '../../../src/plankton/publishing/issue-workbook.js';
import { withDatabase } from '../../support/database.js';
import { importRows, manyRows } from '../../support/imports.js';
import { rejection } from '../../support/rejection.js';

test(
  'every issue of a check downloads as a workbook, for its own user only',
  withDatabase(async (db) => {
    const { id } = await importRows(db, manyRows('=1+1', 600), { dryRun: true });
    const { fileName, stream } = await issueWorkbook(db, id, 1);
    const [sheet] = (await new ExcelJS.Workbook().xlsx.read(stream)).worksheets;
    assert.equal([fileName, sheet.rowCount], ['tows-issues.xlsx', 601]);
    assert.equal(sheet.getRow(601).values.slice(1), ['error', 601, 'DATA_VALUE', '"=1+1" is not a number.']);
    assert.is((await rejection(issueWorkbook(db, id, 2))).kind, 'missing');
  }),
);

test.run();
