import { expect } from 'chai';
import fc from 'fast-check';
import { Double } from '../../lib/jdk/lang/boxes';
import { equals, text } from '../../lib/jdk/lang/objects';
import { BigDecimal } from '../../lib/jdk/math/big-decimal';
import { JavaDate } from '../../lib/jdk/time/date';
import { LocalDate } from '../../lib/jdk/time/local-date';
import { ArrayList } from '../../lib/jdk/util/array-list';
import { HashMap } from '../../lib/jdk/util/hash-map';
import { Locale } from '../../lib/jdk/util/locale';
import { FlashMap } from '../../lib/mvc/model/flash';
import { Class } from '../../lib/reflect/class';
import { fromStoredForm, toStoredForm } from '../../lib/servlet/sessions/stored-form';
import { useClasses } from '../support/app';

const copy = <T>(value: T): T => fromStoredForm(toStoredForm(value)) as T;

describe('the stored form of a session attribute', () => {
  before(() =>
    useClasses({
      'app/Basket.java': `package app; import java.util.*;
      public class Basket {
        public enum Size { SMALL, LARGE }
        static int made;
        Size size = Size.LARGE; Basket self = this; long id = 9007199254740993L; Set<Basket> seen = new HashSet<>();
        public Basket() { made++; seen.add(this); }
        public int hashCode() { return size.ordinal(); }
        public String toString() { return size + " " + (self == this) + " " + id + " " + seen.contains(this) + " " + made; }
      }`,
      'app/Secretive.ts': 'export class Secretive { #pin = 1; get pin() { return this.#pin; } }',
    }),
  );

  it("keeps JavaScript's data", () => {
    const values = fc.anything({
      withMap: true,
      withSet: true,
      withDate: true,
      withBigInt: true,
      values: [fc.string(), fc.integer(), fc.boolean(), fc.constantFrom(null, NaN, 0.1)],
    });
    fc.assert(
      fc.property(values, (value) => void expect(copy(value)).to.eql(value)),
      { seed: 9 },
    );
  });

  it("keeps the JDK's values and collections", () => {
    const map = new HashMap<string, unknown>();
    map.put(
      'list',
      new ArrayList([
        Double.valueOf(1),
        new BigDecimal('1.10'),
        LocalDate.of(2020, 5, 4),
        new JavaDate(5),
        Locale.CHINA,
      ]),
    );
    expect(equals(copy(map), map)).to.equal(true);
    expect(text(copy(map))).to.equal(text(map));
  });

  it("gives back the app's classes, with their cycles, and runs no constructor", () => {
    expect(text(copy(Class.forName('app.Basket').instantiate()))).to.equal('LARGE true 9007199254740993 true 1');
  });

  it('keeps flash attributes', () => {
    const flash = new FlashMap();
    flash.put('message', 'saved');
    flash.setTargetRequestPath('/list');
    expect([copy(flash).get('message'), copy(flash).getTargetRequestPath()]).to.eql(['saved', '/list']);
  });

  it('refuses what it cannot copy whole', () => {
    for (const value of [{ run() {} }, Class.forName('app.Secretive').instantiate(), process.stdout]) {
      expect(() => toStoredForm(value))
        .to.throw()
        .with.property('code', 'unstorable-attribute');
    }
  });

  it('makes nothing but the classes of the app and of the catalogue', () => {
    for (const name of ['Function', 'child_process', 'constructor'])
      expect(() => fromStoredForm(`[[0],["${name}","x"]]`)).to.throw('no longer a class');
    expect(
      Object.getPrototypeOf(fromStoredForm('[[0],["Object",null,[["__proto__",[1]]]],["Object",null,[]]]')),
    ).to.equal(Object.prototype);
  });
});
