import { expect } from 'chai';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isHidden } from '../../lib/servlet/container/web-roots';
import { isLocal } from '../../lib/servlet/http/origin';
import { startFailure, webXml, withApp } from '../support/app';
import { folderWith, writeFiles } from '../support/files';
import { cookieOf, openSocket, raw, servletApp, sharedApp, statusOf, until } from './support';

const filter = (type: string, pattern = '/*') =>
  `<filter><filter-name>guard</filter-name><filter-class>${type}</filter-class></filter>
   <filter-mapping><filter-name>guard</filter-name><url-pattern>${pattern}</url-pattern></filter-mapping>`;

const files = servletApp(
  {
    echo: "response.setHeader('X-Echo', request.getParameter('text')); response.setContentType(request.getParameter('text'));",
    complain: "response.sendError(400, request.getParameter('text'));",
    throw: "throw new Error('secret ' + request.getParameter('text'));",
    reject: "return Promise.reject(new Error('later'));",
    overflow: 'const down = () => down() + 1; down();',
    login: "response.getWriter().print(request.getSession().getId() + ' ' + response.encodeURL('/a'));",
    address: 'response.getWriter().print(request.incoming.socket.server.address().address);',
    temp: "response.getWriter().print(request.getServletContext().getAttribute('javax.servlet.context.tempdir').getPath());",
    upload: "if (request.getPart('file').getSize() > 0) throw new Error('no');",
    forward: "return request.getServletContext().getNamedDispatcher('default').forward(request, response);",
    view: "return request.getRequestDispatcher(request.getParameter('to')).forward(request, response);",
  },
  `${filter('app.Deny', '/admin/*')}<servlet-mapping><servlet-name>default</servlet-name><url-pattern>/static/*</url-pattern></servlet-mapping>`,
  {
    'WEB-INF/classes/app/Deny.ts': 'export class Deny { doFilter(request, response) { response.sendError(403); } }',
    'WEB-INF/secret.txt': 'secret',
    'META-INF/context.xml': 'secret',
    'admin/list.txt': 'secret',
    'static/page.jsp': '<%-- secret --%>',
    'static/page.eta': '<% /* secret */ %>',
    'static/part.jspf': 'secret',
    'docs/a.txt': 'open',
    'node_modules/a/index.js': 'secret',
    '.env': 'secret',
  },
);

