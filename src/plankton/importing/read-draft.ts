import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import type { Database } from '../../db/database.js';
import { openWorkbook } from '../../sheets/open.js';
import type { Workbook } from '../../sheets/workbook.js';
import { MappingStore } from '../model/mappings.js';
import { LONGEST_MISSION_NAME } from '../model/mission.js';
import type { Batch } from '../reading/pass.js';
import type { Preview } from '../reading/preview.js';
import { planReading } from '../reading/reading.js';
import { sheetError } from '../reading/table/plan.js';
import type { Draft } from './draft.js';
import { headerOf } from './headers.js';
import { NameCheck } from './name-check.js';
import type { ImportRequest } from './request.js';
import { words } from './words.js';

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
    for (const record of records) draft.add(record);
    for (const { row, message } of names.unknownAmong(records))
      draft.issues.warn(message, row, headerOf('taxon', draft.preview));
    draft.rows += rows;
    draft.numbers = numbers;
    await afterBatch();
  }
  draft.finish();
  if (draft.isUsable && draft.preview) draft.digest = await digestOf(request.file.path, draft.preview);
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
    draft.isUsable = draft.records > 0;
    if (!draft.isUsable && draft.issues.count.error === 0) throw new Refusal(words.noValues());
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    draft.issues.add(sheetError(error));
  } finally {
    await workbook?.close();
  }
}

function refuseUnlikelyMissions(names: readonly string[]): void {
  if (names.length > MOST_MISSIONS) throw new Refusal(words.manyMissions({ most: MOST_MISSIONS }));
  const long = names.find((name) => name.length > LONGEST_MISSION_NAME);
  if (long) throw new Refusal(words.longMission({ name: quote(long), most: LONGEST_MISSION_NAME }));
}

async function digestOf(path: string, { sheetNumber, headerRow }: Preview): Promise<string> {
  const hash = createHash('sha256').update(`${sheetNumber} ${headerRow} `);
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('base64url');
}
