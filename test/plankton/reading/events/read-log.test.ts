import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseCoordinate } from '../../../../src/plankton/model/coordinates.js';
import { eventsIn } from '../../../../src/plankton/model/events/event.js';
import { USUAL_NETS, volumeOf } from '../../../../src/plankton/model/events/nets.js';
import { ENTRIES, elog, readLog } from '../../../support/event-log.js';
import { rejection } from '../../../support/rejection.js';

const eventsOf = async (...contents) => eventsIn(await Promise.all(contents.map((content) => readLog(content))));
const problems = ({ issues }) => issues.map(({ severity, column }) => `${severity} ${column}`);

test('an event runs from its first action to its last, and the last value of each field wins', async () => {
  const [tow, cast, aborted, repeat] = await eventsOf(elog());
  assert.equal(tow, {
    ...{ event: '1', station: 'HL_02', instrument: 'RingNet', gear: 'ring-net', mesh: 202, isAborted: false },
    ...{ start: '2024-04-03T08:15:00', end: '2024-04-03T08:25:30' },
    ...{ from: { latitude: 44.25, longitude: -63.5 }, to: { latitude: 44.251, longitude: -63.501 } },
    ...{ firstSample: '701', lastSample: null, depth: null, wireOut: 105, flowStart: 1000, flowEnd: 1400 },
    ...{ sounding: 161.6, author: 'Winch', comment: 'Calm: no swell' },
  });
  assert.equal([cast.gear, cast.mesh, cast.lastSample, aborted.isAborted], ['ctd', null, '710', true]);
  assert.equal([repeat.end, repeat.sounding], ['2024-04-04T00:07:00', 155]);
});

test('line ends, encodings, the order of messages and the text under one make no difference', async () => {
  const [text, expected] = [elog(), await eventsOf(elog())];
  const forms = [
    text.replaceAll('\n', '\r\n'),
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text.replaceAll('202um', '202µm'), 'latin1'),
    text.replaceAll('====\n', '====\nWire out: 999\n'),
    text.replaceAll('Aborted', 'ABORTED').replaceAll('Recovered', 'Recovery'),
    elog(ENTRIES.toReversed()),
  ];
  for (const form of forms) assert.equal(await eventsOf(form), expected);
});

test('an event may lie in two files, and a later file corrects an earlier one', async () => {
  const [first, second] = [elog(ENTRIES.slice(0, 1)), elog(ENTRIES.slice(1))];
  assert.equal(await eventsOf(second, first), await eventsOf(elog()));
  const mended = await eventsOf(elog(), elog([ENTRIES[5]]));
  assert.equal(
    mended.map(({ isAborted }) => isAborted),
    [false, false, false, false],
  );
});

test('a fault is named by line and label, and its value is left empty', async () => {
  const log = await readLog(
    elog([
      { ...ENTRIES[0], 'Wire out': '137.4m' },
      { ...ENTRIES[1], 'Time|Position': '2024-04-03 | 256000 | 63 30.0 W | 44 15.0 N' },
      { ...ENTRIES[2], Event: '' },
      { ...ENTRIES[2], Instrument: 'Mooring', 'Time|Position': 'soon' },
      ENTRIES[2],
    ]).slice(0, -60),
  );
  assert.equal(problems(log), [
    ...['warning Wire out', 'error Time|Position', 'error Time|Position', 'error Event'],
    ...['warning Time|Position', 'warning Time|Position', 'error null'],
  ]);
  assert.equal(
    [log.issues[0].row, log.actions[0].wireOut, log.actions[1].at, log.actions[1].latitude],
    [3, null, null, null],
  );
  assert.match(
    (await rejection(readLog('$@MID@$: 1\nEvent: 1'))).message,
    'no event that can be read. The message breaks off',
  );
});

test('a message that has lost its first line is never passed over in silence', async () => {
  for (const number of [1, 7])
    assert.equal(problems(await readLog(elog().replace(`$@MID@$: ${number}\n`, ''))), ['error null']);
});

