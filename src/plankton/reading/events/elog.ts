// English: the labels are Elog's own.
import type { Message } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import { parseDate } from '../../../sheets/values/date.js';
import { headerKey } from '../../../sheets/values/header.js';
import { parseNumber } from '../../../sheets/values/number.js';
import { isNothing, tidyText } from '../../../sheets/values/text.js';
import { type Axis, parseCoordinate } from '../../model/coordinates.js';
import { type EventLog, eventNumber, type LoggedAction } from '../../model/events/event.js';
import type { Issue } from '../../model/record.js';
import { actionNamed, gearNamed, meshAmong } from './terms.js';
import { words } from './words.js';

const MESSAGE_START = /^\s*\$@MID@\$:/m;
const EVERY_MESSAGE_HAS = /^\s*Time\|Position:/m;

export const isElog = (start: string): boolean => MESSAGE_START.test(start) || EVERY_MESSAGE_HAS.test(start);

const WHEN_AND_WHERE = 'Time|Position';

/** The file that Elog keeps for a day: a message for each action, and a `Label: value` line for each field. */
export function readElog(text: string): EventLog {
  const issues: Issue[] = [];
  const messages = messagesIn(text, issues);
  const actions = messages.flatMap((message) => actionIn(message) ?? []);
  const last = (label: string): string | null => messages.findLast((each) => each.text(label))?.text(label) ?? null;
  const missions = [...new Set(messages.flatMap((message) => message.text('Cruise') ?? []))];
  if (missions.length > 1) {
    issues.push({
      severity: 'warning',
      row: null,
      column: 'Cruise',
      ...words.severalMissions({ names: missions.join(', ') }),
    });
  }
  const about = { mission: last('Cruise'), leader: last('PI'), protocol: last('Protocol'), platform: last('Platform') };
  return { layout: 'elog', ...about, actions, issues };
}

function messagesIn(text: string, issues: Issue[]): ElogMessage[] {
  const messages: ElogMessage[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const open = messages.at(-1);
    if (MESSAGE_START.test(line)) messages.push(new ElogMessage(index + 1, issues));
    else if (open && !open.isEnded) open.add(line, index + 1);
    else if (EVERY_MESSAGE_HAS.test(line))
      issues.push({ severity: 'error', row: index + 1, column: null, ...words.noStart() });
  }
  return messages;
}

class ElogMessage {
  /** What follows its rule of `=` is free text. */
  isEnded = false;
  readonly #fields = new Map<string, { value: string; line: number }>();

  constructor(
    private readonly line: number,
    private readonly issues: Issue[],
  ) {}

  add(text: string, line: number): void {
    this.isEnded ||= /^\s*={10}/.test(text);
    const colon = text.indexOf(':');
    const label = headerKey(text.slice(0, colon));
    if (this.isEnded || colon < 0 || this.#fields.has(label)) return;
    this.#fields.set(label, { value: tidyText(text.slice(colon + 1)).trim(), line });
  }

  text(label: string): string | null {
    const value = this.#fields.get(headerKey(label))?.value;
    return !value || isNothing(value) ? null : value;
  }

  number(label: string): number | null {
    const text = this.text(label);
    const number = text === null ? null : (parseNumber(text, '.') ?? parseNumber(text, ','));
    if (number === null || (number !== undefined && number >= 0)) return number;
    return this.report('warning', label, words.leftEmpty({ text: quote(text ?? '') }));
  }

  report(severity: Issue['severity'], label: string | null, problem: Message): null {
    const row = this.#fields.get(headerKey(label ?? ''))?.line ?? this.line;
    this.issues.push({ severity, row, column: label, ...problem });
    return null;
  }
}

function actionIn(message: ElogMessage): LoggedAction | null {
  if (!message.isEnded) return message.report('error', null, words.cutShort());
  const [event, instrument, action] = [message.text('Event'), message.text('Instrument'), message.text('Action')];
  const gear = gearNamed(instrument);
  // A fault in a mooring's entry is no reason to refuse the tows.
  const severity = gear === 'other' ? 'warning' : 'error';
  if (event === null || instrument === null) {
    const label = event === null ? 'Event' : 'Instrument';
    return message.report(severity, label, words.leftOut({ label }));
  }
  return {
    ...{ event: eventNumber(event), station: message.text('Station'), instrument, gear },
    ...{ mesh: gear === 'ctd' ? null : meshAmong(message.text('Attached')), action: actionNamed(action ?? '') },
    ...whenAndWhere(message, severity),
    ...{ firstSample: message.text('Sample ID'), lastSample: message.text('End_Sample_ID') },
    ...{ sounding: message.number('Sounding'), depth: message.number('Depth'), wireOut: message.number('Wire out') },
    ...{ flowStart: message.number('Flowmeter Start'), flowEnd: message.number('Flowmeter End') },
    ...{ author: message.text('Author'), comment: message.text('Comment') },
  };
}

/** From `2021-09-16 | 090512.0003 | 44 16.20000 N | 63 19.20000 W`. */
function whenAndWhere(message: ElogMessage, severity: Issue['severity']): Pick<LoggedAction, 'at' | Axis> {
  const parts = (message.text(WHEN_AND_WHERE) ?? '').split('|').map((part) => part.trim());
  const [day = '', clock = '', north = '', east = ''] = parts;
  const fail = (problem: Message): null => message.report(severity, WHEN_AND_WHERE, problem);
  if (parts.join('') === '') {
    message.report('warning', WHEN_AND_WHERE, words.noTimeOrPosition());
    return { at: null, latitude: null, longitude: null };
  }
  const date = /^\d{4}/.test(day) ? parseDate(day, 'dmy', 1900)?.date : undefined;
  const time = /^([01]\d|2[0-3]):?([0-5]\d):?([0-5]\d)(?:[.,]\d*)?$/.exec(clock)?.slice(1).join(':');
  const at = date && time ? `${date}T${time}` : fail(words.notATime({ text: quote(`${day} | ${clock}`) }));
  const [latitude, longitude] = [parseCoordinate(north, 'latitude'), parseCoordinate(east, 'longitude')];
  if (latitude !== undefined && longitude !== undefined) return { at, latitude, longitude };
  return { at, latitude: null, longitude: fail(words.notAPosition({ text: quote(`${north} | ${east}`) })) };
}
