import { expect } from 'chai';
import { AnnotationConfigApplicationContext } from '../../lib/beans/context/contexts';
import { beansXml, DISPATCHER, webXml, withApp } from '../support/app';
import { contextOf, open, own, SCAN, script } from './support';

describe('the bean factory, from TypeScript', () => {
  it('injects by interface, into constructors, arrays, sets, maps and records', async () => {
    const { bean } = await open(
      SCAN,
      `
      export interface Oven { heat(): string }
      @Component() @Order(2) export class Gas implements Oven { heat() { return 'gas'; } }
      @Component() @Order(1) @Primary() export class Wood implements Oven { heat() { return 'wood'; } }
      export interface Absent { x: string }
      @Service() export class Baker {
        @Autowired() list!: Oven[];
        @Autowired() set!: Set<Oven>;
        @Autowired() map!: Map<string, Oven>;
        @Autowired() record!: Record<string, Oven>;
        @Value('\${loaves:1, 2}') loaves!: number[];
        constructor(readonly main: Oven, @Qualifier('gas') readonly spare: Oven, readonly absent?: Absent) {}
      }`,
    );
    const [baker, gas, wood] = ['baker', 'gas', 'wood'].map(bean);
    expect(baker).to.include({ main: wood, spare: gas, absent: undefined });
    expect(baker.list).to.have.ordered.members([wood, gas]);
    expect([...baker.set]).to.have.members([gas, wood]);
    expect(baker.map.get('gas')).to.equal(gas);
    expect(baker.record.wood).to.equal(wood);
    expect(baker.loaves).to.eql([1, 2]);
  });

  it('injects between Java, TypeScript and untyped JavaScript', async () => {
    const { bean } = await open(
      SCAN,
      `import { Greeter } from './Greeter';
      @Component() export class Polite implements Greeter { greet() { return 'good day'; } }`,
      {
        'app/Greeter.java': 'package app; public interface Greeter { String greet(); }',
        'app/Shop.java': `package app; @org.springframework.stereotype.Service public class Shop {
        @javax.annotation.Resource private Greeter greeter; public String open() { return greeter.greet() + "!"; } }`,
        'app/Till.js': `import { Autowired, Component } from 'beanery';
        @Component() export class Till { @Autowired() shop; constructor(polite) { this.polite = polite; } }`,
      },
    );
    expect(bean('till').shop.open()).to.equal('good day!');
    expect(bean('till').polite).to.equal(bean('polite'));
  });

  it('picks the marked one of several Java constructors, and the one that Lombok writes', async () => {
    const head =
      'package app; import org.springframework.stereotype.*; import org.springframework.beans.factory.annotation.*;';
    const { bean } = await open(SCAN, '', {
      'app/Oven.java': `${head} @Component public class Oven { }`,
      'app/Marked.java': `${head} @Component public class Marked { Object got;
        Marked() { } @Autowired Marked(Oven oven) { got = oven; } Marked(String a, int b) { got = a; } }`,
      'app/Unmarked.java': `${head} @Component public class Unmarked { Object got; Unmarked() { } Unmarked(Oven oven) { got = oven; } }`,
      'app/Short.java': `${head} @Component @lombok.RequiredArgsConstructor public class Short { private final Oven got; private int other; }`,
    });
    const oven = bean('oven');
    expect(['marked', 'unmarked', 'short'].map((name) => bean(name).got === oven)).to.eql([true, false, true]);
  });

  it("has the collections' factory beans, and finds an editor by its name", async () => {
    const { bean } = await open(
      `<bean id="a" class="app.Till" p:float="3 EUR"/>
      <bean id="set" class="org.springframework.beans.factory.config.SetFactoryBean" p:targetSetClass="java.util.TreeSet">
        <property name="sourceSet"><list><value>b</value><value>a</value></list></property></bean>`,
      `export class Money { amount = 0 }
       export class MoneyEditor extends PropertyEditorSupport { setAsText(text: string) { this.setValue(Object.assign(new Money(), { amount: parseInt(text) })); } }
       export class Till { float?: Money }`,
    );
    expect([bean('a').float.amount, ...bean('set')]).to.eql([3, 'a', 'b']);
  });

  it('sets public fields from XML, converting to their types', async () => {
    const { bean } = await open(
      `<bean id="a" class="app.Shelf" p:size="0x10" p:kind="Wide" p:opened="2024-06-01">
        <property name="prices"><map><entry key="tea" value="1.5"/></map></property>
        <property name="tags"><list><value>a</value><value>a</value></list></property></bean>`,
      `export enum Kind { Narrow, Wide }
       export class Shelf { size: int = 0; kind?: Kind; opened?: Date; prices = new Map<string, number>(); tags?: Set<string> }`,
    );
    expect({ ...bean('a') }).to.eql({
      size: 16,
      kind: 1,
      opened: new Date(2024, 5, 1),
      prices: new Map([['tea', 1.5]]),
      tags: new Set(['a']),
    });
  });

  it('waits for async @Bean, init and destroy methods, and gives each @Bean once', async () => {
    const context = await open(
      SCAN,
      `
      const later = () => new Promise((resolve) => setTimeout(resolve));
      export class Pool { state = 'new'; async open() { await later(); this.state = 'open'; } async close() { await later(); this.state = 'closed'; } }
      export interface Repo { pool: Pool }
      @Configuration() export class Config {
        @Bean({ initMethod: 'open' }) async pool(): Promise<Pool> { await later(); return new Pool(); }
        @Bean() async repo(): Promise<Repo> { return { pool: await this.pool() }; }
      }
      @Service() export class User { constructor(readonly store: Repo) {} }`,
    );
    const pool = context.bean('pool');
    expect(context.bean('user').store.pool).to.equal(pool);
    expect(pool.state).to.equal('open');
    await context.closeAsync();
    expect(pool.state).to.equal('closed');
  });

  it('makes a context by hand, with imports, conditions and selectors', async () => {
    await contextOf(
      '',
      `
      export class Never implements BeanCondition { matches() { return false; } }
      export class Extra {}
      export class Chooser implements ImportSelector { selectImports() { return ['app.Extra']; } }
      @Configuration() @Import(Chooser) export class Config {
        @Bean() name(): string { return 'shop'; }
        @Bean() @Conditional(Never) hidden(): string { return ''; }
        @Bean() @Profile('a & !b') profiled(): string { return ''; }
      }`,
    );
    const context = new AnnotationConfigApplicationContext(own('Config'));
    expect(context.getBeanDefinitionNames()).to.eql(['config', 'app.Extra', 'name']);
    expect(context.getBean(own('Extra'))).to.be.instanceOf(own('Extra'));
  });

  it('gives a new prototype through a provider, a lookup method and a scoped proxy, and breaks a circle lazily', async () => {
    const { bean } = await open(
      SCAN,
      `
      let made = 0;
      @Component() @Scope('prototype') export class Ticket { number = ++made; }
      @Component() export abstract class Desk {
        @Autowired() provider!: ObjectProvider<Ticket>;
        @Lookup() next(): Ticket { return null!; }
      }
      @Component() export class Hen { constructor(@Lazy() readonly egg: Egg) {} }
      @Component() export class Egg { constructor(readonly hen: Hen) {} }`,
    );
    const desk = bean('desk');
    expect([desk.provider.getObject().number, desk.next().number, desk.next().number]).to.eql([1, 2, 3]);
    expect(bean('hen').egg.hen).to.equal(bean('hen'));
  });

  it('finds what an untyped FactoryBean makes, though it is defined later', async () => {
    const { bean } = await open(
      '<context:annotation-config/><bean id="user" class="app.User"/><bean id="made" class="app.Maker"/>',
      `
      export class Thing {}
      export class User { @Autowired() thing!: Thing; }
      export class Maker extends FactoryBean { getObject() { return new Thing(); } getObjectType() { return Thing; } }`,
    );
    expect(bean('user').thing).to.equal(bean('made'));
  });

  it('publishes any object to the listeners whose condition holds, and their results in turn', async () => {
    const context = await open(
      SCAN,
      `
      export class Sale { constructor(readonly total: int) {} }
      @Component() export class Ears {
        heard: string[] = [];
        @EventListener({ condition: '#sale.total > 5' }) async big(sale: Sale) { return 'big ' + sale.total; }
        @EventListener() word(word: string) { this.heard.push(word); }
      }`,
    );
    for (const total of [1, 9]) await context.publishEvent(new (own('Sale'))(total));
    expect(context.bean('ears').heard).to.eql(['big 9']);
  });

  it('makes a bean in one go once the context has started, however many ask at once', async () => {
    const { container } = await open(
      SCAN,
      `@Component() @Scope('prototype') export class A { @PostConstruct() async start() {} }`,
    );
    expect(new Set(await Promise.all([container.bean('a'), container.bean('a')])).size).to.equal(2);
  });

  it('loads only the annotated classes of a scanned package', async () => {
    await open(SCAN, '@Component() export class A {}', {
      'app/Bomb.ts': "export class Bomb {} throw new Error('loaded');",
    });
  });

  it('makes and destroys a chain of any length', async () => {
    const links = Array.from(
      { length: 3000 },
      (_, i) => `<bean id="b${i}" class="app.Link" p:next-ref="b${i + 1}" destroy-method="end"/>`,
    );
    const context = await open(
      `${links.join('\n')}<bean id="b3000" class="app.Link"/>`,
      'export class Link { static ended = 0; next?: Link; end() { Link.ended++; } }',
    );
    expect(context.bean('b0').next).to.equal(context.bean('b1'));
    await context.closeAsync();
    expect(own('Link').ended).to.equal(3000);
  });
});

