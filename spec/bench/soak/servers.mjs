// The processes that the soak starts, and a small HTTP client that can also misbehave. Everything is on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BEANERY = join(import.meta.dirname, '../../../bin/beanery.js');
const children = new Set();
const scratch = mkdtempSync(join(tmpdir(), 'soak-'));
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(scratch, { recursive: true, force: true });
});

async function launch(program, args, stream, ready) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], cwd: scratch });
  children.add(child);
  const exited = once(child, 'exit').finally(() => children.delete(child));
  let said = '';
  const match = await new Promise((resolve, reject) => {
    child[stream].on('data', (text) => !ready.test(said) && ready.test((said += text)) && resolve(ready.exec(said)));
    exited.then(() => reject(new Error(`${program} did not start:\n${said}`)), reject);
  });
  return { match, stop: async () => (child.kill('SIGTERM'), (await exited)[0]) };
}

export async function startBeanery(...flags) {
  const app = mkdtempSync(join(scratch, 'app-'));
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
  const args = [
    '--expose-gc',
    '--max-old-space-size=256',
    BEANERY,
    'run',
    app,
    '--port',
    '0',
    '--production',
    ...flags,
  ];
  const { match, stop } = await launch(process.execPath, args, 'stderr', /serving http:\/\/\w+:(\d+)/);
  return { port: Number(match[1]), stop };
}

export async function startRedis() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const { stop } = await launch(
    'redis-server',
    ['--port', port, '--bind', '127.0.0.1', '--save', ''],
    'stdout',
    /Ready to accept/,
  );
  return { url: `redis://127.0.0.1:${port}`, stop };
}

export function request(path, { headers = '', body, type = 'application/x-www-form-urlencoded' } = {}) {
  const described = body === undefined ? '' : `Content-Type: ${type}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n`;
  return `${body === undefined ? 'GET' : 'POST'} ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}${described}\r\n${body ?? ''}`;
}

/** One connection at a time, kept alive. An answer's status is 0 when it was lost, and -1 when nobody listens. */
export class Client {
  #socket;
  #received = '';
  #settle;

  constructor(port) {
    this.port = port;
  }

  #connect() {
    const socket = net.connect(this.port, '127.0.0.1').setEncoding('latin1');
    let status = 0;
    socket.on('error', ({ syscall }) => (status = syscall === 'connect' ? -1 : 0));
    socket.on('close', () => this.#socket === socket && this.#finish({ status }, true));
    return socket.on('data', (text) => {
      const end = (this.#received += text).indexOf('\r\n\r\n');
      const [head, body] = [this.#received.slice(0, end), this.#received.slice(end + 4)];
      if (end < 0 || body.length < Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0)) return;
      this.#finish({ status: Number(head.slice(9, 12)), head, body }, /connection: close/i.test(head));
    });
  }

  #finish(answer, closing) {
    if (closing) this.close();
    this.#received = '';
    this.#settle?.(answer);
  }

  send(text) {
    (this.#socket ??= this.#connect()).write(text);
    return new Promise((resolve) => (this.#settle = resolve));
  }

  /** Sends `text` and leaves without an answer. */
  async abandon(text) {
    const socket = this.#socket ?? this.#connect();
    this.#socket = undefined;
    await new Promise((resolve) => socket.write(text, resolve));
    socket.destroy();
  }

  close() {
    this.#socket?.destroy();
    this.#socket = undefined;
  }
}

export async function ask(port, text) {
  const client = new Client(port);
  return client.send(text).finally(() => client.close());
}

/** Runs `work` on several clients at once. */
export function crowd(port, size, work) {
  return Promise.all(
    Array.from({ length: size }, async () => {
      const client = new Client(port);
      await work(client);
      client.close();
    }),
  );
}
