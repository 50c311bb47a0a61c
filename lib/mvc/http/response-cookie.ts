import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Duration } from '../../jdk/time/duration';
import type { long } from '../../reflect/aliases';
import { TOKEN } from '../../servlet/api/cookie';

/** @java org.springframework.http.ResponseCookie$ResponseCookieBuilder */
export class ResponseCookieBuilder {
  /** In the order in which they are written. */
  readonly #attributes: Record<string, string | boolean | null> = {
    Path: null,
    Domain: null,
    'Max-Age': null,
    Expires: null,
    Secure: null,
    HttpOnly: null,
    SameSite: null,
  };

  constructor(
    private readonly name: string,
    private readonly value: string,
  ) {}

  #with(changes: Record<string, string | boolean | null>): ResponseCookieBuilder {
    Object.assign(this.#attributes, changes);
    return this;
  }

  path(path: string): ResponseCookieBuilder {
    return this.#with({ Path: path });
  }

  domain(domain: string): ResponseCookieBuilder {
    return this.#with({ Domain: domain });
  }

  secure(secure: boolean): ResponseCookieBuilder {
    return this.#with({ Secure: secure });
  }

  httpOnly(httpOnly: boolean): ResponseCookieBuilder {
    return this.#with({ HttpOnly: httpOnly });
  }

  sameSite(policy: string): ResponseCookieBuilder {
    return this.#with({ SameSite: policy });
  }

  maxAge(seconds: long): ResponseCookieBuilder;
  maxAge(age: Duration): ResponseCookieBuilder;
  maxAge(age: long | Duration): ResponseCookieBuilder {
    const seconds = typeof age === 'object' ? age.getSeconds() : age;
    const expires = new Date(seconds > 0 ? Date.now() + seconds * 1000 : 0).toUTCString();
    return this.#with({ 'Max-Age': seconds >= 0 && String(seconds), Expires: seconds >= 0 && expires });
  }

  build(): ResponseCookie {
    if (!TOKEN.test(this.name) || /[^!-~]|[",;\\]/.test(this.value))
      throw new IllegalArgumentException(`The cookie "${this.name}" has a character that a cookie cannot hold`);
    const attributes = Object.entries(this.#attributes).flatMap(([name, value]) =>
      !value ? [] : value === true ? name : `${name}=${value}`,
    );
    return new ResponseCookie(this.name, this.value, attributes);
  }
}

/** @java org.springframework.http.ResponseCookie */
export class ResponseCookie {
  /** @internal */
  constructor(
    private readonly name: string,
    private readonly value: string,
    private readonly attributes: string[],
  ) {}

  static from(name: string, value: string | null): ResponseCookieBuilder {
    return new ResponseCookieBuilder(name, value ?? '');
  }

  getName(): string {
    return this.name;
  }

  getValue(): string {
    return this.value;
  }

  toString(): string {
    return [`${this.name}=${this.value}`, ...this.attributes].join('; ');
  }
}
