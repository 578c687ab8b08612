export const ENGLISH = {
  /** The page's language. One that writes 1,5 also lets number fields take that. */
  lang: 'en',

  required: 'This field is required.',
  enterNumber: 'Enter a number.',
  enterWholeNumber: 'Enter a whole number.',
  ambiguousNumber: (whole: string, decimal: string) => `That can be read in two ways. Write ${whole} or ${decimal}.`,
  fileTooLarge: (megabytes: number) => `The file is larger than the limit of ${megabytes} MB.`,
  crossSite: 'This request came from another site, so nothing was changed.',
  otherUser: 'Someone else has signed in since this page was opened.',
  waitedTooLong: 'This waited too long to be sent safely. Check whether it was saved.',
  serverFault: (reference: string) => `Something went wrong on the server. Reference: ${reference}`,
  /** Rewords what a schema said of a value. */
  problem: (message: string) => message,

  save: 'Save',
  cancel: 'Cancel',
  close: 'Close',
  closeDialog: 'Close dialog',
  dismiss: 'Dismiss',
  addRow: 'Add a row',
  removeRow: 'Remove',
  loading: 'Loading…',
  oneMoment: 'One moment',
  reconnecting: 'Reconnecting…',
  areYouSure: 'Are you sure?',
  /** The box that stands in for a confirmation where JavaScript is off. */
  iAmSure: (question: string) => `${question} I am sure`,
  confirm: 'Confirm',
  delete: 'Delete',
  discard: 'Discard',
  keepEditing: 'Keep editing',
  failed: 'That did not work',
  retry: 'Retry',

  /** What the browser half says by itself, under its English. */
  client: {} as Readonly<Record<string, string>>,
};

/**
 * Everything that the layer and its kit say to a user.
 * @example const french: Partial<HxWords> = { lang: 'fr-CA', save: 'Enregistrer', cancel: 'Annuler' };
 */
export type HxWords = Readonly<typeof ENGLISH>;
