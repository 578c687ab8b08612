import { type Region, region } from '../../src/hx/index.js';

/** Holds whichever upload is open. */
export const workspace = region('workspace');
export const recentUploads = region('recent-uploads');

// Each is named by its upload, so that a late reply about one cannot land in another that has since been opened.
export const uploadPanel = (id: number): Region => region(`upload-${id}`);
export const readingFields = (id: number): Region => region(`upload-${id}-reading`);
export const answerFields = (id: number): Region => region(`upload-${id}-answers`);
export const uploadProgress = (id: number): Region => region(`upload-${id}-progress`);
export const uploadOutcome = (id: number): Region => region(`upload-${id}-outcome`);
export const uploadIssues = (id: number): Region => region(`upload-${id}-issues`);
export const uploadRow = (id: number): Region => region(`recent-${id}`);
export const uploadRowStatus = (id: number): Region => region(`recent-${id}-status`);

export const mappingResult = region('mapping-result');
export const mappingWatch = region('mapping-watch');

export const uploadUrl = (id: number): string => `/plankton?upload=${id}`;
export const mappingUrl = (id: number): string => `/plankton/${id}/mapping`;
