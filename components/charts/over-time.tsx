import { scaleUtc } from 'd3-scale';
import { perLanguage } from '../../src/base/language.js';
import type { DatedBar, Period, Scale, Seasons } from '../../src/plankton/exploring/summary/summary.js';
import { BottomTicks, Dot, upright, valueAxis } from './axis.js';
import { type Drawing, type Ink, type Pen, px, SERIES } from './chart.js';

const DAY_MS = 86_400_000;
const DAYS: Record<Period, number> = { day: 1, month: 30, year: 365 };
const WIDEST_COLUMN = 0.12;

export function drawOverTime(pen: Pen, bars: readonly DatedBar[], period: Period, scale: Scale): Drawing {
  const timeOf = (bar: DatedBar): number => Date.parse(bar.start ?? '');
  const [times, step] = [bars.map(timeOf), DAYS[period] * DAY_MS];
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const x = scaleUtc([first - step * 0.7, last + step * 0.7], [0, 1]);
  const axis = valueAxis(
    bars.map(({ value }) => value),
    scale,
  );
  const { top, bottom, left, rules, y } = upright(pen, axis);
  const width = Math.min(x(first + step) - x(first), WIDEST_COLUMN);
  const labelWidth = (period === 'year' ? 0.13 : 0.2) * (pen.isFile ? 0.7 : 1);
  const ticks: { label: string; share: number }[] = [];
  for (const bar of bars) {
    const share = x(timeOf(bar));
    if (share - (ticks.at(-1)?.share ?? -1) >= labelWidth) ticks.push({ label: bar.label, share });
  }
  const shapes = (
    <>
      {rules}
      <BottomTicks pen={pen} ticks={ticks} y={bottom} />
      {bars.map((bar) => {
        const middle = x(timeOf(bar));
        // A recorded zero still shows, unlike a time with no sample.
        const height = Math.max(2, px(bottom - y(bar.value)));
        return pen.link(
          bar,
          <>
            <rect
              {...pen.ink('ground')}
              x={pen.x(middle - width / 2)}
              y={top}
              width={pen.x(width)}
              height={bottom - top}
            />
            {axis.isLog ? (
              <Dot pen={pen} share={middle} y={y(bar.value)} value={bar.value} />
            ) : (
              <rect
                {...pen.ink('bar')}
                x={pen.x(middle - width * 0.38)}
                y={px(bottom - height)}
                width={pen.x(width * 0.76)}
                height={height}
              />
            )}
          </>,
        );
      })}
    </>
  );
  return { shapes, height: bottom + 28, left, right: 24 };
}

const monthNames = perLanguage((locale) => new Intl.DateTimeFormat(locale, { month: 'short', timeZone: 'UTC' }));

/** From 1. */
export const monthName = (month: number): string => monthNames().format(Date.UTC(2000, month - 1));

/** A few years get a colour each. More are a cloud behind their mean. */
export const inkOfYear = ({ years }: Seasons, index: number): Ink =>
  (years.length <= SERIES.length && SERIES[index]) || 'others';

export function drawSeasons(pen: Pen, seasons: Seasons, scale: Scale): Drawing {
  const { years, mean } = seasons;
  const axis = valueAxis(
    years.flatMap(({ months }) => months.map(({ value }) => value)),
    scale,
  );
  const { bottom, left, rules, y } = upright(pen, axis);
  const shareOf = (month: number): number => (month - 0.5) / 12;
  const ticks = Array.from({ length: 12 }, (_, index) => ({ label: monthName(index + 1), share: shareOf(index + 1) }));
  // No line crosses a month that was not sampled.
  const line = (points: readonly { month: number; value: number }[], ink: Ink, width: number): JSX.Element[] =>
    points.map((to, index) => {
      const from = points[index - 1];
      if (from?.month !== to.month - 1) return '';
      const ends = { x1: pen.x(shareOf(from.month)), x2: pen.x(shareOf(to.month)), y1: y(from.value), y2: y(to.value) };
      return <line {...pen.ink(ink)} {...ends} stroke-width={width} />;
    });
  const shapes = (
    <>
      {rules}
      <BottomTicks pen={pen} ticks={ticks} y={bottom} />
      {years.map(({ months }, index) => {
        const ink = inkOfYear(seasons, index);
        const isCloud = ink === 'others';
        // In a cloud the years stand side by side within each month, earliest on the left.
        const shift = isCloud ? (index / (years.length - 1) - 0.5) * 0.5 : 0;
        return (
          <>
            {!isCloud && line(months, ink, 1.5)}
            {months.map((point) => {
              const place = { share: shareOf(point.month + shift), y: y(point.value), radius: isCloud ? 2.5 : 4 };
              return pen.link(point, <Dot pen={pen} {...place} value={point.value} ink={ink} />, true);
            })}
          </>
        );
      })}
      {years.length > 1 && line(mean, 'mean', 2.5)}
      {years.length > 1 &&
        mean.map(({ month, value }) => (
          <Dot pen={pen} share={shareOf(month)} y={y(value)} value={value} ink="mean" radius={3} />
        ))}
    </>
  );
  return { shapes, height: bottom + 28, left, right: 4 };
}
