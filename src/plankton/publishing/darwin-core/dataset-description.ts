import { z } from 'zod';
import { formatCount } from '../../../base/wording.js';

/** The three that OBIS accepts. */
export const licences = {
  'CC0-1.0': { name: 'Public Domain (CC0 1.0)', url: 'http://creativecommons.org/publicdomain/zero/1.0/legalcode' },
  'CC-BY-4.0': {
    name: 'Creative Commons Attribution (CC-BY) 4.0 License',
    url: 'http://creativecommons.org/licenses/by/4.0/legalcode',
  },
  'CC-BY-NC-4.0': {
    name: 'Creative Commons Attribution Non Commercial (CC-BY-NC) 4.0 License',
    url: 'http://creativecommons.org/licenses/by-nc/4.0/legalcode',
  },
} as const;

function text(what: string, longest: number): z.ZodString {
  const missing = `Please give ${what}.`;
  return z
    .string({ error: missing })
    .trim()
    .min(1, { error: missing, abort: true })
    .max(longest, `Please use at most ${formatCount(longest)} characters.`);
}

/** What an archive's `eml.xml` says. It is stored as JSON, so its keys are for good. */
export const DatasetDescription = z.object({
  title: text('the dataset a title', 500),
  abstract: text('an abstract: what was sampled, where, when and how', 10_000),
  contactName: text('the name of a person to contact', 200),
  contactEmail: text("the contact's email address", 254).regex(
    z.regexes.unicodeEmail,
    'Please enter an email address, such as name@example.org.',
  ),
  organisation: text("the contact's organisation", 300).optional(),
  citation: text('the citation that users of the data should print', 2000),
  licence: z.enum(['CC0-1.0', 'CC-BY-4.0', 'CC-BY-NC-4.0']).optional(),
});

export type DatasetDescription = z.output<typeof DatasetDescription>;
