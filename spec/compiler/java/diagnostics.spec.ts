import { expect } from 'chai';
import fc from 'fast-check';
import { generateProgram } from '../../differential/generate';
import { runJava, translate } from '../../support/java';

const inMethod = (statements: string, members = '') =>
  `class A {\n  void run(int n, String s) {\n    ${statements}\n  }\n  ${members}\n}`;
const findings = async (java: string) => {
  const [{ errors, warnings }] = await translate({ 'A.java': java });
  return { errors, warnings };
};

describe('Java that javac would refuse', () => {
  const CASES: [name: string, java: string, code: string, line: number, text: string][] = [
    ['a missing semicolon', inMethod('int a = 1\n    int b = 2;'), 'java-syntax', 3, '";"'],
    ['a full-width semicolon', inMethod('int a = 1；'), 'java-syntax', 3, '；'],
    ['a missing brace', inMethod('if (n > 0) {\n      n++;'), 'java-syntax', 3, 'never closed'],
    ['a brace too many', `${inMethod('')}\n}`, 'java-syntax', 7, 'closes nothing'],
    ['an open string', inMethod('s = "abc;'), 'java-syntax', 3, 'quotation mark'],
    ['an unknown variable', inMethod('int count = 1; n = cuont;'), 'java-unknown-name', 3, 'did you mean "count"'],
    ['a missing import', inMethod('List<String> names = null;'), 'java-unknown-name', 3, 'import java.util.List;'],
    ['an unknown method', inMethod('this.rnu(n, s);'), 'java-unknown-name', 3, 'did you mean "run"'],
    ['a wrong argument count', inMethod('run(1);'), 'java-arguments', 3, '(int n, String s)'],
    ['a wrong argument type', inMethod('run(s, s);'), 'java-arguments', 3, 'run(String, String)'],
    ['a string for an int', inMethod('n = "1";'), 'java-type-mismatch', 3, 'String, but int'],
    ['an int for a string', inMethod('s = s.length();'), 'java-type-mismatch', 3, 'int, but String'],
    ['a lossy assignment', inMethod('n = 1.5;'), 'java-type-mismatch', 3, '(int)'],
    ['an int as a condition', inMethod('if (n = 1) {}'), 'java-type-mismatch', 3, 'boolean'],
    ['a missing return', inMethod('', 'int one() { }'), 'java-invalid', 5, 'without returning'],
    [
      'an instance field in a static method',
      inMethod('', 'int a; static int b() { return a; }'),
      'java-invalid',
      5,
      'static',
    ],
    ['a missing implementation', 'interface I { void f(); }\nclass A implements I {}', 'java-invalid', 2, 'f()'],
    ['a semicolon missing after a string', inMethod('s = "a"\n    s = "b";'), 'java-syntax', 3, '";" is missing'],
    ['a misspelt method of String', inMethod('n = s.lenght();'), 'java-unknown-name', 3, 'did you mean "length"'],
    ['the length of a string as a field', inMethod('n = s.length;'), 'java-unknown-name', 3, '".length()"'],
    [
      'a misspelt class beside an import with *',
      `import java.util.*; ${inMethod('Strng t;')}`,
      'java-unknown-name',
      3,
      '"String"',
    ],
    ['a wrong argument count for the JDK', inMethod('s.substring();'), 'java-arguments', 3, 'String.substring()'],
    [
      'a missing cast',
      inMethod('java.util.Map<String, Object> m = null; s = m.get("a");'),
      'java-type-mismatch',
      3,
      '(String)',
    ],
    ['a long from the JDK for an int', inMethod('n = Math.round(1.5);'), 'java-type-mismatch', 3, '(int)'],
    ['a primitive type argument', inMethod('java.util.List<int> list;'), 'java-invalid', 3, 'Integer'],
    ['a variable without a value', inMethod('String t; if (n > 0) t = "a"; s = t;'), 'java-invalid', 3, 'no value'],
    ['code after a return', inMethod('return; n++;'), 'java-invalid', 3, 'never be reached'],
    ['a break outside a loop', inMethod('break;'), 'java-invalid', 3, 'outside any loop'],
    ['a case given twice', inMethod('switch (n) { case 1: case 1: }'), 'java-invalid', 3, 'already'],
    ['a lone backslash', inMethod('s = "\\d";'), 'java-invalid', 3, 'not an escape'],
    [
      'a return missing after a catch',
      inMethod('', 'int f() { try { return 1; } catch (Error e) { } }'),
      'java-invalid',
      5,
      'without returning',
    ],
    ['a method given twice', inMethod('', 'void run(int a, String b) {}'), 'java-invalid', 5, 'already'],
    ['a method without a result type', inMethod('', 'f() {}'), 'java-invalid', 5, '"void"'],
    [
      'an @Override of nothing',
      inMethod('', '@Override String tostring() { return ""; }'),
      'java-invalid',
      5,
      'overrides nothing',
    ],
    ['an interface after extends', 'class A extends Runnable {}', 'java-invalid', 1, 'implements Runnable'],
    ['a class that extends itself', 'class A extends A {}', 'java-invalid', 1, 'itself'],
  ];
  for (const [name, java, code, line, text] of CASES) {
    it(`places ${name}`, async () => {
      const [error] = (await findings(java)).errors;
      expect([error.code, error.at?.line]).to.eql([code, line]);
      expect(`${error.message} ${error.help}`).to.include(text);
    });
  }

  it('answers any damaged program with a translation or a positioned message', async () => {
    const program = generateProgram('A', 1)
      .split('\n')
      .filter((_, index, all) => index < 32 || index > all.length - 6)
      .join('\n');
    await fc.assert(
      fc.asyncProperty(
        fc.nat(program.length),
        fc.nat(12),
        fc.constantFrom('', '.', 'x', '(', 'null', ' int ', '""'),
        async (at, cut, put) => {
          const { errors, warnings } = await findings(program.slice(0, at) + put + program.slice(at + cut));
          expect(warnings.filter(({ message }) => message.includes('compiler failed'))).to.eql([]);
          for (const error of errors) expect(error.at?.line).to.be.above(0);
        },
      ),
      { seed: 6, numRuns: 60 },
    );
  });
});