const HEADER =
  'event_id;Station;INSTRUMENT_NAME;INSTRUMENT_TYPE;SAMPLE_ID;WIRE_OUT;ACTION;DATE_TIME (UTC);LATITUDE;LONGITUDE;SOUNDING';

test("in an event table, nets that share a cast's number are events of their own, at its position", async () => {
  const rows = [
    '7;HL_02;CTD;CTD;801;;BOTTOM;2024-04-03 10:00:00;44,25;-63,5;150',
    '7;HL_02;202um;NET;801;140,5;DEPLOYED;2024-04-03 11:00:00;;;',
    '7;HL_02;76um;NET;802;141;DEPLOYED;2024-04-03 11:30:00;;;',
  ];
  const events = await eventsOf([HEADER, ...rows, rows[1]].join('\n'));
  assert.equal(
    events.map(({ gear, mesh, wireOut, from, sounding }) => [gear, mesh, wireOut, from.longitude, sounding]),
    [
      ['ctd', null, null, -63.5, 150],
      ['ring-net', 202, 140.5, -63.5, 150],
      ['ring-net', 76, 141, -63.5, 150],
    ],
  );
});

test('a time that is missing, zoned or ambiguous is an error, never a guess', async () => {
  const table = (time) => `${HEADER}\n7;A;CTD;CTD;801;;BOTTOM;${time};44;-63;150`;
  for (const time of ['2024-04-03', '2024-04-03 10:00:00-03:00', '2024-04-03 10:00 ADT', '03/04/2024 10:00']) {
    assert.equal(problems(await readLog(table(time))), ['error DATE_TIME (UTC)'], time);
  }
  for (const time of ['2024-04-03T10:00:00Z', '2024-04-03 10:00:00+00:00', '03/04/2024 10:00']) {
    assert.is((await readLog(table(time), { dateOrder: 'dmy' })).actions[0].at, '2024-04-03T10:00:00');
  }
});

test('a count sheet is not a log', async () => {
  assert.is(await readLog('Event,Date,Taxon,Split fraction,Count\n1,2024-04-03,Calanus,1,2\n'), undefined);
});

test('a volume comes from the flowmeter, else the wire out, and says what is doubtful', () => {
  const volume = (flowStart, flowEnd, wireOut, mesh = 202) => {
    const { cubicMetres, method, doubt } = volumeOf(
      { gear: 'ring-net', flowStart, flowEnd, wireOut },
      mesh,
      USUAL_NETS,
    );
    return [cubicMetres, method, doubt !== null];
  };
  // 400 × 0.3 m × π × 0.375² is 53.01, and 100 m of wire gives 44.18, or 19.63 with the half-metre net.
  assert.equal(volume(1000, 1400, 100), [53, 'flowmeter', false]);
  assert.equal(volume(99_800, 200, 100), [53, 'flowmeter', false]);
  assert.equal(volume(0, 400, 100), [53, 'flowmeter', false]);
  assert.equal(volume(1000, 5000, 100), [530.1, 'flowmeter', true]);
  assert.equal(volume(1000, null, 100), [44.2, 'wire-out', false]);
  assert.equal(volume(1400, 1000, 100), [44.2, 'wire-out', true]);
  assert.equal(volume(null, null, 100, 76), [19.6, 'wire-out', false]);
  assert.equal(volume(null, null, null), [null, null, true]);
  assert.equal(volume(1000, 1400, 100, 333), [null, null, true]);
  assert.is(volumeOf({ gear: 'multinet', wireOut: 100 }, 202, USUAL_NETS), null);
});

test('a coordinate may be in degrees and minutes, but not of the other axis', () => {
  assert.equal(
    ["44°16.0'N", '44 16,2 S', '-44.5', '91', '44°61′N', '63 19 W'].map((text) => parseCoordinate(text, 'latitude')),
    [44.2666667, -44.27, -44.5, undefined, undefined, undefined],
  );
  assert.equal(
    ['63°19.2′W', '63 19,2 O', '44 N'].map((text) => parseCoordinate(text, 'longitude')),
    [-63.32, -63.32, undefined],
  );
});

test.run();
