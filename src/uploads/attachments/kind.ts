import { open, readFile } from 'node:fs/promises';
import type { UploadTables } from '../../db/tables/uploads.js';

export type AttachmentKind = UploadTables['attachments']['kind'];

/** Only a photo may be shown by a browser: a PDF can hold scripts. */
export const kinds: Record<AttachmentKind, { mediaType: string; isPhoto: boolean; extensions: [string, ...string[]] }> =
  {
    jpeg: { mediaType: 'image/jpeg', isPhoto: true, extensions: ['.jpg', '.jpeg'] },
    png: { mediaType: 'image/png', isPhoto: true, extensions: ['.png'] },
    gif: { mediaType: 'image/gif', isPhoto: true, extensions: ['.gif'] },
    pdf: { mediaType: 'application/pdf', isPhoto: false, extensions: ['.pdf'] },
    doc: { mediaType: 'application/msword', isPhoto: false, extensions: ['.doc'] },
    docx: {
      mediaType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
      isPhoto: false,
      extensions: ['.docx'],
    },
  };

/** Judges by content alone. Word shares both of its containers with Excel, so those are looked into. */
export async function kindOf(path: string): Promise<AttachmentKind | undefined> {
  const start = await startOf(path);
  if (start.startsWith('\xff\xd8\xff')) return 'jpeg';
  if (start.startsWith('\x89PNG\r\n\x1a\n')) return 'png';
  if (/^GIF8[79]a/.test(start)) return 'gif';
  if (/^(\xef\xbb\xbf)?\s*%PDF-/.test(start)) return 'pdf';
  if (start.startsWith('PK\x03\x04')) return (await holdsWordXml(path)) ? 'docx' : undefined;
  if (start.startsWith('\xd0\xcf\x11\xe0')) return holdsWordStream(await readFile(path)) ? 'doc' : undefined;
  return undefined;
}

async function startOf(path: string): Promise<string> {
  const handle = await open(path);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(1024)).finally(() => handle.close());
  return buffer.toString('latin1', 0, bytesRead);
}

async function holdsWordXml(path: string): Promise<boolean> {
  const { openPromise } = await import('yauzl');
  try {
    for await (const { fileName } of (await openPromise(path)).eachEntry()) {
      if (/^word\/document\d*\.xml$/i.test(fileName)) return true;
    }
    return false;
  } catch {
    return false;
  }
}

// Directory entries are 128 bytes long, aligned, and start with their name. Looking for one follows none
// of the file's own pointers, so a damaged file cannot lead this thread round in circles.
function holdsWordStream(content: Buffer): boolean {
  const name = Buffer.from('WordDocument\0', 'utf16le');
  for (let at = content.indexOf(name); at >= 0; at = content.indexOf(name, at + name.length)) {
    if (at % 128 === 0) return true;
  }
  return false;
}

/** The name to save it under, with an extension that opens it as what it was judged to be. */
export function nameAs(kind: AttachmentKind, name: string): string {
  const { extensions } = kinds[kind];
  return extensions.some((extension) => name.toLowerCase().endsWith(extension)) ? name : name + extensions[0];
}
