import type { Scale, Stack } from '../../src/plankton/exploring/summary/summary.js';
import { numberFormat } from '../format.js';
import { type Axis, Dot, upright, valueAxis } from './axis.js';
import { type Drawing, type Pen, px, SERIES, shortened, textWidth } from './chart.js';
import { words } from './words.js';

const percent = numberFormat({ style: 'percent' });
const [LEAST_COLUMN, WIDEST_COLUMN, FILE_LABELS] = [14, 0.14, 60];

/** A column for each station or sample: its taxa's shares, or its amount where there is only one taxon. */
export function drawComposition(pen: Pen, stacks: readonly Stack[], scale: Scale): Drawing {
  const ofShares = (stacks[0]?.segments.length ?? 0) > 1;
  const axis = ofShares
    ? shareAxis()
    : valueAxis(
        stacks.map(({ value }) => value),
        scale,
      );
  const { top, bottom, left, rules, y } = upright(pen, axis, pen.isFile ? 340 : 260);
  const width = Math.min(1 / stacks.length, WIDEST_COLUMN);
  const labels = stacks.map(({ label }) => shortened(label, 24));
  const longest = Math.max(...labels.map((label) => textWidth(label, pen)));
  const isLevel = (longest + 8) * stacks.length < (pen.isFile ? 820 : 260);
  const size = pen.isFile && stacks.length > FILE_LABELS * 0.8 ? px(820 / stacks.length) : undefined;
  const shapes = (
    <>
      {rules}
      {stacks.map((stack, index) => {
        const middle = (index + 0.5) / stacks.length;
        const band = { x: pen.x(middle - width * 0.42), width: pen.x(width * 0.84) };
        const span = (from: number, to: number) => ({ ...band, y: y(to), height: px(y(from) - y(to)) });
        const column = (
          <>
            <rect {...pen.ink('ground')} {...band} y={top} height={bottom - top} />
            <ColumnLabel pen={pen} share={middle} y={bottom} text={labels[index] ?? ''} isLevel={isLevel} size={size} />
            {!ofShares && axis.isLog && <Dot pen={pen} share={middle} y={y(stack.value)} value={stack.value} />}
            {!ofShares && !axis.isLog && <rect {...pen.ink('bar')} {...span(0, stack.value)} />}
          </>
        );
        // Where not every taxon was counted in every sample, their means do not add up to the stack's.
        const whole = stack.segments.reduce((sum, { value }) => sum + value, 0);
        let below = 0;
        const segments = stack.segments.map((segment, place) => {
          if (!ofShares || segment.value <= 0) return '';
          const from = below;
          below += segment.value / whole;
          const label = words.taxonIn({ taxon: segment.label, place: stack.label });
          return pen.link(
            { ...segment, label },
            <rect {...pen.ink(SERIES[place] ?? 'others')} {...span(from, below)} stroke-width={0} />,
            true,
          );
        });
        return [pen.link(stack, column), ...segments];
      })}
    </>
  );
  const height = Math.ceil(bottom + (isLevel ? 28 : (longest * (size ?? 15)) / 15 + 14));
  return { shapes, height, left, right: 4, leastWidth: stacks.length * LEAST_COLUMN };
}

const shareAxis = (): Axis => ({
  isLog: false,
  ticks: [0, 0.25, 0.5, 0.75, 1].map((share) => ({ label: percent(share), share })),
  shareOf: (share) => share,
});

interface LabelProps {
  pen: Pen;
  share: number;
  y: number;
  text: string;
  isLevel: boolean;
  size: number | undefined;
}

// A transform takes no percentages, so on the page an inner <svg> carries the label to its place.
function ColumnLabel({ pen, share, y, text, isLevel, size }: LabelProps): JSX.Element {
  const turned = { transform: 'rotate(-90)', x: -8, dy: '0.35em', 'text-anchor': 'end' };
  const label = (
    <text {...(isLevel ? { y: 20, 'text-anchor': 'middle' } : turned)} font-size={size} safe>
      {text}
    </text>
  );
  if (pen.isFile) return <g transform={`translate(${pen.x(share)} ${y})`}>{label}</g>;
  return (
    <svg x={pen.x(share)} y={y} aria-hidden="true">
      {label}
    </svg>
  );
}
