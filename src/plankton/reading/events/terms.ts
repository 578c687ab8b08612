import { headerKey } from '../../../sheets/values/header.js';
import type { Gear } from '../../model/events/event.js';

const GEARS: Readonly<Record<string, Gear>> = {
  ringnet: 'ring-net',
  net: 'ring-net',
  bioness: 'bioness',
  multinet: 'multinet',
  ctd: 'ctd',
};

const ACTIONS: Readonly<Record<string, string>> = { deploy: 'deployed', recovery: 'recovered', abort: 'aborted' };

const lookUp = <T>(terms: Readonly<Record<string, T>>, written: string): T | undefined =>
  Object.hasOwn(terms, headerKey(written)) ? terms[headerKey(written)] : undefined;

/** By the first of these names that is known. */
export const gearNamed = (...names: (string | null)[]): Gear =>
  names.flatMap((name) => lookUp(GEARS, name ?? '') ?? [])[0] ?? 'other';

export const actionNamed = (written: string): string => lookUp(ACTIONS, written) ?? headerKey(written);

/** From `202um | Flowmeter`: a number of micrometres, or else one that stands alone. */
export function meshAmong(attached: string | null): number | null {
  const found = /(?<![\w.])(\d+) ?[uµμ]m?\b/i.exec(attached ?? '') ?? /(?:^|\|) *(\d+) *(?:$|\|)/.exec(attached ?? '');
  return Number(found?.[1]) || null;
}
