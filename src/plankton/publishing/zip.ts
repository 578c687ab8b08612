import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { outputStream } from './export-file.js';

/** A zip of these files, by name. Each is read only as fast as the zip is. */
export function zipOf(files: Readonly<Record<string, string | AsyncIterable<string>>>): Readable {
  const [archive, zip] = [new ZipFile(), outputStream()];
  const fail = (error: Error): unknown => zip.destroy(error);
  archive.on('error', fail).outputStream.pipe(zip);
  for (const [name, text] of Object.entries(files)) {
    const content = Readable.from(text, { objectMode: false }).on('error', fail);
    zip.on('close', () => content.destroy());
    archive.addReadStream(content, name);
  }
  archive.end();
  return zip;
}

/** Some readers take every line for a row, even within quotes. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
