import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import * as assert from 'uvu/assert';
import { FAULTS, faultsFor } from './faults.js';
import { startLab } from './lab.js';
import { seeded } from './seeded.js';
import { Attacher, Exporter, SheetSender } from './senders.js';
import { TodoWriter } from './todo-writer.js';
import { User } from './user.js';

const LONGEST_DELAY_MS = 200;
// Or else faults would come faster than a killed job's lease runs out, and no import would ever be under way.
const FAULTS_AN_IMPORT = 10;

/**
 * Strikes a lab with `count` faults while it is in use, and throws at the first thing lost, doubled or half visible.
 * The seed decides the faults, their delays and the writes. What meets what also depends on the machine.
 */
export async function survive({ kind, seed, count, among = FAULTS, onFault = () => {}, signal = undefined }) {
  const lab = await startLab(kind);
  const [below, userNamed] = [seeded(`${seed} ${kind}`), (name) => new User(lab, seeded(`${seed} ${kind} ${name}`))];
  const writers = ['a', 'b'].map((name) => new TodoWriter(userNamed(name), name));
  const sheets = new SheetSender(userNamed('sheets'));
  const [attacher, exporter] = [new Attacher(userNamed('attacher')), new Exporter(userNamed('exporter'), sheets)];
  const rests = new Map([...writers.map((writer) => [writer, 100]), [sheets, 0], [attacher, 1000], [exporter, 1000]]);
  const parties = [...rests.keys()];

  let [isOver, failure] = [false, undefined];
  async function keepAt(party) {
    while (!isOver) {
      await party.step();
      party.done++;
      await party.check();
      await sleep(rests.get(party));
    }
  }
  const work = Promise.all(parties.map((party) => keepAt(party).catch((error) => (failure ??= error))));
  const total = (some) => some.reduce((sum, { done }) => sum + done, 0);
  // Each party gives up by itself if it gets nowhere.
  async function untilPast(some, mark = total(some)) {
    while (total(some) <= mark && !failure) await sleep(10);
    if (failure) throw failure;
  }

  try {
    for (const party of parties) await untilPast([party], 0);
    const faults = faultsFor(lab, below, among);
    for (let [struck, imports] = [1, sheets.done]; struck <= count && !signal?.aborted; struck++) {
      await sleep(below(LONGEST_DELAY_MS));
      const [{ name, strike }, { stage }] = [faults.next().value, sheets];
      await strike(lab, below);
      await untilPast(writers);
      for (const each of lab.processes) each.requireAlive();
      onFault({ name, stage });
      if (struck % FAULTS_AN_IMPORT > 0) continue;
      await untilPast([sheets], imports);
      imports = sheets.done;
    }
    isOver = true;
    await work;
    if (failure) throw failure;
    for (const party of parties) await party.check();
    await exporter.step();
    for (const each of lab.processes) each.requireCleanLog();
    if (kind === 'sqlite') {
      assert.equal((await sql`select * from pragma_integrity_check`.execute(lab.db)).rows, [{ integrity_check: 'ok' }]);
    }
  } catch (error) {
    for (const { name, log } of lab.processes)
      console.error(
        name,
        log
          .match(/.*"level":"error".*/g)
          ?.slice(-3)
          .map((line) => line.slice(0, 500)),
      );
    for (const table of ['uploads', 'jobs', 'imports']) {
      const rows = await lab.db
        .selectFrom(table)
        .selectAll()
        .orderBy('id', 'desc')
        .limit(5)
        .execute()
        .catch(() => []);
      console.error(
        table,
        rows.map(({ report, preview, ...brief }) => brief),
      );
    }
    throw error;
  } finally {
    isOver = true;
    for (const { user } of parties) user.isDismissed = true;
    await lab.stop();
  }
  return {
    'to-do writes': total(writers),
    imports: sheets.done,
    attachments: attacher.done,
    'exports checked': exporter.done,
    'requests sent again': parties.reduce((sum, { user }) => sum + user.repeats, 0),
    'uploads retried': sheets.retried,
  };
}
