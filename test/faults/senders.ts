import { parse } from 'csv-parse/sync';
import * as assert from 'uvu/assert';
import { WORKING } from '../../src/uploads/sheets/upload.js';
import { AttachmentsView } from '../../src/views/attachments-view.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { RecordsView } from '../../src/views/records-view.js';
import { countsCsv, photo, sent } from '../uploads/fixtures.js';

const ROWS = 2000;
const PASSING = /interrupted|disk.* full|store is not answering/;

const named = (table, name) => (db) => db.selectFrom(table).selectAll().where('name', '=', name).execute();

async function theOnly(user, table, name) {
  const rows = await user.look(named(table, name));
  assert.is(rows.length, 1, `${name} was acknowledged once, and is there ${rows.length} times`);
  return rows[0];
}

/** Imports one sheet after another into one mission. Each changes every record, by putting its number in the comment. */
export class SheetSender {
  done = 0;
  /** The number of the last sheet whose import was asked for. */
  asked = 0;
  /** Uploads that failed with a reason that passes, and were retried. */
  retried = 0;
  stage = 'between uploads';

  constructor(readonly user) {}

  async step() {
    const { user } = this;
    const number = this.done + 1;
    const [name, csv] = [`sheet-${number}.csv`, countsCsv(ROWS).replaceAll(',\n', `,sheet ${number}\n`)];
    this.stage = 'being sent';
    if (user.below(4) > 0) await user.transfer(name, csv);
    else await user.act(LoaderView, 'addFiles', { files: [sent(csv, name)] });
    const { id: uploadId } = await theOnly(user, 'uploads', name);
    for (;;) {
      const { status, revision, failure } = await user.waitFor(async (db) => {
        const [upload] = await named('uploads', name)(db);
        this.stage = upload.status;
        return !WORKING.includes(upload.status) && upload;
      });
      if (status === 'imported') break;
      if (status === 'checked') {
        this.asked = number;
        await user.act(LoaderView, 'importUpload', { uploadId, revision });
      } else {
        assert.match(failure ?? status, PASSING);
        this.retried++;
        await user.act(LoaderView, 'retryUpload', { uploadId });
      }
    }
    assert.ok((await user.act(LoaderView, 'downloadUpload', { uploadId })).html === csv, `${name} has changed`);
    await user.act(LoaderView, 'deleteUpload', { uploadId });
  }

  async check() {
    const published = (db) => db.selectFrom('revisions').select('id').where('state', '=', 'published').execute();
    assert.is((await this.user.look(published)).length, this.done, 'Each import lands once');
    assert.equal(await this.user.look((db) => db.selectFrom('uploads').select('name').execute()), []);
  }
}

/** Exports the records again and again. They are always all of one sheet, and never of one older than was acknowledged. */
export class Exporter {
  done = 0;

  constructor(
    readonly user,
    private readonly sheets: SheetSender,
  ) {}

  async step() {
    const oldest = await this.user.waitFor(() => this.sheets.done);
    const { html } = await this.user.act(RecordsView, 'exportRecords', { query: '', format: 'csv', shape: 'long' });
    const records = parse(html, { columns: true, bom: true });
    const total = records.reduce((sum, { value }) => sum + Number(value), 0);
    const sheets = [...new Set(records.map(({ comment }) => Number(comment.replace('sheet ', ''))))];
    assert.equal([records.length, total, sheets.length], [ROWS, (ROWS * (ROWS + 1)) / 2, 1]);
    assert.ok(sheets[0] >= oldest && sheets[0] <= this.sheets.asked, `Sheet ${sheets} is shown after ${oldest}`);
  }

  async check() {}
}

/** Attaches a photo or a field sheet, reads it back and deletes it. */
export class Attacher {
  done = 0;

  constructor(readonly user) {}

  async step() {
    const { user } = this;
    const listed = (db) => db.selectFrom('missions').select('id').where('state', '=', 'listed').executeTakeFirst();
    const params = { missionId: (await user.waitFor(listed)).id };
    const [name, isPhoto] = [`attachment ${this.done}`, user.below(2) === 0];
    const content = isPhoto ? await photo('png', 60, 30) : Buffer.from(`%PDF-1.7 ${name}`.repeat(500));
    await user.transfer(name, content, params.missionId);
    const { id: attachmentId } = await theOnly(user, 'attachments', name);
    const act = (action) => user.act(AttachmentsView, action, { attachmentId }, params);
    assert.ok((await act('openAttachment')).html === new TextDecoder().decode(content), `${name} has changed`);
    const { thumbnail } = await user.waitFor(async (db) =>
      (await named('attachments', name)(db)).find(({ thumbnail_status }) => thumbnail_status !== 'pending'),
    );
    if (thumbnail) assert.match((await act('openThumbnail')).html, 'WEBP');
    await act('deleteAttachment');
  }

  async check() {
    assert.equal(await this.user.look((db) => db.selectFrom('attachments').select('name').execute()), []);
  }
}
