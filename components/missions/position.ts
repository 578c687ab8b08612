import type { Position } from '../../src/plankton/model/events/event.js';
import { formatExact } from '../format.js';

/** To about a metre. The decimal mark may be a comma, so the two are then parted by a semicolon. */
export function formatPosition({ latitude, longitude }: Position): string {
  const both = [latitude, longitude].map((degrees) => formatExact(Number(degrees.toFixed(5))));
  return both.join(formatExact(0.5).includes(',') ? '; ' : ', ');
}
