import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateXML } from 'xmllint-wasm';
import { listFiles } from '../../lib/source/files';
import { type Grammar, validate } from '../../lib/source/grammar';
import { SourceFile } from '../../lib/source/source-file';
import { parseXml } from '../../lib/source/xml';
import { ROOT } from '../support/launcher';
import { problems, referenceFiles } from './reference';
import { grammars, schemaFiles, schemas } from './schemas';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

describe('generated files', () => {
  it('are up to date: "npm run generate" writes them', () => {
    const files = { ...referenceFiles(), ...schemaFiles() };
    expect(Object.keys(files).filter((path) => read(path).replaceAll('\r\n', '\n') !== files[path])).to.deep.equal([]);
    expect(listFiles(join(ROOT, 'config-schema')).filter((name) => !(`config-schema/${name}` in files))).to.deep.equal(
      [],
    );
  });
});

describe('the diagnostics', () => {
  const codes = problems().map(({ code }) => code);

  it('each have a code of their own', () => {
    expect(codes.filter((code, index) => codes.indexOf(code) !== index)).to.deep.equal([]);
  });

  it('are each named by a test', () => {
    const specs = listFiles(join(ROOT, 'spec')).filter((name) => name.endsWith('.spec.ts'));
    const text = specs.map((name) => read(`spec/${name}`)).join('\n');
    expect(codes.filter((code) => !text.includes(code))).to.deep.equal([]);
  });
});

describe('the schemas', () => {
  /** For each element: each of its attributes and children, and one of each that it lacks. */
  function samples({ namespace, elements }: Grammar) {
    return Object.entries(elements).flatMap(([name, { attributes = [], children = [] }]) => {
      const stranger = Object.keys(elements).find((other) => !children.includes(other)) ?? 'unheard-of';
      const sample = (inTag: string, inside: string) => `<${name} xmlns="${namespace}" ${inTag}>${inside}</${name}>`;
      const all = [...new Set(attributes)].map((each) => `${each}="x"`).join(' ');
      return [
        sample(all, children.map((child) => `<${child}/>`).join('')),
        sample('unheardOf="x"', ''),
        sample('', `<${stranger}/>`),
      ];
    });
  }

  function readerAccepts(text: string, grammar: Grammar) {
    try {
      validate(parseXml(new SourceFile('sample.xml', text)), grammar);
      return true;
    } catch {
      return false;
    }
  }

  for (const grammar of grammars()) {
    it(`accept what the reader of ${grammar.name} accepts, and no more`, async () => {
      const preload = schemas().map(({ file, text }) => ({ fileName: file, contents: text }));
      const { file } = schemas().find(
        (each) => each.file.startsWith(grammar.name) && each.namespace === grammar.namespace,
      )!;
      const texts = samples(grammar);
      const { rawOutput } = await validateXML({
        xml: texts.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
        schema: preload.filter(({ fileName }) => fileName === file),
        preload: preload.filter(({ fileName }) => fileName !== file),
      });
      const accepted = texts.filter((_, index) => new RegExp(`^${index}\\.xml validates`, 'm').test(rawOutput));
      expect(accepted).to.deep.equal(texts.filter((text) => readerAccepts(text, grammar)));
      expect(accepted).to.have.length(Object.keys(grammar.elements).length);
    });
  }
});
