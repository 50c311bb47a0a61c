import { expect } from 'chai';
import { existsSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { mvcApp, startFailure, withApp } from '../support/app';
import { form, json, PAGES, serving, shop, told, upload, UPLOADS } from './support';

describe("the dispatcher's guards", () => {
  const app = serving(() =>
    shop(
      `export class Order1 { name = ''; items: string[] = []; extra: Record<string, string> = {}; }
      export class Pupil { name = ''; class = 'first'; prototype = 'none'; }
      export class Closed implements HandlerInterceptor {
        preHandle(request: HttpServletRequest, response: HttpServletResponse) { response.sendError(403); return false; }
      }
      @Controller() export class Shop {
        @RequestMapping('/bind') @ResponseBody() bind(order: Order1, all: Record<string, string>) { return [order, all]; }
        @PostMapping('/json') @ResponseBody() json(@RequestBody() order: Order1) { return order; }
        @GetMapping('/pupil') @ResponseBody() pupil(pupil: Pupil) { return Object.values(pupil).join(); }
        @PostMapping('/keys') @ResponseBody() keys(@RequestBody() body) { return [Object.keys(body), Object.keys(body.inner)]; }
        @GetMapping('/admin/{page}') @ResponseBody() admin() { return 'secret'; }
        @GetMapping('/view') view(name: string) { return name; }
        @GetMapping('/away') away(to: string, model: Model) { model.addAttribute('to', to); return 'redirect:/{to}/example.com'; }
        @GetMapping('/header') header(text: string) { return ResponseEntity.ok().header('X-Text', text).body('x'); }
        @GetMapping('/echo/**') @ResponseBody() echo() { return 'calc'; }
        @GetMapping('/deep') deep(): string { return this.deep() + 1; }
        @GetMapping('/reject') async reject() { await null; throw 'no'; }
        @PostMapping('/file') @ResponseBody() file(file: MultipartFile) { return file.getOriginalFilename(); }
      }`,
      `<mvc:annotation-driven/>${PAGES}${UPLOADS}
      <mvc:resources mapping="/all/**" location="/"/><mvc:resources mapping="/css/**" location="/css/, classpath:/css/"/>
      <mvc:interceptors><mvc:interceptor><mvc:mapping path="/admin/**"/><bean class="app.Closed"/></mvc:interceptor></mvc:interceptors>`,
      {
        'css/site.css': 'p {}',
        'private.txt': 'secret',
        'page.jsp': '<%-- secret --%>',
        'WEB-INF/classes/css/more.css': 'a {}',
        'WEB-INF/classes/db.properties': 'secret',
      },
    ),
  );
  /** `fetch` would tidy the path. */
  const raw = (path: string) =>
    new Promise<string>((resolve) =>
      get({ host: '127.0.0.1', port: new URL(app.url).port, path }, async (response) =>
        resolve(
          `${response.statusCode} ${response.statusCode === 200 ? Buffer.concat(await response.toArray()) : (response.resume(), '')}`,
        ),
      ),
    );

  it('binds declared properties only', async () => {
    const paths = [
      '__proto__.x',
      'constructor.prototype.x',
      'class.name',
      'extra[__proto__].x',
      'extra.__proto__.x',
      '__proto__',
    ];
    const [order, all] = JSON.parse(await app.text('/bind', form(paths.map((path) => `${path}=1`).join('&'))));
    await app.text('/json', { ...json(0), body: '{"__proto__":{"x":1},"extra":{"__proto__":"1"}}' });
    expect([order, Object.hasOwn(all, '__proto__'), ({} as any).x]).to.deep.equal([
      { name: '', items: [], extra: {} },
      false,
      undefined,
    ]);
  });

  it('leaves a forbidden name alone even where a class declares it', async () => {
    expect(await app.text('/pupil?name=Ada&class=x&prototype=x')).to.equal('Ada,first,none');
  });

  it('drops forbidden names from JSON that has no declared type', async () => {
    const body = '{"constructor":1,"inner":{"__proto__":{},"prototype":1,"kept":1}}';
    expect(JSON.parse(await app.text('/keys', { ...json(0), body }))).to.deep.equal([['inner'], ['kept']]);
  });

  it('grows a list to 256 elements and no further', async () => {
    expect([
      (await app.fetch('/bind?items%5B255%5D=a')).status,
      (await app.fetch('/bind?items%5B256%5D=a')).status,
    ]).to.deep.equal([200, 500]);
  });

  it('matches interceptors and handlers on one path', async () => {
    for (const path of [
      '/admin/a',
      '//admin/a',
      '/admin;x/a',
      '/%61dmin/a',
      '/echo/../admin/a',
      '/echo/%2e%2e/admin/a',
      '/echo/..;/admin/a',
      '/admin/a/',
    ]) {
      expect(await raw(path), path).to.match(/^40[03]/);
    }
  });

  it('serves files from its locations only', async () => {
    expect([await raw('/css/site.css'), await raw('/css/more.css'), await raw('/all/private.txt')]).to.deep.equal([
      '200 p {}',
      '200 a {}',
      '200 secret',
    ]);
    const paths = [
      '/css/%252e%252e/private.txt',
      '/css/..%5cprivate.txt',
      '/css/../db.properties',
      '/all/WEB-INF/web.xml',
      '/all/web-inf/web.xml',
      '/all/page.jsp/',
      '/all/.beanery/.gitignore',
    ];
    for (const path of paths) expect(await raw(path), path).to.match(/^40[04]/);
    expect(await app.text('/view?name=forward:/all/WEB-INF/classes/db.properties')).not.to.contain('secret');
  });

  it('follows no link out of a location', async function () {
    if (process.platform === 'win32') return this.skip();
    symlinkSync(join(app.root, 'private.txt'), join(app.root, 'css/link.css'));
    expect(await raw('/css/link.css')).to.match(/^404/);
  });

  it('never evaluates a view name, nor lets it leave the web root', async () => {
    expect(await told(app, '/view?name=$%7B7*7%7D')).to.contain('/WEB-INF/pages/${7*7}.jsp');
    expect(await told(app, '/view?name=../../../outside')).to.match(/^500.*unsafe-view-name/s);
  });

  it('makes no redirect that begins with //', async () => {
    expect((await app.fetch('/away?to=')).headers.get('location')).to.equal('/example.com');
  });

  it('keeps a line break out of a header', async () => {
    expect((await app.fetch('/header?text=a%0d%0aX-Evil:1')).headers.get('x-evil')).to.equal(null);
  });

  it('does not let a path name the download', async () => {
    expect((await app.fetch('/echo/run.bat')).headers.get('content-disposition')).to.equal('inline;filename=f.txt');
  });

  it("takes the folders out of a client's file name", async () => {
    expect(await app.text('/file', upload('file', '../../up.txt'))).to.equal('up.txt');
    expect(existsSync(join(app.root, 'up.txt'))).to.equal(false);
  });

  it('keeps CORS closed', async () => {
    const origin = 'http://other.example';
    expect((await app.fetch('/bind', { headers: { origin } })).headers.get('access-control-allow-origin')).to.equal(
      null,
    );
    expect(
      await told(app, '/bind', { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'PUT' } }),
    ).to.match(/^403.*cors-refused/s);
  });

  it('fails a handler that overflows or rejects, and no other', async () => {
    for (const [path, status] of [
      ['/deep', 500],
      ['/reject', 500],
      ['/bind', 200],
    ] as const)
      expect((await app.fetch(path)).status).to.equal(status);
  });
});

