import { expect } from 'chai';
import iconv from 'iconv-lite';
import { join } from 'node:path';
import { canonicalCharset, encode } from '../../lib/source/charsets';
import { parseProperties } from '../../lib/source/properties';
import { render, showPathsFrom } from '../../lib/source/render';
import { SourceFile } from '../../lib/source/source-file';
import { didYouMean } from '../../lib/source/suggest';
import { diagnosticFrom, warningsFrom } from '../support/diagnostics';
import { folderWith } from '../support/files';

describe('decoding a file', () => {
  for (const [charset, text] of [
    ['gbk', '// 图书管理\nString s = "价格";'],
    ['windows-1252', '// café crème, “größer” – 5 €'],
    ['utf16-le', 'class 书 {}'],
  ]) {
    it(`recognises ${charset}, and says nothing`, () => {
      const read = () => expect(SourceFile.decode('A.java', iconv.encode(text, charset)).text).to.equal(text);
      expect(warningsFrom(read)).to.deep.equal([]);
    });
  }

  it('says so when the bytes fit two encodings', () => {
    const [warning] = warningsFrom(() =>
      SourceFile.decode('a.properties', iconv.encode('\nname=Größe', 'windows-1252')),
    );
    expect(warning.code).to.equal('ambiguous-encoding');
    expect(warning.at).to.include({ line: 2, column: 8 });
  });

  it('names charsets as Java does, and writes ? for what one lacks', () => {
    expect(['utf8', 'gb2312', 'iso8859-1', 'hex', 'nope'].map(canonicalCharset)).to.deep.equal([
      'UTF-8',
      'GB2312',
      'ISO-8859-1',
      undefined,
      undefined,
    ]);
    expect(encode('é中😀', 'ISO-8859-1').toString('latin1')).to.equal('é??');
  });
});

describe('properties', () => {
  const parse = (text: string) => Object.fromEntries(parseProperties(new SourceFile('a.properties', text)));

  it('have three separators, comments, escapes and continued lines', () => {
    const text = '# no\\\na=1\r\n  ! no\nb : 2 \nc 3\nd\\=e=\\u4e2d\\t\\\\\nlong=x, \\\r\n   #y\nempty\n   \n';
    expect(parse(text)).to.deep.equal({ a: '1', b: '2 ', c: '3', 'd=e': '中\t\\', long: 'x, #y', empty: '' });
  });

  it('refuse a broken escape at its line', () => {
    const { code, at } = diagnosticFrom(() => parse('a=1\ndir=C:\\users'));
    expect([code, at?.line]).to.deep.equal(['malformed-properties', 2]);
  });
});

describe('a rendered diagnostic', () => {
  it("shows the user's line, with the marks under wide characters too", () => {
    const root = folderWith({ 'conf/a.xml': '<a>\n<b 名="1" sufix="2"/>' });
    showPathsFrom(root);
    const at = { file: join(root, 'conf/a.xml'), line: 2, column: 10, length: 5 };
    const text = render(
      { code: 'x', message: 'no\n"sufix"', at, help: didYouMean('sufix', ['prefix', 'suffix']) },
      'error',
    );
    expect(text.replace(/\x1b\[\d+m/g, '').split('\n')).to.deep.equal([
      'error[x]: no\\n"sufix"',
      '  --> conf/a.xml:2:10',
      '2 | <b 名="1" sufix="2"/>',
      '  |           ^^^^^',
      'help: did you mean "suffix"?',
    ]);
  });
});
