/** Props for a `Field` in which a password is chosen, so that a password manager does not fill in the old one. */
export const chosenPassword = { type: 'password', attributes: { autocomplete: 'new-password' } } as const;
