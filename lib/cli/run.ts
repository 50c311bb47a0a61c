import { findingsOf } from '../boot/failure';
import { type RunningApp, start, type StartOptions } from '../boot/start';
import { isWorker, reportServing, startWorkers, workersObjection } from '../boot/workers';
import { LIMITS } from '../servlet/limits';
import { INPUT_LIMITS } from '../source/limits';
import { render } from '../source/render';
import { didYouMean } from '../source/suggest';
import { say } from '../source/terminal';
import { chooseModule } from './choose-module';
import { flagValue, type Invocation, UsageError } from './command';

const HIGHEST_PORT = 65_535;

export async function run(invocation: Invocation): Promise<number | undefined> {
  const options = optionsOf(invocation);
  const workers = workersOf(invocation, options);
  if (workers && isWorker()) {
    const app = await start({ ...options, project: process.env.BEANERY_PROJECT });
    stayUp(app);
    reportServing(app.url);
    return undefined;
  }
  const beforeChoosing = process.uptime();
  const project = await chooseModule(invocation.target);
  const choosing = process.uptime() - beforeChoosing;
  const app = workers ? await startWorkers(workers, project) : await start({ ...options, project });
  if (!app) return 1;
  stayUp(app);
  // Time spent at the prompt is the user's, not ours.
  const millis = Math.round((process.uptime() - (choosing > 1 ? choosing : 0)) * 1000);
  say(`beanery is serving ${app.url}/${workers ? ` with ${workers} workers` : ''} (started in ${millis} ms)`);
  return undefined;
}

function workersOf(invocation: Invocation, options: StartOptions): number | undefined {
  const count = flagValue(invocation, 'workers');
  if (count === undefined) return undefined;
  if (!/^[1-9]\d{0,2}$/.test(count))
    throw new UsageError(`"${count}" is not a number of workers`, 'give one for each core');
  const objection = workersObjection(options);
  if (objection) throw new UsageError(...objection);
  return Number(count);
}

function optionsOf(invocation: Invocation): StartOptions {
  const { flags } = invocation;
  const port = flagValue(invocation, 'port');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= HIGHEST_PORT)) {
    throw new UsageError(`"${port}" is not a port`, `give a number up to ${HIGHEST_PORT}, or 0 for any free port`);
  }
  const contextPath = flagValue(invocation, 'context-path');
  if (/[\s?#;:\\]|(^|\/)\.\.?(\/|$)/.test(contextPath ?? '')) {
    throw new UsageError(
      `"${contextPath}" is not a context path`,
      'give a path such as /shop; in Git Bash, leave out its first slash',
    );
  }
  if (flags.has('watch') && flags.has('production')) {
    throw new UsageError('--watch compiles while the server runs, which --production rules out', 'drop one of the two');
  }
  return {
    port: port === undefined ? undefined : Number(port),
    host: flagValue(invocation, 'host'),
    contextPath,
    embeddedDb: flagValue(invocation, 'embedded-db'),
    watch: flags.has('watch'),
    production: flags.has('production'),
    sessionStore: flagValue(invocation, 'session-store'),
    accessLog: flagValue(invocation, 'access-log'),
    healthPath: flagValue(invocation, 'health-path'),
    trustProxy: flags.has('trust-proxy'),
    limits: Object.fromEntries((flags.get('limit') ?? []).map(parseLimit)),
  };
}

function parseLimit(written: string): [string, number] {
  const [name, value = ''] = written.split('=');
  const names = Object.keys({ ...LIMITS, ...INPUT_LIMITS });
  if (!names.includes(name)) {
    throw new UsageError(
      `there is no limit "${name}"`,
      didYouMean(name, names) ?? `the limits are ${names.join(', ')}`,
    );
  }
  if (!/^\d+$/.test(value))
    throw new UsageError(`the limit ${name} needs a whole number`, `write --limit ${name}=1000`);
  return [name, Number(value)];
}

const report = (error: unknown): void => findingsOf(error).forEach((finding) => say(render(finding, 'error')));

/** An error in a timer or a forgotten promise of the app ends no request but its own, and a signal ends all cleanly. */
function stayUp(app: Pick<RunningApp, 'stop'>): void {
  process.on('uncaughtException', report);
  let stopping = false;
  const stop = (): void => {
    // Under npm one Ctrl-C arrives twice.
    if (stopping) return;
    stopping = true;
    app.stop().then(
      () => process.exit(0),
      (error: unknown) => {
        report(error);
        process.exit(1);
      },
    );
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
}
