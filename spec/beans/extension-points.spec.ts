import { expect } from 'chai';
import { checkContext } from '../../lib/beans/analysis';
import { contextOf, failure, open, own, placeOf, SCAN } from './support';

describe('extension points, from TypeScript', () => {
  it('takes a post-processor that returns nothing as having changed nothing', async () => {
    const { bean } = await open(
      SCAN,
      `
      @Component() export class Watcher implements BeanPostProcessor { postProcessBeforeInitialization() {} }
      @Component() export class A { started = false; @PostConstruct() start() { this.started = true; } }`,
    );
    expect(bean('a').started).to.equal(true);
  });

  it('lets an async post-processor put an object in the place of a bean', async () => {
    const { bean } = await open(
      SCAN,
      `
      @Component() export class Swapper extends InstantiationAwareBeanPostProcessor {
        async postProcessBeforeInstantiation(_: Class, name: string) { return name === 'a' ? { swapped: true } : null; }
      }
      @Component() export class A {}`,
    );
    expect(bean('a')).to.eql({ swapped: true });
  });

  it('gives a constructor an empty array, Map or Record when there are no such beans', async () => {
    const { bean } = await open(
      SCAN,
      `export class Plugin {}
      @Component() export class A { constructor(readonly all: Plugin[], readonly map: Map<string, Plugin>, readonly record: Record<string, Plugin>) {} }`,
    );
    expect({ ...bean('a') }).to.eql({ all: [], map: new Map(), record: {} });
  });

  it('follows @AliasFor in an own annotation', async () => {
    const context = await open(
      SCAN,
      `
      export const Piece = annotation<{ called: string }>('app.Piece', { called: '' }, {
        meta: () => [Bean()],
        onAttributes: () => ({ called: [AliasFor({ annotation: Bean, attribute: 'name' })] }),
      });
      @Configuration() export class Parts { @Piece({ called: 'bolt' }) make(): string { return 'steel'; } }`,
    );
    expect(context.getBean('bolt')).to.equal('steel');
  });

  it('introduces a TypeScript interface', async () => {
    const { bean } = await open(
      `${SCAN}<aop:aspectj-autoproxy/>`,
      `
      export interface Counter { next(): int; }
      export class Tally implements Counter { #count = 0; next() { return ++this.#count; } }
      @Service() export class A { name() { return 'a'; } }
      @Aspect() @Component() export class Counting { @DeclareParents({ value: 'app.A', defaultImpl: Tally }) static counter: Counter; }`,
    );
    expect([bean('a').next(), bean('a').next(), bean('a').name(), bean('a') instanceof own('A')]).to.eql([
      1,
      2,
      'a',
      true,
    ]);
  });

  it('keeps one proxy for a validated and advised bean in a circle', async () => {
    const validation = '<bean class="org.springframework.validation.beanvalidation.MethodValidationPostProcessor"/>';
    const { bean } = await open(
      `${SCAN}<aop:aspectj-autoproxy/>${validation}`,
      `
      @Service() @Validated() export class A { @Autowired() b!: B; half(@Min(2) n: int) { return n / 2; } }
      @Service() export class B { @Autowired() a!: A; }
      @Aspect() @Component() export class Loud { @Around('execution(* half(..))') shout(point: ProceedingJoinPoint) { return point.proceed() + '!'; } }`,
    );
    expect(bean('b').a.half(4)).to.equal('2!');
    expect(() => bean('b').a.half(1)).to.throw('half.n: must be greater than or equal to 2');
  });

  it('runs no own scan filter in a check', async () => {
    const scan =
      '<context:component-scan base-package="app"><context:exclude-filter type="custom" expression="app.Picky"/></context:component-scan>';
    const context = await contextOf(
      scan,
      `@Component() export class A {}
      export class Picky implements TypeFilter { match(): boolean { throw new Error('ran'); } }`,
    );
    expect(await checkContext(context)).to.eql([]);
  });

  it('points at a replaced method that does not exist', async () => {
    const diagnostic = await failure(
      '<bean class="app.A">\n<replaced-method name="nmae" replacer="r"/></bean>',
      'export class A { name() {} }',
    );
    expect([diagnostic.code, placeOf(diagnostic)]).to.eql(['unknown-bean-method', 'beans.xml:3']);
  });
});
