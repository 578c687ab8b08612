import type Sqlite from 'better-sqlite3';
import type { SheetRecord } from '../../model/record.js';
import type { Revision } from '../../model/staging.js';
import type { StoredVersion } from '../../model/stored-versions.js';
import { type Content, contentFields } from '../../model/versions.js';

const BATCH = 1000;

type Place = [mission: number, identity: string, ordinal: number];
type Waiting = [position: number, content: string, row: number, ordinal: number, first: number | null, mission: number];

/** A sheet's records, by mission, identity and order among twins, and what each does to the stored ones. */
export class DraftRecords {
  readonly #add;
  readonly #twins;
  readonly #confirm;
  readonly #supersede;
  readonly #between;
  readonly #end;

  constructor(private readonly scratch: Sqlite.Database) {
    scratch.exec(`create table records (position integer primary key, mission, identity, ordinal, row, content,
        is_unchanged default 0, first_id, unique (mission, identity, ordinal));
      create table endings (mission, id, primary key (mission, id)) without rowid`);
    const ofIdentity = 'from records where mission = @mission and identity = @identity';
    const atPlace = 'where mission = ? and identity = ? and ordinal = ?';
    this.#add = scratch.prepare<[...Place, number, string]>(
      'insert or ignore into records (mission, identity, ordinal, row, content) values (?, ?, ?, ?, ?)',
    );
    this.#twins = scratch.prepare<{ mission: number; identity: string }, { firstRow: number; count: number }>(
      `select row as firstRow, (select max(ordinal) + 1 ${ofIdentity}) as count ${ofIdentity} and ordinal = 0`,
    );
    this.#confirm = scratch.prepare<[...Place, string]>(
      `update records set is_unchanged = 1 ${atPlace} and content = ?`,
    );
    this.#supersede = scratch.prepare<[number, ...Place], { row: number; content: string }>(
      `update records set first_id = ? ${atPlace} returning row, content`,
    );
    this.#between = scratch.prepare<[number, string, string]>(
      'select 1 from records where mission = ? and identity > ? and identity < ? limit 1',
    );
    this.#end = scratch.prepare<[number, number]>('insert into endings values (?, ?)');
  }

  /** Gives the row of the first record with the same identity, if this is not the first. */
  add(mission: number, record: SheetRecord): number | undefined {
    const [identity, content] = [identityOf(record), pack(record)];
    if (this.#add.run(mission, identity, 0, record.row, content).changes > 0) return undefined;
    const twins = this.twinsOf(mission, record);
    this.#add.run(mission, identity, twins?.count ?? 0, record.row, content);
    return twins?.firstRow;
  }

  twinsOf(mission: number, record: Content): { firstRow: number; count: number } | undefined {
    return this.#twins.get({ mission, identity: identityOf(record) });
  }

  /** Leaves out every record with this identity. */
  drop(mission: number, record: Content): void {
    this.scratch.prepare('delete from records where mission = ? and identity = ?').run(mission, identityOf(record));
  }

  /** Whether the sheet says just what is stored, so that nothing need be written. */
  confirm(mission: number, stored: StoredVersion): boolean {
    return this.#confirm.run(mission, identityOf(stored), stored.ordinal, pack(stored)).changes > 0;
  }

  /** Gives the record that takes the stored one's place, if the sheet has one. */
  supersede(mission: number, stored: StoredVersion): (Content & { row: number }) | undefined {
    const next = this.#supersede.get(stored.first_id ?? stored.id, mission, identityOf(stored), stored.ordinal);
    if (next) this.end(mission, stored);
    return next && { ...unpack(next.content), row: next.row };
  }

  /** Whether the sheet has any record of the same sample, size fraction and measure. */
  speaksFor(mission: number, { sample, size_fraction, measure }: Content): boolean {
    const scope = JSON.stringify([sample, size_fraction, measure]).slice(0, -1);
    // Those identities go on with a comma, and the hyphen is the next character.
    return this.#between.get(mission, `${scope},`, `${scope}-`) !== undefined;
  }

  end(mission: number, stored: StoredVersion): void {
    this.#end.run(mission, stored.id);
  }

  firstAdded(missions: readonly number[], limit: number): (Content & { row: number })[] {
    return this.scratch
      .prepare<[number], { row: number; content: string }>(
        `select row, content from records not indexed
          where mission in (${missions.join()}) and not is_unchanged and first_id is null limit ?`,
      )
      .all(limit)
      .map(({ row, content }) => ({ ...unpack(content), row }));
  }

  /** The added and updated records, in the sheet's order and as `Staging.addVersions` takes them. */
  *versions(revisions: readonly (Revision | undefined)[]): Generator<unknown[][]> {
    const waiting = this.scratch.prepare<[number], Waiting>(
      `select position, content, row, ordinal, first_id, mission from records
        where position > ? and not is_unchanged order by position limit ${BATCH}`,
    );
    for (let page = waiting.raw().all(0); page.length > 0; page = waiting.all(page.at(-1)?.[0] ?? 0)) {
      yield page.map(([, content, row, ordinal, first, mission]) => {
        const values: unknown[] = JSON.parse(content);
        values.push(row, ordinal, first, revisions[mission]?.missionId, revisions[mission]?.id);
        return values;
      });
    }
  }

  /** The ids of the stored versions that are updated or withdrawn. */
  *endings(mission: number): Generator<number[]> {
    const ids = this.scratch.prepare<[number, number], number>(
      `select id from endings where mission = ? and id > ? order by id limit ${BATCH}`,
    );
    for (let page = ids.pluck().all(mission, 0); page.length > 0; page = ids.all(mission, page.at(-1) ?? 0)) yield page;
  }
}

function identityOf({ sample, size_fraction, measure, taxon, modifier, stage, sex }: Content): string {
  return JSON.stringify([sample, size_fraction, measure, taxon, modifier, stage, sex]);
}

function pack(record: Content): string {
  return JSON.stringify(contentFields.map((field) => record[field]));
}

function unpack(content: string): Content {
  const values: unknown[] = JSON.parse(content);
  return Object.assign({}, ...contentFields.map((field, index) => ({ [field]: values[index] })));
}
