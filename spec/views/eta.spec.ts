import { expect } from 'chai';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SourceFile } from '../../lib/source/source-file';
import { compilePage } from '../../lib/views/eta/compile';
import { mvcApp, startApp, type TestApp } from '../support/app';
import { faultOf, placeOf, survivesAnyMixture } from './support';

const BEANS = `<mvc:annotation-driven/>
  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver" p:prefix="/WEB-INF/pages/" p:suffix=".eta"/>
  <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="messages"/>`;

const PAGES = {
  text: '<%= it.markup %>|<%~ it.markup %>|<%= it.absent %>|中',
  framed: "<% layout('frame', { title: 'T' }) %><%~ include('parts/item', { n: 1 }) %>",
  frame: '<h1><%= it.title %></h1><%~ it.body %>',
  'parts/item': "<%= it.n %><%~ include('../text.eta') %>",
  helpers:
    "<%~ url('/a/{id}', { id: 'x/y', tag: [1, 2], none: null }) %> <%= message('hi', 'Ann') %> <% const url2 = 1, session = 2 %><%= session %>",
  form: "<%= field('pet.age') %>|<%= errors('pet.age') %>|<%= selected('pet.name', 'Rex') %>",
  throws: '<p>\n  <%= it.absent.name %>',
  escapes: "<%~ include('../../../outside') %>",
  lacks: "\n<%~ include('none') %>",
};

describe('Eta pages', () => {
  let app: TestApp;
  before(async () => {
    const files = mvcApp(
      {
        'WEB-INF/classes/messages.properties': 'hi=Hi {0}\ntypeMismatch=Not a number',
        'WEB-INF/classes/app/Pages.ts': `
          import { type BindingResult, Controller, GetMapping, type int, type Model, PathVariable } from 'beanery';
          export class Pet { name = ''; age: int = 0; }
          @Controller() export class Pages {
            @GetMapping('/{page}') show(@PathVariable() page: string, pet: Pet, errors: BindingResult, model: Model) {
              model.addAttribute('markup', '<b>"&');
              return page;
            }
          }`,
        ...Object.fromEntries(Object.entries(PAGES).map(([name, text]) => [`WEB-INF/pages/${name}.eta`, text])),
      },
      BEANS,
    );
    app = await startApp(files, { contextPath: '/shop' });
  });
  after(() => app.stop());

  it('escapes by default, and writes nothing for null', async () => {
    const response = await app.fetch('/text');
    expect(response.headers.get('content-type')).to.equal('text/html;charset=UTF-8');
    expect(await response.text()).to.equal('&lt;b&gt;&quot;&amp;|<b>"&||中');
  });

  it('has layouts and partials', async () => {
    expect(await app.text('/framed')).to.match(/^<h1>T<\/h1>1&lt;b/);
  });

  it('has helpers for URLs, messages, fields and errors', async () => {
    expect(await app.text('/helpers')).to.equal('/shop/a/x%2Fy?tag=1&tag=2 Hi Ann 2');
    expect(await app.text('/form?age=<old>&name=Rex')).to.equal('&lt;old&gt;|Not a number|true');
  });

  it("names the page's own line and column", async () => {
    const said = async (page: string) => {
      expect((await app.fetch(page)).status).to.equal(500);
      return app.terminal.at(-1);
    };
    expect(await said('/throws'))
      .to.contain('template-failed')
      .and.contain('throws.eta:2:17');
    expect(await said('/lacks'))
      .to.contain('missing-template')
      .and.contain('lacks.eta:2:5');
    expect(await said('/escapes')).to.contain('unsafe-template');
    const compiled = (text: string) => placeOf(faultOf(() => compilePage(new SourceFile('a.eta', text))));
    expect(compiled('a\nb <%= it.a b %>')).to.match(/^malformed-template a.eta:2:/);
    expect(compiled('a\n<% "a %>')).to.equal('malformed-template a.eta:2:4');
  });

  it('does not run a page that appears after the start', async () => {
    writeFileSync(join(app.root, 'late.eta'), 'ran');
    expect((await app.fetch('/late.eta')).status).to.equal(404);
  });

  it('compiles any text, or says where it is malformed', () => {
    survivesAnyMixture(
      '<% <%= <%~ %> -%> { } " ` /* */ it.a if(a) \\ \n'.split(' '),
      (text) => compilePage(new SourceFile('any.eta', text)),
      300,
    );
  });
});
