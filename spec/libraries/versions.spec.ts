import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { DIFFERENCES, springHas, useSpringVersion } from '../../lib/libraries/spring/versions';

describe('the table of Spring versions', () => {
  after(() => useSpringVersion());

  it('reads a version as a pom writes it, and takes 5.3 for one that it cannot', () => {
    const has = (version: string) => (
      useSpringVersion(version),
      [springHas('suffixPatterns'), springHas('afterAdviceInsideAround'), springHas('trailingSlash')]
    );
    expect(['5.2.6.RELEASE', '5.2.10.RELEASE', '${spring}', '6'].map(has)).to.deep.equal([
      [true, false, true],
      [true, true, true],
      [false, true, true],
      [false, true, false],
    ]);
  });

  it('is in the manual', () => {
    const manual = readFileSync('docs/reference/mvc.md', 'utf8');
    for (const { what } of Object.values(DIFFERENCES)) expect(manual).to.contain(what);
  });
});
