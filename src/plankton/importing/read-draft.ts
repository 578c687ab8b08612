import { Refusal } from '../../base/refusal.js';
import { quoted } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { openWorkbook } from '../../sheets/open.js';
import type { Workbook } from '../../sheets/workbook.js';
import { MappingStore } from '../model/mappings.js';
import { LONGEST_MISSION_NAME } from '../model/mission.js';
import type { SheetRecord } from '../model/record.js';
import type { Batch } from '../reading/pass.js';
import { planReading } from '../reading/reading.js';
import { sheetError } from '../reading/table/plan.js';
import type { Draft } from './draft/draft.js';
import { headerOf } from './headers.js';
import { NameCheck } from './name-check.js';
import type { ImportRequest } from './request.js';

const MOST_MISSIONS = 2000;

/** Reads a sheet into `draft`, with every issue that can be told without the stored records. */
export async function readDraft(
  db: Database,
  request: ImportRequest,
  draft: Draft,
  afterBatch: () => Promise<void>,
): Promise<void> {
  const names = await NameCheck.against(db);
  for await (const { records, issues, rows, numbers } of batchesOf(db, request, draft)) {
    for (const issue of issues) draft.issues.add(issue);
    addRecords(draft, records);
    for (const { row, message } of names.unknownAmong(records))
      draft.issues.warn(message, row, headerOf('taxon', draft.preview));
    draft.rows += rows;
    draft.numbers = numbers;
    await afterBatch();
  }
  warnOfDisagreements(draft);
}

// A file that is refused at any point gives an error like any other, and a draft that is not usable.
async function* batchesOf(db: Database, { file, options, terms }: ImportRequest, draft: Draft): AsyncGenerator<Batch> {
  let workbook: Workbook | undefined;
  try {
    workbook = await openWorkbook(file.path, file.limits, options);
    const reading = await planReading(workbook, options, (signature) => new MappingStore(db).recall(signature), terms);
    draft.preview = reading.preview;
    yield { records: [], issues: reading.preview.issues, rows: 0 };
    if (draft.issues.count.error > 0) return;
    for await (const batch of reading.batches()) {
      yield batch;
      refuseUnlikelyMissions([...draft.missions.keys()]);
    }
    draft.isUsable = draft.missions.size > 0;
    if (!draft.isUsable && draft.issues.count.error === 0) throw new Refusal('The sheet has no values to import.');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    draft.issues.add(sheetError(error));
  } finally {
    await workbook?.close();
  }
}

function refuseUnlikelyMissions(names: readonly string[]): void {
  const advice = 'Check that column, or choose a mission.';
  if (names.length > MOST_MISSIONS) throw new Refusal(`The sheet names more than ${MOST_MISSIONS} missions. ${advice}`);
  const long = names.find((name) => name.length > LONGEST_MISSION_NAME);
  if (long) throw new Refusal(`Mission ${quoted(long)} has over ${LONGEST_MISSION_NAME} characters. ${advice}`);
}

function addRecords(draft: Draft, records: readonly SheetRecord[]): void {
  let warned = { row: 0, firstRow: 0 };
  for (const record of records) {
    if (record.not_counted) continue;
    const { index, tally } = draft.mission(record.mission);
    tally.added++;
    draft.samples.note(index, record);
    const [row, firstRow] = [record.row, draft.records.add(index, record)];
    // Two rows of a wide sheet get one warning, not one for each taxon.
    if (firstRow === undefined || (row === warned.row && firstRow === warned.firstRow)) continue;
    warned = { row, firstRow };
    const what = `${quoted(record.taxon)} in sample ${quoted(record.sample)}`;
    const twice = row === firstRow ? `Row ${row} gives ${what} twice` : `Rows ${firstRow} and ${row} both give ${what}`;
    const message = `${twice}, with the same stage, sex, size fraction and measure. The duplicates are both kept.`;
    draft.issues.warn(message, row, headerOf('taxon', draft.preview));
  }
}

function warnOfDisagreements({ samples, issues, preview }: Draft): void {
  for (const disagreements of samples.disagreements()) {
    const [first] = disagreements;
    if (!first) continue;
    const how = disagreements.map(({ description }) => description).join(' and on ');
    const message = `The rows of sample ${quoted(first.sample)} disagree on ${how}. Each keeps what it says.`;
    issues.warn(message, first.row, headerOf(first.field, preview));
  }
}
