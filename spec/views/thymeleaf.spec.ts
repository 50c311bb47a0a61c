import { expect } from 'chai';
import { LocalDate } from '../../lib/jdk/time/local-date';
import { Locale } from '../../lib/jdk/util/locale';
import { SourceFile } from '../../lib/source/source-file';
import { TemplateEngine, ThymeleafContext } from '../../lib/views/thymeleaf/engine';
import {
  FileTemplateResolver,
  StringTemplateResolver,
  type TemplateResolver,
} from '../../lib/views/thymeleaf/resolvers';
import { Template } from '../../lib/views/thymeleaf/template';
import { mvcApp, withApp } from '../support/app';
import { type Files, folderWith } from '../support/files';
import { faultOf, placeOf, survivesAnyMixture } from './support';

const model = {
  rows: [
    { id: 1, name: '<a>' },
    { id: 2, name: 'b' },
  ],
  ages: new Map([['ann', 7]]),
  day: LocalDate.of(2020, 5, 4),
  count: 3,
};

function process(resolver: TemplateResolver, name = 'page') {
  const engine = new TemplateEngine();
  engine.setTemplateResolver(resolver);
  return engine.process(name, new ThymeleafContext(Locale.US, model));
}

function render(page: string, others: Files = {}, name?: string) {
  const resolver = new FileTemplateResolver();
  resolver.setPrefix(`${folderWith({ 'secret.html': 'secret', 'pages/page.html': page, ...others })}/pages/`);
  resolver.setSuffix('.html');
  return process(resolver, name);
}

