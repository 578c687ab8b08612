import { z } from 'zod';
import { countOf } from '../base/wording.js';
import { openDatabase } from '../db/open.js';
import { summarise } from '../plankton/exploring/summary/summarise.js';
import { SYNTHETIC_MISSION } from '../plankton/model/mission.js';
import { type Command, defineCommand } from './command.js';
import { FilterFlag, readFilters, scopeOf } from './scope.js';

const Flags = z.object({
  mission: z.string().optional().describe('Add up only this mission'),
  filter: FilterFlag,
  json: z.boolean().default(false).describe('Print a JSON array, with an object for each total'),
});

export const command: Command = defineCommand({
  usage: 'totals',
  flags: Flags,
  async run({ flags, settings }) {
    const filters = readFilters(flags.filter);
    const db = await openDatabase(settings);
    try {
      const { totals, synthetic } = await summarise(db, await scopeOf(db, flags.mission, filters));
      if (synthetic > 0)
        console.error(`These figures include ${countOf(synthetic, 'made-up record')} of ${SYNTHETIC_MISSION}.`);
      if (flags.json) console.log(JSON.stringify(totals));
      else if (totals.length === 0) console.error('No record has a value to add up.');
      for (const { label, value, samples, notes } of flags.json ? [] : totals) {
        const line = `${label}: ${Number(value.toPrecision(12))} in ${countOf(samples, 'sample')}. ${notes.join(' ')}`;
        // A sheet's text must not be able to drive the terminal.
        console.log(line.replace(/\p{Cc}/gu, ' ').trim());
      }
      return 0;
    } finally {
      await db.destroy();
    }
  },
});
