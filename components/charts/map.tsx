import { type GeoProjection, geoAzimuthalEqualArea, geoCentroid, geoDistance, geoGraticule, geoPath } from 'd3-geo';
import { scaleLinear } from 'd3-scale';
import type { MapPlace, Scale } from '../../src/plankton/exploring/summary/summary.js';
import { formatExact } from '../format.js';
import { formatRough, valueAxis } from './axis.js';
import { type Drawing, type Pen, px, shortened, textWidth } from './chart.js';
import { coastPath } from './coast.js';
import { words } from './words.js';

type Point = [number, number];

/** The least distance from the middle of the map to its top, in radians: some 190 km, so that a coast is in sight. */
const LEAST_REACH = 0.03;
const STEPS = [0.5, 1, 2, 5, 10, 20, 30];
const MOST_LABELLED = 40;

/** An equal-area map about the samples' own centre, so it holds at a pole and across 180°. */
export function drawMap(pen: Pen, places: readonly MapPlace[], scale: Scale): Drawing {
  const [width, height, largest] = pen.isFile ? [850, 500, 22] : [470, 360, 15];
  const { projection, centre, reach } = fitted(places, width, height);
  const step = STEPS.find((degrees) => degrees > reach * 12) ?? 30;
  const steps: Point = [
    STEPS.find((degrees) => degrees * Math.cos((centre[1] * Math.PI) / 180) >= step * 0.7) ?? 30,
    step,
  ];
  const graticule = geoGraticule()
    .extent([
      [-180, -90],
      [180, 90],
    ])
    .step(steps)();
  const { radiusOf, key } = sizes(places, scale, largest * (places.length > MOST_LABELLED ? 0.7 : 1));
  const marks = places
    .toSorted((a, b) => b.value - a.value)
    .map((place) => {
      const [x = 0, y = 0] = projection([place.longitude, place.latitude]) ?? [];
      return { place, x: px(x), y: px(y), r: radiusOf(place.value) };
    });
  const keyY = height + 34 + largest;
  const shapes = (
    <>
      <rect {...pen.ink('sea')} width={width} height={height} />
      <path {...pen.ink('rule')} d={geoPath(projection).digits(0)(graticule) ?? ''} />
      <path {...pen.ink('land')} d={coastPath(projection, centre, reach)} stroke-linejoin="round" />
      <rect {...pen.ink('axis')} width={width} height={height} />
      {crossings(projection, 0, steps[0], width, (x) => [x, height]).map(({ at, degrees }) => (
        <text {...pen.ink('tick')} x={at} y={height + 18} text-anchor="middle" safe>
          {degrees % 180 === 0
            ? `${Math.abs(degrees)}°`
            : words.longitude({ degrees: formatExact(Math.abs(degrees)), isWest: degrees < 0 })}
        </text>
      ))}
      {crossings(projection, 1, steps[1], height, (y) => [0, y]).map(({ at, degrees }) => (
        <text {...pen.ink('tick')} x={-5} y={at + 4} text-anchor="end" safe>
          {`${formatExact(Math.abs(degrees))}°${degrees < 0 ? 'S' : 'N'}`}
        </text>
      ))}
      {marks.map(({ place, ...at }) => pen.link(place, <Bubble pen={pen} value={place.value} {...at} />))}
      {labelsFor(pen, marks, width).map(({ text, x, y }) => (
        <text x={x} y={y} font-size={pen.isFile ? 12 : 10} pointer-events="none" safe>
          {text}
        </text>
      ))}
      {key.map((value, index) => {
        const [x, r] = [index * (pen.isFile ? 150 : 118) + largest, radiusOf(value)];
        return (
          <>
            <Bubble pen={pen} value={value} x={x} y={keyY} r={r} />
            <text x={x + r + 6} y={keyY + 4.5} safe>
              {formatRough(value)}
            </text>
          </>
        );
      })}
    </>
  );
  return { shapes, width, height: keyY + largest + 4, left: step < 1 ? 60 : 48, right: 2 };
}

function Bubble({ pen, value, x, y, r }: { pen: Pen; value: number; x: number; y: number; r: number }): JSX.Element {
  return <circle {...pen.ink(value > 0 ? 'bubble' : 'zero')} cx={x} cy={y} r={r} />;
}

