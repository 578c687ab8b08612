// English: for whoever starts Ringnet, at the command line or in the log.
import { sql } from 'kysely';
import { codeOf } from '../base/error-code.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from './database.js';

const NEEDS = 'Ringnet needs PostgreSQL 13 or later, and a UTF8 database that its role owns';

/** What is wrong with a PostgreSQL database's encoding, if anything. In any other, text is cut within a character. */
export async function encodingFault(db: Database): Promise<string | undefined> {
  if (db.kind !== 'postgres') return undefined;
  const { rows } = await sql<{ name: string }>`select current_setting('server_encoding') as name`.execute(db);
  const name = rows[0]?.name;
  return name === 'UTF8' ? undefined : `This database's encoding is ${name}. ${NEEDS}: createdb -E UTF8 -T template0`;
}

/** An install that already has its data in an unfit database still opens. */
export async function refuseUnfitIfNew(db: Database): Promise<void> {
  const fault = await encodingFault(db);
  if (!fault) return;
  const { rows } = await sql`select where to_regclass('users') is null`.execute(db);
  if (rows.length > 0) throw new Refusal(fault);
}

/** The job queue makes a schema of its own at every start. */
export async function requireRoomForJobs(db: Database): Promise<void> {
  const { rows } = await sql<{ mayCreate: boolean; version: number }>`
    select has_database_privilege(current_database(), 'create') as "mayCreate",
           current_setting('server_version_num')::integer / 10000 as version`.execute(db);
  for (const { mayCreate, version } of rows) {
    if (version < 13) throw new Refusal(`This is PostgreSQL ${version}. ${NEEDS}.`);
    if (!mayCreate) throw lacksRights('it may not create a schema there');
  }
}

/** A refusal in place of an error that the database's set-up caused. Any other comes back as it is. */
export function explainSetUp(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (codeOf(error) === '42501') return lacksRights(error.message);
  if (!error.message.includes('unsupported startup parameter')) return error;
  return new Refusal(
    `That address is a connection pooler's, such as PgBouncer (${error.message}). Give PostgreSQL's own: jobs need a direct connection.`,
  );
}

const lacksRights = (detail: string): Refusal =>
  new Refusal(
    `This role lacks rights to the database: ${detail}. ${NEEDS}: ALTER DATABASE name OWNER TO role`,
    'forbidden',
  );
