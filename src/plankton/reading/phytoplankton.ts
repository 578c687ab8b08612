import { isOnlyTotal, looksLikeTotal } from './asides.js';
import { namesIn, readAphiaId, readCode } from './fields.js';
import { blankRecord, type ReadRow } from './plan.js';
import type { RowReader } from './row-reader.js';
import type { FindColumn, Template } from './template.js';

export const phytoplankton: Template = {
  title: 'an AZMP phytoplankton sheet',
  required: [
    'EVENT_ID',
    'STATION_NAME',
    'DATE',
    'SAMPLE_ID|ID',
    'APHIA_ID',
    'TAXONOMIC_NAME',
    'MODIFIER',
    'CELLS_LITRE|CELLS_LITER',
  ],
  optional: ['MISSION_ID|MISSION', 'LIFE_HISTORY_SEQ', 'CERTAINTY', 'COMMENTS|COMMENT'],
  likeness: 0.75,
  plan: (table, column) => {
    const values = [column('CELLS_LITRE') ?? []].flat();
    return {
      layout: 'azmp-phytoplankton',
      values,
      numbers: values,
      dates: [column('DATE') ?? []].flat(),
      missions: namesIn(table, column('MISSION_ID')),
      begin: (row) => bottleReader(row, column),
    };
  },
};

function bottleReader(row: RowReader, column: FindColumn): ReadRow {
  return (records) => {
    const record = blankRecord(row.row.number);
    record.mission = row.mission(column('MISSION_ID'));
    record.event = row.identifier(column('EVENT_ID'));
    record.station = row.identifier(column('STATION_NAME'));
    record.sample_kind = 'bottle';
    row.dateInto(record, column('DATE'));
    record.sample = row.identifier(column('SAMPLE_ID')) ?? row.missing(column('SAMPLE_ID'), 'sample ID') ?? '';
    record.aphia_id = readAphiaId(row, column('APHIA_ID'));
    record.taxon = row.text(column('TAXONOMIC_NAME')) ?? row.missing(column('TAXONOMIC_NAME'), 'taxon') ?? '';
    if (isOnlyTotal(record.taxon)) return row.skip(looksLikeTotal(record.taxon));
    record.modifier = row.text(column('MODIFIER'));
    record.stage = readCode(row, column('LIFE_HISTORY_SEQ'));
    record.certainty = row.identifier(column('CERTAINTY'));
    record.comment = row.text(column('COMMENTS'));
    record.measure = 'concentration';
    record.unit = 'cells/L';
    record.value = row.amount(column('CELLS_LITRE'));
    if (record.value === null) row.warn(column('CELLS_LITRE'), 'The row has no value, so it gives no record.');
    else if (record.value < 0)
      row.fail(column('CELLS_LITRE'), `${record.value} is negative, which a concentration cannot be.`);
    else records.push(record);
  };
}
