import { z } from 'zod';
import { openDatabase } from '../db/open.js';
import { Missions } from '../plankton/model/missions.js';
import { Publication } from '../plankton/publishing/publication.js';
import type { Archive, Readiness } from '../plankton/publishing/readiness/report.js';
import { type Command, defineCommand } from './command.js';
import { readDescription, readinessLines } from './readiness.js';

const Flags = z.object({
  mission: z.string().optional().describe('The mission, if there are several'),
  format: z.enum(['dwca', 'biochem']).default('dwca').describe('dwca or biochem: the one that decides the exit code'),
  description: z.string().optional().describe('JSON file with a description for that format, as for export'),
  json: z.boolean().default(false).describe('Print the report as one JSON object'),
});

export const command: Command = defineCommand({
  usage: 'check',
  flags: Flags,
  async run({ flags, settings }) {
    const archive: Archive = flags.format === 'dwca' ? 'obis' : 'biochem';
    const given = await readDescription(archive, flags.description);
    const db = await openDatabase(settings);
    try {
      const mission = await new Missions(db).named(flags.mission);
      const report = await new Publication(db, mission, given).readiness();
      const {
        obis,
        biochem,
        [archive]: { isReady: ready },
      } = report;
      const json = { mission: mission.name, ready, obis: asJson(obis), biochem: asJson(biochem) };
      const lines = [...readinessLines('obis', obis), '', ...readinessLines('biochem', biochem)];
      console.log(flags.json ? JSON.stringify(json) : lines.join('\n'));
      return ready ? 0 : 1;
    } finally {
      await db.destroy();
    }
  },
});

function asJson({ isReady, canBeWritten, findings }: Readiness): object {
  return { ready: isReady, canBeWritten, findings: findings.map(({ translations: _, ...finding }) => finding) };
}
