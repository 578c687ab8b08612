import type { ChartFormat } from '../../src/plankton/exploring/exploration.js';
import { type Chart, INKS, type Pen, px, shortened, TEXT_COLOUR, textWidth } from './chart.js';

const [WIDTH, MARGIN] = [960, 24];
const ROOM = WIDTH - 2 * MARGIN;
const PNG_ZOOM = 2;
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The chart by itself, on white, with its title, caption and legend. `source` says which records it is of. */
export async function chartFile(chart: Chart, source: string, format: ChartFormat): Promise<Buffer | undefined> {
  const picture = pictureOf(chart, source);
  if (picture === undefined) return undefined;
  const svg = Buffer.from(String(picture).replace(NOT_IN_XML, ' '));
  if (format === 'svg') return svg;
  const { default: sharp } = await import('sharp');
  return sharp(svg, { density: 72 * PNG_ZOOM })
    .png()
    .toBuffer();
}

// Slide programs misplace percentages, so a first drawing only finds the margins, and a second is in pixels.
function penOf(width: number): Pen {
  return { isFile: true, x: (share) => px(share * width), ink: (ink) => INKS[ink], link: (_, shapes) => shapes };
}

function pictureOf(chart: Chart, source: string): JSX.Element | undefined {
  const trial = chart.draw(penOf(ROOM));
  const drawing = trial?.width ? trial : trial && chart.draw(penOf(ROOM - trial.left - trial.right));
  if (!drawing) return undefined;
  const [caption, footer] = [wrapped(chart.caption, 108), wrapped(source, 134)];
  const safeShapes = drawing.shapes;
  const legend = legendOf(chart, 62 + caption.length * 21);
  const top = (legend.at(-1)?.y ?? 42 + caption.length * 21) + 20;
  const height = Math.ceil(top + drawing.height + footer.length * 17 + MARGIN);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={WIDTH}
      height={height}
      viewBox={`0 0 ${WIDTH} ${height}`}
      font-family="Helvetica, Arial, sans-serif"
      font-size={15}
      fill={TEXT_COLOUR}
    >
      <title safe>{chart.title}</title>
      <rect width={WIDTH} height={height} fill="#fff" />
      <text x={MARGIN} y={38} font-size={21} font-weight="bold" safe>
        {chart.title}
      </text>
      {caption.map((line, index) => (
        <text {...INKS.tick} x={MARGIN} y={63 + index * 21} safe>
          {line}
        </text>
      ))}
      {legend.map(({ label, ink, isLatin, x, y }) => (
        <>
          <rect {...INKS[ink]} x={x} y={y - 11} width={12} height={12} rx={2} />
          <text x={x + 18} y={y} font-style={isLatin && 'italic'} safe>
            {label}
          </text>
        </>
      ))}
      <g transform={`translate(${MARGIN + drawing.left} ${top})`}>{safeShapes}</g>
      {footer.map((line, index) => (
        <text {...INKS.tick} x={MARGIN} y={top + drawing.height + 20 + index * 17} font-size={12} safe>
          {line}
        </text>
      ))}
    </svg>
  );
}

function legendOf({ legend = [] }: Chart, top: number) {
  let [next, y] = [MARGIN, top + 8];
  return legend.map((entry) => {
    const label = shortened(entry.label, 60);
    const width = textWidth(label, { isFile: true }) + 36;
    if (next + width > WIDTH) [next, y] = [MARGIN, y + 22];
    next += width;
    return { ...entry, label, x: px(next - width), y };
  });
}

const wrapped = (text: string, letters: number): string[] =>
  text.match(new RegExp(`[^ ].{0,${letters - 1}}(?= |$)|[^ ]{${letters}}`, 'gsu')) ?? [];
