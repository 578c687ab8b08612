import { z } from 'zod';
import { LookupTask } from '../plankton/naming/lookups.js';

const ofUpload = { uploadId: z.int(), revision: z.int() };

export const ImportChoices = z.object({
  skipInvalid: z.boolean().optional(),
  keepExisting: z.boolean().optional(),
  replaceAlike: z.boolean().optional(),
});

export type ImportChoices = z.infer<typeof ImportChoices>;

/** What a job is to do. Tasks wait in the database, so a later release must still understand each of these. */
export const Task = z.discriminatedUnion('name', [
  z.object({ name: z.literal('preview'), ...ofUpload, choices: ImportChoices.optional() }),
  z.object({ name: z.literal('check'), ...ofUpload, choices: ImportChoices.optional() }),
  z.object({ name: z.literal('import'), ...ofUpload, choices: ImportChoices }),
  z.object({ name: z.literal('thumbnail'), attachmentId: z.int() }),
  z.object({ name: z.literal('sweep') }),
  LookupTask,
]);

export type Task = z.infer<typeof Task>;

export type SheetTask = Extract<Task, { uploadId: number }>;
