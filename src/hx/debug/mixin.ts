import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { HxError } from '../core/error.js';
import type { HxActionView } from '../core/view.js';
import { DEBUG_COOKIE } from '../wire.js';

/**
 * The fields that `HxDebugMixin` gives a view.
 * @example const slow: Partial<HxDebugSettings> = { simulateSlowResponse: true, slowResponseTime: 2 };
 */
export interface HxDebugSettings {
  /** Answers late. */
  simulateSlowResponse: boolean;
  /** Seconds. */
  slowResponseTime: number;
  /** Answers 504 without running the action. */
  simulateFlakyGateway: boolean;
  /** Runs the action, then answers 504. */
  simulateLostReply: boolean;
  /** Closes the connection, before or after the action runs. */
  simulateDroppedConnection: boolean;
  /** The share of requests that fail, from 0 to 1, in one of the ways that are on. */
  failureRate: number;
  /** With a seed, the same requests in the same order fail in the same way. */
  simulationSeed: string;
}

export const debugDefaults: Readonly<HxDebugSettings> = {
  simulateSlowResponse: false,
  slowResponseTime: 5,
  simulateFlakyGateway: false,
  simulateLostReply: false,
  simulateDroppedConnection: false,
  failureRate: 0.2,
  simulationSeed: '',
};

const FAULTS = ['simulateFlakyGateway', 'simulateLostReply', 'simulateDroppedConnection'] as const;

/**
 * Makes a view's actions slow or unreliable, by its own fields or by the debug bar's cookie. Outside dev
 * mode it does nothing, whatever they say.
 *
 * @example
 * class TodoView extends HxDebugMixin(HxActionView) {
 *   override simulateSlowResponse = true;
 * }
 */
export function HxDebugMixin<Base extends abstract new (...args: any[]) => HxActionView>(
  Base: Base,
): Base & (abstract new (...args: any[]) => HxDebugSettings) {
  abstract class HxDebugView extends Base {
    constructor(...args: any[]) {
      super(...args);
      Object.assign(this, debugDefaults);
    }

    override aroundAction<T>(answer: () => Promise<T>): Promise<T> {
      if (!this.dev) return super.aroundAction(answer);
      return simulate(this as HxActionView as HxActionView & HxDebugSettings, () => super.aroundAction(answer));
    }
  }
  return HxDebugView as any;
}

async function simulate<T>(view: HxActionView & HxDebugSettings, answer: () => Promise<T>): Promise<T> {
  const cookie = view.ctx.cookies.get(DEBUG_COOKIE) ?? '';
  const settings = overridden(view, new URLSearchParams(cookie));
  const faults = FAULTS.filter((fault) => settings[fault]);
  const [chance = 1, kind = 0, moment = 0] = draw(settings.simulationSeed, cookie);
  const fault = chance < settings.failureRate ? faults[Math.floor(kind * faults.length)] : undefined;

  if (settings.simulateSlowResponse) await sleep(settings.slowResponseTime * 1000);
  if (!fault) return answer();
  const drops = fault === 'simulateDroppedConnection';
  if (fault === 'simulateLostReply' || (drops && moment < 0.5)) await answer();
  if (drops) view.ctx.req.socket.destroy();
  throw new HxError('The gateway timed out (simulated).', { status: 504 });
}

function overridden(view: HxDebugSettings, chosen: URLSearchParams): HxDebugSettings {
  const entries = Object.keys(debugDefaults).map((name) => {
    const [own, text] = [view[name as keyof HxDebugSettings], chosen.get(name)];
    if (!text) return [name, own];
    return [name, typeof own === 'boolean' ? true : typeof own === 'number' ? Number(text) || 0 : text];
  });
  return Object.fromEntries(entries);
}

// How far each browser's run has come. The bar starts a new run whenever a setting changes.
const requestsSoFar = new Map<string, number>();

/** Three numbers from 0 up to 1. */
function draw(seed: string, run: string): number[] {
  if (!seed) return [Math.random(), Math.random(), Math.random()];
  const count = requestsSoFar.get(seed + run) ?? 0;
  requestsSoFar.set(seed + run, count + 1);
  const bytes = createHash('sha256').update(`${seed} ${count}`).digest();
  return [0, 4, 8].map((offset) => bytes.readUInt32BE(offset) / 2 ** 32);
}
