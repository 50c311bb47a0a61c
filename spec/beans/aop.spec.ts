import { expect } from 'chai';
import fc from 'fast-check';
import { compilePointcut } from '../../lib/beans/aop/pointcut';
import { useSpringVersion } from '../../lib/libraries/spring/versions';
import { Diagnostic } from '../../lib/source/diagnostic';
import { failure, open, placeOf, SCAN } from './support';

const ASPECTS = `${SCAN}<aop:aspectj-autoproxy/>`;

describe('AOP', () => {
  it('runs an async advice at once around a method that does not wait, and later around one that does', async () => {
    const { bean } = await open(
      ASPECTS,
      `
      @Service() export class Till {
        #total = 1;
        label = 'till';
        add(n: int): int { return (this.#total += n); }
        async slow(): Promise<int> { await new Promise((resolve) => setTimeout(resolve)); return this.#total; }
      }
      @Aspect() @Component() export class Doubler {
        @Around('within(app.Till)') async twice(point: ProceedingJoinPoint) { return 2 * ((await point.proceed()) as number); }
      }`,
    );
    expect([bean('till').add(2), await bean('till').slow(), bean('till').label]).to.eql([6, 6, 'till']);
  });

  it('gives beans in a circle the same proxies as everyone else', async () => {
    const { bean } = await open(
      ASPECTS,
      `
      @Service() export class A { @Autowired() b!: B; name() { return 'a'; } }
      @Service() export class B { @Autowired() a!: A; name() { return 'b'; } }
      @Aspect() @Component() export class Loud { @Around('execution(* name())') shout(point: ProceedingJoinPoint) { return point.proceed() + '!'; } }`,
    );
    expect(bean('a').b.a).to.equal(bean('a'));
    expect(bean('b').a.name()).to.equal('a!');
  });

  it('orders the advices of one aspect as Spring did before 5.2.7', async () => {
    useSpringVersion('5.1.0');
    try {
      const { bean } = await open(
        ASPECTS,
        `
        const log: string[] = [];
        @Service() export class A { run() { return log; } }
        @Aspect() @Component() export class Logger {
          @Pointcut('bean(a)') a() {}
          @Before('a()') before() { log.push('before'); }
          @After('a()') after() { log.push('after'); }
          @AfterReturning('a()') returned() { log.push('returned'); }
          @Around('a()') around(point: ProceedingJoinPoint) { point.proceed(); log.push('around'); return log; }
        }`,
        { '../../package.json': '{"beanery": {"springVersion": "5.1.0"}}' },
      );
      expect(bean('a').run()).to.eql(['before', 'around', 'after', 'returned']);
    } finally {
      useSpringVersion('5.3');
    }
  });

  it('has ProxyFactoryBean', async () => {
    const { bean } = await open(
      `<bean id="advice" class="app.Shout"/>
      <bean id="a" class="org.springframework.aop.framework.ProxyFactoryBean" p:interceptorNames="advice"><property name="target"><bean class="app.A"/></property></bean>`,
      `export class A { name() { return 'a'; } }
       export class Shout implements MethodInterceptor { invoke(call: MethodInvocation) { return call.proceed() + '!'; } }`,
    );
    expect(bean('a').name()).to.equal('a!');
  });

  it('points at a pointcut that cannot be read', async () => {
    const diagnostic = await failure(
      ASPECTS,
      "@Service() export class A {}\n@Aspect() @Component() export class B {\n@Before('execution(*app.A.*(..))') b() {} }",
    );
    expect([diagnostic.code, placeOf(diagnostic)]).to.eql(['invalid-pointcut', 'all.ts:4']);
  });

  it('compiles any pointcut or gives a diagnostic', () => {
    const part = fc.constantFrom(
      'execution',
      'within',
      'args',
      'bean',
      '@annotation',
      '(',
      ')',
      '(..)',
      '*',
      ' ',
      '..',
      '.',
      'a',
      '&&',
      '||',
      '!',
      '+',
      '[',
      '\\',
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 12 }), (parts) => {
        try {
          compilePointcut(parts.join(''), { parameters: new Map() });
        } catch (error) {
          expect(error).to.be.instanceOf(Diagnostic);
        }
      }),
      { seed: 7, numRuns: 1000 },
    );
  });
});
