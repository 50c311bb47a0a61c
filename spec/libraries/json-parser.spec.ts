import { expect } from 'chai';
import fc from 'fast-check';
import { JsonFailure } from '../../lib/libraries/json/failure';
import { parseJson, type Syntax } from '../../lib/libraries/json/parser';
import { indent, jsonText } from '../../lib/libraries/json/text';
import { useInputLimits } from '../../lib/source/limits';

const RUNS = { seed: 6, numRuns: 400 };
const LENIENT: Syntax = {
  singleQuotes: true,
  unquotedNames: true,
  unquotedText: true,
  comments: true,
  trailingCommas: true,
  anyEscape: true,
};
const PIECES = [
  '{',
  '}',
  '[',
  ']',
  ':',
  ',',
  '"',
  '"a"',
  "'",
  '\\',
  '\\u00e9',
  '-',
  '0',
  '1',
  '.5',
  'e3',
  'true',
  'nul',
  ' ',
  '\n',
  '/*',
  '*/',
  '//',
  'é',
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(''));

function accepts(parse: () => unknown, Failure: new (...args: any[]) => Error): boolean {
  try {
    return parse() !== undefined;
  } catch (error) {
    expect(error).to.be.instanceOf(Failure);
    return false;
  }
}

describe('the JSON parser', () => {
  afterEach(() => useInputLimits());

  it('reads back whatever JSON.stringify writes', () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2), (value, spaces) => {
        const text = JSON.stringify(value, null, spaces);
        expect(JSON.parse(jsonText(parseJson(text, {})!))).to.deep.equal(JSON.parse(text));
      }),
      RUNS,
    );
  });

  it('accepts exactly what JSON.parse accepts', () => {
    fc.assert(
      fc.property(
        soup,
        (text) => accepts(() => parseJson(text, {}), JsonFailure) === accepts(() => JSON.parse(text), SyntaxError),
      ),
      { ...RUNS, numRuns: 3000 },
    );
  });

  it('gives a value or its own failure when it is lenient', () => {
    fc.assert(
      fc.property(soup, (text) => void accepts(() => parseJson(text, LENIENT), JsonFailure)),
      { ...RUNS, numRuns: 2000 },
    );
  });

  it('indents as JSON.stringify does', () => {
    fc.assert(
      fc.property(
        fc.jsonValue(),
        (value) =>
          indent(JSON.stringify(value), { step: '  ', colon: ': ', gap: '' }) === JSON.stringify(value, null, 2),
      ),
      RUNS,
    );
  });

  it('keeps the order of names and the digits of numbers', () => {
    const text = '{"10":9007199254740993,"2":1.0,"__proto__":1.10e2}';
    expect(jsonText(parseJson(text, {})!)).to.equal(text);
  });

  it('says where the text goes wrong', () => {
    expect(() => parseJson('{\n  "a" 1}', {})).to.throw(
      "Unexpected character '1': expected a colon at line 2, column 7",
    );
  });

  it('refuses deep nesting and long numbers, unless the limit is raised', () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(() => parseJson(nested(1000), {})).not.to.throw();
    expect(() => parseJson(nested(100_000), {})).to.throw('more than 1000 deep');
    expect(() => parseJson('9'.repeat(1001), {})).to.throw('more than 1000 digits');
    useInputLimits({ jsonDepth: 1001, numberDigits: 1001 });
    expect(() => [parseJson(nested(1001), {}), parseJson('9'.repeat(1001), {})]).not.to.throw();
  });
});
