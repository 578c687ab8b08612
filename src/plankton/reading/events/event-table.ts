import { quote } from '../../../base/wording.js';
import { isDate } from '../../../sheets/values/text.js';
import { type Axis, parseCoordinate } from '../../model/coordinates.js';
import { type EventLog, eventNumber, type LoggedAction } from '../../model/events/event.js';
import { type Columns, type ListLayout, type ListOptions, readList } from '../lists/read-list.js';
import type { SheetFile } from '../sheet-file.js';
import type { RowReader } from '../table/row-reader.js';
import type { Column } from '../table/table.js';
import { actionNamed, gearNamed, meshAmong } from './terms.js';
import { words } from './words.js';

type Field = Exclude<keyof LoggedAction, 'gear' | 'mesh' | 'depth'> | 'type';

export const eventLayout: ListLayout<Field> = {
  headers: [
    ['event', /^event( ?id)?$/],
    ['station', /^station$/],
    ['instrument', /^instrument( ?name)?$/],
    ['type', /^instrument ?type$/],
    ['firstSample', /^starting ?id$/, /^sample ?id$/],
    ['lastSample', /^ending ?id$/],
    ['wireOut', /^wire ?out( m)?$/],
    ['flowStart', /^flow ?deploy$/],
    ['flowEnd', /^flow ?recover$/],
    ['action', /^action$/],
    ['at', /^date ?time( utc)?$/],
    ['latitude', /^latitude$/],
    ['longitude', /^longitude$/],
    ['sounding', /^sounding( m)?$/],
    ['author', /^data ?collector$/],
    ['comment', /^comments?$/],
  ],
  numbers: ['wireOut', 'flowStart', 'flowEnd', 'sounding', 'latitude', 'longitude'],
  dates: ['at'],
  isComplete: ({ event, action, at, instrument, type }) => Boolean(event && action && at && (instrument ?? type)),
  whenIncomplete: words.notALog(),
};

/** DART's event CSV, with a row for each action, in any kind of spreadsheet. */
export async function readEventTable(file: SheetFile, options: ListOptions): Promise<EventLog> {
  const actions: LoggedAction[] = [];
  const issues = await readList(file, eventLayout, options, (row, columns) => {
    const action = actionIn(row, columns);
    if (action) actions.push(action);
  });
  return { layout: 'event-csv', mission: null, leader: null, protocol: null, platform: null, actions, issues };
}

function actionIn(row: RowReader, columns: Columns<Field>): LoggedAction | null {
  const [name, type] = [row.text(columns.instrument), row.text(columns.type)];
  const [event, instrument] = [row.identifier(columns.event), name ?? type];
  if (event === null || instrument === null) {
    const column = event === null ? columns.event : (columns.instrument ?? columns.type);
    row.warn(column, words.leftOut({ label: column?.header ?? '' }));
    return null;
  }
  const mesh = meshAmong(name);
  const gear = gearNamed(name, type, type === null && mesh !== null ? 'net' : null);
  const amount = (column: Column | undefined): number | null => {
    const number = row.number(column);
    if (number === null || number >= 0) return number;
    row.warn(column, words.leftEmpty({ text: quote(String(number)) }));
    return null;
  };
  return {
    ...{ event: eventNumber(event), station: row.identifier(columns.station), instrument, gear, mesh },
    ...{ action: actionNamed(row.text(columns.action) ?? ''), at: momentIn(row, columns.at) },
    ...{ latitude: degreesIn(row, columns, 'latitude'), longitude: degreesIn(row, columns, 'longitude') },
    ...{ firstSample: row.identifier(columns.firstSample), lastSample: row.identifier(columns.lastSample) },
    ...{ sounding: amount(columns.sounding), depth: null, wireOut: amount(columns.wireOut) },
    ...{ flowStart: amount(columns.flowStart), flowEnd: amount(columns.flowEnd) },
    ...{ author: row.text(columns.author), comment: row.text(columns.comment) },
  };
}

function momentIn(row: RowReader, column: Column | undefined): string | null {
  const [moment, text] = [row.date(column), row.text(column) ?? ''];
  if (moment === null) return null;
  // A day alone would pass for midnight, and another zone for UTC.
  const isTimed = moment.time !== undefined || isDate(row.cell(column)) || /\d:\d\d/.test(text);
  const isZoned = /:\d\d(?:\.\d+)? ?(?:[+-](?!00:?(?:00)?$)[\d:]+|(?!UTC|GMT)[A-Z]{3})$/i.test(text);
  if (!isTimed || isZoned) return row.fail(column, words.notATime({ text: quote(text) }));
  return `${moment.date}T${moment.time ?? '00:00:00'}`;
}

function degreesIn(row: RowReader, columns: Columns<Field>, axis: Axis): number | null {
  const text = row.text(columns[axis]);
  if (text === null) return null;
  return parseCoordinate(text, axis) ?? row.fail(columns[axis], words.notAPosition({ text: quote(text) }));
}
