import { expect } from 'chai';
import fc from 'fast-check';
import { EL } from '../../lib/expression/el';
import { compile, compileTemplate, type Dialect, endOfExpression } from '../../lib/expression/expression';
import { OGNL } from '../../lib/expression/ognl';
import { SPEL } from '../../lib/expression/spel';
import { text } from '../../lib/jdk/lang/objects';
import { BigDecimal } from '../../lib/jdk/math/big-decimal';
import { Class } from '../../lib/reflect/class';
import { diagnosticOf } from '../../lib/source/diagnostic';
import { useClasses } from '../support/app';

const at = { file: 'page', line: 3, column: 10 };
let variables: Map<string, unknown>;

const scope = {
  lookup: (name: string) => variables.get(name),
  assign: (name: string, value: unknown) => void variables.set(name, value),
};
const evaluate = (dialect: Dialect, source: string) => text(compile(dialect, source, { at })(scope));

function fault(dialect: Dialect, source: string) {
  try {
    evaluate(dialect, source);
  } catch (error) {
    return diagnosticOf(error) ?? expect.fail(`${source}: ${(error as Error).stack}`);
  }
  return expect.fail(`${source} has a value`);
}

function gives(dialect: Dialect, table: Record<string, string>) {
  for (const [source, result] of Object.entries(table))
    it(`${source} is ${result}`, () => expect(evaluate(dialect, source)).to.equal(result));
}

