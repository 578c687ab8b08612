import { scaleLinear, scaleLog } from 'd3-scale';
import type { Scale } from '../../src/plankton/exploring/summary/summary.js';
import { numberFormat } from '../format.js';
import { type Ink, type Pen, px, textWidth } from './chart.js';

export interface Axis {
  readonly isLog: boolean;
  readonly ticks: readonly { label: string; share: number }[];
  /** From 0 to 1. On a log scale zero has no place, and is put at the start. */
  shareOf(value: number): number;
}

const MOST_TICKS = 6;
const plain = numberFormat({ maximumSignificantDigits: 3 });
const whole = numberFormat({ maximumFractionDigits: 0 });
const compact = numberFormat({ notation: 'compact', maximumSignificantDigits: 3 });

/** Beside a mark. Its table has every figure. */
export const formatRough = (value: number): string => (value < 1000 ? plain : value < 1e7 ? whole : compact)(value);

export function valueAxis(values: readonly number[], scale: Scale): Axis {
  const positive = values.filter((value) => value > 0);
  const most = positive.length > 0 ? Math.max(...positive) : 1;
  const format = most < 10_000 ? plain : compact;
  const axis = (isLog: boolean, ticks: number[], shareOf: Axis['shareOf']): Axis => ({
    ...{ isLog, shareOf },
    ticks: ticks.map((tick) => ({ label: format(tick), share: shareOf(tick) })),
  });
  if (scale === 'linear' || positive.length === 0) {
    const linear = scaleLinear([0, most], [0, 1]).nice(4).clamp(true);
    return axis(false, linear.ticks(4), linear);
  }
  // The least value stays clear of the axis, where the zeros are.
  const [first, last] = [Math.floor(Math.log10(Math.min(...positive) / 1.5)), Math.ceil(Math.log10(most))];
  const step = Math.ceil((last - first) / MOST_TICKS);
  const powers = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => last - index * step);
  const log = scaleLog([10 ** first, 10 ** last], [0, 1]);
  return axis(true, powers.map((power) => 10 ** power).reverse(), (value) => (value > 0 ? log(value) : 0));
}

/** The frame of a plot whose values run upwards. */
export function upright(pen: Pen, axis: Axis, height = pen.isFile ? 380 : 260) {
  const [top, bottom] = [10, 10 + height];
  const y = (share: number): number => px(bottom - share * height);
  const rules = (
    <>
      {axis.ticks.map(({ label, share }) => (
        <>
          <line {...pen.ink('rule')} x2={pen.x(1)} y1={y(share)} y2={y(share)} />
          <text {...pen.ink('tick')} x={-8} y={y(share) + 4} text-anchor="end" safe>
            {label}
          </text>
        </>
      ))}
      <line {...pen.ink('axis')} x2={pen.x(1)} y1={bottom} y2={bottom} />
    </>
  );
  const left = Math.ceil(Math.max(...axis.ticks.map(({ label }) => textWidth(label, pen)))) + 12;
  return { top, bottom, left, rules, y: (value: number): number => y(axis.shareOf(value)) };
}

/** Labels under a plot. A phone shows every other one. */
export function BottomTicks({ pen, ticks, y }: { pen: Pen; ticks: Axis['ticks']; y: number }): JSX.Element {
  return (
    <>
      {ticks.map(({ label, share }, index) => (
        <>
          <line {...pen.ink('axis')} x1={pen.x(share)} x2={pen.x(share)} y1={y} y2={y + 5} />
          <text {...pen.ink(index % 2 ? 'minor-tick' : 'tick')} x={pen.x(share)} y={y + 21} text-anchor="middle" safe>
            {label}
          </text>
        </>
      ))}
    </>
  );
}

interface DotProps {
  pen: Pen;
  share: number;
  y: number;
  value: number;
  ink?: Ink;
  radius?: number;
}

/** A zero is hollow, since a log scale can only put it on the axis. */
export function Dot({ pen, share, y, value, ink = 'bar', radius = 4.5 }: DotProps): JSX.Element {
  return <circle {...pen.ink(value > 0 ? ink : 'zero')} cx={pen.x(share)} cy={y} r={radius} />;
}
