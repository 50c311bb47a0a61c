import { expect } from 'chai';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { InputStream } from '../../lib/jdk/io/streams';
import { JavaString } from '../../lib/jdk/lang/string';
import type { HttpURLConnection } from '../../lib/jdk/net/http-connection';
import { JavaURL } from '../../lib/jdk/net/url';

describe('HttpURLConnection', () => {
  const server = createServer(async (request, response) => {
    const { url, method, headers } = request;
    const body = await text(request);
    if (url === '/moved') response.writeHead(302, { Location: 'echo' }).end();
    else if (url === '/echo') response.setHeader('X-Seen', 'yes').end(`${method} ${headers['content-type']} ${body}`);
    else if (url !== '/silent') response.writeHead(404).end('no such page');
  });
  const open = (path: string) =>
    new JavaURL(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    ).openConnection() as HttpURLConnection;
  const read = (stream: InputStream) => JavaString.decode(stream.readAllBytes());
  const failureOf = (work: Promise<unknown>) => work.then(() => 'none', String);

  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close());

  it('posts a form once output is asked for', async () => {
    const connection = open('/echo');
    connection.setDoOutput(true);
    connection.getOutputStream().write(JavaString.getBytes('a=墨'));
    expect(read(await connection.getInputStream())).to.equal('POST application/x-www-form-urlencoded a=墨');
    expect(String((await connection.getHeaderFields()).get('X-Seen'))).to.equal('[yes]');
  });

  it('follows a redirect', async () => {
    const connection = open('/moved');
    expect([await connection.getResponseCode(), connection.getURL().getPath()]).to.deep.equal([200, '/echo']);
  });

  it('throws for an error status, and keeps its body', async () => {
    const connection = open('/lost');
    expect(await failureOf(connection.getInputStream())).to.match(/^java.io.FileNotFoundException: .*\/lost$/);
    expect(read(connection.getErrorStream()!)).to.equal('no such page');
  });

  it('gives up after its read time-out', async () => {
    const connection = open('/silent');
    connection.setReadTimeout(20);
    expect(await failureOf(connection.getResponseCode())).to.equal('java.net.SocketTimeoutException: Read timed out');
  });

  it('keeps line breaks out of headers', () => {
    expect(() => open('/echo').setRequestProperty('X-Name', 'a\r\nb')).to.throw('Illegal character');
  });
});
