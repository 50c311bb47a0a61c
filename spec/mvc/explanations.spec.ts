import { expect } from 'chai';
import { checkDispatcher } from '../../lib/mvc/check';
import { DispatcherServlet } from '../../lib/mvc/dispatcher/dispatcher-servlet';
import { routeTable } from '../../lib/mvc/survey';
import { render } from '../../lib/source/render';
import { startFailure, withApp } from '../support/app';
import { form, json, module, PAGES, serving, shop, told, upload, UPLOADS } from './support';

const HELLO = `@Controller() export class Hello {
  @GetMapping('/hello') hello() { return 'hello'; }
  @GetMapping('/bean') @ResponseBody() bean() { return new Hello(); }
  @PostMapping('/file') @ResponseBody() file(@RequestParam() file: MultipartFile) { return 'ok'; }
}`;

function says(text: string, ...parts: string[]) {
  for (const part of parts) expect(text).to.contain(part);
}

describe('the dispatcher explains', () => {
  describe('in an app that is set up well', () => {
    const app = serving(() =>
      shop(
        `export class Note { text = ''; due?: Date; @NotNull() owner?: string; }
        export class Secret { private code = 1; }
        @Controller() export class Notes {
          @GetMapping('/notes/list') list() { return 'Lists'; }
          @GetMapping('/secret') @ResponseBody() secret() { return new Secret(); }
          @PostMapping('/json') @ResponseBody() json(@RequestBody() note: Note) { return note; }
          @GetMapping('/bound') @ResponseBody() bound(@Valid() note: Note) { return note; }
          @GetMapping('/due') @ResponseBody() due(@DateTimeFormat({ pattern: 'dd.MM.yyyy' }) due: Date, days: int) { return 1; }
          @PostMapping('/file') @ResponseBody() file(file: MultipartFile) { return 'ok'; }
          @GetMapping('/chinese') @ResponseBody() chinese() { return '茶'; }
          @GetMapping('/note') note(): Note { return new Note(); }
          @GetMapping('/back') back() { return 'redirect :/note'; }
          @GetMapping('/status') status(request: HttpServletRequest) { new RequestContext(request).getBindStatus('memo.text'); }
          @GetMapping('/count') count() { return 7; }
          @GetMapping('/errors') errors(errors: BindingResult) {}
          @GetMapping('/two/{a}/x') first() {}
          @GetMapping('/two/x/{b}') second() {}
          @GetMapping('/form') form(note: Note) { return 'form'; }
          @GetMapping('/locale') locale(request: HttpServletRequest) { RequestContextUtils.getLocaleResolver(request).setLocale(request, null, null); }
        }`,
        `<mvc:annotation-driven/>${PAGES}${UPLOADS}<bean name="/odd" class="java.util.Date"/>`,
        {
          'css/site.css': 'p {}',
          'WEB-INF/pages/list.jsp': '',
          'WEB-INF/pages/form.jsp':
            '<%@ taglib prefix="f" uri="http://www.springframework.org/tags/form" %><f:form modelAttribute="memo"><f:input path="text"/></f:form>',
          'WEB-INF/classes/other/Lost.ts': module(`@Controller() export class Lost { @GetMapping('/lost') lost() {} }`),
        },
      ),
    );
    const explains =
      (path: string, init: RequestInit | undefined, ...parts: string[]) =>
      async () =>
        says(await told(app, path, init), ...parts);

    it(
      'a path with no route',
      explains(
        '/notes/lsit',
        undefined,
        '404',
        'no-route',
        '/notes/list (WEB-INF/classes/app/Shop.ts:5',
        'GET http://127.0.0.1:',
      ),
    );
    it(
      'a controller outside the scan',
      explains('/lost', undefined, '404', 'other.Lost', 'the scan covers app', 'add other to'),
    );
    it(
      'a file behind the dispatcher',
      explains('/css/site.css', undefined, '404', '<mvc:resources mapping="/css/**" location="/css/"/>'),
    );
    it(
      'a view with no page',
      explains(
        '/notes/list',
        undefined,
        '404',
        'view-not-found',
        '"Lists"',
        '/WEB-INF/pages/Lists.jsp',
        'there is /WEB-INF/pages/list.jsp',
        '@ResponseBody',
      ),
    );
    it(
      'an object with no @ResponseBody',
      explains('/note', undefined, '404', 'names no view', 'help: add @ResponseBody'),
    );
    it('a misspelt redirect', explains('/back', undefined, '404', 'write "redirect:" exactly so'));
    it(
      'an extension that the mapping lacks',
      explains('/count.do', undefined, '404', 'write the mapping as /count.do'),
    );
    it('a body with no getters', explains('/secret', undefined, '406', 'unwritable-body', 'no getters'));
    it(
      'a form sent to @RequestBody',
      explains(
        '/json',
        form('text=a'),
        '415',
        'unreadable-body',
        'x-www-form-urlencoded',
        'application/json',
        'take @RequestBody away',
      ),
    );
    it('JSON that does not fit', explains('/json', json([1]), '400', 'unreadable-body'));
    it('another method', explains('/json', undefined, '405', 'unmet-condition', 'send POST'));
    it(
      'a date in another format',
      explains('/due?due=2024-06-01', undefined, '400', 'unconvertible-value', '"2024-06-01"', 'dd.MM.yyyy'),
    );
    it(
      'a date field with no format',
      explains('/bound?due=June', undefined, '400', '"due"', 'Shop.ts:2', '@DateTimeFormat'),
    );
    it('an absent int', explains('/due', undefined, '500', 'missing-value', 'days?: int'));
    it('errors that nobody takes', explains('/bound', undefined, '400', 'rejected-form', 'owner: must not be null'));
    it('a form with no enctype', explains('/file', form('file=a.txt'), '200', 'missing-upload', 'enctype'));
    it('a file under another name', explains('/file', upload('photo'), '200', 'the files [photo]'));
    it('a result that names no view', explains('/count', undefined, '500', 'unusable-result'));
    it('a BindingResult with no object', explains('/errors', undefined, '500', 'unusable-parameter'));
    it('two patterns that fit equally', explains('/two/x/x', undefined, '500', 'ambiguous-mapping', 'Notes.second'));
    it('a bean that is no handler', explains('/odd', undefined, '500', 'no-adapter'));
    it('a form whose object has another name', explains('/form', undefined, '500', '"memo"', '"note"'));
    it('a field of an object that is not there', explains('/status', undefined, '500', 'no-form-object'));
    it('a locale that cannot change', explains('/locale', undefined, '500', 'invalid-mvc-setting', 'localeResolver'));
    it('text that ISO-8859-1 lacks, and sends UTF-8', async () => {
      says(await told(app, '/chinese'), 'garbled-text', 'charset=UTF-8');
      expect(await app.text('/chinese')).to.equal('茶');
    });
  });

  it('what is missing without annotation-driven and resolvers', () =>
    withApp(shop(HELLO, UPLOADS.replace('"multipartResolver"', '"uploads"')), async (app) => {
      says(
        await told(app, '/hello'),
        '500',
        'circular-view',
        'Shop.ts:3',
        '@ResponseBody',
        'InternalResourceViewResolver',
      );
      says(await told(app, '/bean'), '406', 'add <mvc:annotation-driven/>');
      says(await told(app, '/file', upload('file')), '500', 'missing-upload', '"uploads"', 'app-servlet.xml:2');
    }));

  it('controllers that a static handler has displaced', () =>
    withApp(shop(HELLO, '<mvc:default-servlet-handler/>'), async (app) => {
      says(await told(app, '/hello'), '404', 'controllers-displaced');
      says(
        render(app.warnings[0], 'warning'),
        'controllers-displaced',
        'app-servlet.xml:2',
        'Hello.hello',
        'add <mvc:annotation-driven/>',
      );
    }));

  it('a mistyped route that the default servlet gets', () =>
    withApp(shop(HELLO, '<mvc:annotation-driven/><mvc:default-servlet-handler/>'), async (app) => {
      says(await told(app, '/helo'), '404', 'no-route', '/hello');
      says(await told(app, '/hello.html'), '404', 'no-route', 'suffix-pattern');
      says(await told(app, '/helo.css'), '404', 'no-such-file');
    }));

  it('a route that is declared twice', async () => {
    const { code, at, notes } = await startFailure(
      shop(`${HELLO}\n@Controller() export class Other { @GetMapping('/hello') again() {} }`),
    );
    expect([code, at!.line, (notes![0] as any).at.line]).to.deep.equal(['ambiguous-mapping', 7, 3]);
  });

  it('a controller that is a bean twice', async () => {
    const { message } = await startFailure(shop(HELLO, '<bean id="again" class="app.Hello"/>'));
    says(message, 'Hello is a bean twice', '"again"', '"hello"');
  });
});

