import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv6 } from 'node:net';
import { Accounts } from '../accounts/accounts.js';
import type { Message } from '../base/message.js';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import { words } from './words.js';

const FORWARDING_HEADER = /^(forwarded|via|x-forwarded-.+|x-real-ip)$/;

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

/** Refuses to listen beyond this computer while there is no account to sign in to. */
export async function checkBind(db: Database, host: string): Promise<void> {
  if (isLoopback(host) || !(await new Accounts(db).localUser())) return;
  throw new Refusal(explain(words.willNotListen({ host })), 'forbidden');
}

/** Why this request may not act as the local user, if it may not. */
export function objectionTo({ socket, headers }: IncomingMessage): Message | undefined {
  if (!isLoopback(socket.remoteAddress ?? '')) return explain(words.fromAnotherComputer());
  if (Object.keys(headers).some((name) => FORWARDING_HEADER.test(name))) {
    return explain(words.throughProxy());
  }
  // Any web site can point its own name at 127.0.0.1, and then read what is served under that name.
  const hostname = (headers.host ?? '').replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
  return isLoopback(hostname) ? undefined : explain(words.onlyAsLocalhost());
}

function isLoopback(host: string): boolean {
  return host.toLowerCase() === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

const explain = (consequence: Message): Message => words.localOnly({ consequence });
