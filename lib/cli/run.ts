import { findingsOf } from '../boot/failure';
import { type RunningApp, start, type StartOptions } from '../boot/start';
import { LIMITS } from '../servlet/limits';
import { INPUT_LIMITS } from '../source/limits';
import { render } from '../source/render';
import { didYouMean } from '../source/suggest';
import { say } from '../source/terminal';
import { chooseModule } from './choose-module';
import { flagValue, type Invocation, UsageError } from './command';

const HIGHEST_PORT = 65_535;

export async function run(invocation: Invocation): Promise<undefined> {
  const options = optionsOf(invocation);
  const beforeChoosing = process.uptime();
  const project = await chooseModule(invocation.target);
  const choosing = process.stdin.isTTY ? process.uptime() - beforeChoosing : 0;
  const app = await start({ ...options, project });
  stayUp(app);
  say(`beanery is serving ${app.url}/ (started in ${Math.round((process.uptime() - choosing) * 1000)} ms)`);
  return undefined;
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
function stayUp(app: RunningApp): void {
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
