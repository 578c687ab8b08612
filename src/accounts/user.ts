export interface User {
  readonly id: number;
  readonly name: string;
  /** May add other accounts, disable and reset them, and change their roles. */
  readonly isAdmin: boolean;
  /** May change nothing that belongs to the lab. */
  readonly isReader: boolean;
  /** The one person who uses Ringnet, without signing in, until an account exists. */
  readonly isLocal: boolean;
}

/** A user as an admin's list shows them. */
export interface Account extends User {
  readonly isDisabled: boolean;
}

export const ROLES = ['reader', 'member', 'admin'] as const;

export type Role = (typeof ROLES)[number];

export const roleOf = ({ isAdmin, isReader }: User): Role => (isAdmin ? 'admin' : isReader ? 'reader' : 'member');
