import { expect } from 'chai';
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { formatCookie, parseCookies } from '../../lib/servlet/http/cookies';
import { Cookie } from '../../lib/servlet/api/cookie';
import { parseForm } from '../../lib/servlet/http/form';
import { headerParameter } from '../../lib/servlet/http/headers';
import { Multipart } from '../../lib/servlet/http/multipart';
import { UploadedPart } from '../../lib/servlet/http/part';
import { canonicalPath } from '../../lib/servlet/http/path';
import { limitsWith } from '../../lib/servlet/limits';
import { folderWith } from '../support/files';

const SEEDED = { seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const text = fc.string({ unit: 'grapheme' });
const soup = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));

describe('paths', () => {
  it('decode what encodeURIComponent wrote', () => {
    const segment = text.filter((each) => !/^\.{0,2}$|[/\\\0]/.test(each));
    fc.assert(
      fc.property(fc.array(segment, { minLength: 1 }), (segments) => {
        expect(canonicalPath(`/${segments.map(encodeURIComponent).join('/')}`)).to.equal(`/${segments.join('/')}`);
      }),
      SEEDED,
    );
  });

  it('never keep a dot segment, a doubled slash, a backslash or a NUL', () => {
    const tricks = soup(
      '/',
      '.',
      '..',
      '%2e',
      '%2E%2e',
      '%2f',
      '%5c',
      '\\',
      '%00',
      ';x',
      ';',
      'a',
      '%',
      '%25',
      '%c0%ae',
    );
    fc.assert(
      fc.property(tricks, (path) => {
        expect(canonicalPath(`/${path}`) ?? '/')
          .to.match(/^\//)
          .and.not.match(/\/\.\.?(\/|$)|\/\/|[\\\0]/);
      }),
      SEEDED,
    );
  });

  it('are decoded once', () => {
    expect(canonicalPath('/a/%252e%252e/b')).to.equal('/a/%2e%2e/b');
  });
});

describe('forms', () => {
  it('decode what URLSearchParams wrote', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(text.filter(Boolean), text)), (pairs) => {
        const written = new URLSearchParams(pairs);
        const expected = [...new Set(written.keys())].map((name) => [name, written.getAll(name)]);
        expect([...parseForm(written.toString(), 'UTF-8')]).to.eql(expected);
      }),
      SEEDED,
    );
  });

  it('lose only the broken pair, whatever it holds', () => {
    fc.assert(
      fc.property(soup('%', '%z', '%4', '%ff', '=', '+', 'x', '\xe4'), (broken) => {
        const form = parseForm(`first=1&${broken}&last=2`, 'GBK');
        expect([form.get('first'), form.get('last')]).to.eql([['1'], ['2']]);
      }),
      SEEDED,
    );
  });
});

describe('headers', () => {
  it('give back the cookie that was set', () => {
    const cookie = formatCookie(new Cookie('who', '茶=a'));
    expect(parseCookies(`a=1; ${cookie}; bad=x y`)).to.eql([
      ['a', '1'],
      ['who', '茶=a'],
    ]);
  });

  it("keep the backslashes of a file's path", () => {
    expect(headerParameter('form-data; name="a;b"; filename="C:\\docs\\"', 'filename')).to.equal('C:\\docs\\');
    expect(headerParameter('form-data; filename="say \\"hi\\".txt"; name=a', 'filename')).to.equal('say "hi".txt');
  });
});

describe('multipart', () => {
  const folder = folderWith();
  const content = soup('\r', '\n', '\r\n', '--', '\r\n--edg', '\r\n--edgeX', 'edge', '茶', '\0');
  const parts = fc.array(fc.record({ name: fc.constantFrom('a', '封面'), content }), { minLength: 1, maxLength: 4 });

  it('gives the same parts wherever the body is split, in memory or on disk', () => {
    fc.assert(
      fc.property(
        parts,
        fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
        fc.nat(60),
        (sent, sizes, bytes) => {
          fc.pre(sent.every((part) => !/--edge(?!X)/.test(part.content)));
          const heads = sent.map(
            ({ name }) => `--edge\r\nContent-Disposition: form-data; name="${name}"; filename="${name}.txt"\r\n\r\n`,
          );
          const body = Buffer.from(`${sent.map((part, i) => `${heads[i]}${part.content}\r\n`).join('')}--edge--\r\n`);
          const upload = new Multipart('edge', { bytes, folder: () => folder }, limitsWith());
          for (let at = 0, i = 0; at < body.length; i++)
            upload.append(body.subarray(at, (at += sizes[i % sizes.length])));
          upload.end();
          const received = upload.parts.map((part) => new UploadedPart(part, 'UTF-8', () => folder));
          expect(upload.malformed).to.equal(false);
          expect(received.map((part) => ({ name: part.getName(), content: part.text('UTF-8') }))).to.eql(
            sent.map((part) => ({ ...part })),
          );
          expect(Buffer.concat(upload.asBody().map((piece) => piece.bytes())).toString()).to.equal(body.toString());
          upload.discard();
          expect(readdirSync(folder)).to.eql([]);
        },
      ),
      SEEDED,
    );
  });
});
