import { expect } from 'chai';
import fc from 'fast-check';
import {
  AntPathMatcher,
  combinePatterns,
  comparePatterns,
  PathPattern,
  segmentsOf,
} from '../../lib/libraries/spring/ant-path-matcher';
import { PatternIndex } from '../../lib/mvc/mapping/pattern-index';

const joined = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((each) => `/${each.join('/')}`);
const patterns = joined(['a', 'b', 'ab', '*', '**', 'a*', '?', '*.b', '{x}']);
const paths = joined(['a', 'b', 'ab', 'a.b', 'ba']).filter((path) => path !== '/');
const SEEDED = { seed: 20240601, numRuns: 1500 };

/** Slow and plain. */
function model([head, ...tail]: string[], parts: string[]): boolean {
  if (head === undefined) return parts.length === 0;
  if (head === '**') return model(tail, parts) || (parts.length > 0 && model([head, ...tail], parts.slice(1)));
  const regex = new RegExp(
    `^${head
      .replace('.', '\\.')
      .replace('?', '.')
      .replace(/\*|\{x\}/, '.*')}$`,
  );
  return parts.length > 0 && regex.test(parts[0]) && model(tail, parts.slice(1));
}

describe('the path matcher', () => {
  it('agrees with a plain recursive matcher', () => {
    const agrees = (pattern: string, path: string) =>
      new PathPattern(pattern).matches(path) === model(segmentsOf(pattern), segmentsOf(path));
    fc.assert(fc.property(patterns, paths, agrees), SEEDED);
  });

  it('finds through the index every pattern that matches, also with a slash or a suffix', () => {
    const isFound = (pattern: string, path: string, slash: string) => {
      const index = new PatternIndex<string>();
      index.add(new PathPattern(pattern), pattern);
      const spellings = [pattern, `${pattern}/`, ...(/\.|\*\*$/.test(pattern) ? [] : [`${pattern}.*`])];
      return (
        pattern === '/' ||
        !spellings.some((each) => new PathPattern(each).matches(path + slash)) ||
        index.candidates(segmentsOf(path)).includes(pattern)
      );
    };
    fc.assert(fc.property(patterns, paths, fc.constantFrom('', '/'), isFound), SEEDED);
  });

  it('orders two patterns the same way from either side', () => {
    fc.assert(
      fc.property(
        patterns,
        patterns,
        paths,
        (a, b, path) => Math.sign(comparePatterns(a, b, path)) + Math.sign(comparePatterns(b, a, path)) === 0,
      ),
      SEEDED,
    );
  });

  it('looks at as few patterns among 1,000 as among 10', () => {
    const index = new PatternIndex<number>();
    for (let n = 0; n < 1000; n++)
      for (const text of [`/r${n}/{id}`, `/{shop}/r${n}`, `/r${n}`]) index.add(new PathPattern(text), n);
    for (const path of ['/r500/7', '/tea/r500', '/r500.do'])
      expect(index.candidates(segmentsOf(path))).to.satisfy(
        (found: number[]) => found.includes(500) && found.length <= 2,
      );
  });

  it('does not backtrack without end', () => {
    expect(new PathPattern(`${'/**/a'.repeat(30)}/b`).matches('/a'.repeat(2000))).to.equal(false);
  });

  it('extracts variables and the part that a wildcard matched', () => {
    const matcher = new AntPathMatcher();
    expect(String(matcher.extractUriTemplateVariables('/{a}-{n:(\\d){2}}/**/{b}', '/x-12/p/q/r'))).to.equal(
      '{a=x, n=12, b=r}',
    );
    expect(matcher.extractPathWithinPattern('/css/**', '/css/a/b.css')).to.equal('a/b.css');
    expect([combinePatterns('/a/*', '/b'), combinePatterns('/*.do', '/b'), combinePatterns('/a/', '/b')]).to.deep.equal(
      ['/a/b', '/b.do', '/a/b'],
    );
  });
});
