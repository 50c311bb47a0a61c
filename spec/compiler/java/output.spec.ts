import { expect } from 'chai';
import { formatTypeScript } from '../../../lib/cli/migrate-text';
import { translate } from '../../support/java';

const typescript = async (java: string) => formatTypeScript((await translate({ 'A.java': java }))[0].code);
const body = async (parameters: string, statements: string) =>
  (await typescript(`class A { void run(${parameters}) { ${statements} } }`))
    .replace(/^[^]*?void \{\n|\s*\}\n\}\n$/g, '')
    .replace(/^ +/gm, '');

describe('the TypeScript of Java', () => {
  it('keeps names, comments, blank lines and order', async () => {
    expect(
      await typescript(`/** 图书 */
        public class A {
          private String title; // shown on the cover

          /* Never negative. */
          public int pages(int extra) {
            // one side only
            return extra;
          }
        }`),
    ).to.equal(`import type { int } from 'beanery';

/** 图书 */
export class A {
  private title: string = null; // shown on the cover

  /* Never negative. */
  pages(extra: int): int {
    // one side only
    return extra;
  }
}
`);
  });

  const PLAIN: [parameters: string, java: string, expected: string][] = [
    ['String s', 'int last = s.length() - 1;', 'const last = s.length - 1;'],
    ['String s', 'boolean b = "a".equals(s);', "const b = s === 'a';"],
    ['String s, int n', 's = "x" + s + n;', 's = `x${s}${n}`;'],
    ['int a, int b', 'a = a + b + 1;', 'a = (a + b + 1) | 0;'],
    ['int page', 'page = (page - 1) * 10;', 'page = ((page - 1) * 10) | 0;'],
    ['String s', 's = "a" + "b";', "s = 'ab';"],
    ['String s', 'boolean b = !"a".equals(s.toLowerCase());', "const b = s.toLowerCase() !== 'a';"],
    ['', 'java.util.List<String> a = new java.util.ArrayList<String>();', 'const a: List<string> = new ArrayList();'],
    ['Object o', 'o = Integer.class;', 'o = classes.Integer;'],
    ['', 'new Thread(new Runnable() { public void run() { } });', 'new Thread(() => {});'],
    ['', 'int a = 1; if (a == 2) return;', 'const a: int = 1;\nif (a === 2) return;'],
    ['double a', 'a *= 2;', 'a *= 2;'],
    ['int[] a, int n', 'for (int i = 0; i < a.length; i++) n = a[i];', 'for (let i = 0; i < a.length; i++) n = a[i];'],
    ['long n', 'n = 24 * 60 * 60 * 1000L;', 'n = 24 * 60 * 60 * 1000;'],
  ];
  for (const [parameters, java, expected] of PLAIN) {
    it(`writes ${java} with no helper`, async () => expect(await body(parameters, java)).to.equal(expected));
  }

  it('merges constructors that only leave fields out', async () => {
    const code = await typescript('class A { private int id; A() {} A(int id) { this.id = id; } }');
    expect(code).to.include('constructor();\n  constructor(id: int);\n  constructor(id: int = 0) {');
  });

  it('keeps a Lombok class short', async () => {
    const code = await typescript(
      '@lombok.Data class A { private String name; void rename(A other) { setName(other.getName()); } }',
    );
    expect(code).to.include('@Data()\nexport class A {\n  name: string = null;').and.include('this.name = other.name;');
  });

  it("lets Lombok's constructor declare the fields", async () => {
    const code = await typescript('@lombok.RequiredArgsConstructor class A { private final String name; }');
    expect(code).to.equal('export class A {\n  constructor(private readonly name: string) {}\n}\n');
  });

  it('makes async only what can reach a blocking call, overriders together', async () => {
    const code = await typescript(`interface Job { int run() throws Exception; }
      class Slow implements Job { public int run() throws Exception { Thread.sleep(1); return 1; } }
      class Quick implements Job { public int run() { return 2; } }
      class A { int use(Job job) throws Exception { return job.run(); } int other() { return 3; } }`);
    expect(code.match(/async \w+/g)).to.eql(['async run', 'async run', 'async use']);
  });

  it('takes a real lock wherever another class blocks while it holds the same one', async () => {
    const code = await typescript(`class A { synchronized void add() {} }
      class B { void hold(A a) throws Exception { synchronized (a) { Thread.sleep(1); } } }`);
    expect(code.match(/Lock\.acquire/g)).to.have.length(2);
  });

  it('gives each line its Java line', async () => {
    const [{ code, lines }] = await translate({
      'A.java': 'class A {\n\n  void run() {\n\n\n    throw new Error();\n  }\n}',
    });
    expect(lines[code.split('\n').findIndex((line) => line.startsWith('throw'))]).to.equal(6);
  });
});

describe('translating again after an edit', () => {
  const FILES = {
    'edit/A.java': 'class A { int get(B b) { return b.value(); } }',
    'edit/B.java': 'class B { int value() { return 1; } }',
    'edit/C.java': 'class C { int other() { return 2; } }',
  };
  const redone = async (edit: string) => {
    const before = await translate(FILES);
    const after = await translate({ ...FILES, 'edit/B.java': edit });
    return after.filter((each) => !before.includes(each));
  };
  const modules = async (edit: string) => (await redone(edit)).map(({ module }) => module);

  it('redoes one file for a changed body', async () => {
    expect(await modules('class B { int value() { return 5; } }')).to.eql(['B']);
  });

  it('redoes the users of a changed signature', async () => {
    expect(await modules('class B { char value() { return 1; } }')).to.eql(['A', 'B']);
  });

  it('redoes the callers of a method that now blocks', async () => {
    const [a, ...others] = await redone('class B { int value() { Thread.sleep(1); return 1; } }');
    expect(a.code).to.include('await b.value()');
    expect(others).to.have.length(1);
  });
});
