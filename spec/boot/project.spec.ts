import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { classPathParts } from '../../lib/boot/project/class-path-parts';
import { findModules } from '../../lib/boot/project/find';
import { describeProject } from '../../lib/boot/project/project';
import { onlyModule } from '../../lib/boot/start';
import { diagnosticFrom } from '../support/diagnostics';
import { type Files, folderWith } from '../support/files';

const WEB_XML = '<web-app><servlet-mapping></servlet-mapping></web-app>';
const JAVA = 'package com.shop;\nclass A {}';
const pom = (artifact: string, body = '') =>
  `<project><groupId>com.shop</groupId><artifactId>${artifact}</artifactId>${body}</project>`;
const dependency = (group: string, artifact: string, version = '1') =>
  `<dependencies><dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency></dependencies>`;
const plugin = (artifact: string, configuration: string) =>
  `<build><plugins><plugin><artifactId>${artifact}</artifactId><configuration>${configuration}</configuration></plugin></plugins></build>`;

function discover(files: Files, start = '.') {
  const folder = folderWith(files);
  const short = (path: string) => relative(folder, path).replaceAll('\\', '/');
  const project = describeProject(onlyModule(join(folder, start)));
  const { sources, resources } = classPathParts(project, folderWith());
  return {
    ...project,
    webRoots: project.webRoots.map(short),
    sources: sources.map(({ source }) => short(source.path)),
    resources: [...resources.keys()],
    read: (name: string) => readFileSync(resources.get(name)!, 'utf8'),
  };
}