describe('Thymeleaf', () => {
  it("takes JavaScript's own values", () => {
    expect(render('<i th:each="row : ${rows}" th:id="${row.id}">[[${row.name}]][[${row.note}]]</i>')).to.equal(
      '<i id="1">&lt;a&gt;</i><i id="2">b</i>',
    );
    expect(render('<i th:each="age : ${ages}" th:text="|${age.key}=${age.value}/${rows.size()}|"/>')).to.equal(
      '<i>ann=7/2</i>',
    );
    expect(render('<script th:inline="javascript">f([[${rows[0]}]])</script>')).to.equal(
      '<script>f({"id":1,"name":"<a>"})</script>',
    );
  });

  it('writes a tag alike whichever of its values are empty', () => {
    const page =
      '<a th:each="v : ${ {\'<\', \'\', null} }" class="c" th:classappend="${v}" th:title="${v} ?: _" th:href="${v}"/>';
    expect(render(page)).to.equal(
      '<a class="c &lt;" title="&lt;" href="&lt;"/><a class="c" href=""/><a class="c" href=""/>',
    );
  });

  it('reaches no constructor, prototype or process', () => {
    for (const path of [
      'rows.constructor',
      'day.class',
      "day['constructor']",
      '#ctx.getClass().classLoader',
      'T(java.lang.Runtime).getRuntime()',
    ]) {
      expect(faultOf(() => render(`[[\${${path}}]]`)).code, path).to.be.oneOf(['forbidden-member', 'missing-class']);
    }
    expect(render("[[${rows[0].constructor}]][[${#strings['valueOf']}]][[${#vars.process}]]")).to.equal('');
  });

  it('formats java.time values', () => {
    expect(render("[[${#temporals.format(day, 'dd/MM/yyyy')}]] [[${#temporals.monthName(day)}]]")).to.equal(
      '04/05/2020 May',
    );
  });

  it('reads messages beside the template, and textual templates by their ending', () => {
    expect(render('[[#{hi(${count})}]]', { 'pages/page_en.properties': 'hi=Hi {0}' })).to.equal('Hi 3');
    expect(render('', { 'pages/mail.txt': '[# th:each="row : ${rows}"][(${row.name})];[/]' }, 'mail.txt')).to.equal(
      '<a>;b;',
    );
  });

  it('quotes a value where the prototype had no quotes', () => {
    expect(render('<a title=x th:title="\'a onclick=b\'">')).to.equal('<a title="a onclick=b">');
  });

  it("names the template's own line and column", () => {
    const at = (page: string) =>
      placeOf(faultOf(() => render(page, { 'pages/part.html': '\n<b th:text="${day.yaer}"/>' })));
    expect(at('<!--/* a\nb */-->\n<p th:text="${count.x}">')).to.equal('unknown-member page.html:3:21');
    expect(at('<p th:text="two words">')).to.equal('malformed-expression page.html:1:17');
    expect(at('<p th:replace="part">')).to.equal('unknown-member part.html:2:19');
    expect(at('\n<p th:replace="part :: none">')).to.equal('missing-template page.html:2:16');
    expect(at('\n <p class="a>')).to.equal('malformed-template page.html:2:2');
    expect(at('<p th:assert="${count} > 5">')).to.equal('template-failed page.html:1:15');
    expect(at('<input th:field="*{a}">')).to.equal('unbound-field page.html:1:18');
  });

  it('stays in its folder, and keeps text out of event handlers', () => {
    for (const page of [
      '<p th:insert="../secret">',
      '<p th:onclick="${rows[0].name}">',
      '<a th:href="@{${\'javascript:x\'}}">',
    ]) {
      expect(faultOf(() => render(page)).code, page).to.equal('unsafe-template');
    }
  });

  it('fails a fragment that inserts itself', () => {
    expect(faultOf(() => render('<p th:insert="page">')).at).to.include({ line: 1 });
  });

  it("says what the model holds when a form's object is not in it, and where an unknown utility stands", async () => {
    const beans = `<mvc:view-controller path="/form" view-name="form"/>
      <bean class="org.thymeleaf.spring5.view.ThymeleafViewResolver"><property name="templateEngine">
        <bean class="org.thymeleaf.spring5.SpringTemplateEngine"><property name="templateResolver">
          <bean class="org.thymeleaf.spring5.templateresolver.SpringResourceTemplateResolver">
            <property name="prefix" value="/WEB-INF/"/><property name="suffix" value=".html"/>
          </bean>
        </property></bean>
      </property></bean>`;
    const files = { 'WEB-INF/form.html': '[[${#string}]]\n<input th:field="${pet.name}">' };
    await withApp(mvcApp(files, beans), async (app) => {
      expect((await app.fetch('/form')).status).to.equal(500);
      expect(app.terminal.at(-1)).to.contain('no-form-object').and.contain('form.html:2:18');
      expect(app.warnings.map(placeOf)).to.include('unsupported form.html:1:5');
    });
  });

  it('takes a template as text', () => {
    expect(process(new StringTemplateResolver(), '<b th:text="${count}"/>')).to.equal('<b>3</b>');
  });

  const renderText = (text: string) => {
    const resolver = new FileTemplateResolver();
    resolver.load = (name) => (name === 'page' ? new Template(name, new SourceFile(name, text), 'html') : undefined);
    return process(resolver);
  };

  it('gives a page or a positioned diagnostic for any markup', () => {
    const pieces =
      '<p|<li |<script|</p>|</script>|>|/>| th:text="| th:each="a : | th:inline="javascript"| th:replace="|"|=|${rows}|[[|]]|[(|)]|[# |[/]|]|/*|*/|<!--|-->|<!--/*|\n';
    survivesAnyMixture(pieces.split('|'), renderText);
  });

  it('gives a value or a positioned diagnostic for any expression', () => {
    const pieces =
      "${rows} ${count} ${x} *{ #{ @{ ~{ } ( ) , = ' | __ :: ? : ?: + - * / % == < ! a 1 2.5 0 _ null #strings.trim( ${#numbers.sequence(".split(
        ' ',
      );
    for (const name of ['text', 'with', 'each', 'insert'])
      survivesAnyMixture(pieces, (text) => renderText(`<p th:${name}="${text}">`), 400);
  });
});
