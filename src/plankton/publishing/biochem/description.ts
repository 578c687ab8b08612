import { z } from 'zod';
import { saying } from '../../../base/message.js';
import { describedText } from '../darwin-core/dataset-description.js';
import { words } from '../words.js';

/** BioChem's data centres, with their codes. */
export const institutes = { BIO: 20, NAFC: 10, GFC: 25, IML: 30, MEDS: 40, IOS: 50, CCIW: 60 } as const;

/** What BioChem needs to know of a mission, which no sheet or log says. It is stored as JSON, so its keys are for good. */
export const BioChemDescription = z.object({
  // With an event, a sample and a gear code, it must fit in a key of 50 characters.
  descriptor: describedText(words.giveDescriptor(), 25).regex(/^[A-Za-z0-9][\w-]*$/, saying(words.descriptorForm())),
  leader: describedText(words.giveLeader(), 50),
  institute: z.enum(
    ['BIO', 'NAFC', 'GFC', 'IML', 'MEDS', 'IOS', 'CCIW'],
    saying(words.chooseInstitute({ names: Object.keys(institutes).join(', ') })),
  ),
  protocol: describedText(words.giveProtocol(), 50),
  platform: describedText(words.giveText(), 50).optional(),
  region: describedText(words.giveText(), 100).optional(),
  /** Who will load the tables. Without it, the leader. */
  uploader: describedText(words.giveText(), 30).optional(),
});

export type BioChemDescription = z.output<typeof BioChemDescription>;
