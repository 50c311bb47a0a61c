import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { join } from 'node:path';
import { Diagnostic } from '../../lib/source/diagnostic';
import { type Grammar, validate } from '../../lib/source/grammar';
import { SourceFile } from '../../lib/source/source-file';
import { parseXml, readXml, type XmlElement } from '../../lib/source/xml';
import { diagnosticFrom } from '../support/diagnostics';
import { folderWith } from '../support/files';

const parse = (text: string) => parseXml(new SourceFile('a.xml', text));
const descendants = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(descendants)];

describe('the XML reader', () => {
  it('resolves namespaces under any prefix', () => {
    const root = parse('<x:beans xmlns:x="urn:b" xmlns="urn:m"><resources/><x:bean/></x:beans>');
    const names = descendants(root).map(({ namespace, name }) => `${namespace} ${name}`);
    expect(names).to.deep.equal(['urn:b beans', 'urn:m resources', 'urn:b bean']);
  });

  it('reads text through comments, CDATA, references and line ends', () => {
    const root = parse(
      '<a v="1\r\n2&#10;&#x4e2d;">x<!-- \r\n -->y\r\n<![CDATA[<&amp;<!-- -->]]>&amp;lt;<constructor/></a>',
    );
    expect(root.text).to.equal('xy\n<&amp;<!-- -->&lt;');
    expect(root.attribute('v')).to.equal('1 2\n中');
    expect(root.children[0].name).to.equal('constructor');
  });

  const MISTAKES: [what: string, text: string, line: number, column: number, message: RegExp][] = [
    ['an unclosed element', '<a>\n  <b>\n</a>', 2, 3, /<b> is never closed/],
    ['a misspelt end tag', '<a>\n<bean></baen></a>', 2, 7, /closes nothing/],
    ['a bare ampersand', '<a>\n<b url="x?a=1&b=2"/></a>', 2, 14, /bare &/],
    ['a less-than sign in text', '<a>\nage < 3</a>', 2, 5, /does not start a tag/],
    ['a missing bracket', '<a>\n<b x="1"\n<c/></a>', 3, 1, /inside the tag <b>/],
    ['a repeated attribute', '<a>\n<b x="1" x="2"/></a>', 2, 10, /repeated/],
    ['a second root', '<a/>\n<b/>', 2, 1, /second root/],
    ['no XML at all', 'hello', 1, 1, /no root/],
    ['an external entity', '<!DOCTYPE a [\n<!ENTITY x SYSTEM "secret.txt">]><a>&x;</a>', 2, 1, /not plain text/],
    ['an entity bomb', '<!DOCTYPE a [<!ENTITY x "&x;&x;">]>\n<a>&x;</a>', 2, 1, /too far/],
  ];
  for (const [what, text, line, column, message] of MISTAKES) {
    it(`places ${what}`, () => {
      const diagnostic = diagnosticFrom(() => parse(text));
      expect(diagnostic.code).to.equal('malformed-xml');
      expect(diagnostic.message).to.match(message);
      expect(diagnostic.at).to.include({ line, column });
    });
  }

  it('gives the same result however the file was saved', () => {
    const text = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n<a name="图书管理">\n价格</a>`;
    const files = {
      'bom.xml': `\ufeff${text('UTF-8')}`,
      'crlf.xml': text('UTF-8').replaceAll('\n', '\r\n'),
      'utf16.xml': iconv.encode(text('UTF-16'), 'utf16-le', { addBOM: true }),
      'utf16-unmarked.xml': iconv.encode(text('UTF-8'), 'utf16-be'),
      'gbk.xml': iconv.encode(text('GBK'), 'gbk'),
      'gbk-called-utf8.xml': iconv.encode(text('UTF-8'), 'gbk'),
      'utf8-called-gbk.xml': text('GBK'),
      'doctype.xml': text('UTF-8').replace('\n', '\n<!DOCTYPE a PUBLIC "-//A//EN" "http://example.invalid/a.dtd">'),
    };
    const folder = folderWith(files);
    for (const name of Object.keys(files)) {
      const root = readXml(join(folder, name));
      expect([root.attribute('name'), root.text], name).to.deep.equal(['图书管理', '\n价格']);
    }
  });

  it('places every element and attribute where it is written', () => {
    const noise = fc.constantFrom(
      '',
      ' ',
      '\n',
      '\r\n',
      '\t',
      '中文😀',
      '<!-- <z/>\r\n -->',
      '<![CDATA[<y>]]>',
      '&amp;',
      '<?p q?>',
    );
    const gap = fc.constantFrom(' ', '\n  ', '\r\n\t');
    const { tree } = fc.letrec<{ tree: string }>((self) => ({
      tree: fc
        .tuple(
          fc.constantFrom('a', 'p:b', '书'),
          gap,
          noise,
          fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(self('tree'), { maxLength: 3 })),
        )
        .map(
          ([tag, space, between, inner]) =>
            `<${tag}${space}k='id="0" >'${space}id="1">${between}${inner.join(between)}</${tag}>`,
        ),
    }));
    const property = fc.property(tree, (text) => {
      const lines = text.split(/\r?\n/);
      const from = ({ line, column }: { line: number; column: number }) => lines[line - 1].slice(column - 1);
      const elements = descendants(parse(text));
      expect(elements).to.have.length(text.split('id="1"').length - 1);
      for (const element of elements) {
        expect(from(element.at).startsWith(`<${element.tag}`)).to.equal(true);
        expect(from(element.attributeAt('id')).startsWith('id="1"')).to.equal(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('answers any text with a tree or a positioned diagnostic', () => {
    const pieces = [
      '<a',
      '</a>',
      '>',
      '/>',
      '<a>',
      ' x=',
      '"',
      "'",
      '&',
      ';',
      '&#x',
      '&#0;',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<?',
      '?>',
      '<!DOCTYPE',
      '[',
      '\n',
      'b',
    ];
    const property = fc.property(
      fc.array(fc.constantFrom(...pieces), { maxLength: 8 }),
      fc.boolean(),
      (parts, wrapped) => {
        try {
          expect(parse(wrapped ? `<a>${parts.join('')}</a>` : parts.join('')).tag).to.be.a('string');
        } catch (error) {
          expect(error).to.be.instanceOf(Diagnostic).with.nested.property('at.line');
        }
      },
    );
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});

describe('a grammar', () => {
  const grammar: Grammar = {
    name: 'shop',
    namespace: '',
    elements: { shop: { doc: '', children: ['book'] }, book: { doc: '', attributes: ['title'] } },
  };
  const refusal = (text: string) => diagnosticFrom(() => validate(parse(text), grammar));

  it('suggests the element that was meant', () => {
    expect(refusal('<shop>\n<boook/></shop>')).to.include({ code: 'unknown-element', help: 'did you mean "book"?' });
  });

  it('points at an unknown attribute', () => {
    const { code, at } = refusal('<shop>\n<book titel="x"/></shop>');
    expect([code, at]).to.deep.equal(['unknown-attribute', { file: 'a.xml', line: 2, column: 7, length: 9 }]);
  });

  it('leaves a needed attribute to the reader that asks for it', () => {
    expect(diagnosticFrom(() => parse('<book/>').requiredAttribute('title')).code).to.equal('missing-attribute');
  });
});
