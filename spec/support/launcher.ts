import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const LAUNCHER = join(ROOT, 'bin', 'beanery.js');
const LONGEST_RUN_MS = 170_000;

function spawnNode(args: string[], options?: SpawnOptions) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    timeout: LONGEST_RUN_MS,
    killSignal: 'SIGKILL',
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, ended };
}

export const runNode = (args: string[], options?: SpawnOptions) => spawnNode(args, options).ended;

/** Runs a command of the launcher to its end. */
export const beanery = (...args: string[]) => runNode([LAUNCHER, ...args]);

/** Runs `beanery run` on a free port, until it is stopped as by Ctrl-C. */
export async function serve(args: string[], launcher = LAUNCHER) {
  const { child, output, ended } = spawnNode([launcher, 'run', '--port', '0', ...args]);
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', () => {
      const found = /serving (http:\S+)\/ /.exec(output.stderr);
      if (found) resolve(found[1].replace('localhost', '127.0.0.1'));
    });
    void ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { url, output, pid: child.pid, stop: () => (child.kill('SIGINT'), ended) };
}

/** Asks until the answer is what is wanted. */
export async function eventually<T>(ask: () => Promise<T> | T, isWanted: (answer: T) => boolean): Promise<T> {
  for (let tries = 0; ; tries++) {
    const answer = await ask();
    if (isWanted(answer)) return answer;
    if (tries === 1000) throw new Error(`still ${JSON.stringify(answer)}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
