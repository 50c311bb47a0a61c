import { expect } from 'chai';
import { MetadataReader } from '../../lib/beans/definitions/scan-options';
import { RegexPatternTypeFilter } from '../../lib/beans/definitions/scan-options';
import { JavaPattern } from '../../lib/jdk/util/regex/pattern';
import { Class } from '../../lib/reflect/class';

describe('RegexPatternTypeFilter', () => {
  it('matches the whole name of a class', () => {
    const list = new MetadataReader(Class.forName('java.util.ArrayList'));
    const matches = (pattern: string) => new RegexPatternTypeFilter(JavaPattern.compile(pattern)).match(list);
    expect([matches('java\\.util\\..*'), matches('java\\.util')]).to.deep.equal([true, false]);
  });
});
