import { scratchFolder } from '../support/scratch.js';
import { cruiseOf, importInto, millionRecords } from './cruises.js';
import { type Figure, inRounds, median } from './figure.js';
import { measureProcess } from './processes.js';
import { RECORDS, ROWS, roundsOf, spelled } from './size.js';

const STREAM = `
  const { default: ExcelJS } = await import('exceljs');
  const book = new ExcelJS.stream.xlsx.WorkbookReader(process.argv[1], { styles: 'cache' });
  for await (const sheet of book) for await (const row of sheet) row.values;`;

const PREVIEW = `
  const { openWorkbook } = await import('./dist/src/sheets/open.js');
  const { planReading } = await import('./dist/src/plankton/reading/reading.js');
  const workbook = await openWorkbook(process.argv[1]);
  if ((await planReading(workbook)).preview.rows.length < 10) throw new Error('No rows.');
  await workbook.close();`;

export async function* imports(): AsyncGenerator<Figure> {
  const file = await cruiseOf(ROWS);
  const script = (code: string) => () => measureProcess(['--input-type=module', '--eval', code, file]);
  const rounds = await inRounds(roundsOf(5), [
    () => importInto({ data: scratchFolder() }, file),
    script(STREAM),
    script(PREVIEW),
  ]);
  const [time, streamTime, previewTime] = rounds.map((runs) => median(runs.map(({ seconds }) => seconds)));
  const [memory, streamMemory] = rounds.map((runs) => median(runs.map(({ megabytes }) => megabytes)));
  const million = await millionRecords();
  const figure = (work, ours, baseline, unit, atMost) => ({ work, ours, baseline, unit, target: { atMost } });
  yield figure(`Import ${spelled(ROWS)} rows, against exceljs streaming them`, time, streamTime, 's', 0.7);
  yield figure('Its memory, against exceljs', memory, streamMemory, 'MB', 1);
  yield figure('Its memory, against the limit', memory, 300, 'MB', 1);
  yield figure(`Import ${spelled(RECORDS)} rows, against ${spelled(ROWS)}`, million.seconds, time, 's', 12);
  yield figure(`Its memory, against ${spelled(ROWS)}`, million.megabytes, memory, 'MB', 1.5);
  yield figure('First preview rows, against the import', previewTime, time, 's', 0.3);
}
