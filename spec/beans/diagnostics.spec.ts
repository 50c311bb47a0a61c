import { expect } from 'chai';
import { beanGraph, checkContext } from '../../lib/beans/analysis';
import { beansXml, startFailure, webXml } from '../support/app';
import type { Files } from '../support/files';
import { contextOf, failure, open, placeOf, SCAN, warnings, wordsOf } from './support';

const PLAIN = 'export class A { size: int = 0; other?: A; private hidden = 1; }';
const NEEDS = 'export class B {}\n@Component() export class A { @Autowired() b!: B; }';

const CASES: [code: string, place: string, words: string, beans: string, classes?: string, files?: Files][] = [
  [
    'unknown-property',
    'beans.xml:3',
    'did you mean "size"',
    '<bean class="app.A">\n<property name="sise" value="1"/></bean>',
    PLAIN,
  ],
  ['unknown-property', 'beans.xml:2', 'add the method setHidden', '<bean class="app.A" p:hidden="1"/>', PLAIN],
  ['unknown-class', 'beans.xml:2', 'did you mean "app.A"', '<bean class="ap.A" lazy-init="true"/>', PLAIN],
  ['unknown-element', 'beans.xml:2', 'did you mean "property"', '<bean class="app.A"><proprety/></bean>', PLAIN],
  ['unsupported', 'beans.xml:2', 'schema/security', '<http xmlns="http://www.springframework.org/schema/security"/>'],
  ['invalid-bean-value', 'beans.xml:2', '"big" cannot become', '<bean class="app.A" p:size="big"/>', PLAIN],
  [
    'invalid-bean-value',
    'beans.xml:2',
    'write ref="b"',
    '<bean id="b" class="app.A"/><bean class="app.A" p:other="b"/>',
    PLAIN,
  ],
  [
    'invalid-bean-definition',
    'beans.xml:2',
    'more than one value',
    '<bean class="app.A"><property name="size" value="1" ref="b"/></bean>',
    PLAIN,
  ],
  ['invalid-bean-definition', 'beans.xml:2', 'imports itself', '<import resource="beans.xml"/>'],
  [
    'duplicate-bean',
    'beans.xml:3',
    'the first is here',
    '<bean id="a" class="app.A"/>\n<bean id="a" class="app.A"/>',
    PLAIN,
  ],
  ['unknown-bean-method', 'beans.xml:2', 'no method start()', '<bean class="app.A" init-method="start"/>', PLAIN],
  ['no-matching-constructor', 'beans.xml:2', 'there is A()', '<bean class="app.A" c:_0="1"/>', PLAIN],
  [
    'unknown-scope',
    'beans.xml:2',
    'did you mean "prototype"',
    '<bean id="b" class="app.A" scope="protoype"/><bean class="app.A" p:other-ref="b"/>',
    PLAIN,
  ],
  [
    'config-not-found',
    'beans.xml:2',
    'did you mean "classpath:conf/dao.xml"',
    '<import resource="dao.xml"/>',
    '',
    { 'conf/dao.xml': beansXml('') },
  ],
  [
    'config-not-found',
    'beans.xml:2',
    'classpath:db.properties',
    '<context:property-placeholder location="dbs.properties"/>',
    '',
    { 'db.properties': '' },
  ],
  [
    'unresolved-placeholder',
    'beans.xml:3',
    'did you mean "db.size"',
    '<context:property-placeholder location="db.properties"/>\n<bean class="app.A" p:size="${db.sise}"/>',
    PLAIN,
    { 'db.properties': 'db.size=1' },
  ],
  [
    'missing-bean',
    'beans.xml:2',
    'did you mean "first"',
    '<bean id="first" class="app.A"/><bean class="app.A" p:other-ref="frist"/>',
    PLAIN,
  ],
  ['missing-bean', 'all.ts:3', 'not marked as a component', SCAN, NEEDS],
  ['missing-bean', 'all.ts:3', 'more.xml has it', SCAN, NEEDS, { 'more.xml': beansXml('<bean class="app.B"/>') }],
  [
    'missing-bean',
    'all.ts:3',
    'only app is scanned',
    SCAN,
    NEEDS,
    {
      'far/C.ts':
        "import { Service } from 'beanery'; import { B } from '../app/all'; @Service() export class C extends B {}",
    },
  ],
  [
    'missing-bean',
    'all.ts:3',
    'while creating outer → a',
    `<bean id="outer" class="java.lang.Object" depends-on="a"/>${SCAN}`,
    NEEDS,
  ],
  [
    'ambiguous-bean',
    'all.ts:3',
    '"y" is one',
    `${SCAN}<bean id="x" class="app.B"/><bean id="y" class="app.B"/>`,
    NEEDS,
  ],
  [
    'circular-beans',
    'all.ts:2',
    'a → b → a',
    SCAN,
    '@Component() export class A { constructor(b: B) {} }\n@Component() export class B { constructor(a: A) {} }',
  ],
  [
    'bean-failed',
    'all.ts:3',
    'no flour',
    SCAN,
    "@Component() export class A { @PostConstruct() start() {\nthrow new Error('no flour'); } }",
  ],
];

