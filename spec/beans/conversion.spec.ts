import { expect } from 'chai';
import fc from 'fast-check';
import { BeanWrapperImpl } from '../../lib/beans/conversion/bean-wrapper';
import { converterTo } from '../../lib/beans/conversion/converter';
import { DefaultFormattingConversionService } from '../../lib/beans/conversion/service';
import { StandardEnvironment } from '../../lib/beans/environment';
import { BeansException, InvalidPropertyException, TypeMismatchException } from '../../lib/beans/exceptions';
import { fillPlaceholders } from '../../lib/beans/placeholder-text';
import { IllegalArgumentException } from '../../lib/jdk/lang/exceptions';
import { Type } from '../../lib/reflect/type';
import { contextOf, own } from './support';

const SEEDED = { seed: 7, numRuns: 300 };

describe('conversion', () => {
  it('reads back any long', () => {
    const convert = converterTo(Type.of('long'));
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) => String(convert(String(n))) === String(n)),
      SEEDED,
    );
    expect(() => convert(String(2n ** 63n))).to.throw(TypeMismatchException);
  });

  it('splits at commas only with a conversion service', () => {
    const type = Type.of('java.lang.String[]');
    expect(converterTo(type)('a, b')).to.eql(['a, b']);
    expect(converterTo(type, undefined, new DefaultFormattingConversionService())('a, b')).to.eql(['a', 'b']);
  });

  it('refuses a day that does not exist for a JavaScript Date', () => {
    expect(() => converterTo(Type.of('js.Date'))('2023-02-30')).to.throw(TypeMismatchException);
  });
});

describe('property paths', () => {
  before(() =>
    contextOf(
      '',
      `
    export interface Pet { name: string; age: int }
    export class Owner { pets: Pet[] = []; notes: Record<string, string> = {}; friend?: Owner; any: unknown = {}; scores?: Map<int, number>; }`,
    ),
  );

  function wrapped() {
    const owner = new (own('Owner'))();
    const wrapper = new BeanWrapperImpl(owner);
    wrapper.setAutoGrowNestedPaths(true);
    return { owner, wrapper };
  }

  it('grow arrays, maps, objects and interfaces', () => {
    const { owner, wrapper } = wrapped();
    wrapper.setPropertyValue('friend.pets[1].age', '3');
    wrapper.setPropertyValue("scores['2']", '1.5');
    wrapper.setPropertyValue('notes.a', 'b');
    expect([owner.friend.pets, owner.scores, owner.notes]).to.eql([[{}, { age: 3 }], new Map([[2, 1.5]]), { a: 'b' }]);
  });

  it('stop growing at the limit', () => {
    const { wrapper } = wrapped();
    wrapper.setPropertyValue('pets[255].name', 'a');
    expect(() => wrapper.setPropertyValue('pets[256].name', 'a')).to.throw(InvalidPropertyException);
  });

  it('never reach a class or a prototype', () => {
    for (const path of [
      'class.name',
      'constructor.prototype.x',
      '__proto__.x',
      'notes[__proto__]',
      'notes.constructor',
      'any.__proto__.x',
      'any[constructor][prototype][x]',
    ]) {
      expect(() => wrapped().wrapper.setPropertyValue(path, 'x'), path).to.throw(InvalidPropertyException);
    }
  });

  it('give a result or a BeansException for any text', () => {
    const part = fc.constantFrom(
      'pets',
      'notes',
      'friend',
      'any',
      'scores',
      'age',
      '.',
      '[',
      ']',
      '0',
      '-1',
      "'",
      '__proto__',
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
        try {
          wrapped().wrapper.setPropertyValue(parts.join(''), '1');
        } catch (error) {
          expect(error).to.be.instanceOf(BeansException);
        }
      }),
      SEEDED,
    );
  });
});

describe('the environment', () => {
  it('fills any placeholders or names the circle', () => {
    const values: Record<string, string> = { a: '${b}', b: '${a}', c: 'a' };
    fc.assert(
      fc.property(fc.array(fc.constantFrom('${', '}', '{', ':', 'a', 'c', 'd')), (parts) => {
        try {
          fillPlaceholders(parts.join(''), (key) => values[key]);
        } catch (error) {
          expect(error).to.be.instanceOf(IllegalArgumentException);
        }
      }),
      SEEDED,
    );
  });

  it('reads profile expressions', () => {
    const environment = new StandardEnvironment();
    environment.setActiveProfiles('a', 'b');
    const accepted = ['a & b', 'a & !b', '!(a & c)', 'c | (a & b)', '!a | c'].map((each) =>
      environment.acceptsProfiles(each),
    );
    expect(accepted).to.eql([true, false, true, true, false]);
  });
});
