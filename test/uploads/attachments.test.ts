import { buffer } from 'node:stream/consumers';
import * as XLSX from '@e965/xlsx';
import sharp from 'sharp';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ZipFile } from 'yazl';
import { sweepFiles } from '../../src/uploads/sweep.js';
import { jobsDone, withBackground } from '../support/background.js';
import { rejection } from '../support/rejection.js';
import { workbookBytes } from '../support/workbooks.js';
import { addMission, contextOf, ME, photo, sent, storedFiles } from './fixtures.js';

const PDF = '%PDF-1.7\n%%EOF\n';

function docx() {
  const zip = new ZipFile();
  for (const name of ['[Content_Types].xml', 'word/document.xml']) zip.addBuffer(Buffer.from('<a/>'), name);
  zip.end();
  return buffer(zip.outputStream);
}

function doc() {
  const container = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(container, 'WordDocument', Buffer.from('text'));
  return XLSX.CFB.write(container, { type: 'buffer' });
}

const attach = async (attachments, mission, file) =>
  attachments.get(...(await attachments.addAll(ME, mission, [file])));

test(
  'a file is known by its content, and only a photo may be shown',
  withBackground({ jobs: 0 }, async ({ db, attachments }) => {
    const mission = await addMission(db);
    const cases = [
      [await photo('jpeg'), 'net.JPEG', ['net.JPEG', 'image/jpeg', true]],
      [await photo('png'), 'net.jpg', ['net.jpg.png', 'image/png', true]],
      [await photo('gif'), 'C:\\photos\\net\r\n.gif', ['net.gif', 'image/gif', true]],
      [PDF, 'log\u202e\0.html', ['log.html.pdf', 'application/pdf', false]],
      [doc(), 'é 🦐.doc', ['é 🦐.doc', 'application/msword', false]],
      [
        await docx(),
        '../',
        ['unnamed.docx', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document', false],
      ],
    ];
    for (const [content, name, expected] of cases) {
      const opened = await attachments.open((await attach(attachments, mission, sent(content, name))).id);
      assert.equal([opened.name, opened.mediaType, opened.inline], expected);
      assert.ok((await buffer(opened.content)).equals(Buffer.from(content)));
    }
    const listed = await attachments.list(mission);
    assert.equal(
      listed.map(({ kind }) => kind),
      ['docx', 'doc', 'pdf', 'gif', 'png', 'jpeg'],
    );
  }),
);

test(
  'any other file is refused by its cause, and leaves nothing behind',
  withBackground({ jobs: 0, 'max-attachment-mb': 0.5 }, async ({ db, settings, attachments }) => {
    const mission = await addMission(db);
    const refusalOf = async (content, id = mission) =>
      (await rejection(attach(attachments, id, sent(content, 'a.png')))).message;
    const sheets = ['xlsx', 'xls'].map((format) => workbookBytes([['WordDocument']], { format }));
    for (const content of ['<svg onload="alert(1)"/>', 'PK\x03\x04 cut short', ...sheets]) {
      assert.match(await refusalOf(content), '“a.png” is not a JPEG, PNG or GIF photo, a PDF or a Word document');
    }
    assert.match(await refusalOf(''), 'is empty');
    assert.match(await refusalOf(PDF.padEnd(600_000)), 'limit of 0.5 MB for an attachment');
    assert.match(await refusalOf(PDF, mission + 1), 'mission has been deleted');
    assert.equal(storedFiles(settings), []);
  }),
);

test(
  'a photo gets an upright thumbnail, unless it is damaged or has too many pixels',
  withBackground({}, async ({ db, settings, attachments }) => {
    const mission = await addMission(db);
    const turned = await sharp(await photo('jpeg'))
      .withMetadata({ orientation: 6 })
      .toBuffer();
    const { id, thumbnail } = await attach(attachments, mission, sent(turned));
    assert.is(thumbnail, 'pending');
    for (const content of [turned.subarray(0, 30), await photo('png', 8100, 8000), PDF]) {
      await attach(attachments, mission, sent(content));
    }
    await jobsDone(db);
    assert.equal(
      (await attachments.list(mission)).map((each) => each.thumbnail),
      ['none', 'failed', 'failed', 'ready'],
    );
    const { width, height } = await sharp(await buffer((await attachments.openThumbnail(id)).content)).metadata();
    assert.equal([width, height], [240, 480]);

    await attachments.delete(id);
    assert.is(storedFiles(settings).length, 3);
    assert.is((await rejection(attachments.open(id))).kind, 'missing');
  }),
);

test(
  'attachments go with their mission',
  withBackground({ jobs: 0 }, async ({ db, settings, attachments }) => {
    const mission = await addMission(db);
    const { id } = await attach(attachments, mission, sent(PDF));
    await db.updateTable('missions').set({ state: 'deleted' }).execute();
    assert.equal(await attachments.list(mission), []);
    assert.is((await rejection(attachments.open(id))).kind, 'missing');
    await sweepFiles(contextOf(db, settings));
    assert.equal(storedFiles(settings), []);
  }),
);

test.run();
