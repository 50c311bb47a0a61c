#!/usr/bin/env node
// Checks that the server can be left running:  node spec/bench/soak/soak.mjs [scenario…]
// Each scenario has a server of its own, in production and with a heap of 256 MB. `workers` needs redis-server.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { ask, crowd, request, startBeanery, startRedis } from './servers.mjs';

const REQUESTS = Number(process.env.SOAK_REQUESTS ?? 1_000_000);
const MIB = 2 ** 20;
const MULTIPART = 'multipart/form-data; boundary=edge';
const FILE_HEAD = '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';

const repeated = (count, each, separator = '') =>
  Array.from({ length: count }, (_, index) => each(index)).join(separator);
const loginCookie = async (port) =>
  `Cookie: ${/JSESSIONID=\w+/.exec((await ask(port, request('/login'))).head)[0]}\r\n`;

async function vitals(port) {
  await sleep(300);
  return JSON.parse((await ask(port, request('/vitals'))).body);
}

async function timed(work) {
  const began = performance.now();
  return [await work(), Math.round(performance.now() - began)];
}

async function mixed({ port }) {
  const headers = await loginCookie(port);
  const sound = [
    request('/page', { headers }),
    request('/site.css'),
    request('/slow'),
    request('/who', { headers }),
    request('/form', { body: 'name=%E8%8C%B6&cups=2' }),
    request('/json', { body: '{"name":"tea"}', type: 'application/json' }),
  ];
  const failing = [
    request('/fail'),
    request('/absent'),
    request('/form?cups=x'),
    request('/json', { body: '{', type: 'application/json' }),
    request('/a%2fb'),
  ];
  const upload = request('/upload', { body: FILE_HEAD + 'x'.repeat(400_000), type: MULTIPART });
  const run = (count) =>
    crowd(port, 32, async (client) => {
      while (count > 0) {
        const turn = count--;
        if (turn % 1000 === 0) await client.abandon(upload.slice(0, -1));
        else if (turn % 50 === 0) await client.abandon(turn % 100 ? sound[4].slice(0, -3) : sound[2]);
        else if (turn % 10 === 0)
          assert.ok((await client.send(failing[Math.floor(turn / 50) % failing.length])).status >= 400);
        else assert.equal((await client.send(sound[turn % sound.length])).status, 200);
      }
    });
  await run(REQUESTS / 10);
  const early = await vitals(port);
  await run(REQUESTS - REQUESTS / 10);
  const late = await vitals(port);
  assert.ok(
    late.heapMb < early.heapMb + 2 && late.descriptors <= early.descriptors && late.temporaryFiles === 0,
    JSON.stringify({ early, late }),
  );
  return { requests: REQUESTS, early, late };
}

async function idle({ port }) {
  const halves = ['', 'GET /page HT', request('/form', { body: 'name=slow' }).slice(0, -3)];
  const sockets = [];
  for (let index = 0; index < 1000; index++) {
    sockets.push(
      net
        .connect(port, '127.0.0.1')
        .on('error', () => {})
        .resume(),
    );
    await once(sockets[index], 'connect');
    sockets[index].write(halves[index % halves.length]);
  }
  const closed = Promise.all(sockets.map((socket) => new Promise((resolve) => socket.on('close', resolve))));
  const times = [];
  for (let turn = 0; turn < 200; turn++)
    times.push((await timed(async () => assert.equal((await ask(port, request('/page'))).status, 200)))[1]);
  assert.ok(Math.max(...times) < 1000);
  return { slowestMs: Math.max(...times), allClosedAfterMs: (await timed(() => closed))[1] };
}

async function sessions({ port }) {
  const headers = await loginCookie(port);
  const statuses = {};
  let left = 110_000;
  await crowd(port, 32, async (client) => {
    while (left-- > 0) {
      const { status } = await client.send(request('/login'));
      statuses[status] = (statuses[status] ?? 0) + 1;
    }
  });
  assert.deepEqual(statuses, { 200: 99_999, 503: 10_001 });
  assert.match((await ask(port, request('/who', { headers }))).body, /^ann/);
  return { statuses, heapMb: (await vitals(port)).heapMb };
}

