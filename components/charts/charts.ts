import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { ChartName } from '../../src/plankton/exploring/exploration.js';
import type { Bar, Charts, SummaryChoice } from '../../src/plankton/exploring/summary/summary.js';
import { formatRough } from './axis.js';
import { drawBars } from './bars.js';
import { type Chart, SERIES } from './chart.js';
import { drawComposition } from './composition.js';
import { drawMap } from './map.js';
import { drawOverTime, drawSeasons, inkOfYear, monthName } from './over-time.js';
import { words } from './words.js';

type Maker = (charts: Charts, choice: SummaryChoice) => Chart | undefined;

/** Each chart's words and table. One that these records cannot fill is undefined. */
export const chartMakers: Record<ChartName, Maker> = {
  taxa({ leadingTaxa: bars, total }, { rank, scale }) {
    if (bars.length === 0) return undefined;
    return {
      title: words.leading({ rank }),
      isMean: total.kind === 'mean',
      caption: sentences(over(total.label, total.samples), unevenly(bars, total), scaleOf(scale, bars), starred(bars)),
      headings: [columnLabel(rank), total.label, words.samples()],
      rows: bars.map((bar) => ({ bar, figures: [bar.value, bar.samples] })),
      draw: (pen) => drawBars(pen, bars, scale),
    };
  },

  map({ map: { places, unplaced, notShown }, meanLabel }, { scale }) {
    if (places.length === 0) return undefined;
    // A mistyped position must not pass for the station itself.
    const isSplit = ({ label }: Bar): boolean => places.filter((place) => place.label === label).length > 1;
    const marks = places.map((place) => (isSplit(place) ? withSamples(place) : place));
    const leftOut = [
      unplaced > 0 && words.unplaced({ count: unplaced }),
      notShown > 0 && words.smallerLeftOut({ count: notShown }),
    ];
    return {
      title: words.map(),
      isMean: true,
      caption: sentences(over(meanLabel, samplesIn(places)), scaleOf(scale, places), ...leftOut, words.coast()),
      headings: [columnLabel('station'), meanLabel, words.samples(), columnLabel('latitude'), columnLabel('longitude')],
      rows: places.map((bar) => ({ bar, figures: [bar.value, bar.samples, bar.latitude, bar.longitude] })),
      draw: (pen) => drawMap(pen, marks, scale),
    };
  },

  composition({ composition: stacks, total, notShown }, { by, scale }) {
    const taxa = stacks[0]?.segments ?? [];
    const counted = ({ value, samples }: Bar): number | null => (total.kind === 'mean' && samples === 0 ? null : value);
    const how = taxa.length > 1 ? words.shares() : scaleOf(scale, stacks);
    const legend = taxa.map(({ label, isLatin }, index) => ({ label, isLatin, ink: SERIES[index] ?? 'others' }));
    return {
      title: words.composition({ ofTaxa: taxa.length > 1, by }),
      isMean: total.kind === 'mean',
      caption: sentences(
        over(total.label, samplesIn(stacks)),
        how,
        starred(taxa),
        notShown > 0 && words.smallerLeftOut({ count: notShown }),
      ),
      legend: taxa.length > 1 ? legend : [],
      headings: [columnLabel(by), total.label, words.samples(), ...taxa.map(({ label }) => label)],
      rows: stacks.map((bar) => ({ bar, figures: [bar.value, bar.samples, ...bar.segments.map(counted)] })),
      draw: (pen) => drawComposition(pen, stacks, scale),
    };
  },

  time({ overTime: bars, period, total }, { scale }) {
    const dated = bars.filter(({ start }) => start !== null);
    const undated = bars.find(({ start }) => start === null);
    const leftOut = undated && words.undated({ figure: formatRough(undated.value) });
    return {
      title: words.time(),
      isMean: total.kind === 'mean',
      caption: sentences(
        over(total.label, samplesIn(bars)),
        words.byPeriod({ period }),
        scaleOf(scale, dated),
        leftOut,
      ),
      headings: [columnLabel('date'), total.label, words.samples()],
      rows: bars.map((bar) => ({ bar, figures: [bar.value, bar.samples] })),
      draw: (pen) => (dated.length > 0 ? drawOverTime(pen, dated, period, scale) : undefined),
    };
  },

  season({ seasons, meanLabel }, { scale }) {
    const { years, mean } = seasons;
    const months = years.flatMap((year) => year.months);
    if (months.length < 2) return undefined;
    const span = words.years({ first: years[0]?.year ?? '', last: years.at(-1)?.year ?? '' });
    const legend = years.map(({ year }, index) => ({ label: year, ink: inkOfYear(seasons, index) }));
    const means = (years.length > 1 ? mean : []).map(({ month, value, samples }) => ({
      bar: { label: words.meanOfMonth({ month: monthName(month) }), filters: [] },
      figures: [value, samples],
    }));
    return {
      title: words.season(),
      isMean: true,
      caption: sentences(over(meanLabel, samplesIn(months)), words.eachMonth(), scaleOf(scale, months)),
      legend: [
        ...(years.length > SERIES.length ? [{ label: span, ink: 'others' as const }] : legend),
        ...(years.length > 1 ? [{ label: words.meanOfYears(), ink: 'mean' as const }] : []),
      ],
      headings: [words.month(), meanLabel, words.samples()],
      rows: [...means, ...months.map((bar) => ({ bar, figures: [bar.value, bar.samples] }))],
      draw: (pen) => drawSeasons(pen, seasons, scale),
    };
  },

  depth({ depths: { bars, areClasses, unknown }, meanLabel }, { scale }) {
    if (bars.length === 0) return undefined;
    const how = [areClasses ? words.byDeepest() : words.byRange(), unknown > 0 && words.noDepth({ count: unknown })];
    return {
      title: words.depth(),
      isMean: true,
      caption: sentences(over(meanLabel, samplesIn(bars)), ...how, scaleOf(scale, bars)),
      headings: [columnLabel('depth'), meanLabel, words.samples()],
      rows: bars.map((bar) => ({ bar, figures: [bar.value, bar.samples] })),
      draw: (pen) => drawBars(pen, bars.map(withSamples), scale),
    };
  },

  stage({ stages: { bars, unstaged, notShown }, total }, { scale }) {
    if (bars.length === 0) return undefined;
    const leftOut = [
      unstaged && words.unstaged({ figure: formatRough(unstaged.value) }),
      notShown > 0 && words.smallerLeftOut({ count: notShown }),
    ];
    return {
      title: words.stage(),
      isMean: total.kind === 'mean',
      caption: sentences(over(total.label, total.samples), scaleOf(scale, bars), ...leftOut),
      headings: [columnLabel('stage'), total.label, words.samples()],
      rows: bars.concat(unstaged ?? []).map((bar) => ({ bar, figures: [bar.value, bar.samples] })),
      draw: (pen) => drawBars(pen, bars, scale),
    };
  },
};

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

const over = (measure: string, samples: number): string => words.over({ measure, samples });

const samplesIn = (bars: readonly { samples: number }[]): number => bars.reduce((sum, { samples }) => sum + samples, 0);

function scaleOf(scale: SummaryChoice['scale'], bars: readonly Bar[]): string {
  if (scale !== 'log' || bars.every(({ value }) => value <= 0)) return '';
  return sentences(words.logScale(), bars.some(({ value }) => value <= 0) && words.hollowZero());
}

const withSamples = <Mark extends Bar>(bar: Mark): Mark => ({ ...bar, label: `${bar.label} (n = ${bar.samples})` });

const starred = (bars: readonly Bar[]): string | false =>
  bars.some((bar) => bar.isUnclassified) && words.unclassified();

function unevenly(bars: readonly Bar[], { kind, samples }: Charts['total']): string | false {
  return kind === 'mean' && bars.some((bar) => bar.samples !== samples) && words.whereCounted();
}
