import { diagnosticOf, explain } from '../../source/diagnostic';
import { Class } from '../../reflect/class';
import type { PrintStream } from '../io/print-stream';
import type { PrintWriter } from '../io/print-writer';
import {
  IllegalArgumentException,
  IllegalStateException,
  NegativeArraySizeException,
  NullPointerException,
  OutOfMemoryError,
  RuntimeException,
  StackOverflowError,
} from './exceptions';
import type { Serializable } from './interfaces';
import { type StackTraceElement, stackTraceLines, stackTraceOf } from './stack-trace';
import { System } from './system';

/** @java java.lang.Throwable */
export class Throwable extends Error implements Serializable {
  readonly #message: string | null;
  readonly #keepsSuppressed: boolean;
  #suppressed?: Throwable[];
  #stackTrace?: StackTraceElement[];

  constructor();
  constructor(message: string | null);
  constructor(message: string | null, cause: Throwable | null);
  constructor(cause: Throwable | null);
  constructor(message: string | null, cause: Throwable | null, enableSuppression: boolean, writableStackTrace: boolean);
  constructor(message?: string | null, cause?: unknown);
  constructor(first?: string | Throwable | null, second?: unknown, keepsSuppressed = true, writableStackTrace = true) {
    const cause = first instanceof Error ? first : second;
    const message = first instanceof Error ? toThrowable(first).toString() : (first ?? null);
    super(message ?? undefined, cause === undefined || cause === null ? undefined : { cause });
    this.#message = message;
    this.#keepsSuppressed = keepsSuppressed;
    if (!writableStackTrace) this.#stackTrace = [];
  }

  /** @internal */
  override get name(): string {
    return Class.ofValue(this).name;
  }

  /** An app's exception may have a field of this name. @internal */
  override set name(value: string) {
    Object.defineProperty(this, 'name', { value, writable: true, enumerable: true, configurable: true });
  }

  getMessage(): string | null {
    return this.#message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.cause === undefined || this.cause === null ? null : toThrowable(this.cause);
  }

  initCause(cause: Throwable | null): Throwable {
    if (this.cause !== undefined) {
      throw new IllegalStateException(`Can't overwrite cause with ${cause?.toString() ?? 'a null'}`, this);
    }
    if (cause === this) throw new IllegalArgumentException('Self-causation not permitted', this);
    return Object.defineProperty(this, 'cause', { value: cause, writable: true, configurable: true });
  }

  addSuppressed(exception: Throwable): void {
    if (exception === this) throw new IllegalArgumentException('Self-suppression not permitted', exception);
    if (this.#keepsSuppressed) (this.#suppressed ??= []).push(toThrowable(exception));
  }

  getSuppressed(): Throwable[] {
    return [...(this.#suppressed ?? [])];
  }

  getStackTrace(): StackTraceElement[] {
    return [...(this.#stackTrace ??= stackTraceOf(this))];
  }

  setStackTrace(stackTrace: StackTraceElement[]): void {
    this.#stackTrace = [...stackTrace];
  }

  fillInStackTrace(): Throwable {
    Error.captureStackTrace(this);
    this.#stackTrace = undefined;
    return this;
  }

  printStackTrace(): void;
  printStackTrace(out: PrintStream): void;
  printStackTrace(out: PrintWriter): void;
  printStackTrace(out: PrintStream | PrintWriter = System.err): void {
    out.println(stackTraceLines(this).join('\n'));
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    const name = Class.ofValue(this).name;
    return message === null ? name : `${name}: ${message}`;
  }
}

const NULL_DEREFERENCE =
  /\b(of|from|to|on|in) (null|undefined)\b|\b(null|undefined) (is not|to object)|as it is (null|undefined)|is not iterable/;
const translations = new WeakMap<object, Throwable>();

function translate(error: Error): Throwable {
  const { message } = error;
  if (error instanceof TypeError && NULL_DEREFERENCE.test(message)) return new NullPointerException(message);
  if (error instanceof RangeError) {
    if (message.startsWith('Maximum call stack')) return new StackOverflowError();
    if (message.startsWith('Invalid string length')) return new OutOfMemoryError(message);
    const length = /^Invalid typed array length: (-\d+)/.exec(message);
    if (length) return new NegativeArraySizeException(length[1]);
  }
  return new RuntimeException(message, error.cause);
}

/** What a Java `catch` sees of anything that JavaScript can throw. @public */
export function toThrowable(caught: unknown): Throwable {
  if (caught instanceof Throwable) return caught;
  if (caught === null || caught === undefined) return new NullPointerException();
  if (!(caught instanceof Error)) return new RuntimeException(String(caught));
  let throwable = translations.get(caught);
  if (!throwable) {
    translations.set(caught, (throwable = translate(caught)));
    throwable.stack = caught.stack;
    const diagnostic = diagnosticOf(caught);
    if (diagnostic) explain(throwable, diagnostic);
  }
  return throwable;
}