describe('mistakes in bean configuration', () => {
  for (const [code, place, words, ...given] of CASES) {
    it(`${code}: ${words}`, async () => {
      const diagnostic = await failure(...given);
      expect([diagnostic.code, placeOf(diagnostic)]).to.eql([code, place]);
      expect(wordsOf(diagnostic)).to.include(words);
    });
  }

  it('warns of a static injection point', async () => {
    await open(SCAN, '@Component() export class A { @Autowired() static a: A; }');
    expect(warnings.map(({ code }) => code)).to.eql(['ignored-injection']);
  });

  it('says which source won a placeholder, and neither value', async () => {
    process.env.SPEC_USER = '7001';
    try {
      const { bean } = await open(
        '<context:property-placeholder location="db.properties"/><bean id="a" class="app.A" p:size="${spec.user}"/>',
        PLAIN,
        { 'db.properties': 'spec.user=7002' },
      );
      expect(bean('a').size).to.equal(7001);
      expect(warnings[0].code).to.equal('shadowed-property');
      expect(wordsOf(warnings[0])).to.include('environment variable').and.not.include('700');
    } finally {
      delete process.env.SPEC_USER;
    }
  });

  it('says that the listener wanted its default file, and which files there are', async () => {
    const finding = await startFailure({
      'WEB-INF/web.xml': webXml(
        '<listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>',
      ),
      'WEB-INF/classes/applicationContext.xml': beansXml(''),
    });
    expect(placeOf(finding)).to.equal('web.xml:2');
    expect(wordsOf(finding))
      .to.include('ContextLoaderListener, which has no contextConfigLocation')
      .and.include('"classpath:applicationContext.xml"');
  });
});

describe('a context on paper', () => {
  it('gives every problem at once, and runs none of the beans', async () => {
    const context = await contextOf(
      `${SCAN}\n<bean class="app.B" p:nope="1" primary="true"/>\n<bean class="app.Nope"/>\n<bean class="app.B" depends-on="nobody" init-method="go"/>`,
      "export class B { constructor() { throw new Error('made'); } }\nexport class C {}\n@Component() export class A { @Autowired() c!: C; }",
    );
    expect((await checkContext(context)).map((each) => `${each.code} ${placeOf(each)}`)).to.eql([
      'missing-bean all.ts:4',
      'unknown-property beans.xml:3',
      'unknown-class beans.xml:4',
      'missing-bean beans.xml:5',
      'unknown-bean-method beans.xml:5',
    ]);
  });

  it('draws the wiring of a running context', async () => {
    const graph = beanGraph(await open(`${SCAN}<bean id="x" class="app.B"/>`, NEEDS));
    expect(graph.map(({ name, uses }) => [name, uses.map((use) => `${use.through}=${use.name}`)])).to.eql([
      ['a', ['b=x']],
      ['x', []],
    ]);
  });
});
