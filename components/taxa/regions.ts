import { hxEvent, region } from '../../src/hx/index.js';

export const taxonPanels = region('taxon-panels');
export const recordedTaxa = region('recorded-taxa');
export const taxonTable = region('taxon-table');
export const unlistedNames = region('unlisted-names');

export const TAXA_CHANGED = hxEvent('taxa-changed');
