import { checkUpload, importUpload } from '../../src/uploads/sheets/import-upload.js';
import { makePreview } from '../../src/uploads/sheets/make-preview.js';
import { withBackground } from '../support/background.js';
import { contextOf, ME, sent } from './fixtures.js';

/** Runs the jobs in this thread, one at a time, so that a test can act between any two. */
export const stepByStep = (body, flags = {}) =>
  withBackground({ jobs: 0, ...flags }, async (install) => {
    const { db, settings, uploads } = install;
    const context = contextOf(db, settings);
    const jobs = { preview: makePreview, check: checkUpload, import: importUpload };
    const perform = (task) => jobs[task.name](context, task, task.choices);
    async function step() {
      const job = await db.selectFrom('jobs').selectAll().orderBy('id').executeTakeFirst();
      if (!job) return undefined;
      await context.backlog.remove(job.id);
      await perform(JSON.parse(job.task));
      return JSON.parse(job.task);
    }
    async function after(action) {
      const { id } = await action;
      while (await step());
      return uploads.get(ME, id);
    }
    const check = (content) => after(uploads.add(ME, sent(content)));
    const start = ({ id, revision }, choices) => uploads.startImport(ME, id, revision, choices);
    await body({ ...install, context, perform, step, after, check, start });
  });
