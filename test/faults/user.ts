import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as assert from 'uvu/assert';
import { isOutage } from '../../src/db/outage.js';
import { testClient } from '../../src/hx/testing.js';
import { tusClient } from '../support/tus.js';

const FIRST_PATIENCE_MS = 1000;
const GIVE_UP_MS = 240_000;

/** Someone who uses a lab over HTTP through either server, and tries again as a browser does. */
export class User {
  /** Requests that had to be sent again. */
  repeats = 0;
  isDismissed = false;

  constructor(
    private readonly lab,
    readonly below: (limit: number) => number,
  ) {}

  /** A request that is slow is given up but not withdrawn, so it may yet meet its own repeat. */
  async #insist(send) {
    const deadline = Date.now() + GIVE_UP_MS;
    for (let patience = FIRST_PATIENCE_MS; !this.isDismissed; this.repeats++) {
      const running = this.lab.servers.filter(({ url }) => url);
      const late = sleep(patience, 'late', { ref: false });
      const reply = await Promise.race([send(running[this.below(running.length)].url).catch(ifLinkBroke), late]);
      if (reply === 'late') patience *= 1.5;
      else if (reply?.status === 429) await this.look((db) => db.deleteFrom('rate_limits').execute());
      else if (reply && ![503, 507].includes(reply.status)) return reply;
      assert.ok(Date.now() < deadline, `No answer came to ${send}. The last was ${reply?.status}: ${reply?.html}`);
      await sleep(50);
    }
    throw new Error('Dismissed');
  }

  /** Every try has the same key. */
  async act(View, action, values, params = {}) {
    const headers = { 'Idempotency-Key': randomUUID() };
    const reply = await this.#insist((url) => testClient(View, url, { headers, params }).actions[action](values));
    assert.ok([200, 204].includes(reply.status), `${action} failed with ${reply.status}: ${reply.html}`);
    return reply;
  }

  /** Sends a file by tus, in chunks. The server must never have less of it than it has acknowledged. */
  async transfer(name, content, missionId = undefined) {
    const begun = await this.#insist((url) => tusClient(url).begin(name, content.length, missionId));
    assert.is(begun.status, 201, await begun.text());
    const address = begun.headers.get('Location');
    for (let acknowledged = 0; acknowledged < content.length; ) {
      const chunk = content.slice(acknowledged, acknowledged + 1 + this.below(content.length));
      const at = acknowledged;
      let reply = await this.#insist((url) => tusClient(url).append(address, at, chunk));
      if (reply.status === 409) reply = await this.#insist((url) => tusClient(url).send('HEAD', address));
      assert.ok(reply.ok, `A chunk of ${name} failed with ${reply.status}: ${await reply.text()}`);
      acknowledged = Number(reply.headers.get('Upload-Offset'));
      assert.ok(acknowledged >= at, `${name} went back from ${at} bytes to ${acknowledged}`);
    }
  }

  /** Reads the database itself, to compare it with what was acknowledged. */
  async look(query) {
    for (;;) {
      try {
        return await query(this.lab.db);
      } catch (error) {
        if (!isOutage(error) || this.isDismissed) throw error;
        await sleep(50);
      }
    }
  }

  /** The first truthy result of `query`. */
  async waitFor(query) {
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline && !this.isDismissed; await sleep(50)) {
      const found = await this.look(query);
      if (found) return found;
    }
    throw new Error(`This never came true: ${query}`);
  }
}

function ifLinkBroke(error) {
  if (!/^(fetch failed|terminated)$/.test(error.message)) throw error;
}
