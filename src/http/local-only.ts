import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv6 } from 'node:net';
import { Accounts } from '../accounts/accounts.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';

const FORWARDING_HEADER = /^(forwarded|via|x-forwarded-.+|x-real-ip)$/;

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

/** Refuses to listen beyond this computer while there is no account to sign in to. */
export async function checkBind(db: Database, host: string): Promise<void> {
  if (isLoopback(host) || !(await new Accounts(db).localUser())) return;
  throw new Refusal(explain(`it will not listen on ${host}`), 'forbidden');
}

/** Why this request may not act as the local user, if it may not. */
export function objectionTo({ socket, headers }: IncomingMessage): string | undefined {
  if (!isLoopback(socket.remoteAddress ?? '')) return explain('this request came from another one');
  if (Object.keys(headers).some((name) => FORWARDING_HEADER.test(name))) {
    return explain('this request came through a proxy');
  }
  // Any web site can point its own name at 127.0.0.1, and then read what is served under that name.
  const hostname = (headers.host ?? '').replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
  return isLoopback(hostname) ? undefined : explain('only as localhost or 127.0.0.1');
}

function isLoopback(host: string): boolean {
  return host.toLowerCase() === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

function explain(consequence: string): string {
  return [
    `Ringnet has no account yet, so it serves only the computer it runs on, and ${consequence}.`,
    'To share it, add an account on that computer: ringnet user add NAME',
  ].join('\n');
}
