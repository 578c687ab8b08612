import { perLanguage } from '../src/base/language.js';

export { countOf } from '../src/base/wording.js';

// Ships keep their logs in UTC, and the server cannot know the reader's zone.
const time = perLanguage(
  (locale) =>
    new Intl.DateTimeFormat(locale === 'en' ? 'en-GB' : locale, {
      dateStyle: 'medium',
      timeStyle: 'short',
      timeZone: 'UTC',
    }),
);

export const formatTime = (milliseconds: number): string => `${time().format(milliseconds)} UTC`;

/** Formats numbers in the reader's language. */
export function numberFormat(options?: Intl.NumberFormatOptions): (figure: number) => string {
  const format = perLanguage((locale) => new Intl.NumberFormat(locale, options));
  return (figure) => format().format(figure);
}

export const formatCount = numberFormat();

const twoDecimals = numberFormat({ maximumFractionDigits: 2 });
const sixFigures = numberFormat({ maximumSignificantDigits: 6 });

/** A sum or a mean: "88,816.14", and "0.0003125" rather than "0". */
export const formatFigure = (figure: number): string => (Math.abs(figure) < 1000 ? sixFigures : twoDecimals)(figure);

const decimalMark = perLanguage((locale) => (1.5).toLocaleString(locale).charAt(1));

/** A stored value with every digit, and no grouping: "1234.5", or "1234,5". */
export const formatExact = (value: number): string => String(value).replace('.', decimalMark());
