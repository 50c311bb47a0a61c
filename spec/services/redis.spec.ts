// Needs redis-server on the PATH.
import { expect } from 'chai';
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Redis } from 'ioredis';
import { cookieOf, servletApp, until } from '../servlet/support';
import { folderWith } from '../support/files';

const files = servletApp(
  {
    login: "request.getSession().setAttribute('basket', new (require('./Basket').Basket)());",
    add: "request.getSession().getAttribute('basket').items.push('tea');",
    show: "response.getWriter().print(request.getSession(false)?.getAttribute('basket').describe() ?? 'nobody');",
    set: `const session = request.getSession(); session.setAttribute(request.getQueryString(), 1);
    return new Promise((resolve) => setTimeout(resolve, 100));`,
    names:
      'response.getWriter().print([...beanery.elementsOf(request.getSession().getAttributeNames())].sort().join());',
    rename: 'request.changeSessionId();',
    logout: 'request.getSession().invalidate();',
    unstorable: "request.getSession().setAttribute('work', () => 1);",
    pid: 'response.getWriter().print(process.pid);',
  },
  '',
  {
    'WEB-INF/classes/app/Basket.ts':
      "export class Basket { items: string[] = []; describe() { return 'basket of ' + this.items.length; } }",
  },
);

async function launch(program: string, args: string[], ready: RegExp): Promise<[ChildProcess, string]> {
  const child = spawn(program, args, { cwd: folderWith() });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
  await until(() => ready.test(said) || child.exitCode !== null);
  expect(said).to.match(ready);
  return [child, ready.exec(said)![1]];
}

async function end(child: ChildProcess): Promise<number | null> {
  if (child.kill('SIGTERM')) await once(child, 'exit');
  return child.exitCode;
}

describe('workers that share their sessions through Redis', () => {
  const run = [require.resolve('../../bin/beanery.js'), 'run', folderWith(files), '--port', '0', '--workers', '2'];
  let port: number, redis: ChildProcess, beanery: ChildProcess, base: string;
  const startRedis = async () =>
    ([redis] = await launch(
      'redis-server',
      ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''],
      /Ready to accept/,
    ));
  // A new connection each time, so that requests go to both workers.
  const get = (path: string, cookie = '') => fetch(`${base}${path}`, { headers: { cookie, connection: 'close' } });
  const text = async (path: string, cookie?: string) => (await get(path, cookie)).text();
  const login = async () => cookieOf(await get('/do/login'));

  before(async () => {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    ({ port } = probe.address() as AddressInfo);
    await new Promise((resolve) => probe.close(resolve));
    await startRedis();
    [beanery, base] = await launch(
      process.execPath,
      [...run, '--session-store', `redis://127.0.0.1:${port}`, '--health-path', '/health'],
      /serving (\S+)\//,
    );
  });

  after(() => Promise.all([beanery, redis].map(end)));

  it("gives back the app's own classes, with what was changed in place", async () => {
    const cookie = await login();
    for (let i = 0; i < 3; i++) await text('/do/add', cookie);
    expect(await text('/do/show', cookie)).to.equal('basket of 3');
  });

  it('loses neither of two attributes that are set at once', async () => {
    const cookie = await login();
    await Promise.all([text('/do/set?a', cookie), text('/do/set?b', cookie)]);
    expect(await text('/do/names', cookie)).to.equal('a,b,basket');
  });

  it('does not bring back a session that was renamed or ended', async () => {
    const first = await login();
    const second = cookieOf(await get('/do/rename', first));
    expect([await text('/do/show', first), await text('/do/show', second)]).to.eql(['nobody', 'basket of 0']);
    await Promise.all([text('/do/set?a', second), text('/do/logout', second)]);
    expect(await text('/do/show', second)).to.equal('nobody');
  });

  it('stores a version and an expiry, and ignores another version', async () => {
    const cookie = await login();
    const client = new Redis(port);
    const key = `beanery:session::${cookie.split('=')[1]}`;
    expect(await client.ttl(key)).to.be.within(1700, 1800);
    await client.hset(key, 'version', '2');
    client.disconnect();
    expect(await text('/do/show', cookie)).to.equal('nobody');
  });

  it('fails a request that stores what cannot be stored', async () => {
    expect(await text('/do/unstorable')).to.include('unstorable-attribute');
  });

  it('replaces a worker that is killed, and keeps the login', async () => {
    const cookie = await login();
    const pids = new Set([await text('/do/pid')]);
    process.kill(Number([...pids][0]), 'SIGKILL');
    const ask = () =>
      text('/do/pid').then(
        (pid) => pids.add(pid),
        () => {},
      );
    await until(() => Promise.all([ask(), ask(), ask(), ask()]).then(() => pids.size === 3));
    expect(await text('/do/show', cookie)).to.equal('basket of 0');
  });

  it('answers 503 while Redis is down, to those that need it, and recovers', async () => {
    const cookie = await login();
    await end(redis);
    await until(async () => (await get('/health')).status === 503);
    const statuses = await Promise.all([get('/do/show', cookie), get('/do/login'), get('/do/pid', cookie)]);
    expect(statuses.map(({ status }) => status)).to.eql([503, 503, 200]);
    await startRedis();
    await until(async () => (await get('/do/login')).status === 200);
  });

  it('stops with 0 on SIGTERM', async () => expect(await end(beanery)).to.equal(0));

  it('refuses to run without a shared store', () => {
    const { status, stderr } = spawnSync(process.execPath, run, { encoding: 'utf8', timeout: 30_000 });
    expect([status, /--session-store/.test(stderr)]).to.eql([2, true]);
  });
});
