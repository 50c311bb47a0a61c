// How the time for a page grows with its rows, in each engine.
// node -r ./spec/support/register.js spec/bench/templates.ts
import { mvcApp, withApp } from '../support/app';

const PAGES = {
  'rows.jsp': `<%@ page contentType="text/html;charset=UTF-8" session="false" %><%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
    <c:forEach items="\${rows}" var="row" varStatus="s"><tr class="\${s.index % 2 == 0 ? 'odd' : 'even'}"><td><a href="/rows/\${row.id}"><c:out value="\${row.name}"/></a></td><td>\${row.price}</td></tr></c:forEach>`,
  'rows.eta': `<% it.rows.forEach((row, index) => { %><tr class="<%= index % 2 ? 'even' : 'odd' %>"><td><a href="/rows/<%= row.getId() %>"><%= row.getName() %></a></td><td><%= row.getPrice() %></td></tr><% }) %>`,
  'rows.html': `<tr th:each="row, s : \${rows}" th:class="\${s.odd} ? 'odd' : 'even'"><td><a th:href="@{/rows/{id}(id=\${row.id})}" th:text="\${row.name}"></a></td><td th:text="\${row.price}"></td></tr>`,
  'rows.ftl':
    '<#list rows as row><tr class="${row?item_parity}"><td><a href="/rows/${row.id?c}">${row.name?html}</a></td><td>${row.price}</td></tr></#list>',
};

const BEANS = `<mvc:annotation-driven/>
  <bean class="org.thymeleaf.spring5.view.ThymeleafViewResolver" p:order="1" p:viewNames="*.html" p:characterEncoding="UTF-8">
    <property name="templateEngine"><bean class="org.thymeleaf.spring5.SpringTemplateEngine"><property name="templateResolver">
      <bean class="org.thymeleaf.spring5.templateresolver.SpringResourceTemplateResolver" p:prefix="/WEB-INF/"/>
    </property></bean></property>
  </bean>
  <bean class="org.springframework.web.servlet.view.freemarker.FreeMarkerConfigurer" p:templateLoaderPath="/WEB-INF/"/>
  <bean class="org.springframework.web.servlet.view.freemarker.FreeMarkerViewResolver" p:order="2" p:viewNames="*.ftl" p:contentType="text/html;charset=UTF-8"/>
  <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver" p:prefix="/WEB-INF/"/>`;

const CLASSES = `
  import { Controller, type double, GetMapping, type int, type Model } from 'beanery';
  export class Row {
    constructor(private id: int) {}
    getId(): int { return this.id; }
    getName(): string { return 'Row <' + this.id + '>'; }
    getPrice(): double { return this.id / 4; }
  }
  @Controller() export class Rows {
    @GetMapping('/rows') rows(page: string, count: int, model: Model): string {
      model.addAttribute('rows', Array.from({ length: count }, (_, id) => new Row(id)));
      return page;
    }
  }`;

const files = {
  'WEB-INF/classes/app/Rows.ts': CLASSES,
  ...Object.fromEntries(Object.entries(PAGES).map(([name, text]) => [`WEB-INF/${name}`, text])),
};

void withApp(mvcApp(files, BEANS), async (app) => {
  const time = async (page: string, count: number) => {
    const start = performance.now();
    const response = await app.fetch(`/rows?page=${page}&count=${count}`);
    if (!response.ok) throw new Error(app.terminal.join('\n'));
    await response.arrayBuffer();
    return performance.now() - start;
  };
  const median = (times: number[]) => times.sort((a, b) => a - b)[times.length >> 1];
  for (const page of Object.keys(PAGES)) {
    const [small, large]: number[][] = [[], []];
    for (let round = 0; round < 41; round++) {
      small.push(await time(page, 1000));
      large.push(await time(page, 10_000));
    }
    const [few, many] = [median(small), median(large)];
    console.log(
      `${page}\t1,000 rows ${few.toFixed(1)} ms\t10,000 rows ${many.toFixed(1)} ms\tratio ${(many / few).toFixed(1)}`,
    );
  }
});
