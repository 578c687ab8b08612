import { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import { tidyText } from '../../sheets/values/text.js';

export interface Mission {
  readonly id: number;
  readonly name: string;
  readonly records: number;
  readonly importedAt: number | null;
}

export const missionGone = (): Refusal => new Refusal('That mission has been deleted.', 'missing');

export const LONGEST_MISSION_NAME = 200;

export const MissionName = z
  .string({ error: 'Give the mission a name.' })
  .overwrite((name) => tidyText(name).trim())
  .min(1, 'Give the mission a name.')
  .max(LONGEST_MISSION_NAME, `A mission's name can have at most ${LONGEST_MISSION_NAME} characters.`);

/** What one import did to one mission. */
export interface MissionImport {
  /** Also the id of its report. */
  readonly id: number;
  readonly file: string;
  readonly sheet: string;
  readonly importedBy: string;
  readonly importedAt: number;
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
  readonly withdrawn: number;
  readonly issues: number;
}

export interface Undo {
  readonly undone: MissionImport;
  readonly missionRemains: boolean;
}

export const OneMission = z.object({ missionId: z.int32('There is no mission at this address.') });

export const RenameMission = z.object({ name: MissionName });

export const OneImport = z.object({ importId: z.int32() });
