import { Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { LogImports, type LogPlan } from '../../plankton/importing/log-imports.js';
import { EventLog } from '../../plankton/model/events/event.js';
import { words } from '../words.js';

/** The uploads that turned out to be a ship's log. One is quick enough to import while its request waits. */
export class LogUploads {
  constructor(private readonly db: Database) {}

  async get(userId: number, id: number): Promise<{ name: string; log: EventLog }> {
    const upload = this.db
      .selectFrom('uploads')
      .select(['name', 'log'])
      .where('id', '=', id)
      .where('user_id', '=', userId);
    const found = await upload.executeTakeFirst();
    if (!found?.log) throw new Refusal(words.noSuchLog(), 'missing');
    return { name: found.name, log: EventLog.parse(JSON.parse(found.log)) };
  }

  import(
    userId: number,
    id: number,
    choices: { mission?: string | undefined; skipInvalid: boolean },
  ): Promise<LogPlan> {
    return this.db.atomically(async () => {
      const { name: file, log } = await this.get(userId, id);
      const upload = this.db.updateTable('uploads').where('id', '=', id);
      const claim = upload.where('status', '=', 'checked').set({ status: 'imported' }).returning('id');
      await claim.executeTakeFirstOrThrow(() => new Refusal(words.logChanged(), 'conflict'));
      const { plan, logId } = await new LogImports(this.db).load({ log, file, userId, ...choices });
      await upload.set({ log_id: logId, options: JSON.stringify({ mission: plan.mission.name }) }).execute();
      return plan;
    });
  }
}
