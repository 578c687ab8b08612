import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import type { Scope } from '../plankton/exploring/conditions.js';
import type { Filter } from '../plankton/exploring/filter.js';
import { decodeFilter } from '../plankton/exploring/record-query.js';
import { Missions } from '../plankton/model/missions.js';
import { UsageError } from './command.js';

export const FilterFlag = z
  .array(z.string())
  .optional()
  .describe('COLUMN:MATCH:VALUE, such as taxon:contains:calanus; may be repeated');

export function readFilters(given: readonly string[] = []): Filter[] {
  try {
    return given.map(decodeFilter);
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(error.message) : error;
  }
}

export async function scopeOf(db: Database, mission: string | undefined, filters: Filter[]): Promise<Scope> {
  return { filters, missionId: mission === undefined ? undefined : (await new Missions(db).named(mission)).id };
}
