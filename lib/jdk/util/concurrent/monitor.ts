import type { long } from '../../../reflect/aliases';
import { after, type Awaitable } from '../../../reflect/awaitable';
import { classPath } from '../../../reflect/class-path';
import { nonNull } from '../../lang/objects';
import { Condition, Mutex } from './locks';
import { ignore, Task } from './waiting';

class Monitor {
  readonly mutex = new Mutex();
  readonly #condition = new Condition(this.mutex);

  get isIdle(): boolean {
    return this.mutex.isIdle && this.#condition.isIdle;
  }

  wait(millis?: long): Awaitable<void> {
    return after(this.#condition.pause(millis || undefined), ignore);
  }

  notify(count: number): void {
    this.#condition.wake(count);
  }
}

const monitorsByApp = new WeakMap<object, Map<unknown, Monitor>>();

/** Only those in use, because a string can be a lock and cannot be held weakly. A stopped app never releases its own. */
function monitorsInUse(): Map<unknown, Monitor> {
  const app = classPath() ?? Monitor;
  return monitorsByApp.get(app) ?? monitorsByApp.set(app, new Map()).get(app)!;
}

export const monitorOf = (lock: unknown): Monitor => monitorsInUse().get(nonNull(lock)) ?? new Monitor();

/** What a `synchronized` block that may wait is made of. @java beanery.Lock @strand */
export class Lock {
  /** Re-entrant. The result releases the lock. */
  static acquire(lock: unknown): Awaitable<() => void> {
    const [monitors, monitor, task] = [monitorsInUse(), monitorOf(lock), Task.current()];
    monitors.set(lock, monitor);
    return after(monitor.mutex.acquire(false, { ignoresInterrupts: true, forMonitor: true }), () => () => {
      monitor.mutex.release(task, false);
      if (monitor.isIdle) monitors.delete(lock);
    });
  }
}
