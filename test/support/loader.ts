import { readFileSync } from 'node:fs';
import { testClient } from '../../src/hx/testing.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { settled } from './background.js';
import { withServer } from './server.js';

export const fileAt = (path, name = path.split(/[\\/]/).at(-1)) => new File([readFileSync(path)], name);

/** Markup as the words that it shows. */
export const textOf = (html) =>
  html
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** Wraps a test so that it gets the loader's test client, on a server that runs jobs. */
export const withLoader = (body, flags = {}) =>
  withServer(
    (server) => {
      const { uploads } = server.background;
      const client = testClient(LoaderView, server.url);
      const ended = (id) => settled(uploads, { id });
      return body({
        ...server,
        ...client,
        ended,
        check: async (path) => ended((await uploads.add(1, fileAt(path))).id),
        shown: async (uploadId) => {
          await ended(uploadId);
          return textOf((await client.actions.openUpload({ uploadId })).html);
        },
        importNow: async ({ id }, choices = {}) => {
          await client.actions.importUpload({ uploadId: id, revision: (await ended(id)).revision, ...choices });
          return ended(id);
        },
      });
    },
    { jobs: 1, ...flags },
  );

/** A wide sheet that no template knows, with a total among its taxa. */
export const WIDE_ROWS = [
  ['Cruise', 'Station', 'Date', 'Calanus finmarchicus', 'Oithona similis', 'Temora longicornis', 'Total'],
  ['C1', 'A', '2024-04-03', 1, 2, 3, 6],
  ['C1', 'B', '2024-04-04', 4, 5, 7, 16],
];

export const chooseFiles = (page, files) => page.getByLabel('Choose spreadsheets').setInputFiles(files);

export const importButton = (page) => page.getByRole('button', { name: 'Import', exact: true });
