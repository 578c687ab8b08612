import { hxEvent, type Region, region } from '../../src/hx/index.js';

export const samplesPanel = region('samples');
export const importsPanel = region('imports');
export const withdrawnList = region('withdrawn');
export const attachmentsPanel = region('attachments');
export const attachmentList = region('attachment-list');

export const attachmentItem = (id: number): Region => region(`attachment-${id}`);

/** The samples are read again once a change to them is committed, since that read may be slow. */
export const SAMPLES_CHANGED = hxEvent('samples-changed');