describe('Java that uses what beanery lacks', () => {
  it('names the class as unsupported, not as a mistake', async () => {
    for (const head of ['import javax.imageio.ImageIO;', 'import javax.imageio.*;']) {
      const { errors, warnings } = await findings(`${head}\n${inMethod('ImageIO.scanForPlugins();')}`);
      expect(errors).to.eql([]);
      expect(warnings.map(({ code, message, at }) => [code, message, at?.line])).to.eql([
        ['unsupported', 'beanery does not have the class javax.imageio.ImageIO', 4],
      ]);
    }
  });

  it('does not blame the author for a part of the JDK', async () => {
    const { errors, warnings } = await findings(
      `import java.io.*; ${inMethod('new PipedReader();', 'void f(String s) { s.describeConstable(); }')}`,
    );
    expect([errors, warnings.map(({ code }) => code)]).to.eql([[], ['unsupported', 'unsupported']]);
  });

  it('is silent about an unused import', async () => {
    expect(await findings('import javax.xml.crypto.Data; class A {}')).to.eql({ errors: [], warnings: [] });
  });

  it('fails only the method that uses it, past a catch of Exception', async () => {
    const lines = await runJava(
      'out("runs"); try { try { draw(); } catch (Exception e) { out("hidden"); } } catch (Error e) { out(e.getMessage()); }',
      'static void draw() { new java.awt.Color(1, 2, 3); }',
    );
    expect(lines).to.eql(['runs', 'beanery does not have the class java.awt.Color']);
  });

  it('never runs a method without its guard', async () => {
    const [{ code }] = await translate({
      'A.java':
        'import org.springframework.security.access.prepost.PreAuthorize; class A { @PreAuthorize("false") int secret() { return 1; } }',
    });
    expect(code).to.match(/@unsupported[^]*throw untranslated/);
  });

  it('accepts == between two Booleans', async () => {
    expect((await findings(inMethod('Boolean b = null; if (b == Boolean.FALSE) n++;'))).errors).to.deep.equal([]);
  });

  it('warns that == on strings compares values', async () => {
    expect((await findings(inMethod('if (s == "a") n++;'))).warnings[0].code).to.equal('compared-by-value');
  });
});
