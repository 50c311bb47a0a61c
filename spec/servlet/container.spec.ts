import { expect } from 'chai';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { beansXml, DISPATCHER, startApp, startFailure, webXml, withApp } from '../support/app';
import { cookieOf, openSocket, raw, servletApp, sharedApp, statusOf, until } from './support';

const digest = (bytes: Buffer) => createHash('md5').update(bytes).digest('hex');
const LARGE = Buffer.from(
  Array.from({ length: 300_000 }, (_, i) => `${i}.`)
    .join('')
    .repeat(4),
);

describe('the container', () => {
  const app = sharedApp(
    servletApp(
      {
        copy: "request.getPart('file').getInputStream().transferTo(response.getOutputStream());",
        body: 'request.getInputStream().transferTo(response.getOutputStream());',
        temp: "response.getWriter().print(request.getServletContext().getAttribute('javax.servlet.context.tempdir').getPath());",
        flood: 'for (let i = 0; i < 400; i++) response.getOutputStream().write(Buffer.alloc(65536));',
        drip: "response.getWriter().print('first'); response.flushBuffer(); return new Promise((resolve) => (globalThis.finishDrip = resolve));",
        broken: "response.getWriter().print('half'); response.flushBuffer(); throw new Error('late');",
        long: "response.getWriter().print('x'.repeat(50_000)); throw new Error('late');",
        chinese: "response.setContentType('text/plain'); response.getWriter().print('茶');",
        attachment: `response.setContentLength(2); response.getWriter().print('é!');
      response.setHeader('X-Late', 'dropped');`,
        named:
          "response.setHeader('Content-Disposition', 'attachment; filename=' + request.getParameter('name')); response.getWriter().print('x');",
        read: "request.getParameter('name'); if (request.getQueryString()) request.setCharacterEncoding('UTF-8');",
        brief: "request.getSession().setMaxInactiveInterval(0.05); request.getSession().setAttribute('a', 1);",
        peek: 'response.getWriter().print(request.getSession(false) === null);',
        items: `for (const item of new beanery.ServletFileUpload(new beanery.DiskFileItemFactory()).parseRequest(request))
      response.getWriter().print(item.getFieldName() + ':' + item.getName() + ':' + item.getString() + ' ');`,
      },
      '',
      { 'large.bin': LARGE, 'digits.txt': '0123456789' },
    ),
    { contextPath: '/shop' },
  );

  it('passes a body larger than its buffers through, in both directions', async () => {
    const body = new FormData();
    body.append('file', new Blob([LARGE]));
    for (const response of [
      await app.fetch('/do/copy', { method: 'POST', body }),
      await app.fetch('/do/body', { method: 'PUT', body: LARGE }),
      await app.fetch('/large.bin'),
    ]) {
      expect(digest(Buffer.from(await response.arrayBuffer()))).to.equal(digest(LARGE));
    }
  });

  it('keeps on disk what a slow client has not taken, and removes it when the client goes', async () => {
    const folder = await app.text('/do/temp');
    const socket = await openSocket(app);
    socket.write('GET /shop/do/flood HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(2));
    await until(() => readdirSync(folder).length === 2);
    socket.destroy();
    await until(() => readdirSync(folder).length === 0);
  });

  it('sends what is flushed before the request ends', async () => {
    const reader = (await app.fetch('/do/drip')).body!.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).to.equal('first');
    Reflect.get(globalThis, 'finishDrip')();
    expect((await reader.read()).done).to.equal(true);
  });

  it('cuts the connection when a flushed answer fails, and replaces one that was only long', async () => {
    expect(await raw(app, '/shop/do/broken')).to.match(/^HTTP\/1.1 200[^]*half\r\n$/);
    expect(statusOf(await raw(app, '/shop/do/long'))).to.equal(500);
  });

  it('commits once the declared length is written', async () => {
    expect(await raw(app, '/shop/do/attachment'))
      .to.match(/é!$/)
      .and.not.include('X-Late');
  });

  it('sends UTF-8 where nobody chose a charset, and says so', async () => {
    const response = await app.fetch('/do/chinese');
    expect([response.headers.get('content-type'), await response.text()]).to.eql(['text/plain;charset=UTF-8', '茶']);
    expect(app.warnings.at(-1)!.code).to.equal('lossy-charset');
  });

  it('sends the bytes of a header as they are', async () => {
    expect(await raw(app, `/shop/do/named?name=${encodeURIComponent('\xe8\x8c\xb6')}`)).to.include(
      'filename=\xe8\x8c\xb6\r\n',
    );
    expect(await raw(app, `/shop/do/named?name=${encodeURIComponent('茶')}`)).to.include('filename=\xe8\x8c\xb6\r\n');
    expect(app.warnings.at(-1)!.code).to.equal('lossy-header');
  });

  it('says who garbled a form', async () => {
    const init = {
      method: 'POST',
      body: 'name=%E8%8C%B6',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    };
    await app.text('/do/read', init);
    expect(app.warnings.at(-1)!.code).to.equal('undeclared-encoding');
    await app.text('/do/read?late', init);
    expect(app.warnings.at(-1)!.code).to.equal('late-encoding');
    expect(app.warnings.at(-1)!.at!.file).to.match(/Handlers\.ts$/);
  });

  it('expires a session', async () => {
    const headers = { cookie: cookieOf(await app.fetch('/do/brief')) };
    await sleep(60);
    expect(await app.text('/do/peek', { headers })).to.equal('true');
  });

  it('gives commons-fileupload its items', async () => {
    const body = new FormData();
    body.append('title', 'tea');
    body.append('cover', new Blob(['leaf']), 'a.txt');
    expect(await app.text('/do/items', { method: 'POST', body })).to.equal('title:null:tea cover:a.txt:leaf ');
  });

  it('heeds conditions and ranges', async () => {
    const etag = (await app.fetch('/digits.txt')).headers.get('etag')!;
    const get = (headers: Record<string, string>) => app.fetch('/digits.txt', { headers });
    expect((await get({ 'if-none-match': etag })).status).to.equal(304);
    expect((await get({ 'if-match': '"other"' })).status).to.equal(412);
    expect((await get({ range: 'bytes=1-2', 'if-range': '"other"' })).status).to.equal(200);
    expect(await (await get({ range: 'bytes=-99' })).text()).to.equal('0123456789');
    expect(await (await get({ range: 'bytes=1-2,7-' })).text()).to.match(/bytes 1-2\/10\r\n\r\n12\r\n[^]*\r\n789\r\n/);
  });

  it('explains a URL without the context path, and a misspelt file', async () => {
    expect(await raw(app, '/digits.txt'))
      .to.include('outside-context')
      .and.include('/shop/digits.txt');
    expect(await raw(app, '/shop/digit.txt'))
      .to.include('no-such-file')
      .and.include('did you mean /digits.txt');
    expect(await raw(app, '/shop?a=1')).to.include('Location: /shop/?a=1');
  });
});

