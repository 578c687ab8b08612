import { z } from 'zod';
import { saying } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import { tidyText } from '../../sheets/values/text.js';
import type { SampleTally } from './sample.js';
import type { Authorship } from './versions.js';
import { words } from './words.js';

export interface Mission {
  readonly id: number;
  readonly name: string;
  readonly records: number;
  readonly importedAt: number | null;
}

export interface ListedMission extends Mission {
  readonly importedBy: string | null;
  readonly tally: SampleTally;
}

/** The sample cruise, whose counts are made up. */
export const SYNTHETIC_MISSION = 'SYNTHETIC-2024';

// English: the stored name of its sheet, which its history keeps when the mission is renamed.
export const SYNTHETIC_SHEET = 'Synthetic cruise';

export const missionGone = (): Refusal => new Refusal(words.missionGone(), 'missing');

export const LONGEST_MISSION_NAME = 200;

export const MissionName = z
  .string(saying(words.nameTheMission()))
  .overwrite((name) => tidyText(name).trim())
  .min(1, saying(words.nameTheMission()))
  .max(LONGEST_MISSION_NAME, saying(words.longMissionName({ most: LONGEST_MISSION_NAME })));

export interface Tally {
  added: number;
  updated: number;
  unchanged: number;
  withdrawn: number;
}

/** What one import, or one change by hand, did to one mission. */
export interface MissionImport extends Readonly<Tally>, Readonly<Authorship> {
  /** Also the id of its report. */
  readonly id: number;
  readonly sheet: string;
  readonly issues: number;
}

export interface Undo {
  readonly undone: MissionImport;
  readonly missionRemains: boolean;
}

export const OneMission = z.object({ missionId: z.int32(saying(words.noMissionHere())) });

export const RenameMission = z.object({ name: MissionName });

export const OneImport = z.object({ importId: z.int32() });

export const OnePage = z.object({ page: z.int32().min(1).default(1) });
