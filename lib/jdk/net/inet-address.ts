import { lookup } from 'node:dns/promises';
import { isIPv4 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { stringHash } from '../lang/objects';
import { UnknownHostException } from './exceptions';

/** @java java.net.InetAddress */
export class InetAddress {
  private constructor(
    private readonly address: string,
    private readonly name = '',
  ) {}

  static getLoopbackAddress(): InetAddress {
    return new InetAddress('127.0.0.1', 'localhost');
  }

  /** The first address that other machines can reach, with no look-up. */
  static getLocalHost(): InetAddress {
    const outer = Object.values(networkInterfaces())
      .flat()
      .find((each) => each?.family === 'IPv4' && !each.internal);
    return new InetAddress(outer?.address ?? '127.0.0.1', hostname());
  }

  static getByName(name: string | null): Awaitable<InetAddress> {
    if (!name || name === 'localhost') return InetAddress.getLoopbackAddress();
    if (isIPv4(name)) return new InetAddress(name);
    return lookup(name, { verbatim: false }).then(
      ({ address }) => new InetAddress(address, name),
      () => Promise.reject(new UnknownHostException(`${name}: Name or service not known`)),
    );
  }

  getHostAddress(): string {
    return this.address;
  }

  getHostName(): string {
    return this.name || this.address;
  }

  isLoopbackAddress(): boolean {
    return this.address.startsWith('127.') || this.address === '::1';
  }

  isSiteLocalAddress(): boolean {
    return /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\./.test(this.address);
  }

  equals(other: unknown): boolean {
    return other instanceof InetAddress && other.address === this.address;
  }

  hashCode(): int {
    return stringHash(this.address);
  }

  toString(): string {
    return `${this.name}/${this.address}`;
  }
}
