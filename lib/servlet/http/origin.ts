import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';

/** Who sent a request, and to which address as the client sees it. */
export interface Origin {
  readonly scheme: string;
  readonly host: string;
  readonly port: number;
  readonly client: string;
}

/** As Java prints it: IPv6 in full, and IPv4 without its IPv6 prefix. */
export function javaAddress(address = ''): string {
  if (/^::ffff:\d+\./.test(address)) return address.slice('::ffff:'.length);
  if (!isIPv6(address)) return address;
  const [before, after = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  return [...before, ...Array<string>(Math.max(0, 8 - before.length - after.length)).fill('0'), ...after].join(':');
}

export const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5})?)?$/i;

/** Of a list, only the last entry is the trusted proxy's own word. */
function forwarded({ headers }: IncomingMessage, name: string): string | undefined {
  return (headers[`x-forwarded-${name}`] as string | undefined)?.split(',').at(-1)!.trim() || undefined;
}

export function originOf(incoming: IncomingMessage, trustProxy: boolean): Origin {
  const { socket } = incoming;
  const proxy = (name: string): string | undefined => (trustProxy ? forwarded(incoming, name) : undefined);
  const scheme = proxy('proto')?.toLowerCase() === 'https' ? 'https' : 'http';
  const [, host, port] = HOST.exec(proxy('host') ?? '') ?? HOST.exec(incoming.headers.host ?? '') ?? [];
  const usualPort = scheme === 'https' ? 443 : 80;
  return {
    scheme,
    host: host ?? javaAddress(socket.localAddress),
    port: Number(proxy('port')) || Number(port) || (host ? usualPort : socket.localPort!),
    client: proxy('for') ?? javaAddress(socket.remoteAddress),
  };
}

/** Whether the client is on this machine. One that comes through a proxy, even a local one, is not. */
export function isLocal({ socket, headers }: IncomingMessage): boolean {
  const proxied = 'x-forwarded-for' in headers || 'forwarded' in headers || 'x-real-ip' in headers;
  return !proxied && /^(::1$|(::ffff:)?127\.)/.test(socket.remoteAddress ?? '');
}
