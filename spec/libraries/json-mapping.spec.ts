import { expect } from 'chai';
import { FastJSON } from '../../lib/libraries/fastjson/json';
import { Gson } from '../../lib/libraries/gson/gson';
import { ObjectMapper } from '../../lib/libraries/jackson/object-mapper';
import { Jackson2ObjectMapperBuilder } from '../../lib/libraries/jackson/spring-builder';
import { Class } from '../../lib/reflect/class';
import { diagnosticOf } from '../../lib/source/diagnostic';
import { useClasses } from '../support/app';

const SOURCE = `import { JsonIgnore, JsonProperty, JsonTypeInfo, TypeId, type BigDecimal, type int } from 'beanery';
export enum Colour { Red = 'red', Blue = 'blue' }
export enum Size { Small, Large }
export interface Order {
  id: int;
  price: number;
  colour: Colour;
  size?: Size;
  placed?: Date;
  lines: { sku: string; count: int }[];
  tags?: Set<string>;
  stock?: Map<string, int>;
  notes?: Record<string, string>;
  extra?: unknown;
  cost?: BigDecimal;
}
export class Book {
  @JsonProperty('book_title') title = '';
  @JsonIgnore() secret = 'hidden';
  pages?: int;
  private draft = true;
  get loud(): string { return this.title.toUpperCase(); }
}
export class Point { constructor(readonly x: number, readonly y: number = 7) {} }
export class Closed { private value = 1; }
export class Needy { name: string; constructor(seed: Book, more: int) { this.name = seed.title + more; } }
@JsonTypeInfo({ use: TypeId.CLASS })
export class Chooser { name = ''; }
export class Loose { one: any; many: any[] = []; }
`;

const type = (name: string) => Class.forName(`app.${name}`);

function problemOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return diagnosticOf(error)!;
  }
  throw new Error('it did not fail');
}

describe('JSON for TypeScript', () => {
  const mapper = Jackson2ObjectMapperBuilder.json().build();
  const read = (name: string, text: string): any => mapper.readValue(text, type(name));
  before(() => useClasses({ 'app/Book.ts': SOURCE }));

  it("writes JavaScript's own values", () => {
    const value = {
      a: [1, 2.5, null],
      map: new Map([[1, new Set(['x'])]]),
      at: new Date(5),
      big: 2n ** 62n,
      none: undefined,
      data: Buffer.from('hi'),
    };
    expect(mapper.writeValueAsString(value)).to.equal(
      '{"a":[1,2.5,null],"map":{"1":["x"]},"at":5,"big":4611686018427387904,"data":"aGk="}',
    );
    expect(mapper.writeValueAsString([{ toJSON: () => 'own' }, Object.create(null)])).to.equal('["own",{}]');
    expect(FastJSON.toJSONString({ b: 1, a: null })).to.equal('{"b":1}');
    expect(new Gson().toJson([{ b: '<' }])).to.equal('[{"b":"\\u003c"}]');
  });

  it('reads an interface into plain values', () => {
    const text = `{"id":"1","price":2.5,"colour":"blue","size":"Large","placed":"2024-06-01","lines":[{"sku":"a","count":2,"x":0}],
      "tags":["t"],"stock":{"a":1},"notes":{"n":1},"extra":{"deep":[1.5]},"unknown":1}`;
    expect(read('Order', text)).to.deep.equal({
      id: 1,
      price: 2.5,
      colour: 'blue',
      size: 1,
      placed: new Date('2024-06-01'),
      lines: [{ sku: 'a', count: 2 }],
      tags: new Set(['t']),
      stock: new Map([['a', 1]]),
      notes: { n: '1' },
      extra: { deep: [1.5] },
    });
  });

  it('reads `any` as JSON.parse does', () => {
    expect({ ...read('Loose', '{"one":{"a":1.5},"many":[[{}]]}') }).to.deep.equal({ one: { a: 1.5 }, many: [[{}]] });
  });

  it('maps public fields, accessors and parameter properties', () => {
    const book = read('Book', '{"book_title":"Emma","secret":"x","draft":false,"loud":"x"}');
    expect({ ...book }).to.include({ title: 'Emma', secret: 'hidden', draft: true });
    expect(mapper.writeValueAsString(book)).to.equal('{"pages":null,"loud":"EMMA","book_title":"Emma"}');
    expect({ ...read('Point', '{"x":1}') }).to.deep.equal({ x: 1, y: 7 });
  });

  it('never reaches a prototype or a constructor', () => {
    const attack =
      '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"class":{"name":"x"},"@type":"app.Point"}';
    const order = read('Order', `{"extra":${attack},"notes":{"__proto__":"x"},"lines":[${attack}]}`);
    const books = [
      read('Book', attack),
      FastJSON.parseObject(attack, type('Book')),
      new Gson().fromJson(attack, type('Book')),
    ];
    for (const plain of [order.extra, order.notes, order.lines[0]])
      expect(Object.getPrototypeOf(plain)).to.equal(Object.prototype);
    for (const book of books) expect(book.constructor).to.equal(type('Book').jsClass);
    expect([{}, order.extra, ...books].map((each: any) => each.polluted)).to.deep.equal(Array(5).fill(undefined));
  });

  it('reads and writes JSON as deep as the limit allows', () => {
    const deep = `${'{"a":['.repeat(500)}${']}'.repeat(500)}`;
    expect(mapper.writeValueAsString(mapper.readValue(deep, Class.forName('java.util.Map')))).to.equal(deep);
    expect(mapper.readTree(deep).toString()).to.equal(deep);
  });

  it('never lets JSON choose its class', () => {
    expect(problemOf(() => read('Chooser', '{"@class":"app.Point"}')).code).to.equal('unsupported');
  });

  it('refuses an exponent that would take long to write out', () => {
    for (const name of ['id', 'cost'])
      expect(() => read('Order', `{"${name}":1e999999999}`)).to.throw('exponent is too large');
  });

  it('explains each failure at its place', () => {
    expect(problemOf(() => read('Order', '{')).code).to.equal('malformed-json');
    const mismatch = problemOf(() => read('Order', '{"lines":[{},{"count":"many"}]}'));
    expect(mismatch).to.deep.nested.include({ code: 'json-mismatch', 'at.line': 10 });
    expect(mismatch.message).to.contain('$.lines[1].count');
    expect(problemOf(() => new ObjectMapper().readValue('{"page":1}', type('Book'))).help).to.equal(
      'did you mean "pages"?',
    );
    expect(problemOf(() => read('Needy', '{}'))).to.deep.nested.include({ code: 'unmappable-class', 'at.line': 26 });
    expect(problemOf(() => mapper.writeValueAsString(type('Closed').instantiate())).code).to.equal('unmappable-class');
    const loop: unknown[] = [];
    loop.push({ loop });
    expect(problemOf(() => mapper.writeValueAsString(loop)).code).to.equal('json-cycle');
    expect(problemOf(() => FastJSON.parse('[{},{"$ref":"$[0]"}]')).help).to.contain('DisableCircularReferenceDetect');
  });
});
