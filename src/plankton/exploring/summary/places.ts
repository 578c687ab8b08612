import { foldCase } from '../../../db/case-folding.js';
import { naturalOrder } from '../../model/natural-order.js';
import type { Cell } from './cells.js';
import { filtersOf } from './composition.js';
import type { Statistic } from './statistic.js';
import type { Charts, MapPlace } from './summary.js';

const MOST_PLACES = 400;
/** Some 30 km. A ship drifts about a station, but two missions may each have a station 1. */
const SAME_STATION_DEGREES = 0.27;

interface Spot {
  latitude: number;
  longitude: number;
  cells: [Cell, ...Cell[]];
}

/** A mark for each station, where its samples were taken on average. A sample with no station has its own. */
export function mapOf(statistic: Statistic): Charts['map'] {
  const stations = statistic.split(({ station, sample_id, latitude, longitude }) =>
    latitude === null || longitude === null ? null : (station ?? sample_id),
  );
  const spots = new Map<string | number, Spot[]>();
  for (const [station, cells] of stations) {
    if (station === null) continue;
    const key = typeof station === 'string' ? foldCase(station) : station;
    const known = spots.get(key) ?? [];
    spots.set(key, known);
    for (const cell of cells) {
      const [latitude, longitude] = [cell.place.latitude ?? 0, cell.place.longitude ?? 0];
      const squeeze = Math.cos((latitude * Math.PI) / 180);
      // Only the latest few, or a transect under one name would take quadratic time.
      const near = known
        .slice(-50)
        .find(
          (spot) => Math.hypot(spot.latitude - latitude, (spot.longitude - longitude) * squeeze) < SAME_STATION_DEGREES,
        );
      if (!near?.cells.push(cell)) known.push({ latitude, longitude, cells: [cell] });
    }
  }
  const places = [...spots.values()].flat().map(({ cells }) => placeOf(statistic, cells));
  const shown = places.sort((a, b) => b.value - a.value).slice(0, MOST_PLACES);
  return {
    places: shown.sort((a, b) => naturalOrder(a.label, b.label)),
    unplaced: statistic.over(stations.get(null) ?? []).samples,
    notShown: places.length - shown.length,
  };
}

function placeOf(statistic: Statistic, cells: Spot['cells']): MapPlace {
  const [{ place }] = cells;
  const mean = (field: 'latitude' | 'longitude'): number =>
    cells.reduce((sum, cell) => sum + (cell.place[field] ?? 0), 0) / cells.length;
  return {
    label: place.station ?? place.sample,
    ...{ latitude: mean('latitude'), longitude: mean('longitude'), ...statistic.over(cells) },
    filters: filtersOf(place, place.station === null ? 'sample' : 'station'),
  };
}
