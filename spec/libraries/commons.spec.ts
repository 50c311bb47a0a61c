import { expect } from 'chai';
import { join } from 'node:path';
import { JavaFile } from '../../lib/jdk/io/file';
import { Arrays } from '../../lib/jdk/util/arrays';
import { HashMap } from '../../lib/jdk/util/hash-map';
import { CommonsBeanUtils, PropertyUtils } from '../../lib/libraries/commons/bean-utils';
import { CodecBase64, CodecDigestUtils, Hex } from '../../lib/libraries/commons/codec';
import { CollectionUtils, ListUtils, MapUtils } from '../../lib/libraries/commons/collections';
import { FileUtils } from '../../lib/libraries/commons/file-utils';
import { LinkedCaseInsensitiveMap } from '../../lib/libraries/spring/linked-case-insensitive-map';
import { Class } from '../../lib/reflect/class';
import { useClasses } from '../support/app';
import { folderWith } from '../support/files';

const mapOf = (entries: object) => new HashMap<string, unknown>(new Map(Object.entries(entries)));

describe('the utility libraries', () => {
  it('fills a bean from request parameters', async () => {
    await useClasses({
      'app/User.ts': `import type { int, JavaDate } from 'beanery';
        export class User { name = ''; age: int | null = null; admin = false; ids: int[] = []; born: JavaDate | null = null; }`,
    });
    const user: any = Class.forName('app.User').instantiate();
    CommonsBeanUtils.populate(
      user,
      mapOf({ name: ['Ann'], age: ['old'], admin: ['on'], ids: ['1', '2'], other: ['x'], 'constructor.name': ['x'] }),
    );
    expect({ ...user }).to.deep.equal({ name: 'Ann', age: 0, admin: true, ids: [1, 2], born: null });
    expect(CommonsBeanUtils.cloneBean(user)).to.deep.equal(user);
    expect(() => CommonsBeanUtils.setProperty(user, 'born', '2024-06-01')).to.throw('register one with ConvertUtils');
    expect(() => PropertyUtils.getProperty(user, 'class')).to.throw('Unknown property');
  });

  it('digests and encodes', () => {
    expect(CodecDigestUtils.md5Hex('abc')).to.equal('900150983cd24fb0d6963f7d28e17f72');
    expect(CodecBase64.encodeBase64URLSafeString(Hex.decodeHex('fbff'))).to.equal('-_8');
    expect(() => Hex.decodeHex('abc')).to.throw();
  });

  it('combines collections, counting repeats', () => {
    const [a, b] = [Arrays.asList(1, 2, 2, 3), Arrays.asList(2, 4)];
    const results = [
      CollectionUtils.union(a, b),
      CollectionUtils.intersection(a, b),
      CollectionUtils.subtract(a, b),
      ListUtils.partition(a, 3),
    ];
    expect(results.join(' ')).to.equal('[1, 2, 2, 3, 4] [2] [1, 2, 3] [[1, 2, 2], [3]]');
    expect(['n', 'word'].map((key) => MapUtils.getInteger(mapOf({ n: '12', word: 'x' }), key))).to.deep.equal([
      12,
      null,
    ]);
  });

  it('copies, moves and lists files', () => {
    const root = folderWith({ 'a/one.txt': '1', 'a/b/two.md': '22' });
    const file = (path: string) => new JavaFile(join(root, path));
    FileUtils.copyDirectory(file('a'), file('a/copy'));
    FileUtils.moveFile(file('a/one.txt'), file('new/one.txt'));
    expect([FileUtils.sizeOf(file('a')), FileUtils.listFiles(file('.'), ['txt'], true).size()]).to.deep.equal([5, 2]);
    expect(() => FileUtils.copyFile(file('new/one.txt'), file('new/one.txt'))).to.throw('same file');
  });

  it('finds a column in any letter case, under its latest spelling', () => {
    const row = new LinkedCaseInsensitiveMap<number>();
    row.put('userName', 1);
    expect([row.get('USERNAME'), row.put('username', 2), row.toString()]).to.deep.equal([1, 1, '{username=2}']);
  });
});
