import { openHandle } from '../../../db/sqlite/driver.js';
import type { Tally } from '../../model/staging.js';
import type { Numbers } from '../../reading/ledger.js';
import type { Preview } from '../../reading/preview.js';
import { DraftIssues } from './issues.js';
import { DraftRecords } from './records.js';
import { DraftSamples } from './samples.js';

export interface DraftMission {
  readonly name: string;
  /** Stands for it within the draft. */
  readonly index: number;
  /** Every record counts as added until it is matched with a stored one. */
  readonly tally: Tally;
}

/**
 * A sheet that has been read but not stored. It is kept in a nameless SQLite file, so memory stays flat however
 * long the sheet is, and the system takes the file back even if the process is killed.
 */
export class Draft {
  readonly #scratch = openHandle('').exec('pragma cache_size = -8000; begin');
  readonly records = new DraftRecords(this.#scratch);
  readonly samples = new DraftSamples(this.#scratch);
  readonly issues = new DraftIssues(this.#scratch);
  readonly missions = new Map<string, DraftMission>();
  preview: Preview | undefined;
  numbers: Numbers | undefined;
  rows = 0;
  /** Read to its end, with at least one record. */
  isUsable = false;

  mission(name: string): DraftMission {
    let mission = this.missions.get(name);
    if (!mission) {
      mission = { name, index: this.missions.size, tally: { added: 0, updated: 0, unchanged: 0, withdrawn: 0 } };
      this.missions.set(name, mission);
    }
    return mission;
  }

  total(figure: keyof Tally): number {
    return this.isUsable ? [...this.missions.values()].reduce((sum, { tally }) => sum + tally[figure], 0) : 0;
  }

  close(): void {
    this.#scratch.close();
  }
}
