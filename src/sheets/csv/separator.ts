/** A tie goes to the earlier, as the less likely to be part of a cell's text. */
const SEPARATORS = ['\t', ';', ',', '|'];

const QUOTED_CELL = /(?<=^|[\t;,|]) ?"(?:[^"]|"")*"(?= ?(?:$|[\t;,|]))/gm;
const NUMBER_WITH_COMMA = /(?<=^|[\t;|]) ?[-+<>]?[\d. \u00a0]*\d,\d+(?:e[-+]?\d+)? ?(?=$|[\t;|])/gi;

/** Consecutive lines that all hold a separator: the table, if it is the right one. */
interface Run {
  readonly separator: string;
  readonly first: number;
  lines: number;
  splits: number;
}

/** The separator that splits the header as well as the rows below it, whatever the titles above them hold. */
export function detectSeparator(sample: string): string {
  const lines = sample
    .replace(QUOTED_CELL, 'text')
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '')
    .map((line) => (/[\t;|]/.test(line) ? line.replace(NUMBER_WITH_COMMA, '0') : line));
  const [first, ...others] = SEPARATORS.flatMap((separator) => mainRun(lines, separator) ?? []);
  return first ? others.reduce((best, run) => (beats(run, best) ? run : best), first).separator : ',';
}

function mainRun(lines: readonly string[], separator: string): Run | undefined {
  let main: Run | undefined;
  let run: Run | undefined;
  for (const [index, line] of lines.entries()) {
    const splits = line.split(separator).length - 1;
    run = splits === 0 ? undefined : (run ?? { separator, first: index, lines: 0, splits: 0 });
    if (!run) continue;
    run.lines++;
    run.splits += splits;
    if (!main || run.splits > main.splits) main = run;
  }
  return main;
}

/** Of two that split the same rows, the right one starts a line higher, at the header. Otherwise it splits more. */
function beats(run: Run, other: Run): boolean {
  const headerLead = other.first - run.first;
  const endTogether = run.first + run.lines === other.first + other.lines;
  const longer = run.lines > other.lines ? run : other;
  const widthOf = ({ splits, lines }: Run): number => splits / lines;
  // One stray comma in each line of a wide table, titles included, is no rival.
  const isRival = widthOf(longer) >= 2 || Math.max(widthOf(run), widthOf(other)) < 3;
  return endTogether && headerLead !== 0 && isRival ? headerLead > 0 : run.splits > other.splits;
}
