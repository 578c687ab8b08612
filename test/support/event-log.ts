import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { LogImports } from '../../src/plankton/importing/log-imports.js';
import { readEventLog } from '../../src/plankton/reading/events/read-log.js';
import { scratchFolder } from './scratch.js';

const net = { Instrument: 'RingNet', Attached: '202um | Flowmeter', Station: 'HL_02' };
const ctd = { Instrument: 'CTD', Attached: 'pH | SBE35', Station: 'HL_02' };
const at = (clock, north, west, day = '2024-04-03') => ({
  'Time|Position': `${day} | ${clock}.0003 | 44 ${north} N | 63 ${west} W`,
});

/**
 * A tow of 701 with 400 counts of its flowmeter, a cast whose bottles start at the same id, a tow of 702 that was
 * aborted, and its repeat across midnight with 150 m of wire out.
 */
export const ENTRIES = [
  {
    ...net,
    Event: '001',
    Action: 'Deployed',
    ...at('081500', '15.000', '30.000'),
    'Sample ID': 700,
    'Flowmeter Start': 1000,
    Sounding: 160,
  },
  {
    ...net,
    Event: '001',
    Action: 'Bottom',
    ...at('082000', '15.030', '30.030'),
    'Wire out': 105,
    Sounding: 161.6,
    Author: 'Winch',
  },
  {
    ...net,
    Event: '001',
    Action: 'Recovered',
    ...at('082530', '15.060', '30.060'),
    'Sample ID': 701,
    'Flowmeter End': 1400,
    Comment: 'Calm: no swell',
  },
  {
    ...ctd,
    Event: '002',
    Action: 'Deployed',
    ...at('090000', '18.000', '24.000'),
    'Sample ID': 701,
    End_Sample_ID: 710,
  },
  { ...ctd, Event: '002', Action: 'Recovered', ...at('093000', '18.000', '24.000'), Sounding: 170 },
  { ...net, Event: '003', Action: 'Deployed', ...at('230000', '36.000', '06.000'), 'Sample ID': 702, 'Wire out': 12 },
  { ...net, Event: '003', Action: 'Aborted', ...at('230500', '36.000', '06.000') },
  { ...net, Event: '004', Action: 'Deployed', ...at('235500', '30.000', '12.000'), 'Sample ID': 702, 'Wire out': 150 },
  { ...net, Event: '004', Action: 'Recovered', ...at('000700', '29.940', '11.940', '2024-04-04'), Sounding: 155 },
];

/** The counts of those two tows, for `importRows`. The second's date was dragged down its column. */
export const TOWS = [
  ['Calanus finmarchicus', 53, { SAMPLEID: 701, STAGE: 30, SEX: 2 }],
  ['Calanus finmarchicus', 10, { SAMPLEID: 702, EVENT: 4, DEPTH: 145 }],
  ['Oithona similis', 7, { SAMPLEID: 702, EVENT: 4, DEPTH: 145, NCODE: 127, DATE: '2024-04-09' }],
];

export function elog(entries = ENTRIES) {
  const usual = {
    Sounding: '',
    'Wire out': '',
    Author: 'Deck',
    Cruise: 'M1',
    PI: 'Chief',
    Protocol: 'AZMP',
    Platform: 'Skiff',
  };
  const lines = entries.flatMap((entry, index) => [
    `$@MID@$: ${index + 1}`,
    ...Object.entries({ ...usual, ...entry }).map(([label, value]) => `${label}: ${value}`),
    '='.repeat(40),
    '',
  ]);
  return lines.join('\n');
}

export function logFile(content, name = 'ship.log') {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

export const readLog = (content, options = {}) => readEventLog({ path: logFile(content), name: 'ship.log' }, options);

export const loadLog = async (db, entries = ENTRIES, request = {}) =>
  new LogImports(db).load({ log: await readLog(elog(entries)), file: 'ship.log', userId: 1, ...request });

export const forBioChem = { descriptor: '18SK24001', leader: 'CHIEF,A', institute: 'BIO', protocol: 'AZMP' };
