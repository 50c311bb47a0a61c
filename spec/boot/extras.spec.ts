import { expect } from 'chai';
import { DISPATCHER, mvcApp, startApp, type TestApp, webXml } from '../support/app';

const VIEW = 'org.springframework.web.servlet.view';
const DRUID = 'com.alibaba.druid';

describe('what tutorials configure on the side', () => {
  let app: TestApp;
  before(async () => {
    const files = {
      'WEB-INF/web.xml': webXml(`${DISPATCHER}
        <context-param><param-name>webAppRootKey</param-name><param-value>extras.root</param-value></context-param>
        <listener><listener-class>org.springframework.web.util.WebAppRootListener</listener-class></listener>
        <filter><filter-name>log</filter-name><filter-class>org.apache.logging.log4j.web.Log4jServletFilter</filter-class></filter>
        <filter-mapping><filter-name>log</filter-name><url-pattern>/*</url-pattern></filter-mapping>`),
      'WEB-INF/classes/app/Pages.java': `package app;
        import org.slf4j.MDC;
        import org.springframework.web.bind.annotation.*;
        @org.springframework.stereotype.Controller public class Pages {
          @GetMapping("/view") public String view(String name) { return name; }
          @GetMapping("/root") @ResponseBody public boolean root() { return new java.io.File(System.getProperty("extras.root"), "hello.jsp").exists(); }
          @GetMapping("/mdc") @ResponseBody public String mdc() { String old = MDC.get("k"); MDC.put("k", "v"); return old + MDC.get("k"); }
        }`,
      'WEB-INF/classes/app/Report.java': `package app;
        @org.springframework.stereotype.Component public class Report extends ${VIEW}.document.AbstractPdfView {
          protected void buildPdfDocument(com.lowagie.text.Document document) { document.open(); }
        }`,
      'WEB-INF/classes/views.properties': `page.(class)=${VIEW}.JstlView\nhello.(parent)=page\nhello.url=/hello.jsp`,
      'hello.jsp': 'Hello',
    };
    const beans = `<mvc:annotation-driven/>
      <bean class="${VIEW}.BeanNameViewResolver"/><bean class="${VIEW}.ResourceBundleViewResolver"/>
      <bean class="${VIEW}.ContentNegotiatingViewResolver" p:favorParameter="true" p:ignoreAcceptHeader="true" p:defaultContentType="text/html">
        <property name="mediaTypes"><map><entry key="data" value="application/json"/></map></property>
        <property name="defaultViews"><list><bean class="${VIEW}.json.MappingJackson2JsonView"/></list></property>
      </bean>
      <bean class="${DRUID}.pool.DruidDataSource">
        <property name="proxyFilters"><list><bean class="${DRUID}.filter.stat.StatFilter" p:slowSqlMillis="9"/></list></property>
      </bean>`;
    app = await startApp(mvcApp(files, beans));
  });
  after(() => app.stop());

  it("starts without Druid's statistics, and says so", () => {
    expect(app.warnings.map(({ message }) => message)).to.include("Druid's statistics are not gathered");
  });

  it('fails only the request for a PDF view', async () => {
    const answer = await app.fetch('/view?name=report');
    expect(answer.status).to.equal(500);
    expect(await answer.text()).to.include('does not have iText');
  });

  it('finds a view in a bundle', async () => expect(await app.text('/view?name=hello')).to.equal('Hello'));

  it('negotiates by the settings of the view resolver', async () => {
    expect(await app.text('/view?name=hello&format=data')).to.equal('{}');
  });

  it('puts the web root in a system property', async () => expect(await app.text('/root')).to.equal('true'));

  it('keeps an MDC for each request', async () => {
    expect([await app.text('/mdc'), await app.text('/mdc')]).to.deep.equal(['nullv', 'nullv']);
  });
});
