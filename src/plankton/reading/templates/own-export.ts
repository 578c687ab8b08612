import { quote } from '../../../base/wording.js';
import { cellText } from '../../../sheets/values/text.js';
import { unguardFormula } from '../../model/formula-guard.js';
import { measures, type SheetRecord, sampleKindOf } from '../../model/record.js';
import { namesIn } from '../table/fields.js';
import { blankRecord, type ReadRow } from '../table/plan.js';
import type { RowReader } from '../table/row-reader.js';
import type { FindColumn, Template } from './template.js';
import { words } from './words.js';

const TEXTS = [
  'station',
  'modifier',
  'stage',
  'sex',
  'size_fraction',
  'unit',
  'comment',
  'taxon_code',
  'event',
  'tow',
  'gear',
  'depth',
  'analysis',
  'certainty',
  'qc_code',
] as const;
const NUMBERS = [
  'split_fraction',
  'value',
  'aphia_id',
  'latitude',
  'longitude',
  'volume_filtered',
  'split',
  'aliquot',
] as const;
const POSSIBLE: Partial<Record<(typeof NUMBERS)[number], (number: number) => boolean>> = {
  split_fraction: (fraction) => fraction > 0 && fraction <= 1,
  value: (value) => value >= 0,
  aphia_id: (id) => Number.isInteger(id) && id > 0 && id < 2 ** 31,
  latitude: (degrees) => Math.abs(degrees) <= 90,
  longitude: (degrees) => Math.abs(degrees) <= 180,
  volume_filtered: (volume) => volume > 0,
};

/** Ringnet's long export. Its text is taken letter for letter, so that it gives the records it was made from. */
export const ownExport: Template = {
  title: words.ownExport(),
  required: ['sample', 'date', 'taxon', 'measure', ...TEXTS, ...NUMBERS],
  optional: ['mission', 'file', 'sheet', 'row'],
  likeness: 1,
  plan: (table, column) => ({
    layout: 'long',
    values: [column('value') ?? []].flat(),
    numbers: NUMBERS.flatMap((name) => column(name) ?? []),
    dates: [column('date') ?? []].flat(),
    missions: namesIn(table, column('mission')).map(unguardFormula),
    begin: (row) => exportReader(row, column),
  }),
};

function exportReader(row: RowReader, column: FindColumn): ReadRow {
  const text = (name: string): string | null => {
    const cell = row.row.cells[column(name)?.index ?? -1];
    const written = typeof cell === 'string' ? cell : cellText(row.cell(column(name)));
    return unguardFormula(written) || null;
  };
  const needed = (name: string): string => text(name) ?? row.missing(column(name), name) ?? '';
  return (records) => {
    const record = blankRecord(row.row.number);
    record.mission = row.chosenMission ?? needed('mission');
    record.sample = needed('sample');
    record.taxon = needed('taxon');
    row.dateInto(record, column('date'));
    for (const name of TEXTS) record[name] = text(name);
    for (const name of NUMBERS) record[name] = name === 'value' ? row.amount(column(name)) : row.number(column(name));
    const written = needed('measure');
    const measure = measures.find((known) => known === written);
    if (measure) record.measure = measure;
    else row.fail(column('measure'), words.notAMeasure({ text: quote(written), measures: measures.join(', ') }));
    record.sample_kind = sampleKindOf(record);
    checkEdits(row, column, record);
    records.push(record);
  };
}

/** An export may have been edited since it was written. */
function checkEdits(row: RowReader, column: FindColumn, record: SheetRecord): void {
  for (const name of NUMBERS) {
    const number = record[name];
    if (number !== null && POSSIBLE[name]?.(number) === false)
      row.fail(column(name), words.impossible({ number, name }));
  }
}
