import { expect } from 'chai';
import fc from 'fast-check';
import { Double } from '../../lib/jdk/lang/boxes';
import { compare, equals, hashCode, text } from '../../lib/jdk/lang/objects';
import { ArrayList } from '../../lib/jdk/util/array-list';
import { ConcurrentHashMap } from '../../lib/jdk/util/concurrent/collections';
import { HashMap, LinkedHashMap } from '../../lib/jdk/util/hash-map';
import { Hashtable } from '../../lib/jdk/util/hashtable';
import { asJava, elementsOf, entriesOf, enumerationOf } from '../../lib/jdk/util/interop';
import type { List } from '../../lib/jdk/util/list';
import type { JavaMap } from '../../lib/jdk/util/map';
import { TreeMap } from '../../lib/jdk/util/tree-map';
import { type Finding, onWarning } from '../../lib/source/diagnostic';

/** "Aa" and "BB" have one hash, and so have all strings of as many of them. */
const colliding = (number: number, bits: number) =>
  number.toString(2).padStart(bits, '0').replaceAll('0', 'Aa').replaceAll('1', 'BB');

describe('maps', () => {
  let warnings: Finding[];

  beforeEach(() => {
    warnings = [];
    onWarning((finding) => warnings.push(finding));
  });

  afterEach(() => onWarning());

  it('warn when listing a flooded bucket', () => {
    const map = new HashMap<number, number>(64);
    for (let key = 0; key < 32; key++) map.put(key * 64, key);
    map.toString();
    expect(warnings).to.deep.equal([]);
    map.put(32 * 64, 32);
    map.toString();
    expect(warnings.map(({ code }) => code)).to.deep.equal(['colliding-keys']);
  });

  const key = fc.oneof(
    fc.string({ maxLength: 1 }),
    fc.nat(63).map((number) => colliding(number, 6)),
  );
  const steps = fc.array(fc.tuple(fc.constantFrom('put', 'put', 'merge', 'remove'), key, fc.nat(9)), {
    maxLength: 150,
    size: 'max',
  });
  const kinds: Record<string, () => JavaMap<string, number>> = {
    HashMap: () => new HashMap(),
    LinkedHashMap: () => new LinkedHashMap(),
    Hashtable: () => new Hashtable(),
    ConcurrentHashMap: () => new ConcurrentHashMap(),
    TreeMap: () => new TreeMap(),
  };

  for (const [name, make] of Object.entries(kinds)) {
    it(`${name} holds what a JavaScript Map would`, () => {
      const property = fc.property(steps, (changes) => {
        const [map, model] = [make(), new Map<string, number>()];
        for (const [change, key, value] of changes) {
          expect(map.get(key)).to.equal(model.get(key) ?? null);
          if (change === 'put') map.put(key, value);
          else if (change === 'merge') map.merge(key, value, (_, next) => next);
          else map.remove(key);
          if (change === 'remove') model.delete(key);
          else model.set(key, value);
        }
        const order = (entries: [string, number][]) => entries.sort(([a], [b]) => compare(a, b));
        const inOwnOrder = name === 'TreeMap' || name === 'LinkedHashMap';
        expect(inOwnOrder ? [...map] : order([...map])).to.deep.equal(
          name === 'LinkedHashMap' ? [...model] : order([...model]),
        );
      });
      fc.assert(property, { seed: 6, numRuns: 40 });
    });
  }

  it('takes keys that were chosen to collide without walking their chain', () => {
    const map = new LinkedHashMap<string, number>();
    for (let number = 0; number < 2 ** 15; number++) map.put(colliding(number, 15), number);
    let walked = 0;
    for (let entry: any = map.entryStore.find(colliding(2 ** 15 - 1, 15)); entry.next && walked < 9; entry = entry.next)
      walked++;
    expect([map.size(), map.get(colliding(12345, 15)), walked]).to.deep.equal([2 ** 15, 12345, 9]);
  });

  it('takes a bigint and the equal number for one key', () => {
    const map = new HashMap<unknown, string>();
    map.put(-5n, 'long');
    expect(map.get(-5)).to.equal('long');
  });
});

describe("JavaScript's own values", () => {
  it('print as their Java counterparts', () => {
    const values = [1, 1.5, 2n, new Double(2), undefined, new Set([1]), new Map([['a', { b: null }]])];
    expect(values.map(text)).to.deep.equal(['1', '1.5', '2', '2.0', 'null', '[1]', '{a={b=null}}']);
  });

  it('compare and hash as their Java counterparts', () => {
    expect([equals(new Date(5), new Date(5)), equals(undefined, null), equals([], [])]).to.deep.equal([
      true,
      true,
      false,
    ]);
    expect([hashCode(new Date(5)), compare(new Date(1), new Date(2)), compare(2n, 1)]).to.deep.equal([5, -1, 1]);
  });

  it('are iterated along with Java collections', () => {
    const list = new ArrayList([1]);
    for (const source of [[1], new Set([1]), list, list.iterator(), enumerationOf([1])])
      expect([...elementsOf(source)!]).to.deep.equal([1]);
    for (const source of [{ a: 1 }, new Map([['a', 1]]), new HashMap(new Map([['a', 1]]))]) {
      expect([[...entriesOf(source)!], elementsOf(source)]).to.deep.equal([[['a', 1]], undefined]);
    }
    expect(elementsOf('text')).to.equal(undefined);
  });

  it('change with their Java views', () => {
    const [array, map] = [
      [2, 1],
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ];
    (asJava(array) as List<number>).sort(null);
    const view = asJava(map) as JavaMap<string, number>;
    view.replaceAll((_, value) => value * 10);
    view.keySet().removeIf((key) => key === 'a');
    expect([array, [...map]]).to.deep.equal([[1, 2], [['b', 20]]]);
  });

  it('can take collections as JSON', () => {
    expect(JSON.stringify(new HashMap(new Map([['a', new ArrayList([new Double(1.5)])]])))).to.equal('{"a":[1.5]}');
  });
});
