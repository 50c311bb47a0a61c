import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkProject } from '../../lib/boot/survey/check';
import { APPS } from '../conformance/replay';
import { mvcApp } from '../support/app';
import { folderWith } from '../support/files';
import { beanery, ROOT } from '../support/launcher';

const CONTROLLER = `package app;
import org.springframework.web.bind.annotation.*;
@RestController
public class Books {
  static { System.out.println("static block ran"); }
  Books() { System.out.println("constructor ran"); }
  @GetMapping("/books/{id}")
  public String show(@PathVariable int id) { return ""; }
}`;
const GUARD = 'export class Guard { preHandle() { return true; } }';
const SOUND = mvcApp(
  { 'WEB-INF/classes/app/Books.java': CONTROLLER, 'WEB-INF/classes/app/Guard.ts': GUARD },
  '<mvc:annotation-driven/><mvc:resources mapping="/css/**" location="/css/"/><mvc:interceptors><bean class="app.Guard"/></mvc:interceptors>',
);
const findingsIn = async (root: string) => JSON.parse((await beanery('check', root, '--json')).stdout) as any[];

describe('check', () => {
  it('is quiet on a sound project, runs none of it and writes nothing into it', async () => {
    const effects = `import { Service } from 'beanery';
      console.log('top level ran');
      const logged = () => { console.log('decorator ran'); return () => {}; };
      @Service() export class Noisy { static first = console.log('initializer ran'); @logged() m() {} }`;
    const root = folderWith({ ...SOUND, 'WEB-INF/classes/app/Noisy.ts': effects });
    expect(await beanery('check', root)).to.deep.equal({ code: 0, stdout: '', stderr: '' });
    expect(readdirSync(root)).to.deep.equal(['WEB-INF']);
  });

  it('reports every problem in one go, and none that only follows from another', async () => {
    const beans = [
      '<bean class="org.springframework.web.servlet.view.InternalResourceViewResolver"><property name="sufix" value=""/></bean>',
      '<bean class="org.springframework.orm.hibernate5.LocalSessionFactoryBean"/>',
      '<bean class="app.Broken"/>',
    ];
    const files = { 'WEB-INF/classes/app/Broken.java': 'package app;\nclass Broken { int a }', 'a.jsp': '\n\n${1 +}' };
    const findings = await findingsIn(folderWith(mvcApp(files, beans.join('\n'))));
    expect(findings.map(({ code, file, line }) => `${code} ${file}:${line}`)).to.have.members([
      'java-syntax WEB-INF/classes/app/Broken.java:2',
      'unknown-property WEB-INF/app-servlet.xml:2',
      'unsupported WEB-INF/app-servlet.xml:3',
      'malformed-expression a.jsp:3',
    ]);
  });

  it('names Spring Boot', async () => {
    const [finding] = await findingsIn(
      folderWith({
        'pom.xml': '<project>\n<parent><artifactId>spring-boot-starter-parent</artifactId></parent></project>',
      }),
    );
    expect(finding).to.include({ severity: 'error', code: 'unsupported', line: 2 });
  });

  it('notes what Tomcat would need', async () => {
    const findings = await findingsIn(
      folderWith({
        'pom.xml':
          '<project><dependencies><dependency><artifactId>spring-webmvc</artifactId><version>5.3.9</version></dependency></dependencies></project>',
        'src/main/java/A.java': 'import jakarta.servlet.Filter;\nclass A {}',
        'src/main/webapp/a.jsp': '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>',
      }),
    );
    expect(findings.map(({ severity, code, file }) => `${severity} ${code} ${file}`)).to.deep.equal([
      'warning tomcat-would-need src/main/webapp/a.jsp',
      'warning tomcat-would-need src/main/java/A.java',
    ]);
  });

  it('finds errors in no conformance app but those that have one on purpose', async () => {
    const UNSOUND = /^(servlet-spring|view-(jsp|jstl|thymeleaf$|freemarker|three-engines)|.*-(corners|edges|details))/;
    const errors: string[] = [];
    for (const app of APPS.filter((name) => !UNSOUND.test(name))) {
      const report = await checkProject(join(ROOT, 'spec/conformance/apps', app));
      errors.push(...report.errors.map(({ message }) => `${app}: ${message}`));
    }
    expect(errors).to.deep.equal([]);
  });
});

describe('routes', () => {
  it('lists full URLs with their handlers and interceptors, and makes no controller', async () => {
    const { stdout, stderr } = await beanery('routes', folderWith(SOUND), '--json', '--context-path', '/shop');
    const [handler, files] = JSON.parse(stdout);
    expect(handler).to.deep.include({
      methods: ['GET'],
      url: 'http://localhost:8080/shop/books/{id}',
      handler: 'Books.show',
      file: 'WEB-INF/classes/app/Books.java',
      line: 8,
      interceptors: ['Guard'],
    });
    expect(files).to.include({ kind: 'static', path: '/css/**' });
    expect(stderr).to.not.contain('constructor ran');
  });

  it('follows an initializer', async () => {
    const { stdout } = await beanery('routes', join(ROOT, 'spec/conformance/apps/config-bare'));
    expect(stdout)
      .to.match(/^ANY +http:\/\/localhost:8080\/bell +org\.ferry\S*BellServlet/m)
      .and.contain('localhost:8080/app/');
  });
});
