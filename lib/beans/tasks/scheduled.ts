import { text } from '../../jdk/lang/objects';
import { reportUncaught, Thread } from '../../jdk/lang/thread';
import { toThrowable } from '../../jdk/lang/throwable';
import { Duration } from '../../jdk/time/duration';
import type { ScheduledFuture } from '../../jdk/util/concurrent/scheduling';
import { millisOf, TimeUnit } from '../../jdk/util/concurrent/time-unit';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import { everyUse } from '../annotations';
import { BeanDefinition } from '../definitions/definition';
import type { AnnotationMetadata, ImportBeanDefinitionRegistrar } from '../definitions/imports';
import type { BeanDefinitionRegistry } from '../factory/bean-factory';
import type { Container } from '../factory/container';
import { embeddedValue } from '../factory/values';
import { SmartLifecycle } from '../lifecycle';
import { Scheduled } from './annotations';
import { cronSchedule } from './cron';
import { ThreadPoolTaskScheduler } from './executors';
import { invalidSchedule } from './problems';

const ANNOTATED_JOBS = 'org.springframework.context.annotation.internalScheduledAnnotationProcessor';
const DEFAULT_SCHEDULER = 'taskScheduler';
const SWITCHED_OFF = '-';

/** A bean's method and when to call it, as written: placeholders are still in. An empty text is not given. */
export interface Job {
  readonly bean: string;
  readonly method: Method;
  readonly cron?: string;
  readonly zone?: string;
  readonly fixedDelay?: string;
  readonly fixedRate?: string;
  readonly initialDelay?: string;
  readonly timeUnit?: TimeUnit;
  readonly at?: Position;
}

/** From the time that the last run was due, or `undefined` before the first, to the time that the next is. */
type Schedule = (last: number | undefined) => number | undefined;

function scheduleOf(job: Job, container: Container): Schedule {
  const { method, at, timeUnit = TimeUnit.MILLISECONDS } = job;
  const resolved = (written = ''): string => text(embeddedValue(container, written, at)).trim();
  const millis = (written: string): number => {
    if (/^P/i.test(written)) return Duration.parse(written).toMillis();
    if (/^\d+$/.test(written)) return millisOf(Number(written), timeUnit)!;
    throw invalidSchedule(`"${written}" is not a length of time`, { at, help: 'write a number of milliseconds' });
  };
  const [cron, delay, rate] = [job.cron, job.fixedDelay, job.fixedRate].map(resolved);
  if (method.parameters.length > 0)
    throw invalidSchedule(`the scheduled method ${method.name} has parameters`, { at, help: 'remove them' });
  if ([cron, delay, rate].filter(Boolean).length !== 1) {
    throw invalidSchedule(`the schedule of ${method.name} is missing, or given twice`, {
      at,
      help: 'give one of cron, fixedDelay and fixedRate',
    });
  }
  if (cron === SWITCHED_OFF) return () => undefined;
  if (cron) {
    const next = cronSchedule(cron, resolved(job.zone), at);
    return (last = 0) => next(Math.max(last, Date.now()));
  }
  const [first, period] = [resolved(job.initialDelay) || '0', delay || rate].map(millis);
  if (period === 0)
    throw invalidSchedule(`${method.name} would run without a pause`, { at, help: 'write a period above 0' });
  return (last) => (last === undefined ? Date.now() + first : (rate ? last : Date.now()) + period);
}

/** Runs jobs while its context does. One that throws is reported, and runs again. */
export class JobRunner extends SmartLifecycle {
  #planned?: Map<Job, ScheduledFuture<unknown>>;
  #ownScheduler?: ThreadPoolTaskScheduler;

  constructor(
    private readonly container: Container,
    private readonly jobs: () => Job[],
    private readonly schedulerName?: string,
  ) {
    super();
  }

  async #scheduler(): Promise<ThreadPoolTaskScheduler> {
    const names = this.container.namesOfType(ThreadPoolTaskScheduler);
    const name = this.schedulerName ?? names.find((each) => names.length === 1 || each === DEFAULT_SCHEDULER);
    if (name) return (await this.container.bean(name)) as ThreadPoolTaskScheduler;
    return (this.#ownScheduler = await this.container.adopt(new ThreadPoolTaskScheduler(), 'pool-1-thread'));
  }

  async start(): Promise<void> {
    const schedules = this.jobs().map((job) => [job, scheduleOf(job, this.container)] as const);
    const { pool } = await this.#scheduler();
    const planned = (this.#planned = new Map<Job, ScheduledFuture<unknown>>());
    const plan = (job: Job, schedule: Schedule, last?: number): void => {
      const due = schedule(last);
      if (due === undefined || this.#planned !== planned) return;
      const run = async (): Promise<void> => {
        try {
          await job.method.call(await this.container.bean(job.bean), []);
        } catch (error) {
          if (this.#planned === planned) reportUncaught(Thread.currentThread().getName(), toThrowable(error));
        }
        plan(job, schedule, due);
      };
      planned.set(job, pool.plan<unknown>(run, due - Date.now()));
    };
    for (const [job, schedule] of schedules) plan(job, schedule);
  }

  stop(): void {
    for (const future of this.#planned?.values() ?? []) future.cancel(false);
    this.#planned = undefined;
    this.#ownScheduler?.shutdown();
  }

  isRunning(): boolean {
    return this.#planned !== undefined;
  }
}

export function jobRunner(jobs: (container: Container) => Job[], at?: Position, scheduler?: string): BeanDefinition {
  const supplier = (container: Container): JobRunner => new JobRunner(container, () => jobs(container), scheduler);
  return new BeanDefinition(JobRunner, { at, supplier, destroyMethod: { name: 'stop' } });
}

function annotatedJobs(container: Container): Job[] {
  const written = (number: number, string: string): string => (number >= 0 ? String(number) : string);
  return container.names().flatMap((bean) => {
    const type = container.targetClass(bean);
    return (type?.isOwn ? type.methods : []).flatMap((method) =>
      everyUse(method.declaredAnnotations, Scheduled).map((use) => ({
        ...use,
        bean,
        method,
        fixedDelay: written(use.fixedDelay, use.fixedDelayString),
        fixedRate: written(use.fixedRate, use.fixedRateString),
        initialDelay: written(use.initialDelay, use.initialDelayString),
        at: method.at,
      })),
    );
  });
}

export function enableScheduling(container: Container, at?: Position, scheduler?: string): void {
  if (!container.has(ANNOTATED_JOBS)) container.register(ANNOTATED_JOBS, jobRunner(annotatedJobs, at, scheduler));
}

export class SchedulingRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ type }: AnnotationMetadata, { container }: BeanDefinitionRegistry): void {
    enableScheduling(container, type.at);
  }
}