describe('a web context', () => {
  const rootContext = (location: string) =>
    webXml(`<context-param><param-name>contextConfigLocation</param-name><param-value>${location}</param-value></context-param>
      <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>${DISPATCHER}`);

  it('finds WEB-INF/classes on the class path, and gives a singleton the session bean of each client', async () => {
    const files = {
      'pom.xml': '<project><artifactId>shop</artifactId></project>',
      'src/main/webapp/WEB-INF/web.xml': rootContext('WEB-INF/classes/spring/root-*.xml'),
      'src/main/webapp/WEB-INF/app-servlet.xml': beansXml(`${SCAN}<mvc:annotation-driven/>`),
      'src/main/resources/spring/root-a.xml': beansXml(
        '<bean id="cart" class="app.Cart" scope="session"><aop:scoped-proxy/></bean>',
      ),
      'src/main/java/app/all.ts': script(`export class Cart { count = 0 }
        @RestController() export class Shop { @Autowired() cart!: Cart; @GetMapping('/add') add() { return String(++this.cart.count); } }`),
    };
    await withApp(files, async (app) => {
      const cookie = (await app.fetch('/add')).headers.get('set-cookie')!.split(';')[0];
      expect([await app.text('/add', { headers: { cookie } }), await app.text('/add')]).to.eql(['2', '1']);
    });
  });
});