async function limits({ port }) {
  const json = (body) => request('/json', { body, type: 'application/json' });
  const declaring = (type, size) => request('/upload', { body: '', type }).replace('Length: 0', `Length: ${size}`);
  const upload = (body) => request('/upload', { body: `${body}--edge--\r\n`, type: MULTIPART });
  const tenfold = {
    formSize: request('/form', { body: `name=${'x'.repeat(20 * MIB)}` }),
    bodySize: declaring('application/json', 160 * MIB),
    uploadSize: declaring(MULTIPART, 40_960 * MIB),
    parameters: request('/form', { body: repeated(100_000, (index) => `p${index}=1`, '&') }),
    cookies: request('/page', { headers: `Cookie: ${repeated(2000, () => 'a=', ';')}\r\n` }),
    headers: request('/page', { headers: repeated(1000, () => 'a:1\r\n') }),
    headerSize: request(`/page?${'x'.repeat(81_920)}`),
    parts: upload(repeated(10_000, () => `${FILE_HEAD}x\r\n`)),
    partHeaderSize: upload(FILE_HEAD.replace('a.bin', 'x'.repeat(81_920))),
    listIndex: request('/form?notes%5B2560%5D=x'),
    jsonDepth: json(`{"other":${'['.repeat(10_000)}${']'.repeat(10_000)}}`),
    numberDigits: json(`{"cups":${'9'.repeat(10_000)}}`),
  };
  const figures = {};
  for (const [name, text] of Object.entries(tenfold)) {
    const [{ status }, millis] = await timed(() => ask(port, text));
    assert.ok(status >= 400 && millis < 1000, `${name}: ${status} after ${millis} ms`);
    figures[name] = `${status} in ${millis} ms`;
  }
  return figures;
}

async function huge({ port }) {
  const exchange = async (options, body = []) => {
    const outgoing = http.request({ host: '127.0.0.1', port, ...options });
    const [[response]] = await Promise.all([once(outgoing, 'response'), pipeline(body, outgoing)]);
    let size = 0;
    for await (const chunk of response) size += chunk.length;
    assert.equal(response.statusCode, 200);
    return size;
  };
  const before = await vitals(port);
  const added = async () => (await vitals(port)).peakMb - before.peakMb;
  const body = [FILE_HEAD, ...Array(1024).fill(Buffer.alloc(MIB, 'beanery')), '\r\n--edge--\r\n'];
  await exchange({ path: '/upload', method: 'POST', headers: { 'content-type': MULTIPART } }, body);
  const figures = { uploadAddedMb: await added() };
  for (const path of ['/kept.bin', '/download']) assert.equal(await exchange({ path }), 1024 * MIB);
  figures.withDownloadsAddedMb = await added();
  assert.ok(figures.withDownloadsAddedMb < 100, JSON.stringify(figures));
  return figures;
}

async function workers(server) {
  const { port } = server;
  const headers = await loginCookie(port);
  const CLIENTS = 16;
  let tally = { served: 0, lost: 0, loggedOut: 0 };
  const pids = new Set();
  const visit = async (client) => {
    const { status, body } = await client.send(request('/who', { headers }));
    if (status === -1) return false;
    tally[status === 0 ? 'lost' : body.startsWith('ann ') ? 'served' : 'loggedOut']++;
    if (status === 200) pids.add(Number(body.split(' ')[1]));
    return true;
  };
  const load = crowd(port, CLIENTS, async (client) => {
    while (await visit(client));
  });
  await sleep(1000);
  process.kill([...pids][0], 'SIGKILL');
  while (pids.size < 3) await crowd(port, 4, visit).then(() => sleep(100));
  const killed = tally;
  tally = { served: 0, lost: 0, loggedOut: 0 };
  await sleep(1000);
  const [exitCode] = await Promise.all([server.stop(), load]);
  assert.ok(
    killed.lost <= CLIENTS && killed.loggedOut + tally.loggedOut + tally.lost + exitCode === 0,
    JSON.stringify({ killed, tally, exitCode }),
  );
  return { afterKill: killed, afterSigterm: tally };
}

const SCENARIOS = { mixed, idle, sessions, limits, huge, workers };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS)) {
  const redis = name === 'workers' ? await startRedis() : undefined;
  const server = await startBeanery(...(redis ? ['--workers', '2', '--session-store', redis.url] : []));
  try {
    console.log(`ok   ${name} ${JSON.stringify(await SCENARIOS[name](server))}`);
  } catch (error) {
    console.log(`FAIL ${name} ${error.message}`);
    process.exitCode = 1;
  }
  await server.stop();
  await redis?.stop();
}
process.exit();