describe('guards', () => {
  const app = sharedApp(files);

  it('matches filters on the decoded, normalised path', async () => {
    for (const path of [
      '/admin/list.txt',
      '/%61dmin/list.txt',
      '//admin//list.txt',
      '/docs/../admin/list.txt',
      '/admin;x/list.txt',
      '/docs/..;/admin/list.txt',
      '/docs/%2e%2e/admin/list.txt',
    ]) {
      expect(statusOf(await raw(app, path)), path).to.equal(403);
    }
  });

  it('answers 400 to an encoded slash, a backslash, a NUL and a climb', async () => {
    for (const path of [
      '/admin%2flist.txt',
      '/docs/..%5cadmin/list.txt',
      '/docs/..\\admin',
      '/docs/a.txt%00',
      '/../outside.txt',
      '/%ff',
      '/docs/a.txt?a={',
    ]) {
      expect(statusOf(await raw(app, path)), path).to.equal(400);
    }
    expect(app.terminal.at(-1)).to.include('bad-request-target');
  });

  it("never serves WEB-INF, META-INF, a page's source or the project's tools", async () => {
    const paths = [
      '/WEB-INF/secret.txt',
      '/web-inf/secret.txt',
      '/docs/../WEB-INF/secret.txt',
      '/%57EB-INF/secret.txt',
      '/WEB-INF;/secret.txt',
      '/META-INF/context.xml',
      '/static/page.jsp',
      '/static/page.eta',
      '/static/part.jspf',
      '/node_modules/a/index.js',
      '/.env',
      '/.beanery/.gitignore',
    ];
    for (const path of paths) expect(statusOf(await raw(app, path)), path).to.equal(404);
    expect(app.terminal.join()).to.include('hidden-file');
  });

  it('follows no symbolic link', async () => {
    symlinkSync(folderWith({ 'a.txt': 'secret' }), join(app.root, 'outside'), 'junction');
    symlinkSync(join(app.root, 'WEB-INF'), join(app.root, 'inside'), 'junction');
    expect(statusOf(await raw(app, '/outside/a.txt'))).to.equal(404);
    expect(statusOf(await raw(app, '/inside/secret.txt'))).to.equal(404);
  });

  it('forwards to nothing outside the web root', async () => {
    expect(await raw(app, '/do/view?to=/docs/a.txt')).to.match(/open$/);
    expect(statusOf(await raw(app, '/do/view?to=/../docs/a.txt'))).to.equal(500);
  });

  it('does not execute a page that appears while it runs', async () => {
    await sleep(20);
    writeFiles(app.root, { 'upload.jsp': '${6 * 7}', 'upload.eta': '<%= 6 * 7 %>' });
    for (const path of ['/upload.jsp', '/upload.eta'])
      expect(await raw(app, path))
        .to.match(/^HTTP\/1.1 404/)
        .and.include('late-page');
  });

  it('keeps line breaks out of headers and the log, and markup out of its error page', async () => {
    expect(await raw(app, '/do/echo?text=a%0D%0ASet-Cookie:%20b'))
      .to.include('X-Echo: a  Set-Cookie: b')
      .and.not.match(/^Set-Cookie/m);
    expect(await raw(app, '/do/complain?text=%3Cscript%3Ealert')).to.not.include('<script>alert');
    await raw(app, '/do/throw?text=%0Aforged%1B');
    expect(app.terminal.at(-1))
      .to.not.match(/^forged/m)
      .and.not.include('\x1b');
  });

  it('never redirects to a URL that begins with two slashes', async () => {
    expect(await raw(app, '//evil.example/../docs')).to.include('Location: /evil.example/../docs/');
  });

  it('lets a handler that throws, rejects or overflows fail alone', async () => {
    for (const path of ['throw', 'reject', 'overflow']) expect(statusOf(await raw(app, `/do/${path}`))).to.equal(500);
    expect(await app.text('/docs/a.txt')).to.equal('open');
  });

  it("prints the user's frames and none of ours", async () => {
    await raw(app, '/do/throw');
    expect(app.terminal.at(-1))
      .to.include('uncaught-exception')
      .and.include('Handlers.ts:')
      .and.not.match(/engine|node:/);
  });

  it('shows no details to a client behind a proxy', async () => {
    expect(await raw(app, '/do/throw')).to.include('secret');
    expect(await raw(app, '/do/throw', 'X-Forwarded-For: 192.0.2.1\r\n')).to.not.include('secret');
  });

  it("chooses the session's id itself, and keeps it in an HttpOnly cookie", async () => {
    const chosen = 'A'.repeat(32);
    const response = await app.fetch(`/do/login;jsessionid=${chosen}`, { headers: { cookie: `JSESSIONID=${chosen}` } });
    expect(response.headers.get('set-cookie'))
      .to.match(/^JSESSIONID=[\dA-F]{32}; Path=\/; HttpOnly$/)
      .and.not.include(chosen);
    expect(await response.text()).to.equal(`${cookieOf(response).split('=')[1]} /a`);
  });

  it('makes ids that do not follow from one another', async () => {
    const ids = await Promise.all(Array.from({ length: 16 }, () => app.text('/do/login')));
    for (let place = 0; place < 32; place++) expect(new Set(ids.map((id) => id[place])).size).to.be.above(1);
  });

  it('takes a client for local by its address', () => {
    const from = (remoteAddress: string) => isLocal({ socket: { remoteAddress }, headers: {} } as IncomingMessage);
    expect(['127.0.0.1', '::1', '::ffff:127.0.0.1'].filter(from)).to.have.length(3);
    expect(['192.0.2.127', '::ffff:192.0.2.1', '2001:db8::1', ''].filter(from)).to.eql([]);
  });

  it('listens on loopback alone', async () => {
    expect(await app.text('/do/address')).to.equal('127.0.0.1');
  });

  it('hides WEB-INF and META-INF in any letter case, whatever the file system does', () => {
    expect(['/web-inf/a', '/Meta-Inf', '/WEB-INF/'].filter(isHidden)).to.have.length(3);
  });

  it('leaves no temporary file, whether the upload fails or is abandoned', async () => {
    const folder = await app.text('/do/temp');
    const body = new FormData();
    body.append('file', new Blob([Buffer.alloc(600_000)]), '../../escape.txt');
    expect((await app.fetch('/do/upload', { method: 'POST', body })).status).to.equal(500);
    expect(readdirSync(folder)).to.eql([]);

    const socket = await openSocket(app);
    socket.write(
      'POST /do/upload HTTP/1.1\r\nHost: a\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 9000000\r\n\r\n',
    );
    socket.write(
      `--b\r\nContent-Disposition: form-data; name="file"; filename="../escape.txt"\r\n\r\n${'x'.repeat(600_000)}`,
    );
    await until(() => readdirSync(folder).length > 0);
    expect(readdirSync(folder)[0]).to.match(/^[\da-f-]+\.tmp$/);
    socket.destroy();
    await until(() => readdirSync(folder).length === 0);
  });

  it('answers TRACE with 405, and allows no other origin', async () => {
    expect(statusOf(await raw(app, '/do/echo', '', 'TRACE'))).to.equal(405);
    expect(await raw(app, '/docs/a.txt', 'Origin: http://other.example\r\n')).to.not.match(/access-control/i);
  });
});

