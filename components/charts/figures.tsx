import type { Bar } from '../../src/plankton/exploring/summary/summary.js';
import { formatFigure } from '../format.js';
import type { LinkTo } from './bar-link.js';
import { words } from './words.js';

interface Props<Row extends Bar> {
  /** The chart's title. */
  of: string;
  /** For the bars' labels, and then for each of their figures. */
  headings: readonly string[];
  bars: readonly Row[];
  /** Null for what was not counted. */
  figuresOf(bar: Row): (number | null)[];
  linkTo: LinkTo;
}

/** A chart's figures as a table. */
export function Figures<Row extends Bar>({ of, headings, bars, figuresOf, linkTo }: Props<Row>): JSX.Element {
  return (
    <details class="figures">
      <summary>{words.figures()}</summary>
      <div class="table-responsive">
        <table class="table table-sm" aria-label={of}>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th scope="col" safe>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {bars.map((bar) => (
              <tr>
                <th scope="row">
                  <a {...linkTo(bar)} safe>
                    {bar.label}
                  </a>
                </th>
                {figuresOf(bar).map((figure) => (
                  <td safe>{figure === null ? words.notCounted() : formatFigure(figure)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
