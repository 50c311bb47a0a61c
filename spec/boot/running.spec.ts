import { expect } from 'chai';
import { get } from 'node:http';
import { start } from '../../lib/boot/start';
import { mvcApp, startApp, startFailure, withApp } from '../support/app';
import { writeFiles } from '../support/files';
import { eventually } from '../support/launcher';

const LOGIN = 'WEB-INF/classes/app/Login.java';
const login = (greeting: string) => `package app;
import javax.servlet.http.HttpSession;
import org.springframework.web.bind.annotation.*;
@RestController
public class Login {
  @org.springframework.beans.factory.annotation.Autowired Clock clock;
  public static class User {
    String name, password;
    public void setName(String name) { this.name = name; }
    public void setPassword(String password) { this.password = password; }
  }
  @RequestMapping("/in") String in(User user, HttpSession session) { session.setAttribute("user", user); return "in"; }
  @GetMapping("/me") String me(HttpSession session) { return "${greeting} " + ((User) session.getAttribute("user")).name; }
  @GetMapping("/fail") String fail() { return "" + 1 / "".length(); }
}`;
const APP = mvcApp({
  [LOGIN]: login('hello'),
  'WEB-INF/classes/app/Clock.ts': "import { Service } from 'beanery';\n@Service() export class Clock { zone = 'UTC'; }",
});

describe('--watch', () => {
  it('takes saves, new classes and pages, keeps logins, and recovers from a broken save', () =>
    withApp(
      { ...APP, 'a.jsp': 'one' },
      async (app) => {
        const cookie = (await app.fetch('/in?name=Ada')).headers.get('set-cookie')!;
        const until = (path: string, text: string) =>
          eventually(
            () => app.text(path, { headers: { cookie } }),
            (answer) => answer.includes(text),
          );
        expect([await until('/me', 'hello'), await until('/a.jsp', 'one')]).to.deep.equal(['hello Ada', 'one']);

        writeFiles(app.root, { [LOGIN]: login('hi').replace('return "in";', 'return "in"') });
        expect(await until('/me', 'java-syntax')).to.contain('Login.java:12');

        const dropped =
          "import { GetMapping, RestController } from 'beanery';\n@RestController() export class New { @GetMapping('/new') m() { return 'fresh'; } }";
        writeFiles(app.root, { [LOGIN]: login('hi'), 'WEB-INF/classes/app/more/New.js': dropped, 'a.jsp': 'two' });
        expect([await until('/new', 'fresh'), await until('/me', 'hi '), await until('/a.jsp', 'two')]).to.deep.equal([
          'fresh',
          'hi Ada',
          'two',
        ]);
      },
      { watch: true },
    ));
});

describe('a program that embeds beanery', () => {
  it('starts, gets a bean and stops, twice', async () => {
    for (const zone of ['UTC', 'CET']) {
      const clock = `import { Service } from 'beanery';\n@Service() export class Clock { zone = '${zone}'; }`;
      const app = await startApp(mvcApp({ 'WEB-INF/classes/app/Clock.ts': clock }));
      const bean = app.getBean<any>('clock');
      expect([bean.zone, app.getBean(bean.constructor)]).to.deep.equal([zone, bean]);
      await app.stop();
    }
  });

  it('is refused a second app at once', () =>
    withApp({ 'index.html': '' }, async ({ root }) => {
      expect(await start({ project: root, port: 0 }).catch((error) => error.code)).to.equal('already-running');
    }));

  it('can start again after a failure', async () => {
    expect((await startFailure({ 'WEB-INF/web.xml': '<web-app>' })).code).to.equal('malformed-xml');
    await withApp({ 'index.html': 'up' }, async (app) => expect(await app.text('/')).to.equal('up'));
  });
});

describe('the error page and the inspector', () => {
  const statusFor = (port: number, host: string) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port, path: '/__beanery', headers: { host } }, (answer) =>
        resolve(answer.resume().statusCode),
      ),
    );

  it("show a loopback client the user's line, the way of a request and the wiring, without secrets", () =>
    withApp(APP, async (app) => {
      expect(await app.text('/fail'))
        .to.contain('/ by zero')
        .and.contain('Login.java:14')
        .and.contain('&quot;&quot;.length()');
      await app.fetch('/in?name=<Ada>&password=hunter2');
      const page = await eventually(
        () => app.text('/__beanery'),
        (text) => text.includes('Ada'),
      );
      expect(page).to.contain('user = User{name: &quot;&lt;Ada&gt;&quot;, password: ••••}').and.not.contain('hunter2');
      expect(page)
        .to.contain('Login.me')
        .and.match(/class="wire"[^>]*><title>clock</);
    }));

  it('show nothing to another Host, or through a proxy', () =>
    withApp(APP, async (app) => {
      expect([await statusFor(app.port, 'localhost'), await statusFor(app.port, 'shop.example')]).to.deep.equal([
        200, 404,
      ]);
      const proxied = { headers: { 'x-forwarded-for': '192.0.2.1' } };
      expect((await app.fetch('/__beanery', proxied)).status).to.equal(404);
      expect(await app.text('/fail', proxied))
        .to.contain('500')
        .and.not.contain('Login');
    }));

  it('show nothing in production', () =>
    withApp(
      APP,
      async (app) => {
        expect((await app.fetch('/__beanery')).status).to.equal(404);
        expect(await app.text('/fail'))
          .to.contain('500')
          .and.not.contain('Login');
      },
      { production: true },
    ));
});
