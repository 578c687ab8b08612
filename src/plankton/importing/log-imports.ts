import { isDeepStrictEqual } from 'node:util';
import { accepted, Refusal } from '../../base/refusal.js';
import type { Database } from '../../db/database.js';
import { type EventLog, eventsIn, type ShipEvent } from '../model/events/event.js';
import { EventLogs } from '../model/events/event-logs.js';
import { type Matching, matchEvents } from '../model/events/matching.js';
import { Nets } from '../model/events/nets.js';
import { words } from '../model/events/words.js';
import { MissionName } from '../model/mission.js';
import { Missions, type StoredMission } from '../model/missions.js';
import { Samples } from '../model/samples.js';
import { isBeingImported, withMissionsHeld } from '../model/turns.js';
import { words as modelWords } from '../model/words.js';

/** What a log does to a mission. The matching is of all its logs, with this one. */
export interface LogPlan extends Matching {
  /** The id is null for a mission that the log would start. */
  readonly mission: { readonly name: string; readonly id: number | null };
  /** Another mission, whose name differs only in case or punctuation. */
  readonly similar: string | null;
  /** These three count the file's events. */
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
}

export interface LogRequest {
  readonly log: EventLog;
  /** Without it, the mission that the log names, in whatever case or punctuation the lab already has it. */
  readonly mission?: string | undefined;
  /** In place of the mission's. */
  readonly nets?: Nets | undefined;
}

export const errorsIn = ({ issues }: EventLog): number => issues.filter(({ severity }) => severity === 'error').length;

/** Loads a ship's logs into missions, and takes them back. The samples follow at once. */
export class LogImports {
  constructor(private readonly db: Database) {}

  /** Null if neither the request nor the log names a mission. */
  async plan({ log, mission: chosen, nets }: LogRequest): Promise<LogPlan | null> {
    const wanted = chosen ?? log.mission;
    if (wanted === null) return null;
    const [found] = await new Missions(this.db).identify([accepted(MissionName, wanted)]);
    if (!found) return null;
    const { name, id, similar } = found;
    if (chosen === undefined && similar !== null) return this.plan({ log, mission: similar, nets });
    const logs = new EventLogs(this.db, id ?? 0);
    const earlier = await logs.contents();
    const [before, after] = [eventsIn(earlier), eventsIn([...earlier, log])];
    const samples = id === null ? [] : await new Samples(this.db, id).all();
    const matching = matchEvents(samples, after, nets ?? (await logs.nets()));
    return { mission: { name, id }, similar, ...changes(before, after, log), ...matching };
  }

  /** A log that changes nothing is not kept twice, and then has no `logId`. */
  load(
    request: LogRequest & { file: string; userId: number; skipInvalid?: boolean | undefined },
  ): Promise<{ plan: LogPlan; logId: number | null }> {
    const { db } = this;
    const { log, file, userId } = request;
    return withMissionsHeld(db, async () => {
      if (errorsIn(log) > 0 && !request.skipInvalid) throw new Refusal(words.hasErrors());
      const plan = await this.plan(request);
      if (!plan) throw new Refusal(words.needsMission());
      const id = plan.mission.id ?? (await this.#start(plan.mission.name));
      const row = { mission_id: id, user_id: userId, file, loaded_at: Date.now(), events: eventsIn([log]).length };
      const insert = db.insertInto('event_logs').values({ ...row, content: JSON.stringify(log) });
      const added = plan.added + plan.updated > 0 ? await insert.returning('id').executeTakeFirstOrThrow() : null;
      await this.setNets(id, request.nets ?? (await new EventLogs(db, id).nets()));
      return { plan: { ...plan, mission: { ...plan.mission, id } }, logId: added?.id ?? null };
    });
  }

  /** Any of its logs, not only the latest. A mission that holds nothing else goes with it. */
  undo(mission: StoredMission, logId: number): Promise<{ missionRemains: boolean }> {
    return withMissionsHeld(this.db, async () => {
      const log = this.db.deleteFrom('event_logs').where('id', '=', logId).where('mission_id', '=', mission.id);
      await mission.samples.changing(() =>
        log.returning('id').executeTakeFirstOrThrow(() => new Refusal(words.logGone(), 'conflict')),
      );
      const missionRemains = (await mission.history()).length > 0 || (await mission.holdsOtherWork());
      if (!missionRemains) await mission.delete();
      return { missionRemains };
    });
  }

  /** Works out the mission's volumes again. No other mission's change. */
  async setNets(missionId: number, nets: Nets): Promise<void> {
    const change = this.db.updateTable('missions').set({ nets: JSON.stringify(accepted(Nets, nets)) });
    await new Samples(this.db, missionId).changing(() => change.where('id', '=', missionId).execute());
  }

  async matching(mission: StoredMission): Promise<Matching> {
    return matchEvents(await mission.samples.all(), await mission.logs.events(), await mission.logs.nets());
  }

  async #start(name: string): Promise<number> {
    if (await isBeingImported(this.db, [name])) throw new Refusal(modelWords.beingImported(), 'conflict');
    const mission = this.db.insertInto('missions').values({ name, state: 'listed' });
    return (await mission.returning('id').executeTakeFirstOrThrow()).id;
  }
}

function changes(
  before: ShipEvent[],
  after: ShipEvent[],
  log: EventLog,
): Pick<LogPlan, 'added' | 'updated' | 'unchanged'> {
  const numbers = [...new Set(log.actions.map(({ event }) => event))];
  const tally = { added: 0, updated: 0, unchanged: 0 };
  for (const number of numbers) {
    const [was = [], is = []] = [before, after].map((events) => events.filter(({ event }) => event === number));
    tally[was.length === 0 ? 'added' : isDeepStrictEqual(was, is) ? 'unchanged' : 'updated'] += is.length;
  }
  return tally;
}
