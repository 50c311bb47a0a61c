import { functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { after, attempt, type Awaitable, mustBlock } from '../../reflect/awaitable';
import { currentStrand, enableStrands, inNewStrand, type Strand } from '../../reflect/strand';
import { giveWay, ignore, Task, WaitQueue } from '../util/concurrent/waiting';
import { ClassLoader } from './class-loader';
import { Enum } from './enum';
import { Exception, IllegalArgumentException, IllegalThreadStateException } from './exceptions';
import type { Runnable } from './interfaces';
import { nonNull } from './objects';
import { StackTraceElement, stackTraceOf } from './stack-trace';
import { System } from './system';
import { inheritThreadLocals } from './thread-local';
import { type Throwable, toThrowable } from './throwable';

let threadCount = 0;
let unnamedCount = 0;

export function reportUncaught(threadName: string, failure: Throwable): void {
  System.err.print(`Exception in thread "${threadName}" `);
  failure.printStackTrace();
}

/** @java java.lang.Thread$UncaughtExceptionHandler @interface */
export abstract class UncaughtExceptionHandler {
  abstract uncaughtException(thread: Thread, failure: Throwable): void;
}

/** @java java.lang.Thread$State */
export class ThreadState extends Enum<ThreadState> {
  static readonly NEW: ThreadState = new ThreadState();
  static readonly RUNNABLE: ThreadState = new ThreadState();
  static readonly BLOCKED: ThreadState = new ThreadState();
  static readonly WAITING: ThreadState = new ThreadState();
  static readonly TIMED_WAITING: ThreadState = new ThreadState();
  static readonly TERMINATED: ThreadState = new ThreadState();
}

/** A cooperative task: it runs until it waits, and only then does another. @java java.lang.Thread @strand */
export class Thread implements Runnable {
  static readonly MIN_PRIORITY: int = 1;
  static readonly NORM_PRIORITY: int = 5;
  static readonly MAX_PRIORITY: int = 10;

  readonly #id = ++threadCount;
  readonly #ended = new WaitQueue();
  readonly #target?: () => Awaitable<void>;
  #task = new Task();
  #name: string;
  #priority = Thread.NORM_PRIORITY;
  #state: 'new' | 'alive' | 'ended' = 'new';
  /** Set from `start` until it begins to run. */
  #begin?: () => void;
  /** Its thread locals, once it has run. */
  #strand?: Strand;
  #whenUncaught?: UncaughtExceptionHandler['uncaughtException'];

  constructor(name?: string);
  constructor(target: Lambda<Runnable, 'run'> | null, name?: string);
  constructor(target?: Lambda<Runnable, 'run'> | string | null, name?: string) {
    if (typeof target === 'string') name = target;
    else if (target) this.#target = functionOf(target, 'run');
    this.#name = name ?? `Thread-${unnamedCount++}`;
  }

  /** A request is a thread of its own. */
  static currentThread(): Thread {
    const strand = currentStrand();
    if (!strand.has(Thread)) {
      const thread = new Thread(`http-exec-${threadCount + 1}`);
      thread.#task = Task.current();
      thread.#state = 'alive';
      strand.set(Thread, thread);
    }
    return strand.get(Thread) as Thread;
  }

  static sleep(millis: long, _nanos?: int): Awaitable<void> {
    if (millis < 0) throw new IllegalArgumentException('timeout value is negative');
    return after(
      new WaitQueue().until(() => false, { millis, whenInterrupted: 'sleep interrupted' }),
      ignore,
    );
  }

  static yield(): Awaitable<void> {
    return giveWay();
  }

  static onSpinWait(): Awaitable<void> {
    return giveWay();
  }

  static interrupted(): boolean {
    return Task.current().takeInterrupt();
  }

  static dumpStack(): void {
    new Exception('Stack trace').printStackTrace();
  }

  run(): Awaitable<void> {
    return this.#target?.();
  }

  start(): void {
    if (this.#state !== 'new') throw new IllegalThreadStateException();
    enableStrands();
    this.#launch(inheritThreadLocals());
  }

  /** Runs once more, with the thread locals that it ended with: a pool's worker does, after being idle. @internal */
  resume(): void {
    this.#launch(this.#strand!);
  }

  #launch(locals: Iterable<[object, unknown]>): void {
    this.#state = 'alive';
    this.#begin = () =>
      inNewStrand(() => {
        this.#strand = currentStrand();
        for (const [key, value] of [...locals, [Thread, this], [Task, this.#task]] as const)
          this.#strand.set(key, value);
        void attempt(
          () => this.run(),
          () => this.#end(),
          (error) => this.#end(toThrowable(error)),
        );
      });
    setImmediate(() => this.hurry());
  }

  /** Begins now, if it has not yet. @internal */
  hurry(): void {
    const begin = this.#begin;
    this.#begin = undefined;
    begin?.();
  }

  #end(failure?: Throwable): void {
    try {
      if (failure && this.#whenUncaught) this.#whenUncaught(this, failure);
      else if (failure) reportUncaught(this.#name, failure);
    } catch (error) {
      reportUncaught(this.#name, toThrowable(error));
    }
    // A pool may have resumed it already.
    if (!this.#begin) this.#state = 'ended';
    this.#ended.signal();
  }

  join(millis: long = 0): Awaitable<void> {
    if (mustBlock()) this.hurry();
    return after(
      this.#ended.until(() => !this.isAlive(), { millis: millis || undefined }),
      ignore,
    );
  }

  interrupt(): void {
    this.#task.interrupt();
  }

  isInterrupted(): boolean {
    return this.#task.isInterrupted;
  }

  isAlive(): boolean {
    return this.#state === 'alive';
  }

  /** The others run first, since a loop may be waiting for the answer to change. */
  getState(): Awaitable<ThreadState> {
    return after(giveWay(), () => {
      if (!this.isAlive()) return this.#state === 'new' ? ThreadState.NEW : ThreadState.TERMINATED;
      return ThreadState[this.#task.activity];
    });
  }

  getId(): long {
    return this.#id;
  }

  getName(): string {
    return this.#name;
  }

  setName(name: string): void {
    this.#name = nonNull(name);
  }

  isDaemon(): boolean {
    return this.#task.isDaemon;
  }

  setDaemon(isDaemon: boolean): void {
    if (this.isAlive()) throw new IllegalThreadStateException();
    this.#task.isDaemon = isDaemon;
  }

  getPriority(): int {
    return this.#priority;
  }

  setPriority(priority: int): void {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) throw new IllegalArgumentException();
    this.#priority = priority;
  }

  setUncaughtExceptionHandler(handler: Lambda<UncaughtExceptionHandler, 'uncaughtException'> | null): void {
    this.#whenUncaught = handler ? functionOf(handler, 'uncaughtException') : undefined;
  }

  getContextClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  getStackTrace(): StackTraceElement[] {
    if (this !== Thread.currentThread()) return [];
    return [new StackTraceElement('java.lang.Thread', 'getStackTrace', null, -1), ...stackTraceOf(new Error())];
  }

  toString(): string {
    return `Thread[${this.#name},${this.#priority},main]`;
  }
}