function fitted(places: readonly MapPlace[], width: number, height: number) {
  const coordinates = places.map(({ longitude, latitude }) => [longitude, latitude]);
  const points = { type: 'MultiPoint' as const, coordinates };
  const [longitude, latitude] = geoCentroid(points);
  const projection = geoAzimuthalEqualArea()
    .rotate([-longitude || 0, -latitude || 0])
    .scale(1)
    .translate([0, 0]);
  const [[west, north], [east, south]] = geoPath(projection).bounds(points);
  const scale = Math.min((width * 0.74) / (east - west), (height * 0.74) / (south - north), height / 2 / LEAST_REACH);
  projection
    .scale(scale)
    .translate([(width - scale * (west + east)) / 2, (height - scale * (north + south)) / 2])
    .clipExtent([
      [0, 0],
      [width, height],
    ]);
  const centre: Point = projection.invert?.([width / 2, height / 2]) ?? [0, 0];
  // The corner of a map of the whole world is off the globe.
  const isWorld = Math.hypot(width, height) / 2 / scale > 1.5;
  return { projection, centre, reach: isWorld ? Math.PI : geoDistance(centre, projection.invert?.([0, 0]) ?? centre) };
}

/** A circle's area follows its value, or on a log scale its radius follows the logarithm. */
function sizes(places: readonly MapPlace[], scale: Scale, largest: number) {
  const values = places.map(({ value }) => value);
  const [axis, most] = [valueAxis(values, scale), Math.max(...values)];
  const radiusOf = (value: number): number =>
    value > 0 ? px(Math.max(2, largest * (axis.isLog ? axis.shareOf(value) : Math.sqrt(value / most)))) : 2.5;
  const round = axis.isLog
    ? 10 ** Math.ceil(Math.log10(most))
    : (scaleLinear([0, most], [0, 1]).ticks(4).at(-1) ?? most);
  const shown = (axis.isLog ? [0.01, 0.1, 1] : [0.1, 0.5, 1]).map((share) => share * round);
  const key = most > 0 ? shown.filter((value) => axis.shareOf(value) > 0) : [];
  return { radiusOf, key: values.includes(0) ? [0, ...key] : key };
}

/** Where the graticule meets one edge of the map. */
function crossings(
  projection: GeoProjection,
  which: 0 | 1,
  step: number,
  length: number,
  pointAt: (at: number) => Point,
) {
  const found: { at: number; degrees: number }[] = [];
  const degreesAt = (at: number): number => projection.invert?.(pointAt(at))?.[which] ?? Number.NaN;
  for (let at = 12; at < length - 12; at++) {
    const [before, after] = [degreesAt(at), degreesAt(at + 1)];
    const isOnGlobe = Math.abs((projection([...(projection.invert?.(pointAt(at)) ?? [0, 0])])?.[which] ?? 0) - at) < 1;
    if (!isOnGlobe || Math.floor(before / step) === Math.floor(after / step)) continue;
    if (at - (found.at(-1)?.at ?? -99) > 50) found.push({ at, degrees: Math.round(before / step) * step });
  }
  return found;
}

/** Names the stations that have room beside them, largest first. */
function labelsFor(pen: Pen, marks: readonly { place: MapPlace; x: number; y: number; r: number }[], width: number) {
  if (marks.length > MOST_LABELLED) return [];
  const taken = marks.map(({ x, y, r }) => [x - r * 0.8, y - r * 0.8, x + r * 0.8, y + r * 0.8] as const);
  return marks.flatMap(({ place, x, y, r }) => {
    const text = shortened(place.label, 16);
    const length = textWidth(text, pen) * 0.9;
    const left = [x + r + 3, x - r - 3 - length].find((start) => {
      const isClear = taken.every(([x0, y0, x1, y1]) => start > x1 || start + length < x0 || y - 5 > y1 || y + 5 < y0);
      return isClear && start > 0 && start + length < width;
    });
    if (left === undefined) return [];
    taken.push([left, y - 5, left + length, y + 5]);
    return { text, x: px(left), y: px(y + 4) };
  });
}
