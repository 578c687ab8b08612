import { inEveryLanguage } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { headerWords } from '../../../sheets/values/header.js';
import { SampleDetails } from '../../model/sample.js';
import { inCubicMetres } from '../table/fields.js';
import type { RowReader } from '../table/row-reader.js';
import type { Column } from '../table/table.js';
import type { Columns, ListLayout } from './read-list.js';
import { words } from './words.js';

export type StationField = 'mission' | 'sample' | keyof SampleDetails;

export const stationLayout: ListLayout<StationField> = {
  headers: [
    ['mission', /^(mission|cruise)( ?(id|name))?$/],
    ['sample', /^(sample|echantillon)( ?(id|name|no|number))?$/],
    ['station', /^(stn|station|site)( ?(id|name|no|number))?$/],
    ['event', /^(event|cast|evenement)( ?(id|no|number))?$/],
    ['date', /^((sample|sampling|event|start) ?)?date\b/],
    ['latitude', /^((decimal|start) ?)?lat(itude)?\b/],
    ['longitude', /^((decimal|start) ?)?(lon|long|longitude|lng)\b/],
    [
      'volume_filtered',
      /^(water )?vol(ume)? ?(of water )?filt|^filt\w* ?vol/,
      /^((water|tow|net) )?vol(ume)?( ?(m ?3|l|lit\w+|cubic \w+))?$/,
    ],
  ],
  numbers: ['volume_filtered'],
  dates: ['date'],
  isComplete: ({ sample, station, event, date, latitude, volume_filtered }) =>
    Boolean((sample ?? station ?? event) && (date ?? latitude ?? volume_filtered)),
  whenIncomplete: words.stationColumns(),
};

export function readDetails(row: RowReader, columns: Columns<StationField>): SampleDetails {
  const details = {
    date: row.date(columns.date)?.date,
    latitude: readDegrees(row, columns.latitude),
    longitude: readDegrees(row, columns.longitude),
    volume_filtered: readCubicMetres(row, columns.volume_filtered),
  };
  if (row.hasFailed) return details;
  const problems = () => SampleDetails.safeParse(details).error?.issues ?? [];
  for (const [at, { path }] of problems().entries()) {
    const message = inEveryLanguage(() => problems()[at]?.message ?? '');
    row.fail(Object.entries(columns).find(([field]) => field === path[0])?.[1], message);
  }
  return details;
}

function readDegrees(row: RowReader, column: Column | undefined): number | undefined {
  const [cell, text] = [row.cell(column), row.text(column)];
  if (text === null) return undefined;
  const degrees = typeof cell === 'number' ? cell : parseDegrees(text);
  if (degrees === undefined) return row.fail(column, words.notDegrees({ text: quote(text) })) ?? undefined;
  const isWestOrSouth = /\b(w|west|s|south)$/.test(wordsOver(column)) && !/[NE+]/i.test(text);
  return isWestOrSouth ? 0 - Math.abs(degrees) : degrees;
}

function readCubicMetres(row: RowReader, column: Column | undefined): number | undefined {
  const volume = row.number(column);
  return column && volume !== null ? inCubicMetres(volume, column) : undefined;
}

function wordsOver(column: Column | undefined): string {
  return headerWords(`${column?.header} ${column?.unit ?? ''}`);
}
