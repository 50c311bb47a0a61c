import cluster, { type Worker } from 'node:cluster';
import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '../source/terminal';

const STOP = 'beanery:stop';
const RETRY_MILLIS = 1000;

/** Why these options cannot go with `--workers`, and the way out. */
export function workersObjection(options: {
  sessionStore?: string;
  embeddedDb?: string;
  watch?: boolean;
}): [reason: string, help: string] | undefined {
  if (options.embeddedDb)
    return ['the embedded database belongs to one process, so it cannot go with --workers', 'drop one of the two'];
  if (options.watch) return ['--watch reloads one process, so it cannot go with --workers', 'drop one of the two'];
  if (!options.sessionStore)
    return ['with --workers a login would be known to one worker only', 'add --session-store redis://localhost:6379'];
  return undefined;
}

export const isWorker = (): boolean => cluster.isWorker;

/** In a worker that has begun to serve: tells the supervisor, and takes its word to stop as a SIGTERM. */
export function reportServing(url: string): void {
  process.on('message', (message) => message === STOP && process.emit('SIGTERM'));
  process.send!({ serving: url });
}

export interface Workers {
  readonly url: string;
  /** Each worker finishes its requests and runs its destroy methods. */
  stop(): Promise<void>;
}

/**
 * Runs this process's own command line `count` times over, on one port, and replaces a worker that dies.
 * `undefined` when the app does not start; the worker has said why.
 */
export async function startWorkers(count: number, project: string): Promise<Workers | undefined> {
  const alive = new Map<Worker, { serving: Promise<string | undefined>; exited: Promise<void> }>();
  let stopping = false;
  let startedAt = '';
  // Workers accept for themselves. A connection that Node hands to a worker as it dies would wait for ever.
  cluster.schedulingPolicy = cluster.SCHED_NONE;

  const fork = (): Promise<string | undefined> => {
    const worker = cluster.fork({ BEANERY_PROJECT: project, BEANERY_STARTED_AT: startedAt }).on('error', () => {});
    const exited = new Promise<void>((resolve) => worker.once('exit', () => resolve()));
    const serving = new Promise<string | undefined>((resolve) => {
      worker.on('message', (message?: { serving?: string }) => message?.serving && resolve(message.serving));
      void exited.then(() => resolve(undefined));
    });
    alive.set(worker, { serving, exited });
    void exited.then(async () => {
      alive.delete(worker);
      if (stopping || !(await serving)) return;
      say(
        `worker ${worker.process.pid} died (${worker.process.signalCode ?? `exit code ${worker.process.exitCode}`}); starting another`,
      );
      while (!stopping && !(await fork())) await sleep(RETRY_MILLIS);
    });
    return serving;
  };

  const stop = async (): Promise<void> => {
    stopping = true;
    await Promise.all(
      [...alive].map(async ([worker, { serving, exited }]) => {
        if (await serving) worker.send(STOP);
        await exited;
      }),
    );
  };

  // The first goes alone: it fills the compile cache, and a mistake in the project is told once.
  const url = await fork();
  startedAt = `${Date.now()}`;
  const others = url ? await Promise.all(Array.from({ length: count - 1 }, fork)) : [];
  if (url && others.every(Boolean)) return { url, stop };
  await stop();
  return undefined;
}
