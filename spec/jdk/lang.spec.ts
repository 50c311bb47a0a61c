import { expect } from 'chai';
import fc from 'fast-check';
import {
  NullPointerException,
  RuntimeException,
  SecurityException,
  StackOverflowError,
} from '../../lib/jdk/lang/exceptions';
import { doubleText, floatText, parseFloating, parseWhole } from '../../lib/jdk/lang/numbers';
import { System } from '../../lib/jdk/lang/system';
import { Throwable, toThrowable } from '../../lib/jdk/lang/throwable';
import { format } from '../../lib/jdk/util/formatter';
import { JavaPattern, PatternSyntaxException } from '../../lib/jdk/util/regex/pattern';
import { diagnosticOf } from '../../lib/source/diagnostic';

function thrownBy(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
  return undefined;
}

const textOf = (pieces: string) => fc.string({ unit: fc.constantFrom(...pieces.split(' ')), maxLength: 9 });

describe('what JavaScript throws', () => {
  it('is a NullPointerException for a null dereference, and the same one each time', () => {
    const error = thrownBy(() => (null as any).title);
    expect(toThrowable(error)).to.be.instanceOf(NullPointerException).and.equal(toThrowable(error));
  });

  it('is a StackOverflowError for endless recursion', () => {
    const descend = (depth: number): number => (depth < 0 ? 0 : descend(depth + 1) + 1);
    expect(toThrowable(thrownBy(() => descend(0)))).to.be.instanceOf(StackOverflowError);
  });

  it('is otherwise a RuntimeException with its message and its cause', () => {
    const throwable = toThrowable(new Error('outer', { cause: 'inner' }));
    expect(throwable).to.be.instanceOf(RuntimeException);
    expect([throwable.getMessage(), throwable.getCause()!.getMessage()]).to.deep.equal(['outer', 'inner']);
  });
});

describe('System', () => {
  it('writes to standard output at once, in order with the console', () => {
    const [written, { stdout }] = [[] as string[], process];
    const write = Reflect.get(stdout, 'write');
    stdout.write = (chunk: unknown) => written.push(String(chunk)) > 0;
    try {
      System.out.print('a');
      stdout.write('b');
      System.out.printf('%d\ud800', 1);
    } finally {
      stdout.write = write;
    }
    expect(written).to.deep.equal(['a', 'b', '1?']);
  });

  it('refuses to end the server, and says why', () => {
    const error = thrownBy(() => System.exit(0));
    expect(error).to.be.instanceOf(SecurityException);
    expect(diagnosticOf(error)?.code).to.equal('unsupported');
  });
});

describe('numbers', () => {
  it('read back as they print', () => {
    const property = fc.property(
      fc.double(),
      fc.float(),
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      (double, float, long) => {
        expect(Object.is(parseFloating(doubleText(double)), double)).to.equal(true);
        expect(Object.is(Math.fround(parseFloating(floatText(float))), float)).to.equal(true);
        expect(BigInt(parseWhole(String(long), 10, 64))).to.equal(long);
      },
    );
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe('any text', () => {
  it('is a regular expression or a PatternSyntaxException', () => {
    const pieces = textOf(
      'a ( ) [ ] ^ $ . * + ? {2} { } | - && \\ \\1 \\b \\W \\Q \\p{L} (?i) (?= (?<! (?> (?<n> \\k<n>',
    );
    const property = fc.property(pieces, (pattern) => {
      const error = thrownBy(() => JavaPattern.compile(pattern).matcher('aA-').find());
      if (error) expect(error).to.be.instanceOf(PatternSyntaxException);
    });
    fc.assert(property, { seed: 6, numRuns: 1500 });
  });

  it("is a format or one of Java's exceptions", () => {
    const value = fc.oneof(fc.integer(), fc.double(), fc.string(), fc.constant(null));
    const property = fc.property(
      textOf('% %- %0 %, 1$ < 9 .2 s d f e g x c b n'),
      fc.array(value, { maxLength: 2 }),
      (pattern, values) => {
        const error = thrownBy(() => format(pattern, values));
        if (error) expect(error).to.be.instanceOf(Throwable);
      },
    );
    fc.assert(property, { seed: 6, numRuns: 1500 });
  });
});