describe('Java that cannot be translated', () => {
  const java = (body: string) => `package app;
    import org.springframework.web.bind.annotation.*;
    import org.springframework.web.servlet.*;
    import javax.servlet.http.*;
    ${body}`;
  const UNSUPPORTED = 'new javax.swing.JFrame();';

  it('fails its own handler alone', () => {
    const controller = java(`@RestController public class Shop {
      @GetMapping("/bad") String bad() { ${UNSUPPORTED} return "no"; }
      @GetMapping("/good") String good() { return "yes"; } }`);
    return withApp(mvcApp({ 'WEB-INF/classes/app/Shop.java': controller }), async (app) => {
      expect([(await app.fetch('/bad')).status, await app.text('/good')]).to.deep.equal([500, 'yes']);
    });
  });

  it('stops the start when it is in an interceptor', async () => {
    const guard = java(`public class Guard implements HandlerInterceptor {
      public boolean preHandle(HttpServletRequest q, HttpServletResponse r, Object h) { ${UNSUPPORTED} return true; } }`);
    const failure = await startFailure(
      mvcApp(
        { 'WEB-INF/classes/app/Guard.java': guard },
        '<mvc:interceptors><bean class="app.Guard"/></mvc:interceptors>',
      ),
    );
    expect([failure.code, failure.at!.line]).to.deep.equal(['broken-guard', 6]);
  });
});