describe('a survey of a dispatcher', () => {
  const app = serving(() =>
    shop(
      `${HELLO}
      @Controller() export class Books { @Autowired() context!: ApplicationContext; @GetMapping({ value: '/books/{id}', params: 'a' }) show(@PathVariable() ids: int) {} }
      export class Login implements HandlerInterceptor { preHandle() { return true; } }`,
      `<mvc:annotation-driven/><mvc:resources mapping="/css/**" location="/css/"/><mvc:view-controller path="/" view-name="home"/>
      <mvc:interceptors><mvc:interceptor><mvc:mapping path="/books/*"/><bean class="app.Login"/></mvc:interceptor></mvc:interceptors>`,
    ),
  );
  const context = () => app.getBean<any>('books').context;

  it('lists the routes in the order in which they are tried', async () => {
    const rows = routeTable(await new DispatcherServlet().survey(context().getServletConfig()));
    expect(
      rows
        .filter(({ handler }) => !handler.startsWith('Hello'))
        .map(({ path, conditions, handler, interceptors }) =>
          [path, ...conditions, handler, ...interceptors].join(' '),
        ),
    ).to.deep.equal(['/books/{id} params [a] Books.show Login', '/ view "home"', '/css/** files of /css/']);
  });

  it('finds a misspelt path variable, and a path that slips past its interceptor', () => {
    const { errors, warnings } = checkDispatcher(context());
    expect([errors, warnings.map(({ code, help }) => `${code}: ${help}`)]).to.deep.equal([
      [],
      ['missing-value: did you mean "id"?', 'unguarded-path: map the interceptor to /books/**, which covers both'],
    ]);
  });
});
