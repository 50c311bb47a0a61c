import { expect } from 'chai';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { LIMITS } from '../../lib/servlet/limits';
import { withApp } from '../support/app';
import { openSocket, raw, servletApp, sharedApp, statusOf } from './support';

const files = servletApp({
  count: 'response.getWriter().print(request.getParameterMap().size());',
  login: 'request.getSession();',
  loop: "return request.getRequestDispatcher('/do/loop').forward(request, response);",
  slow: 'return new Promise((resolve) => setTimeout(resolve, 400));',
});
const repeated = (count: number, each: (index: number) => string, separator = '') =>
  Array.from({ length: count }, (_, i) => each(i)).join(separator);

describe('limits', () => {
  const app = sharedApp(files, {
    limits: {
      bodySize: 1000,
      uploadSize: 100_000,
      formSize: 90_000,
      parts: 3,
      sessions: 2,
      swallowSize: 200_000,
      idleSeconds: 0.2,
    },
  });
  const post = async (body: string | FormData, type?: string) =>
    (
      await app.fetch('/do/count', {
        method: 'POST',
        body,
        headers: { connection: 'close', ...(type && { 'content-type': type }) },
      })
    ).status;
  const form = (body: string) => post(body, 'application/x-www-form-urlencoded');
  const upload = (...parts: [string, string | Blob][]) => {
    const body = new FormData();
    for (const [name, value] of parts) body.append(name, value);
    return post(body);
  };

  it('takes 10,000 parameters and refuses one more', async () => {
    expect(await form(repeated(10_000, (i) => `${i}=`, '&'))).to.equal(200);
    expect(await form(repeated(10_001, (i) => `${i}=`, '&'))).to.equal(400);
    expect(app.terminal.at(-1)).to.include('limit-passed').and.include('--limit parameters=');
  });

  it('refuses a large form, text body or upload', async () => {
    expect(await form(`a=${'x'.repeat(90_000)}`)).to.equal(413);
    expect(await post('x'.repeat(1001), 'application/json')).to.equal(413);
    expect(await post('x'.repeat(1001), 'application/octet-stream')).to.equal(200);
    expect(await upload(['file', new Blob(['x'.repeat(95_000)])])).to.equal(200);
    expect(await upload(['file', new Blob(['x'.repeat(100_001)])])).to.equal(413);
    expect(await upload(['field', 'x'.repeat(95_000)])).to.equal(413);
  });

  it('counts a body that declares no length', async () => {
    const chunked = `Content-Type: text/plain\r\nTransfer-Encoding: chunked\r\n\r\n7d0\r\n${'x'.repeat(2000)}\r\n0\r\n`;
    expect(statusOf(await raw(app, '/do/count', chunked, 'POST'))).to.equal(413);
  });

  it('refuses too many parts, and a part with huge headers', async () => {
    expect(await upload(['a', '1'], ['b', '2'], ['c', '3'])).to.equal(200);
    expect(await upload(['a', '1'], ['b', '2'], ['c', '3'], ['d', '4'])).to.equal(413);
    expect(await upload(['n'.repeat(9000), '1'])).to.equal(413);
  });

  it('refuses too many headers or cookies, and a head that is too long', async () => {
    expect(
      statusOf(
        await raw(
          app,
          '/do/count',
          repeated(98, (i) => `h${i}: x\r\n`),
        ),
      ),
    ).to.equal(200);
    expect(
      statusOf(
        await raw(
          app,
          '/do/count',
          repeated(99, (i) => `h${i}: x\r\n`),
        ),
      ),
    ).to.equal(400);
    expect(statusOf(await raw(app, '/do/count', `Cookie: ${repeated(201, (i) => `c${i}=x`, '; ')}\r\n`))).to.equal(400);
    expect(statusOf(await raw(app, `/do/count?${'x'.repeat(9000)}`))).to.equal(431);
  });

  it('hangs up on a refused body that keeps coming', async () => {
    const socket = (await openSocket(app)).resume();
    socket.write('POST /do/count HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999999999999\r\n\r\n');
    const sending = setInterval(() => socket.write(Buffer.alloc(50_000)), 1);
    await new Promise((resolve) => socket.on('close', resolve));
    clearInterval(sending);
  });

  it('closes a silent connection, and not one that waits for the app', async () => {
    const silent = ['', 'GET / HT', 'POST /do/count HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf'].map(
      async (sent) => {
        const socket = (await openSocket(app)).resume();
        socket.write(sent);
        await once(socket, 'close');
      },
    );
    expect((await app.fetch('/do/slow', { method: 'POST', body: 'x' })).status).to.equal(200);
    await Promise.all(silent);
  });

  it('stops a flood of sessions at the cap', async () => {
    const statuses = [];
    for (let i = 0; i < 3; i++) statuses.push(statusOf(await raw(app, '/do/login')));
    expect(statuses).to.eql([200, 200, 503]);
  });

  it('ends a forward that goes round in a circle', async () => {
    expect(await raw(app, '/do/loop'))
      .to.match(/^HTTP\/1.1 500/)
      .and.include('dispatchDepth');
  });
});

describe('the table of limits', () => {
  it('is what settings raise', () =>
    withApp(
      files,
      async (app) => {
        expect(
          statusOf(
            await raw(
              app,
              `/do/count?${'x'.repeat(9000)}`,
              repeated(150, (i) => `h${i}: x\r\n`),
            ),
          ),
        ).to.equal(200);
      },
      { limits: { headers: 200, headerSize: 20_000 } },
    ));

  it('is all in the manual', () => {
    const manual = readFileSync('docs/reference/limits.md', 'utf8');
    for (const name of Object.keys(LIMITS)) expect(manual).to.include(`\`${name}\``);
  });
});
