import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { int } from '../../reflect/aliases';

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** @java javax.servlet.http.Cookie */
export class Cookie {
  readonly #name: string;
  #value: string | null;
  #domain: string | null = null;
  #path: string | null = null;
  #comment: string | null = null;
  #maxAge = -1;
  #version = 0;
  #secure = false;
  #httpOnly = false;

  constructor(name: string, value: string | null) {
    if (!name || !TOKEN.test(name)) throw new IllegalArgumentException(`"${name}" cannot be the name of a cookie`);
    this.#name = name;
    this.#value = value ?? null;
  }

  getName(): string {
    return this.#name;
  }

  getValue(): string | null {
    return this.#value;
  }

  setValue(value: string | null): void {
    this.#value = value;
  }

  getDomain(): string | null {
    return this.#domain;
  }

  setDomain(domain: string | null): void {
    this.#domain = domain;
  }

  getPath(): string | null {
    return this.#path;
  }

  setPath(path: string | null): void {
    this.#path = path;
  }

  getComment(): string | null {
    return this.#comment;
  }

  setComment(comment: string | null): void {
    this.#comment = comment;
  }

  getMaxAge(): int {
    return this.#maxAge;
  }

  setMaxAge(maxAge: int): void {
    this.#maxAge = maxAge;
  }

  getVersion(): int {
    return this.#version;
  }

  setVersion(version: int): void {
    this.#version = version;
  }

  getSecure(): boolean {
    return this.#secure;
  }

  setSecure(secure: boolean): void {
    this.#secure = secure;
  }

  isHttpOnly(): boolean {
    return this.#httpOnly;
  }

  setHttpOnly(httpOnly: boolean): void {
    this.#httpOnly = httpOnly;
  }
}

/**
 * The session's cookie is `HttpOnly` whatever is set here.
 * @java javax.servlet.SessionCookieConfig
 */
export class SessionCookieConfig {
  #name: string | null = null;
  #domain: string | null = null;
  #path: string | null = null;
  #comment: string | null = null;
  #maxAge = -1;
  #secure = false;
  #httpOnly = false;

  getName(): string | null {
    return this.#name;
  }

  setName(name: string | null): void {
    this.#name = name;
  }

  getDomain(): string | null {
    return this.#domain;
  }

  setDomain(domain: string | null): void {
    this.#domain = domain;
  }

  getPath(): string | null {
    return this.#path;
  }

  setPath(path: string | null): void {
    this.#path = path;
  }

  getComment(): string | null {
    return this.#comment;
  }

  setComment(comment: string | null): void {
    this.#comment = comment;
  }

  getMaxAge(): int {
    return this.#maxAge;
  }

  setMaxAge(maxAge: int): void {
    this.#maxAge = maxAge;
  }

  isSecure(): boolean {
    return this.#secure;
  }

  setSecure(secure: boolean): void {
    this.#secure = secure;
  }

  isHttpOnly(): boolean {
    return this.#httpOnly;
  }

  setHttpOnly(httpOnly: boolean): void {
    this.#httpOnly = httpOnly;
  }
}
