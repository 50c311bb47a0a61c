import type { Duration } from '../../jdk/time/duration';
import type { TimeUnit } from '../../jdk/util/concurrent/time-unit';
import type { long } from '../../reflect/aliases';

const ORDER = [
  'max-age',
  'no-cache',
  'no-store',
  'must-revalidate',
  'no-transform',
  'public',
  'private',
  'proxy-revalidate',
  's-maxage',
  'stale-if-error',
  'stale-while-revalidate',
  'immutable',
];

const seconds = (amount: long | Duration, unit?: TimeUnit): long =>
  typeof amount === 'object' ? amount.getSeconds() : unit!.toSeconds(amount);

/** @java org.springframework.http.CacheControl */
export class CacheControl {
  readonly #directives = new Map<string, long | undefined>();

  static empty(): CacheControl {
    return new CacheControl();
  }

  static maxAge(age: Duration): CacheControl;
  static maxAge(age: long, unit: TimeUnit): CacheControl;
  static maxAge(age: long | Duration, unit?: TimeUnit): CacheControl {
    return new CacheControl().with('max-age', seconds(age, unit));
  }

  static noCache(): CacheControl {
    return new CacheControl().with('no-cache');
  }

  static noStore(): CacheControl {
    return new CacheControl().with('no-store');
  }

  /** @internal */
  with(directive: string, value?: long): CacheControl {
    this.#directives.set(directive, value);
    return this;
  }

  mustRevalidate(): CacheControl {
    return this.with('must-revalidate');
  }

  noTransform(): CacheControl {
    return this.with('no-transform');
  }

  cachePublic(): CacheControl {
    return this.with('public');
  }

  cachePrivate(): CacheControl {
    return this.with('private');
  }

  proxyRevalidate(): CacheControl {
    return this.with('proxy-revalidate');
  }

  immutable(): CacheControl {
    return this.with('immutable');
  }

  sMaxAge(age: long, unit: TimeUnit): CacheControl {
    return this.with('s-maxage', seconds(age, unit));
  }

  staleIfError(age: long, unit: TimeUnit): CacheControl {
    return this.with('stale-if-error', seconds(age, unit));
  }

  staleWhileRevalidate(age: long, unit: TimeUnit): CacheControl {
    return this.with('stale-while-revalidate', seconds(age, unit));
  }

  getHeaderValue(): string | null {
    const given = ORDER.filter((name) => this.#directives.has(name));
    return given.map((name) => [name, this.#directives.get(name) ?? []].flat().join('=')).join(', ') || null;
  }

  toString(): string {
    return `CacheControl [${this.getHeaderValue() ?? ''}]`;
  }
}
