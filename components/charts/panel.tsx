import type { PropsWithChildren } from '@kitajs/html';
import type { ActionAttributes } from '../../src/hx/index.js';
import { type ChartFormat, chartFormats } from '../../src/plankton/exploring/exploration.js';
import type { Bar } from '../../src/plankton/exploring/summary/summary.js';
import { formatFigure } from '../format.js';
import { Icon } from '../ui/icon.js';
import type { Chart, Drawing, Pen } from './chart.js';
import { words } from './words.js';

/** The attributes of a link that adds a bar's filters. */
export type LinkTo = (bar: Pick<Bar, 'filters'>) => ActionAttributes & { href: string };

/** A plot that needs more than this gets a row to itself. */
const HALF_PAGE_PLOT = 200;

interface Props {
  id: string;
  chart: Chart;
  linkTo: LinkTo;
  addressOf(format: ChartFormat): string;
}

/** A chart on the page, with its table and its files. Its children stand beside its title. */
export function ChartPanel({ id, chart, linkTo, addressOf, children }: PropsWithChildren<Props>): JSX.Element {
  const { title, caption, legend = [] } = chart;
  const drawing = chart.draw(penOf(linkTo, chart.isMean));
  return (
    <div id={id} class={(drawing?.leastWidth ?? 0) > HALF_PAGE_PLOT ? 'chart chart-wide' : 'chart'}>
      <div class="chart-heading">
        <h3 safe>{title}</h3>
        {children}
        <div class="text-nowrap">
          {drawing !== undefined &&
            chartFormats.map((format) => (
              <a
                class="btn btn-sm btn-quiet"
                href={addressOf(format)}
                aria-label={words.saveAs({ title, format: format.toUpperCase() })}
              >
                <Icon name="download" /> <span safe>{format.toUpperCase()}</span>
              </a>
            ))}
        </div>
      </div>
      <p safe>{caption}</p>
      {legend.length > 0 && (
        <ul class="legend">
          {legend.map(({ label, ink, isLatin }) => (
            <li class={isLatin ? `${ink} fst-italic` : ink} safe>
              {label}
            </li>
          ))}
        </ul>
      )}
      {drawing !== undefined && <Plot drawing={drawing} title={title} />}
      <Figures chart={chart} linkTo={linkTo} />
    </div>
  );
}

function penOf(linkTo: LinkTo, isMean: boolean): Pen {
  return {
    isFile: false,
    x: (share) => `${Number((share * 100).toFixed(2))}%`,
    ink: (ink) => ({ class: ink }),
    // Its title is both its name and its tooltip.
    link: (bar, shapes, skipped) =>
      bar.filters.length === 0 ? (
        shapes
      ) : (
        <a {...linkTo(bar)} tabindex={skipped ? -1 : undefined}>
          <title safe>
            {words.bar({ label: bar.label, figure: formatFigure(bar.value), samples: isMean ? bar.samples : 0 })}
          </title>
          {shapes}
        </a>
      ),
  };
}

// The page allows no inline style, so empty pictures hold the margins open.
function Plot({ drawing, title }: { drawing: Drawing; title: string }): JSX.Element {
  const { shapes, height, left, right, width, leastWidth = 0 } = drawing;
  if (width) {
    return (
      <svg class="plot map" viewBox={`${-left} -1 ${left + width + right} ${height}`} aria-label={title}>
        {shapes}
      </svg>
    );
  }
  return (
    <div class="plot">
      <svg width={left} height={0} aria-hidden="true" />
      <svg class="plot-area" width={leastWidth || 1} height={height} aria-label={title}>
        {shapes}
      </svg>
      <svg width={right} height={0} aria-hidden="true" />
    </div>
  );
}

function Figures({ chart: { title, headings, rows }, linkTo }: Pick<Props, 'chart' | 'linkTo'>): JSX.Element {
  return (
    <details class="figures">
      <summary>{words.table()}</summary>
      <div class="table-responsive">
        <table class="table table-sm" aria-label={title}>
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
            {rows.map(({ bar, figures }) => (
              <tr>
                <th scope="row">
                  {bar.filters.length > 0 ? (
                    <a {...linkTo(bar)} safe>
                      {bar.label}
                    </a>
                  ) : (
                    <span safe>{bar.label}</span>
                  )}
                </th>
                {figures.map((figure) => (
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
