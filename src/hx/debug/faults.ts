import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Context, Middleware } from 'koa';
import { HxError } from '../core/error.js';
import { DEBUG_COOKIE } from '../wire.js';
import { debugDefaults, type HxDebugSettings } from './settings.js';

const FAULTS = ['simulateFlakyGateway', 'simulateLostReply', 'simulateDroppedConnection'] as const;

interface Request<T> {
  answer(): Promise<T>;
  /** Does the work, whose answer is never to arrive. */
  answerUnheard(): Promise<unknown>;
}

/** Answers as a bad link would, by the debug bar's cookie or else by `own`. */
export async function overBadLink<T>(ctx: Context, own: HxDebugSettings, request: Request<T>): Promise<T> {
  const cookie = ctx.cookies.get(DEBUG_COOKIE) ?? '';
  const settings = overridden(own, new URLSearchParams(cookie));
  const faults = FAULTS.filter((fault) => settings[fault]);
  const [chance = 1, kind = 0, moment = 0] = draw(settings.simulationSeed, cookie);
  const fault = chance < settings.failureRate ? faults[Math.floor(kind * faults.length)] : undefined;
  const carry = (bytes: number): Promise<void> => sleep(bytes / Math.max(settings.bandwidth, 0.1));

  if (!settings.simulateOffline) {
    if (settings.simulateSlowResponse) await sleep(settings.slowResponseTime * 1000);
    if (settings.simulateLowBandwidth) await carry(ctx.request.length ?? 0);
    if (!fault) {
      const response = await request.answer();
      if (settings.simulateLowBandwidth) await carry(bytesIn(response));
      return response;
    }
    if (fault === 'simulateLostReply' || (fault === 'simulateDroppedConnection' && moment < 0.5)) {
      await request.answerUnheard();
    }
  }
  if (settings.simulateOffline || fault === 'simulateDroppedConnection') ctx.req.socket.destroy();
  throw new HxError('The gateway timed out (simulated).', { status: 504 });
}

/**
 * Gives the debug bar's faults to requests that are not actions, such as uploads. Use it only in dev mode.
 * @example if (dev) app.use(hxDebug((ctx) => ctx.path.startsWith('/uploads')));
 */
export function hxDebug(applies: (ctx: Context) => boolean): Middleware {
  return (ctx, answer) => {
    if (!applies(ctx)) return answer();
    // A route may write its own reply, so the only way to lose that is to cut the connection under it.
    const answerUnheard = (): Promise<void> => {
      ctx.res.writeHead = new Proxy(ctx.res.writeHead, {
        apply: (writeHead, res, values) => ctx.req.socket.destroy() && Reflect.apply(writeHead, res, values),
      });
      return answer();
    };
    return overBadLink(ctx, debugDefaults, { answer, answerUnheard }).catch((error) => {
      if (!(error instanceof HxError)) throw error;
      if (!ctx.headerSent) Object.assign(ctx, { status: error.status, body: error.message });
    });
  };
}

function bytesIn(response: unknown): number {
  const body = response instanceof Object && 'body' in response && response.body;
  return body && (typeof body === 'string' || Buffer.isBuffer(body)) ? gzipSync(body).length : 0;
}

function overridden(own: HxDebugSettings, chosen: URLSearchParams): Required<HxDebugSettings> {
  const entries = Object.entries(debugDefaults).map(([name, usual]) => {
    const text = chosen.get(name);
    if (!text) return [name, own[name as keyof HxDebugSettings] ?? usual];
    return [name, typeof usual === 'boolean' ? true : typeof usual === 'number' ? Number(text) || 0 : text];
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
