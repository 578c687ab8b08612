import { region } from '../../src/hx/index.js';

export const taxonPanels = region('taxon-panels');
export const taxonTable = region('taxon-table');
export const unlistedNames = region('unlisted-names');
