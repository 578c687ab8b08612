import { parseDegrees } from '../../sheets/values/degrees.js';

export type Axis = 'latitude' | 'longitude';

const AXES = { latitude: { limit: 90, foreign: /[EWO]/i }, longitude: { limit: 180, foreign: /[NS]/i } };

/** Degrees north or east, from `44.27` or `44°16.2'N`. A longitude in the place of a latitude gives nothing. */
export function parseCoordinate(text: string, axis: Axis): number | undefined {
  const degrees = parseDegrees(text.trim());
  if (degrees === undefined || Math.abs(degrees) > AXES[axis].limit || AXES[axis].foreign.test(text)) return undefined;
  // About a centimetre. Minutes would otherwise run to sixteen figures.
  return Number(degrees.toFixed(7));
}
