import type { Bar, Scale } from '../../src/plankton/exploring/summary/summary.js';
import { BottomTicks, Dot, formatRough, valueAxis } from './axis.js';
import { type Drawing, type Pen, shortened, textWidth } from './chart.js';

/** A row for each bar. A bar's length means nothing on a log scale, so there it is a dot. */
export function drawBars(pen: Pen, bars: readonly Bar[], scale: Scale): Drawing {
  const axis = valueAxis(
    bars.map(({ value }) => value),
    scale,
  );
  const row = pen.isFile ? Math.max(26, Math.min(44, Math.floor(380 / bars.length))) : 28;
  const bottom = bars.length * row + 4;
  const labels = bars.map(({ label }) => shortened(label, pen.isFile ? 40 : 23));
  const widest = (texts: string[]): number => Math.ceil(Math.max(...texts.map((text) => textWidth(text, pen)))) + 10;
  const left = widest(labels);
  const shapes = (
    <>
      {axis.ticks.map(({ share }) => (
        <line {...pen.ink('rule')} x1={pen.x(share)} x2={pen.x(share)} y2={bottom} />
      ))}
      <line {...pen.ink('axis')} x2={pen.x(1)} y1={bottom} y2={bottom} />
      <BottomTicks pen={pen} ticks={axis.ticks} y={bottom} />
      {bars.map((bar, index) => {
        const [share, y] = [axis.shareOf(bar.value), index * row + row / 2];
        return pen.link(
          bar,
          <>
            <rect {...pen.ink('ground')} y={y - row / 2} width={pen.x(1)} height={row} />
            <text x={-10} y={y + 4.5} text-anchor="end" font-style={bar.isLatin && 'italic'} safe>
              {labels[index]}
            </text>
            {axis.isLog ? (
              <>
                <line {...pen.ink('stem')} x2={pen.x(share)} y1={y} y2={y} />
                <Dot pen={pen} share={share} y={y} value={bar.value} radius={5.5} />
              </>
            ) : (
              <rect {...pen.ink('bar')} y={y - row * 0.25} width={pen.x(share)} height={row * 0.5} />
            )}
            <text {...pen.ink('tick')} x={pen.x(share)} dx={axis.isLog ? 10 : 5} y={y + 4.5} safe>
              {formatRough(bar.value)}
            </text>
          </>,
        );
      })}
    </>
  );
  return { shapes, height: bottom + 28, left, right: widest(bars.map(({ value }) => formatRough(value))) };
}