describe('expressions', () => {
  before(async () => {
    await useClasses({
      'zoo/Bird.java': `package zoo;
        public class Bird {
          public String ring = "R1";
          private int legs = 2;
          public String getName() { return "Pica"; }
          public double getWeight() { return 220; }
          public Diet getDiet() { return Diet.SEEDS; }
          public String sing(int times) { return "int"; }
          public String sing(double times) { return "double"; }
          public String sing(String first, String... more) { return first + more.length; }
          public String fall() { throw new IllegalStateException("no wings"); }
        }`,
      'zoo/Diet.java': 'package zoo; public enum Diet { SEEDS, FISH }',
      'zoo/Cage.ts': `export class Cage {
        size = 3;
        note?: string;
        private secret = 'x';
        get label() { return 'cage ' + this.secret; }
        async count(extra: number) { return this.size + extra; }
      }`,
    });
    variables = new Map<string, unknown>(
      Object.entries({
        bird: Class.forName('zoo.Bird').instantiate(),
        cage: Class.forName('zoo.Cage').instantiate(),
        fee: new BigDecimal('12.50'),
        rows: [{ id: 1, tags: new Set(['a']) }, { id: 2 }],
        ages: new Map([['ann', 7]]),
        day: new Date(86_400_000),
        zero: 0,
        host: process,
      }),
    );
  });

  describe('EL', () => {
    gives(EL, {
      '6 / 2 += " " += 7 mod 3': '3.0 1',
      '9223372036854775807 + 1': '-9223372036854775808',
      "'1e2' + absent": '100.0',
      'fee / 3': '4.17',
      'bird.weight': '220.0',
      "bird.diet == 'SEEDS'": 'true',
      "bird.sing(1) += bird.sing(1.5) += bird.sing('a', 'b', 'c')": 'intdoublea2',
      'absent.a.b()': 'null',
      'cage.size += cage.label += cage.note += cage.count(1)': '3cage x4',
      'rows[0].tags.contains("a") and empty rows[1].tags and rows.size() == 2': 'true',
      "ages.ann + ages['bob']": '7',
      'day.time': '86400000',
      'rows.stream().map(row -> row.id * 10).sorted((a, b) -> b - a).toList()': '[20, 10]',
      'twice = x -> x * 2; twice(4)': '8',
      'Integer.MAX_VALUE': '2147483647',
      "{'a': {1}}['a']": '[1]',
    });
  });

  describe('SpEL', () => {
    gives(SPEL, {
      '7 / 2 + 2 ^ 3 % 5': '6',
      '6 / 2.0': '3.0',
      "'it''s ' + 1 + 2": "it's 12",
      "bird.ring + bird.Name + rows.size + rows.length + 'abc'.length": 'R1Pica223',
      'rows.?[id > 1].![id * 2][0]': '4',
      "ages.?[value > 1].size() + ages[ann] + {a: 1}['a']": '9',
      "rows[1].tags?.size() ?: 'none'": 'none',
      'bird.diet == T(zoo.Diet).SEEDS AND 2 between {1, 3}': 'true',
      "new java.math.BigDecimal('1.10') * 2": '2.20',
      "'x' instanceof T(String)": 'true',
      'bird.getClass().simpleName': 'Bird',
    });
  });

  describe('OGNL', () => {
    gives(OGNL, {
      "zero == ''": 'true',
      "49 == '1' and 1 == \"1\" and 1 == '1'.toString()": 'true',
      "'%' + bird.name + '%'": '%Pica%',
      'bird.diet == @zoo.Diet@SEEDS and bird.legs in {2, 4}': 'true',
      'rows != null and rows.size > 1 and ages.ann not in {1}': 'true',
      "bird.name != null and bird.name != ''": 'true',
    });
  });

  it('mixes text and expressions', () => {
    expect(compileTemplate(SPEL, '#{2 * 3}', '#{')(scope)).to.equal(6);
    expect(compileTemplate(SPEL, "#{2 * 3} of #{'}'}", '#{')(scope)).to.equal('6 of }');
    expect(endOfExpression("${{'}': 1}} x", 2)).to.equal(10);
  });

  it('says where and what is wrong', () => {
    expect(fault(EL, '1 +\n  bird.nmae')).to.deep.include({
      code: 'unknown-member',
      help: 'did you mean "name"?',
      at: { file: 'page', line: 4, column: 8, length: 4 },
    });
    expect(fault(EL, 'bird.ring').help).to.contain('getRing()');
    expect(fault(EL, 'cage.secret').code).to.equal('unknown-member');
    expect(fault(EL, 'zero +')).to.deep.include({
      code: 'malformed-expression',
      at: { file: 'page', line: 3, column: 16 },
    });
    expect(fault(EL, "'ab' + 1").code).to.equal('wrong-operand');
    expect(fault(SPEL, 'rows[1].tags.size()').code).to.equal('null-in-expression');
    expect(fault(SPEL, 'bird.fall()')).to.include({ code: 'expression-failed' });
  });

  it('refuses what is too long or too deep', () => {
    expect(fault(EL, `1${' + 1'.repeat(3000)}`).code).to.equal('expression-too-large');
    expect(fault(SPEL, '('.repeat(5000)).code).to.equal('expression-too-large');
  });

  it('reaches no constructor, prototype or process', () => {
    const everywhere = [
      'bird.constructor',
      "cage['__proto__']",
      'bird.class',
      'cage.constructor.name',
      'cage.count.name',
      'host.env',
      'host.cwd()',
      'bird.getClass().getMethods()',
      "''.constructor('return 1')",
      'rows.concat(1)',
    ];
    for (const dialect of [EL, SPEL, OGNL]) {
      for (const source of everywhere)
        expect(fault(dialect, source).code, source).to.match(/^(forbidden|unknown)-member$/);
      for (const name of ['constructor', '__proto__', 'toString'])
        expect(evaluate(dialect, `rows[0]['${name}']`)).to.equal('null');
    }
    expect(fault(SPEL, "T(Class).forName('zoo.Bird')").code).to.equal('forbidden-member');
    expect(fault(SPEL, "rows[0]['__proto__'] = 1").code).to.equal('forbidden-member');
  });

  it('gives a value or a positioned diagnostic for any text', () => {
    const pieces =
      String.raw`bird rows fee ages zero x T new 1 2.5 0 'a' "" ' " \ ( ) [ ] { } . , : ; ? ! + - * / % ^ = == < -> += # @ ?. .?[ .![ name size sing stream() empty and not null`.split(
        ' ',
      );
    const sources = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces, ' ') }, fc.string()), {
      maxLength: 8,
    });
    fc.assert(
      fc.property(fc.constantFrom(EL, SPEL, OGNL), sources, (dialect, parts) => {
        try {
          compile(dialect, parts.join(''), { at })({ lookup: scope.lookup });
        } catch (error) {
          const found = diagnosticOf(error);
          expect(found?.at, (error as Error).stack).to.include({ file: 'page' });
          expect(found?.cause).not.to.be.instanceOf(TypeError);
        }
      }),
      { seed: 5, numRuns: 2000 },
    );
  });
});
