import type { Database } from '../../../db/database.js';
import { EventLog, eventsIn, type ShipEvent } from './event.js';
import { Nets, USUAL_NETS } from './nets.js';

export interface LoadedLog {
  readonly id: number;
  readonly file: string;
  readonly events: number;
  readonly loadedBy: string;
  readonly loadedAt: number;
}

/** What one mission has of its ship's log. `LogImports` changes it. */
export class EventLogs {
  constructor(
    private readonly db: Database,
    private readonly missionId: number,
  ) {}

  /** Newest first. */
  list(): Promise<LoadedLog[]> {
    return this.#logs()
      .innerJoin('users', 'users.id', 'user_id')
      .select(['event_logs.id', 'file', 'events', 'users.name as loadedBy', 'loaded_at as loadedAt'])
      .orderBy('event_logs.id', 'desc')
      .execute();
  }

  /** Oldest first. */
  async contents(): Promise<EventLog[]> {
    const rows = await this.#logs().select('content').orderBy('id').execute();
    return rows.map(({ content }) => EventLog.parse(JSON.parse(content)));
  }

  async events(): Promise<ShipEvent[]> {
    return eventsIn(await this.contents());
  }

  /** Its own, from its first log on. Until then, those of the newest mission that has any. */
  async nets(): Promise<Nets> {
    const set = this.db
      .selectFrom('missions')
      .select('nets')
      .where('state', '=', 'listed')
      .where('nets', 'is not', null);
    const own = await set.where('id', '=', this.missionId).executeTakeFirst();
    const found = own ?? (await set.orderBy('id', 'desc').limit(1).executeTakeFirst());
    return found?.nets ? Nets.parse(JSON.parse(found.nets)) : USUAL_NETS;
  }

  #logs() {
    return this.db.selectFrom('event_logs').where('mission_id', '=', this.missionId);
  }
}
