import { expect } from 'chai';
import { findingsOf } from '../../lib/boot/failure';
import { now } from '../../lib/reflect/awaitable';
import { Class } from '../../lib/reflect/class';
import { framesOf } from '../../lib/reflect/frames';
import { useClasses } from '../support/app';
import { diagnosticFrom } from '../support/diagnostics';
import type { Files } from '../support/files';

const create = (name: string): any => Class.forName(name).instantiate();
const parametersOf = (name: string) =>
  Class.forName(name).methods[0].parameters.map(({ name, type }) => `${name}: ${type}`);
const refusal = (files: Files) =>
  useClasses(files).then(
    () => expect.fail('it compiled'),
    (error) => findingsOf(error)[0],
  );

describe('dropped-in classes', () => {
  it('give their parameter names and types, through aliases, interfaces and re-exports', async () => {
    await useClasses({
      'shop/model.ts': 'export interface Book { title: string }\nexport type Books = Book[];',
      'shop/index.ts': "export * from './model.js';",
      'shop/web/A.ts': `import { int, List } from 'beanery';
        import type { Books, Book as B } from '..';
        export class A { m(a: int, b: int | null, c: Books, d: List<int>, e: Map<string, B>, f = 'x', g?: Date) {} }`,
    });
    expect(parametersOf('shop.web.A')).to.deep.equal([
      'a: int',
      'b: java.lang.Integer',
      'c: shop.Book[]',
      'd: java.util.List<java.lang.Integer>',
      'e: js.Map<java.lang.String, shop.Book>',
      'f: java.lang.String',
      'g: js.Date',
    ]);
  });

  it('may be JavaScript, typed by JSDoc or by their first values', async () => {
    await useClasses({
      'A.js': `export default class {
        constructor() { this.count = 0; }
        /** @param {int} id */
        m(id, other) {}
      }`,
    });
    expect(parametersOf('A')).to.deep.equal(['id: int', 'other: java.lang.Object<js.Object>']);
    expect(Class.forName('A').properties.get('count')?.type.name).to.equal('js.number');
  });

  it('import each other in a cycle, Node modules and npm packages beside the webapp', async () => {
    await useClasses({
      '../../node_modules/twice/package.json':
        '{ "name": "twice", "type": "module", "exports": { "import": "./index.js" } }',
      '../../node_modules/twice/index.js': 'export default (text) => text + text;',
      'Base.ts': "import { Child } from './Child.ts';\nexport class Base { child() { return new Child(); } }",
      'Child.ts': `import { posix } from 'node:path';
        import twice from 'twice';
        import { Base } from './Base';
        export class Child extends Base { name = twice(posix.basename('/a/b')); }`,
    });
    expect(create('Base').child().name).to.equal('bb');
  });

  it('inherit the default methods of an interface, and are instances of it', async () => {
    await useClasses({
      'A.ts': `/** @interface */
        export abstract class Named { abstract name(): string; greet?() { return 'hi ' + this.name(); } }
        export class A implements Named { name() { return 'a'; } isNamed() { return this instanceof Named; } }`,
    });
    expect([create('A').greet(), create('A').isNamed()]).to.deep.equal(['hi a', true]);
  });

  it('call Java by the names and with the values that are natural to them', async () => {
    await useClasses({
      'J.java': `import java.util.*;
        public class J {
          public String kind(int a) { return "int"; }
          public String kind(String a) { return "text"; }
          public String kind(List<Integer> a) { return "list of " + a.size(); }
          public static String price(Map<String, Integer> counts, Double each) { return counts.get("a") + " at " + each; }
        }`,
      'A.ts': `import { J } from './J';
        export class A { m() { return [...[1, 's', [1, 2]].map((a) => new J().kind(a)), J.price(new Map([['a', 2]]), 3)]; } }`,
    });
    expect(create('A').m()).to.deep.equal(['int', 'text', 'list of 2', '2 at 3.0']);
  });

  it("implement an interface in JavaScript by their methods' names, or by JSDoc", async () => {
    await useClasses({
      'A.js': '/** @implements {Runnable} */\nexport class A { afterPropertiesSet() {} run() {} }',
      'B.ts': 'export class B { afterPropertiesSet() {} }',
    });
    const interfacesOf = (name: string) =>
      Class.forName(name).declaration.interfaces.map((each) => each.name.replace(/.*\./, ''));
    expect([interfacesOf('A'), interfacesOf('B')]).to.deep.equal([['InitializingBean', 'Runnable'], []]);
  });

  it("take a subinterface's default over the one that their superclass inherited", async () => {
    await useClasses({
      'W.java': `interface A { default String f() { return "a"; } }
        interface B extends A { default String f() { return "b"; } }
        class U implements A {}
        public class W extends U implements B {}`,
    });
    expect([create('U').f(), create('W').f()]).to.deep.equal(['a', 'b']);
  });

  it('have enums that need no export', async () => {
    await useClasses({ 'A.ts': 'enum Size { S, M = 5, L }\nexport class A { size?: Size }' });
    const { enumConstants } = Class.forName('A').properties.get('size')!.type.raw;
    expect([...enumConstants!]).to.deep.equal([
      ['S', 0],
      ['M', 5],
      ['L', 6],
    ]);
  });

  it('name their own line in a stack', async () => {
    await useClasses({
      'A.ts': "interface Unused {}\nexport class A {\n  async m() {\n    throw new Error('x');\n  }\n}",
    });
    const [{ at }] = await create('A').m().catch(framesOf);
    expect([at.file.slice(-4), at.line]).to.deep.equal(['A.ts', 4]);
  });

  it('await as JavaScript does, but run to their end inside now', async () => {
    await useClasses({
      'A.ts': `export class A {
        steps = [];
        async m() { this.steps.push(await this.inner()); return 2; }
        async inner() { return 1; }
        async waits() { await new Promise(setImmediate); }
      }`,
    });
    const a = create('A');
    const pending = a.m();
    expect(a.steps).to.deep.equal([]);
    await pending;
    expect([now(() => a.m()), a.steps]).to.deep.equal([2, [1, 1]]);
    expect(diagnosticFrom(() => now(() => a.waits())).code).to.equal('cannot-wait');
  });

  const MISTAKES: [code: string, line: number, help: RegExp, files: Files][] = [
    ['typescript-syntax', 2, /./, { 'A.ts': 'export class A {\n  m(;\n}' }],
    ['unknown-import', 2, /"ArrayList"/, { 'A.ts': "\nimport { ArayList } from 'beanery';" }],
    [
      'unknown-import',
      1,
      /"\.\/Book"/,
      { 'A.ts': "import { Book } from './book';", 'Book.ts': 'export class Book {}' },
    ],
    ['unknown-import', 1, /"Book"/, { 'A.ts': "import { Boook } from './Book';", 'Book.ts': 'export class Book {}' }],
    [
      'unknown-import',
      1,
      /npm install left-out/,
      { 'A.ts': "import pad from 'left-out';\nexport const a = () => pad();" },
    ],
    ['typescript-syntax', 2, /PostConstruct/, { 'A.ts': 'let a;\na = await 1;' }],
    ['unknown-import', 1, /move it/, { 'A.ts': "import { b } from '../b';\nb();", '../b.ts': '' }],
    ['duplicate-class', 1, /rename/, { 'A.ts': 'export class A {}', 'more.ts': 'export class A {}' }],
  ];
  for (const [code, line, help, files] of MISTAKES) {
    it(`stop the start with ${code} (${help.source})`, async () => {
      const finding = await refusal(files);
      expect([finding.code, finding.at?.line]).to.deep.equal([code, line]);
      expect(finding.help).to.match(help);
    });
  }

  it('are told of an attribute that an annotation lacks', async () => {
    await useClasses({ 'A.ts': "import { Service } from 'beanery';\n@Service({ valeu: 'a' })\nexport class A {}" });
    const { code, at, help } = diagnosticFrom(() => create('A'));
    expect([code, at?.line, help]).to.deep.equal(['unknown-annotation-attribute', 2, 'did you mean "value"?']);
  });

  it('tell a slip in a class name from a class that beanery lacks', async () => {
    await useClasses({ 'shop/A.ts': 'export class A {}' });
    expect(diagnosticFrom(() => Class.forName('shoq.A'))).to.include({
      code: 'unknown-class',
      help: 'did you mean "shop.A"?',
    });
    expect(diagnosticFrom(() => Class.forName('org.hibernate.SessionFactory')).code).to.equal('unsupported');
  });
});
