import type { Bar } from '../../src/plankton/exploring/summary/summary.js';

/** One chart, which `panel.tsx` puts on the page and `file.tsx` saves. */
export interface Chart {
  readonly title: string;
  /** Names the measure and its unit, and whatever is left out. */
  readonly caption: string;
  readonly isMean: boolean;
  readonly legend?: readonly { label: string; ink: Ink; isLatin?: boolean | undefined }[];
  /** The first heading is for the rows' labels. A null figure was not counted. */
  readonly headings: readonly string[];
  readonly rows: readonly { bar: Pick<Bar, 'label' | 'filters'>; figures: readonly (number | null)[] }[];
  draw(pen: Pen): Drawing | undefined;
}

/**
 * Heights and margins are pixels. Across, a plot is placed by shares of its width, so on the page it fits any screen
 * and its text keeps its size. One with a `width` keeps its shape instead, as a map must.
 */
export interface Drawing {
  readonly shapes: JSX.Element;
  readonly height: number;
  readonly left: number;
  readonly right: number;
  readonly width?: number;
  /** Below this, the page scrolls it. */
  readonly leastWidth?: number;
}

export interface Pen {
  readonly isFile: boolean;
  /** From 0 at the plot's left to 1 at its right. */
  x(share: number): string | number;
  ink(ink: Ink): Record<string, string | number>;
  /** On the page, a link that adds the bar's filters. `skipped` leaves it out of the order of tabbing. */
  link(bar: Bar, shapes: JSX.Element, skipped?: boolean): JSX.Element;
}

const [TEXT, FAINT, ACCENT] = ['#17262b', '#51646b', '#0b6b75'];
const series = (colour: string) => ({ fill: colour, stroke: colour });

/** A file has them as attributes, which every slide program reads. On the page each is a class in charts.css. */
export const INKS = {
  ground: { fill: 'none' },
  bar: { fill: ACCENT },
  zero: { fill: '#fff', stroke: ACCENT, 'stroke-width': 1.5 },
  stem: { stroke: '#87999f', 'stroke-dasharray': '1 3' },
  rule: { fill: 'none', stroke: '#d6dfe2' },
  axis: { fill: 'none', stroke: '#87999f' },
  tick: { fill: FAINT },
  'minor-tick': { fill: FAINT },
  mean: series(TEXT),
  sea: { fill: '#f2f8fa' },
  land: { fill: '#e3ded2', stroke: '#a39c8b', 'stroke-width': 0.6 },
  bubble: { fill: ACCENT, 'fill-opacity': 0.55, stroke: '#08535b' },
  // Okabe and Ito's colours, which stay apart under each kind of colour blindness.
  'series-0': series('#0072b2'),
  'series-1': series('#e69f00'),
  'series-2': series('#009e73'),
  'series-3': series('#cc79a7'),
  'series-4': series('#d55e00'),
  'series-5': series('#56b4e9'),
  others: series('#b4bfc4'),
} as const;

export type Ink = keyof typeof INKS;

export const SERIES: readonly Ink[] = ['series-0', 'series-1', 'series-2', 'series-3', 'series-4', 'series-5'];

export const TEXT_COLOUR = TEXT;

/** The server has no font to measure, so this errs on the wide side. */
export const textWidth = (text: string, { isFile }: Pick<Pen, 'isFile'>): number => text.length * (isFile ? 8.8 : 7.1);

/** A species gives up its genus first. Anything else is cut from the middle, since samples differ at their ends. */
export function shortened(label: string, room: number): string {
  const letters = [...(label.length > room ? label.replace(/^(\p{Lu})\p{Ll}{3,}(?= \p{Ll}{4})/u, '$1.') : label)];
  const half = Math.floor((room - 1) / 2);
  return letters.length > room
    ? `${letters.slice(0, half).join('')}…${letters.slice(-half).join('')}`
    : letters.join('');
}

export const px = (length: number): number => Math.round(length * 10) / 10;