describe('a dispatcher that catches files', () => {
  const files = (pattern: string) => ({
    'WEB-INF/web.xml': webXml(DISPATCHER.replace('<url-pattern>/<', `<url-pattern>${pattern}<`)),
    'WEB-INF/app-servlet.xml': beansXml('<mvc:view-controller path="/home" view-name="/WEB-INF/home.jsp"/>'),
    'WEB-INF/home.jsp': 'home',
    'css/site.css': '',
  });

  it('is named when it is on /* and takes the forward to a page', () =>
    withApp(files('/*'), async (app) =>
      expect(await raw(app, '/home'))
        .to.match(/^HTTP\/1.1 404/)
        .and.include('page-caught')
        .and.include('web.xml'),
    ));

  it('is named when it is on / and takes a style sheet', () =>
    withApp(files('/'), async (app) =>
      expect(await raw(app, '/css/site.css'))
        .to.include('file-caught')
        .and.include('default-servlet-handler'),
    ));
});

describe('a welcome file under WEB-INF', () => {
  const files = {
    'WEB-INF/web.xml': webXml(
      '<welcome-file-list><welcome-file>/WEB-INF/login.jsp</welcome-file><welcome-file>login.jsp</welcome-file></welcome-file-list>',
    ),
    'WEB-INF/login.jsp': 'login',
  };

  it('answers for the root, and has no URL of its own', () =>
    withApp(files, async (app) => {
      expect(await app.text('/')).to.equal('login');
      expect((await app.fetch('/WEB-INF/')).status).to.equal(404);
    }));
});

