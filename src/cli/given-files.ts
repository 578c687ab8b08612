import { readFile, stat } from 'node:fs/promises';
import { z } from 'zod';
import { Refusal } from '../base/refusal.js';

export async function requireFile(file: string): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (!found) throw new Refusal(`There is no file ${file}.`, 'missing');
  if (found.isDirectory()) throw new Refusal(`${file} is a folder, not a file.`);
}

/** `what` finishes the sentence "It is not …". */
export async function readJson<T>(file: string, schema: z.ZodType<T>, what: string): Promise<T> {
  await requireFile(file);
  try {
    // The decoder drops the byte order mark that Windows editors write.
    return schema.parse(JSON.parse(new TextDecoder().decode(await readFile(file))));
  } catch (error) {
    throw new Refusal(`${file} is not ${what}.\n${error instanceof z.ZodError ? z.prettifyError(error) : error}`);
  }
}
