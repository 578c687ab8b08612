import { Accounts } from '../../src/accounts/accounts.js';
import { SignIns } from '../../src/accounts/sign-ins.js';

export const PASSWORD = 'calanus finmarchicus';

/** Adds an account whose password is `PASSWORD`. The first is the admin. */
export const addAccount = (db, name, role = 'member') =>
  new Accounts(db).add('command line', { name, password: PASSWORD }, role);

/** A `Cookie` header that signs `user` in. */
export const cookieFor = async (db, user) => `ringnet_sign_in=${(await new SignIns(db).start(user)).token}`;

/** The `Cookie` header that a browser would send after `reply`. */
export const cookieIn = ({ headers }) => headers.get('Set-Cookie').split(';')[0];
