import { type CallOptions, hxEvent, region } from '../../src/hx/index.js';

export const filterForm = region('filter-form');
export const savedFilters = region('saved-filters');
/** The chips and the results. One reply draws both, so they cannot disagree. */
export const explorer = region('explorer');
export const currentQuery = region('current-query');
export const results = region('results');
export const recordRows = region('record-rows');
export const recordDialog = region('record-dialog');
export const endOfRecords = region('end-of-records');

/** A record was corrected, withdrawn or restored. Lists are read again once that is committed. */
export const RECORDS_CHANGED = hxEvent('records-changed');

export const recordsAddress = (query: string): string => (query ? `/records?${query}` : '/records');

/** For every call that changes which records are shown, or how. */
export const exploring: CallOptions = { target: explorer, buildsOn: currentQuery, overlay: results };
