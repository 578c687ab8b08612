import { existsSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { Accounts } from '../accounts/accounts.js';
import { AccountName, type Credentials } from '../accounts/credentials.js';
import { Passwords } from '../accounts/passwords.js';
import { ROLES, type Role } from '../accounts/user.js';
import { accepted, Refusal } from '../base/refusal.js';
import { requireInstall } from '../db/copy/source.js';
import type { Database } from '../db/database.js';
import { openDatabase, sqliteFile } from '../db/open.js';
import { LOCAL_USER_ID } from '../db/tables/users.js';
import { defineCommand, UsageError } from './command.js';
import { askForPassword, readPassword } from './password-prompt.js';

const usage = 'user add|reset NAME';

export const command = defineCommand({
  usage,
  flags: z.object({
    'password-stdin': z.boolean().default(false).describe('Read the password from standard input'),
    role: z.enum(ROLES).optional().describe('Role of an added account: member unless given, but the first is an admin'),
  }),
  async run({ operands: [verb, typedName = ''], flags, settings }) {
    if (verb !== 'add' && verb !== 'reset') throw new UsageError(`Usage: ringnet ${usage}`);
    if (verb === 'reset' && flags.role) {
      throw new UsageError('--role: Only "user add" takes it. An admin changes roles on the page /account.');
    }
    const name = accepted(AccountName, typedName);
    const place = settings.databaseUrl ? 'the PostgreSQL database' : path.resolve(settings.data);
    const isNew = !settings.databaseUrl && !existsSync(sqliteFile(settings.data));
    const barsFirst = flags.role !== undefined && flags.role !== 'admin';
    if (isNew && verb === 'reset') requireInstall(place);
    if (isNew && barsFirst) throw firstIsAdmin(place);
    const password = await (flags['password-stdin'] ? readPassword() : askForPassword());
    const db = await openDatabase(settings);
    try {
      if (barsFirst && (await new Accounts(db).localUser())) throw firstIsAdmin(place);
      if (isNew) console.log(`Made a new install in ${place}.`);
      console.log(await (verb === 'add' ? add(db, { name, password }, flags.role) : reset(db, { name, password })));
      return 0;
    } finally {
      await db.destroy();
    }
  },
});

const firstIsAdmin = (place: string): Refusal =>
  new Refusal(
    `Nobody was added: ${place} has no account yet, and the first is an admin. Check --data, or drop --role.`,
  );

async function add(db: Database, credentials: Credentials, role: Role = 'member'): Promise<string> {
  const { id, name } = await new Accounts(db).add('command line', credentials, role);
  if (id === LOCAL_USER_ID) return `Added ${name} as the admin. Ringnet now asks everyone to sign in.`;
  return role === 'member' ? `Added ${name}.` : `Added ${name}, with the role of ${role}.`;
}

async function reset(db: Database, credentials: Credentials): Promise<string> {
  const { name } = await new Passwords(db).recover(credentials);
  return `Set a new password for ${name}, who is now signed out everywhere.`;
}
