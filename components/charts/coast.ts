import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type GeoProjection, geoArea, geoDistance, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';

type Point = [longitude: number, latitude: number];
type Atlas = Parameters<typeof feature>[0];

/** One piece of land: its shores, each as longitudes and latitudes in turn, within `reach` radians of `start`. */
interface Land {
  rings: Float32Array[];
  start: Point;
  reach: number;
}

const RADIANS = Math.PI / 180;
/** Far from the map, a shore keeps one point in so many. */
const STRIDE = 32;
const loaded = new Map<string, Land[]>();
/** Most filters leave the stations, and so the coast, as they were. */
let latest = { view: '', path: '' };

/** Natural Earth's land as an SVG path, as far as `reach` radians from `centre`, in the detail that the scale can show. */
export function coastPath(projection: GeoProjection, centre: Point, reach: number): string {
  const view = String([projection.rotate(), projection.scale(), projection.translate(), projection.clipExtent()]);
  if (view === latest.view) return latest.path;
  const detail = reach < 5 * RADIANS ? '10m' : reach < 40 * RADIANS ? '50m' : '110m';
  const lands = loaded.get(detail) ?? load(detail);
  loaded.set(detail, lands);
  const isFar = (point: Point): boolean => geoDistance(point, centre) > 3 * reach;
  const near = lands.filter((land) => geoDistance(land.start, centre) < land.reach + reach);
  const coordinates = near.map(({ rings }) => rings.map((ring) => pointsOf(ring, isFar)));
  latest = { view, path: pathOf(projection, { type: 'MultiPolygon', coordinates }) };
  return latest.path;
}

function pointsOf(ring: Float32Array, isFar: (point: Point) => boolean): Point[] {
  const points: Point[] = [];
  for (let at = 0; at < ring.length; ) {
    const point: Point = [ring[at] ?? 0, ring[at + 1] ?? 0];
    points.push(point);
    at += ring.length - at > 200 * STRIDE && isFar(point) ? 2 * STRIDE : 2;
  }
  return points;
}

// A polygon at a time, since the finest atlas as GeoJSON would take 100 MB.
function load(detail: string): Land[] {
  const file = createRequire(import.meta.url).resolve(`world-atlas/land-${detail}.json`);
  const atlas: Atlas = JSON.parse(readFileSync(file, 'utf8'));
  const shapes = atlas.objects.land?.type === 'GeometryCollection' ? atlas.objects.land.geometries : [];
  const polygons = shapes.flatMap((shape) => (shape.type === 'MultiPolygon' ? shape.arcs : []));
  return polygons.flatMap((arcs) => {
    // English: TopoJSON's own word.
    const { geometry } = feature(atlas, { type: 'Polygon', arcs });
    const [outline = []] = geometry.coordinates;
    const [longitude = 0, latitude = 0] = outline[0] ?? [];
    const degrees = outline.reduce(
      (most, [x = 0, y = 0]) => Math.max(most, Math.hypot(x - longitude, y - latitude)),
      0,
    );
    // A few islets are wound the wrong way, and would stand for all the rest of the globe.
    if (degrees < 1 && geoArea(geometry) > 1) return [];
    return { rings: geometry.coordinates.map(packed), start: [longitude, latitude], reach: degrees * RADIANS };
  });
}

function packed(ring: number[][]): Float32Array {
  const numbers = new Float32Array(ring.length * 2);
  for (const [index, point] of ring.entries()) numbers.set(point, index * 2);
  return numbers;
}

/** In whole pixels and short steps, to spare a ship's link. */
function pathOf(projection: GeoProjection, shape: Parameters<ReturnType<typeof geoPath>>[0]): string {
  let path = '';
  let ring: [number, number][] = [];
  const lineTo = (x: number, y: number): void => {
    const [point, last] = [[Math.round(x), Math.round(y)] satisfies Point, ring.at(-1)];
    if (!last || Math.hypot(x - last[0], y - last[1]) >= 1.5) ring.push(point);
  };
  const closePath = (): void => {
    const steps = ring.map(([x, y], index) => `${x - (ring[index - 1]?.[0] ?? 0)} ${y - (ring[index - 1]?.[1] ?? 0)}`);
    if (steps.length > 2) path += `M${steps[0]}l${steps.slice(1).join(' ')}z`.replaceAll(' -', '-');
    ring = [];
  };
  geoPath(projection, { moveTo: lineTo, lineTo, closePath, beginPath() {}, arc() {} })(shape);
  return path;
}