describe('finding a project', () => {
  const LAYOUTS: [name: string, webRoot: string, java: string, resource: string, more?: Files][] = [
    ['Maven', 'src/main/webapp', 'src/main/java', 'src/main/resources', { 'pom.xml': pom('a') }],
    ['Gradle', 'src/main/webapp', 'src/main/java', 'src/main/resources', { 'build.gradle': '' }],
    ["IDEA's web beside a pom", 'web', 'src/main/java', 'src/main/java', { 'pom.xml': pom('a') }],
    ["Eclipse's WebContent", 'WebContent', 'src', 'src'],
    ["MyEclipse's WebRoot", 'WebRoot', 'src', 'config'],
    [
      'folders that .classpath names',
      'site',
      'src',
      'etc',
      { '.classpath': '<classpathentry kind="src" path="etc"/>' },
    ],
    ['Java outside src/main/java', 'src/main/webapp', 'src/main', 'src/main/resources', { 'pom.xml': pom('a') }],
    ['a misspelt resource folder', 'src/main/webapp', 'src/main/java', 'src/main/ressource'],
    ['a plain webapp', '', 'WEB-INF/classes', 'WEB-INF/classes'],
  ];
  for (const [name, webRoot, java, resource, more] of LAYOUTS) {
    it(`knows ${name}, below a repository's root and under any name`, () => {
      const files = {
        [join(webRoot, 'WEB-INF/web.xml')]: WEB_XML,
        [`${java}/com/shop/A.java`]: JAVA,
        [`${resource}/mvc.xml`]: '',
        ...more,
      };
      const project = discover(
        Object.fromEntries(Object.entries(files).map(([path, text]) => [`第 1 章/${path}`, text])),
      );
      expect(project.webRoots).to.deep.equal([`第 1 章/${webRoot}`.replace(/\/$/, '')]);
      expect(project.sources).to.deep.equal([`第 1 章/${java}/com/shop/A.java`]);
      expect(project.resources).to.include('mvc.xml');
    });
  }

  it('ignores build output, tests and stale copies, and keeps dropped-in classes', () => {
    const project = discover({
      'pom.xml': pom('a'),
      'src/main/java/com/shop/A.java': JAVA,
      'src/main/java/com/shop/._A.java': '',
      'src/test/java/com/shop/ATest.java': JAVA,
      'src/main/resources/mvc.xml': 'new',
      'src/main/resources/static/app.js': '',
      'web/WEB-INF/web.xml': WEB_XML,
      'web/WEB-INF/classes/mvc.xml': 'old',
      'web/WEB-INF/classes/deleted.xml': '',
      'web/WEB-INF/classes/com/shop/A.class': '',
      'web/WEB-INF/classes/com/shop/B.ts': '',
      'target/a/WEB-INF/web.xml': WEB_XML,
      'out/artifacts/a/WEB-INF/web.xml': WEB_XML,
    });
    expect(project.sources).to.deep.equal(['src/main/java/com/shop/A.java', 'web/WEB-INF/classes/com/shop/B.ts']);
    expect(project.resources).to.deep.equal(['mvc.xml', 'static/app.js']);
    expect(project.read('mvc.xml')).to.equal('new');
  });

  it('finds a module by its initializer, and a module from its web root', () => {
    const initializer = 'class I extends AbstractAnnotationConfigDispatcherServletInitializer {}';
    expect(discover({ 'x/pom.xml': pom('x'), 'x/src/main/java/I.java': initializer }).sources).to.have.length(1);
    expect(discover({ 'src/A.java': JAVA, 'web/WEB-INF/web.xml': WEB_XML }, 'web').sources).to.deep.equal([
      'src/A.java',
    ]);
  });

  it('takes the Spring version from a parent, and sources from a sibling', () => {
    const parent = '<parent><artifactId>all</artifactId></parent>';
    const project = discover({
      'pom.xml': pom(
        'all',
        `<modules><module>web</module><module>more/dao</module></modules><properties><v>4.3.9.RELEASE</v></properties>${dependency('org.springframework', 'spring-webmvc', '${v}')}`,
      ),
      'web/pom.xml': pom('web', parent + dependency('${project.groupId}', 'dao')),
      'web/src/main/webapp/WEB-INF/web.xml': WEB_XML,
      'more/dao/pom.xml': pom('dao', parent),
      'more/dao/src/main/java/com/shop/A.java': JAVA,
      'more/dao/src/main/java/Main.java': '',
      'web/src/main/java/Main.java': '',
    });
    expect(project.springVersion).to.equal('4.3.9.RELEASE');
    expect(project.sources).to.deep.equal(['web/src/main/java/Main.java', 'more/dao/src/main/java/com/shop/A.java']);
  });

  it('filters the resources that the pom says to, and leaves Spring its own placeholders', () => {
    const project = discover({
      'pom.xml': pom(
        'a',
        `<profiles><profile><activation><activeByDefault>true</activeByDefault></activation><properties><env>开发</env></properties></profile></profiles>
        <build><resources><resource><directory>src/main/resources</directory><includes><include>**/*.properties</include></includes><filtering>true</filtering></resource></resources></build>`,
      ),
      'src/main/webapp/WEB-INF/web.xml': WEB_XML,
      'src/main/resources/a.properties': '${env} @project.artifactId@ ${jdbc.url} a@b@c',
      'src/main/resources/a.xml': '${env}',
      'src/main/resources/built.properties': '${maven.build.timestamp}',
    });
    expect(project.read('built.properties')).to.match(/^\d{4}-.*Z$/);
    expect([project.read('a.properties'), project.read('a.xml')]).to.deep.equal(['开发 a ${jdbc.url} a@b@c', '${env}']);
  });

  const SETTINGS: [string, Files, object][] = [
    [
      '.classpath',
      { '.classpath': '<classpathentry kind="lib" path="D:/spring-webmvc-4.2.1.RELEASE.jar"/>' },
      { springVersion: '4.2.1' },
    ],
    ['schema names', { 'src/mvc.xml': 'spring-mvc-4.1.xsd' }, { springVersion: '4.3' }],
    [
      'the Tomcat plugin',
      {
        'pom.xml': pom(
          'a',
          plugin(
            'tomcat7-maven-plugin',
            '<port>81</port><path>/${project.artifactId}</path><uriEncoding>GBK</uriEncoding>',
          ),
        ),
      },
      { port: 81, contextPath: '/a', uriEncoding: 'GBK' },
    ],
    [
      'the Jetty plugin',
      {
        'pom.xml': pom(
          'a',
          plugin(
            'jetty-maven-plugin',
            '<httpConnector><port>82</port></httpConnector><webApp><contextPath>/j</contextPath></webApp>',
          ),
        ),
      },
      { port: 82, contextPath: '/j' },
    ],
    [
      'Gradle',
      {
        'build.gradle': `ext.springV = '5.1.2.RELEASE'\ndependencies {\n compile "org.springframework:spring-webmvc:\${springV}"\n}`,
      },
      { springVersion: '5.1.2.RELEASE' },
    ],
    ['the jars', { 'web/WEB-INF/lib/spring-webmvc-4.0.0.RELEASE.jar': '' }, { springVersion: '4.0.0.RELEASE' }],
    [
      'package.json',
      { 'package.json': '{ "beanery": { "port": 83, "springVersion": "5.2" } }' },
      { port: 83, springVersion: '5.2' },
    ],
  ];
  for (const [from, files, settings] of SETTINGS) {
    it(`reads settings from ${from}`, () => {
      expect(discover({ 'src/A.java': JAVA, 'web/WEB-INF/web.xml': WEB_XML, ...files })).to.include(settings);
    });
  }

  const REFUSALS: [code: string, what: string, files: Files, start?: string][] = [
    ['no-project', 'an empty folder', {}],
    ['no-project', 'a folder that is not there', {}, 'nothing'],
    ['sources-needed', 'a war', { 'a.war': 'PK' }, 'a.war'],
    ['sources-needed', 'compiled classes', { 'WEB-INF/classes/A.class': '' }],
    ['several-projects', 'two modules', { 'a/WEB-INF/web.xml': WEB_XML, 'b/WEB-INF/web.xml': WEB_XML }],
    [
      'bad-settings',
      'a misspelt setting',
      { 'WEB-INF/web.xml': WEB_XML, 'package.json': '{ "beanery": { "prot": 1 } }' },
    ],
    [
      'bad-settings',
      'a port that is no number',
      { 'web/WEB-INF/web.xml': WEB_XML, 'pom.xml': pom('a', plugin('tomcat7-maven-plugin', '<port>x</port>')) },
    ],
  ];
  for (const [code, what, files, start] of REFUSALS) {
    it(`refuses ${what}`, () => expect(diagnosticFrom(() => discover(files, start)).code).to.equal(code));
  }

  it('lists the web modules of a course, and no others', () => {
    const folder = folderWith({
      'pom.xml': pom('course'),
      'day1/pom.xml': pom('day1'),
      'day1/web/WEB-INF/web.xml': WEB_XML,
      'day2/a/src/main/webapp/WEB-INF/web.xml': WEB_XML,
      'ioc/pom.xml': pom('ioc'),
      'ioc/src/main/java/A.java': JAVA,
    });
    expect(findModules(folder)).to.deep.equal([join(folder, 'day1'), join(folder, 'day2/a')]);
  });
});
