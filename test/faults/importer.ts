import * as assert from 'uvu/assert';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { countsCsv, ME, sent } from '../uploads/fixtures.js';

const ROWS = 2000;

// Each mission is imported twice, the second time with twice the rows.
const sheetOf = (turn) => ({ mission: `M${Math.floor(turn / 2)}`, rows: ROWS * (1 + (turn % 2)) });

/** What is visible after so many imports. A sheet's values count up from 1. */
function totalsAfter(imports) {
  const latest = new Map(Array.from({ length: imports }, (_, turn) => sheetOf(turn)).map((s) => [s.mission, s.rows]));
  const total = (of) => [...latest.values()].reduce((sum, rows) => sum + of(rows), 0);
  return { records: total((rows) => rows), sum: total((rows) => (rows * (rows + 1)) / 2) };
}

/** Hands one sheet after another to the server's jobs, and knows what may be visible. */
export class Importer {
  finished = 0;
  /** Uploads whose job was killed so often that it gave up. */
  retried = 0;
  #uploadId;

  constructor(private readonly install) {}

  /** Does what the user would do next, if anything. */
  async advance() {
    const { uploads } = this.install;
    if (!this.#uploadId) {
      const { mission, rows } = sheetOf(this.finished);
      this.#uploadId = (await uploads.add(ME, sent(countsCsv(rows, { mission })))).id;
    }
    const { id, status, revision, failure } = await uploads.get(ME, this.#uploadId);
    if (status === 'checked') await uploads.startImport(ME, id, revision);
    if (status === 'failed') {
      assert.match(failure, 'interrupted');
      await uploads.retry(ME, id);
      this.retried++;
    }
    if (status === 'imported') {
      this.finished++;
      this.#uploadId = undefined;
    }
  }

  async stage() {
    if (!this.#uploadId) return 'between uploads';
    const { status, step } = await this.install.uploads.get(ME, this.#uploadId);
    return step ? `${status}, ${step}` : status;
  }

  /** Every finished import is visible once, and the running one whole or not at all. */
  async check() {
    const visible = await currentRecords(this.install.db)
      .select(({ fn }) => [fn.countAll().as('records'), fn('total', ['value']).as('sum')])
      .executeTakeFirstOrThrow();
    const before = totalsAfter(this.finished);
    const hasLanded = this.#uploadId && visible.records !== before.records;
    assert.equal(visible, hasLanded ? totalsAfter(this.finished + 1) : before);
  }
}
