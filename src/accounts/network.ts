import { isIPv6 } from 'node:net';

/** Who is behind `address`. One IPv6 subscriber can send from any address of a /64, so those count as one. */
export function networkOf(address: string): string {
  // Some proxies forward the client's port too, which differs on every connection.
  const ipv4 = /(\d+\.\d+\.\d+\.\d+)(:\d+)?$/.exec(address)?.[1];
  const ipv6 = address.replace(/^\[|\].*$|%.*$/g, '');
  if (ipv4 || !isIPv6(ipv6)) return ipv4 ?? address;
  const [head = [], tail = []] = ipv6.split('::').map((side) => side.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}