describe('an app whose guard cannot be put in place', () => {
  const failure = async (descriptor: string, more = {}) =>
    (await startFailure({ 'WEB-INF/web.xml': webXml(descriptor), ...more })).code;

  it('does not start', async () => {
    expect(await failure(filter('org.apache.shiro.web.servlet.ShiroFilter'))).to.equal('guard-unavailable');
    expect(await failure('<security-constraint/>')).to.equal('guard-unavailable');
    const java = `package app; import javax.servlet.*;
      public class Guard implements Filter {
        public void doFilter(ServletRequest a, ServletResponse b, FilterChain chain) { new javax.naming.InitialContext().close(); }
      }`;
    expect(await failure(filter('app.Guard'), { 'WEB-INF/classes/app/Guard.java': java })).to.equal(
      'guard-unavailable',
    );
  });
});

describe('production', () => {
  it('shows no details, believes a proxy only when told to, logs, and answers the health path', () => {
    const log = join(folderWith(), 'access.log');
    const proxied = 'X-Forwarded-For: 10.0.0.9, 192.0.2.1\r\nX-Forwarded-Proto: https\r\n';
    return withApp(
      files,
      async (app) => {
        expect(await raw(app, '/do/throw'))
          .to.match(/^HTTP\/1.1 500/)
          .and.not.match(/secret|Handlers/);
        expect(await raw(app, '/do/login?password=x', proxied)).to.include('; Secure');
        expect(await raw(app, '/health')).to.include('"UP"');
        await until(() => readFileSync(log, 'utf8').split('\n').length > 2);
        expect(JSON.parse(readFileSync(log, 'utf8').split('\n')[1])).to.include({
          client: '192.0.2.1',
          method: 'GET',
          path: '/do/login',
          status: 200,
        });
      },
      { production: true, trustProxy: true, accessLog: log, healthPath: '/health' },
    ).then(() => withApp(files, async (app) => expect(await raw(app, '/do/login', proxied)).to.not.include('Secure')));
  });

  it('refuses a log that cannot be written, and a store that is not Redis', async () => {
    expect((await startFailure(files, { accessLog: join(folderWith(), 'absent', 'log') })).code).to.equal(
      'unwritable-log',
    );
    expect((await startFailure(files, { sessionStore: 'memcached://localhost' })).code).to.equal('session-store-down');
  });
});
