import { setTimeout as sleep } from 'node:timers/promises';
import { LEASE_MS } from '../../src/jobs/queue.js';

async function killAndStart(victim) {
  victim.requireAlive();
  victim.requireCleanLog();
  await victim.kill();
  await victim.start();
}

async function pause(victim, ms) {
  victim.signal('SIGSTOP');
  await sleep(ms);
  victim.signal('SIGCONT');
}

// The dead connections are dropped long after anyone should have given them up, or PostgreSQL would run out.
const silence = (relay) => void setTimeout(relay.silence(), 60_000).unref();

const oneOf = (choices, below) => choices[below(choices.length)];

/** Each fault, its share of a run, and how to cause it. What is left broken, Ringnet must get over by itself. */
export const FAULTS = [
  { name: 'kill a server', share: 8, strike: ({ servers }, below) => killAndStart(oneOf(servers, below)) },
  { name: 'kill the worker', share: 5, strike: ({ worker }) => killAndStart(worker) },
  { name: 'pause a server', share: 20, strike: ({ servers }, below) => pause(oneOf(servers, below), below(400)) },
  { name: 'pause the worker', share: 20, strike: ({ worker }, below) => pause(worker, below(400)) },
  {
    name: 'pause a process past its leases',
    share: 2,
    strike: ({ processes }, below) => pause(oneOf(processes, below), LEASE_MS + 500),
  },
  { name: "silence a server's users", share: 15, strike: ({ servers }, below) => silence(oneOf(servers, below).front) },
  {
    name: 'fill the disk',
    share: 15,
    // Only Linux can limit a process that is already running.
    applies: () => process.platform === 'linux',
    async strike({ processes }, below) {
      for (const each of processes) each.allowFiles(false);
      await sleep(below(400));
      for (const each of processes) each.allowFiles(true);
    },
  },
  {
    name: "silence a process's database connections",
    share: 5,
    applies: ({ postgres }) => postgres,
    strike: ({ processes }, below) => silence(oneOf(processes, below).links[0]),
  },
  {
    name: "silence a process's store connections",
    share: 5,
    applies: ({ s3 }) => s3,
    strike: ({ processes }, below) => silence(oneOf(processes, below).links[1]),
  },
  {
    name: 'crash PostgreSQL',
    share: 4,
    applies: ({ postgres }) => postgres,
    strike: ({ postgres }) => postgres.crash(),
  },
  { name: 'kill the store', share: 3, applies: ({ s3 }) => s3, strike: ({ s3 }) => s3.stop().then(s3.start) },
];

/** Every fault once, so that even a short run has them all, and then each by its share. */
export function* faultsFor(lab, below, among) {
  const possible = among.filter(({ applies }) => !applies || applies(lab));
  for (const unused = [...possible]; unused.length > 0; ) yield* unused.splice(below(unused.length), 1);
  const deck = possible.flatMap((fault) => Array(fault.share).fill(fault));
  for (;;) yield oneOf(deck, below);
}
