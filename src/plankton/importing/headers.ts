import { headerKey } from '../../sheets/values/header.js';
import type { Preview } from '../reading/preview.js';

const spellings = {
  date: ['date'],
  station: ['stn', 'stationname', 'station'],
  event: ['event', 'eventid'],
  depth: ['depth', 'startdepth'],
  gear: ['gear'],
  latitude: ['latitude'],
  longitude: ['longitude'],
  volume_filtered: ['volumefiltered'],
  taxon: ['taxa', 'taxonomicname', 'taxon'],
};

/** How a sheet heads the column that a field of its records comes from, if one column holds it. */
export function headerOf(field: keyof typeof spellings, preview: Preview | undefined): string | null {
  if (preview?.mapping) return preview.mapping.columns.find(({ role }) => role === field)?.header || null;
  return preview?.headers.find((header) => spellings[field].includes(headerKey(header))) ?? null;
}