describe('a Maven project', () => {
  it('has its resources under WEB-INF/classes', () =>
    withApp(
      {
        'pom.xml': '<project/>',
        'src/main/resources/db.properties': 'a=1',
        'src/main/webapp/WEB-INF/web.xml': webXml(''),
        'src/main/webapp/size.jsp':
          '${pageContext.servletContext.getResourceAsStream("/WEB-INF/classes/db.properties").available()}',
      },
      async (app) => expect(await app.text('/size.jsp')).to.equal('3'),
    ));
});

describe('starting and stopping', () => {
  it('refuses a wrong descriptor at its line', async () => {
    const mapping = (name: string, pattern: string) =>
      `<servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>`;
    const wrong = {
      [mapping('defualt', '/a')]: 'did you mean "default"?',
      [mapping('default', '/*.do')]: 'did you mean "*.do"?',
      [mapping('default', '/a') + mapping('jsp', '/a')]: 'remove one',
      '<servlet><servlet-name>a</servlet-name></servlet>': 'add <servlet-class>',
      '<session-config><session-timeout>soon</session-timeout></session-config>': 'a whole number',
    };
    for (const [descriptor, help] of Object.entries(wrong)) {
      const failure = await startFailure({ 'WEB-INF/web.xml': webXml(descriptor) });
      expect([failure.code, failure.at!.line]).to.eql(['bad-registration', 2]);
      expect(failure.help).to.include(help);
    }
  });

  it('lets an initializer register, finishes the requests in flight, and destroys in order', async () => {
    const steps: string[] = Object.assign(globalThis, { steps: [] }).steps;
    const app = await startApp({
      'WEB-INF/web.xml': webXml(''),
      'WEB-INF/classes/app/Setup.ts': `import { HttpServlet, type ServletContext, WebApplicationInitializer } from 'beanery';
        const step = (name) => void globalThis.steps.push(name);
        class Slow extends HttpServlet {
          init() { step('servlet ' + this.getInitParameter('a')); }
          async doGet(request, response) { step('request'); await new Promise((resolve) => setTimeout(resolve, 50)); response.getWriter().print('done'); }
          destroy() { step('-servlet'); }
        }
        export class Setup implements WebApplicationInitializer {
          onStartup(context: ServletContext) {
            const servlet = context.addServlet('slow', new Slow());
            servlet.addMapping('/slow');
            servlet.setInitParameter('a', '1');
            context.addFilter('all', { init: () => step('filter'), doFilter: (a, b, chain) => chain.doFilter(a, b), destroy: () => step('-filter') })
              .addMappingForServletNames(null, false, 'slow');
            context.addListener({ contextInitialized: () => step('listener'), contextDestroyed: () => step('-listener') });
          }
        }`,
    });
    const answer = app.text('/slow');
    await until(() => steps.includes('request'));
    await app.stop();
    expect(await answer).to.equal('done');
    expect(steps).to.eql(['listener', 'filter', 'servlet 1', 'request', '-servlet', '-filter', '-listener']);
  });
});

describe('an answer that comes out empty', () => {
  const app = sharedApp(
    servletApp(
      {
        gone: 'response.sendError(410);',
        mixed:
          "response.getOutputStream(); return request.getRequestDispatcher('/text.jsp').forward(request, response);",
      },
      '<error-page><error-code>410</error-code><location>/absent.html</location></error-page>',
      { 'text.jsp': 'text' },
    ),
  );

  it('is explained', async () => {
    expect([await app.text('/do/gone'), await app.text('/do/mixed')]).to.eql(['', '']);
    expect(app.warnings.map(({ code }) => code)).to.include.members(['lost-error-page', 'lost-text']);
  });
});
