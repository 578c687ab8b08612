import { z } from 'zod';
import { Accounts } from '../accounts/accounts.js';
import { AccountName, type Credentials } from '../accounts/credentials.js';
import { Passwords } from '../accounts/passwords.js';
import { ROLES, type Role } from '../accounts/user.js';
import { accepted } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { openDatabase } from '../db/open.js';
import { LOCAL_USER_ID } from '../db/tables/users.js';
import { defineCommand, UsageError } from './command.js';
import { askForPassword, readPassword } from './password-prompt.js';

const usage = 'user add|reset NAME';

export const command = defineCommand({
  usage,
  flags: z.object({
    'password-stdin': z.boolean().default(false).describe('Read the password from standard input'),
    role: z.enum(ROLES).default('member').describe('Role of an added account; the first is always an admin'),
  }),
  async run({ operands: [verb, typedName = ''], flags, settings }) {
    if (verb !== 'add' && verb !== 'reset') throw new UsageError(`Usage: ringnet ${usage}`);
    const name = accepted(AccountName, typedName);
    const password = await (flags['password-stdin'] ? readPassword() : askForPassword());
    const db = await openDatabase(settings);
    try {
      console.log(await (verb === 'add' ? add(db, { name, password }, flags.role) : reset(db, { name, password })));
      return 0;
    } finally {
      await db.destroy();
    }
  },
});

async function add(db: Database, credentials: Credentials, role: Role): Promise<string> {
  const { id, name } = await new Accounts(db).add('command line', credentials, role);
  if (id === LOCAL_USER_ID) return `Added ${name} as the admin. Ringnet now asks everyone to sign in.`;
  return role === 'member' ? `Added ${name}.` : `Added ${name}, with the role of ${role}.`;
}

async function reset(db: Database, credentials: Credentials): Promise<string> {
  const { name } = await new Passwords(db).recover(credentials);
  return `Set a new password for ${name}, who is now signed out everywhere.`;
}
