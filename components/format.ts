export { countOf } from '../src/base/wording.js';

// Ships keep their logs in UTC, and the server cannot know the reader's zone.
const time = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' });

export const formatTime = (milliseconds: number): string => `${time.format(milliseconds)} UTC`;

const twoDecimals = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const sixFigures = new Intl.NumberFormat('en', { maximumSignificantDigits: 6 });

/** A sum or a mean: "88,816.14", and "0.0003125" rather than "0". */
export const formatFigure = (figure: number): string =>
  (Math.abs(figure) < 1000 ? sixFigures : twoDecimals).format(figure);
