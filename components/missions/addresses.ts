import type { Filter } from '../../src/plankton/exploring/filter.js';
import { encodeQuery } from '../../src/plankton/exploring/record-query.js';
import type { SampleListing } from '../../src/plankton/model/sample.js';
import { samplesPanel } from './regions.js';

export const missionUrl = (id: number): string => `/missions/${id}`;

export const withdrawnUrl = (missionId: number): string => `${missionUrl(missionId)}/withdrawn`;

export function samplesUrl(missionId: number, { unfit, page }: SampleListing): string {
  const query = new URLSearchParams({ ...(unfit && { unfit: 'true' }), page: String(page) });
  return `${missionUrl(missionId)}?${query}${samplesPanel.selector}`;
}

/** The records that have exactly these values. */
export function recordsUrl(values: Partial<Record<(typeof LINKED)[number], string>>): string {
  const filters = LINKED.flatMap((column): Filter[] => {
    const value = values[column];
    return value === undefined ? [] : [{ column, match: 'is', value }];
  });
  return `/records?${encodeQuery({ filters })}`;
}

const LINKED = ['mission', 'sample', 'taxon'] as const;
