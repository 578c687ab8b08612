import { words } from './words.js';

/** Props for a `Field` in which a new password is typed, so that a password manager does not fill in the old one. */
export const repeatedPassword = (label: string) =>
  ({ label, type: 'password', attributes: { autocomplete: 'new-password' } }) as const;

export const chosenPassword = (label: string) => ({ ...repeatedPassword(label), help: words.passwordHelp() });
