import { Toast, toasts } from '../../components/ui/index.js';
import { download, type Reply, reply } from '../hx/index.js';
import type { ExportFile } from '../plankton/publishing/export-file.js';
import type { Download } from '../uploads/store/files.js';

/** Closes the dialog, and says what it did. */
export const closeWith = (message: string): Reply =>
  reply()
    .swap(toasts, <Toast message={message} />, 'beforeend')
    .closeDialog();

export const exported = ({ fileName, mediaType, stream }: Omit<ExportFile, 'records'>): Reply =>
  download({ name: fileName, type: mediaType, body: stream });

export const served = ({ name, mediaType, content, inline }: Download): Reply =>
  download({ name, type: mediaType, body: content, inline });
