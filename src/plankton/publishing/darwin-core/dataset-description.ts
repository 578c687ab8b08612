import { z } from 'zod';
import { type Message, saying } from '../../../base/message.js';
import { words } from '../words.js';

// English: the licences' own titles.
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

export function describedText(missing: Message, most: number): z.ZodString {
  return z
    .string(saying(missing))
    .trim()
    .min(1, { ...saying(missing), abort: true })
    .max(most, saying(words.atMost({ most })));
}

/** What an archive's `eml.xml` says. It is stored as JSON, so its keys are for good. */
export const DatasetDescription = z.object({
  title: describedText(words.giveTitle(), 500),
  abstract: describedText(words.giveAbstract(), 10_000),
  contactName: describedText(words.giveContact(), 200),
  contactEmail: describedText(words.giveEmail(), 254).regex(z.regexes.unicodeEmail, saying(words.emailForm())),
  organisation: describedText(words.giveOrganisation(), 300).optional(),
  citation: describedText(words.giveCitation(), 2000),
  licence: z.enum(['CC0-1.0', 'CC-BY-4.0', 'CC-BY-NC-4.0']).optional(),
});

export type DatasetDescription = z.output<typeof DatasetDescription>;
