// English: the command line.
import { countOf } from '../base/wording.js';
import type { Database } from '../db/database.js';
import { LOCAL_USER_ID } from '../db/tables/users.js';
import { errorsIn, LogImports, type LogPlan } from '../plankton/importing/log-imports.js';
import type { EventLog, ShipEvent } from '../plankton/model/events/event.js';
import { Nets } from '../plankton/model/events/nets.js';
import type { Issue } from '../plankton/model/record.js';
import { oneLine } from '../plankton/publishing/zip.js';
import { readJson } from './given-files.js';

type Flags = Partial<
  Record<'mission' | 'nets', string | undefined> & Record<'dry-run' | 'skip-invalid' | 'json', boolean | undefined>
>;

const NO_MISSION: Issue = {
  severity: 'error',
  row: null,
  column: null,
  message: 'The log names no mission. Name it with --mission NAME.',
};

/** `ringnet import` for a ship's log. Resolves to the exit code. */
export async function importLog(db: Database, log: EventLog, file: string, flags: Flags): Promise<number> {
  const imports = new LogImports(db);
  const nets = flags.nets === undefined ? undefined : await readJson(flags.nets, Nets, 'a list of nets');
  const request = {
    log,
    file,
    nets,
    mission: flags.mission,
    userId: LOCAL_USER_ID,
    skipInvalid: flags['skip-invalid'],
  };
  const planned = await imports.plan(request);
  const isRefused = !planned || (errorsIn(log) > 0 && !request.skipInvalid);
  const status = isRefused ? 'refused' : flags['dry-run'] ? 'checked' : 'imported';
  const plan = status === 'imported' ? (await imports.load(request)).plan : planned;
  const issues = [...log.issues, ...(plan ? [] : [NO_MISSION])].map(({ translations: _, ...issue }) => issue);
  const shown = isRefused ? null : plan;
  if (flags.json) {
    console.log(
      JSON.stringify({
        status,
        layout: log.layout,
        sheet: null,
        headerRow: null,
        rows: log.actions.length,
        ...asJson(shown),
        issues,
      }),
    );
  } else {
    const ending = {
      refused: `Nothing was imported.${plan ? ' Correct the log, or give --skip-invalid to leave those values empty.' : ''}`,
      checked: 'Nothing was imported, since this was a dry run.',
      imported: 'Imported. Counts that are imported later will also get their events.',
    };
    const problems = issues.map(({ severity, row, column, message }) =>
      [severity, row && `line ${row}`, column, message].filter(Boolean).join(': '),
    );
    for (const line of [`${file}: an event log`, ...problems, ...(shown ? asText(shown) : []), ending[status]])
      console.log(oneLine(line));
  }
  return isRefused ? 1 : 0;
}

function asJson(plan: LogPlan | null): object {
  const { matched = [], samplesWithoutEvent = [], eventsWithoutCounts = [], aborted = [] } = plan ?? {};
  const { added = 0, updated = 0, unchanged = 0 } = plan ?? {};
  return {
    ...{ mission: plan?.mission.name ?? null, samples: matched.length, added, updated, unchanged, withdrawn: 0 },
    matched: matched.map(({ sample, logged: { event, values, volume }, doubts }) => ({
      ...{ sample: sample.name, kind: sample.kind, ...values, event: event.event },
      ...{ volumeMethod: volume?.method ?? null, warnings: doubts.map(({ message }) => message) },
    })),
    samplesWithoutEvent: samplesWithoutEvent.map(({ sample, reason }) => ({
      sample: sample.name,
      kind: sample.kind,
      reason: reason.message,
    })),
    eventsWithoutCounts: eventsWithoutCounts.map(({ event }) => event),
    aborted: aborted.map(({ event }) => event),
  };
}

function* asText(plan: LogPlan): Generator<string> {
  const { mission, similar, added, updated, unchanged, matched, samplesWithoutEvent } = plan;
  yield `Mission ${mission.name}: ${countOf(added, 'new event')}, ${updated} changed, ${unchanged} as before`;
  if (similar !== null)
    yield `warning: There is already a mission ${similar}. If this is the same one, give that name.`;
  yield `${countOf(matched.length, 'sample has its event', 'samples have their events')}`;
  for (const { sample, logged, doubts } of matched) {
    const { volume_filtered } = logged.values;
    const volume = volume_filtered === undefined ? '' : `, ${volume_filtered} m³. ${logged.volume?.working.message}`;
    yield `  ${sample.name}: event ${logged.event.event}${volume}`;
    for (const { message } of doubts) yield `    warning: ${message}`;
  }
  if (samplesWithoutEvent.length > 0)
    yield `${countOf(samplesWithoutEvent.length, 'sample has', 'samples have')} no event`;
  for (const { sample, reason } of samplesWithoutEvent) yield `  ${sample.name}: ${reason.message}`;
  const numbers = (events: readonly ShipEvent[]): string => events.map(({ event }) => event).join(', ');
  if (plan.eventsWithoutCounts.length > 0) yield `Events with no counts: ${numbers(plan.eventsWithoutCounts)}`;
  if (plan.aborted.length > 0) yield `Aborted, and left out: ${numbers(plan.aborted)}`;
}
