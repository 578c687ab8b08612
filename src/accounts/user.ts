export interface User {
  readonly id: number;
  readonly name: string;
  /** May add, disable and reset other accounts. */
  readonly isAdmin: boolean;
  /** The one person who uses Ringnet, without signing in, until an account exists. */
  readonly isLocal: boolean;
}

/** A user as the admin's list shows them. */
export interface Account extends User {
  readonly isDisabled: boolean;
}
