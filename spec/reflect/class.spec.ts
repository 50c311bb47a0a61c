import { expect } from 'chai';
import { ClassLoader } from '../../lib/jdk/lang/class-loader';
import { annotation } from '../../lib/reflect/annotation';
import { Class } from '../../lib/reflect/class';
import { useClassPath } from '../../lib/reflect/class-path';
import { diagnosticOf } from '../../lib/source/diagnostic';
import { useClasses } from '../support/app';

describe('classes as data', () => {
  before(() =>
    useClasses({
      'shop/Book.ts': `export class Book {
        title = 'Ink';
        getLabel(prefix = '#'): string { return prefix + this.title; }
        getPage(number: number): string { return 'page ' + number; }
      }`,
      'shop/notes.txt': 'notes',
    }),
  );
  after(() => useClassPath(undefined));

  it("give a TypeScript class to Java's reflection", () => {
    const book = Class.forName('shop.Book').newInstance();
    Class.ofValue(book).getField('title').set(book, 'Pen');
    expect(Class.ofValue(book).getMethod('getLabel').invoke(book)).to.equal('#Pen');
  });

  it('count a getter as a property when it needs no argument', () => {
    expect([...Class.forName('shop.Book').properties.keys()]).to.deep.equal(['title', 'label']);
  });

  it('suggest the class that a wrong name meant', () => {
    expect(() => Class.forName('store.Book'))
      .to.throw()
      .that.satisfies((error: Error) => diagnosticOf(error)?.help === 'did you mean "shop.Book"?');
  });

  it('refuse an attribute that an annotation lacks', () => {
    const Label = annotation<{ value: string }>('shop.Label', { value: '' });
    expect(() => Label({ valeu: 'x' } as never))
      .to.throw()
      .with.property('code', 'unknown-annotation-attribute');
  });

  it('find resources on the class path and nowhere else', () => {
    const found = [
      '/shop/notes.txt',
      'shop/../shop/notes.txt',
      'shop',
      '../web.xml',
      'shop/../../web.xml',
      '..\\web.xml',
    ].map((name) => ClassLoader.getSystemResource(name) !== null);
    expect(found).to.deep.equal([true, true, true, false, false, false]);
  });
});
