import { XMLParser, XMLValidator } from 'fast-xml-parser';
import type { Diagnostic } from './diagnostic';
import { malformedXml } from './problems';
import type { SourceFile } from './source-file';

/** An element as plain data, for the cache. */
export interface XmlNode {
  readonly tag: string;
  readonly start: number;
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: readonly (XmlNode | string)[];
}

type Parsed = Record<string | symbol, unknown>;

const PREDEFINED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const LONGEST_EXPANSION = 100_000;
const OPAQUE = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<!DOCTYPE(?:[^[>]*\[[^]*?\]\s*>|[^>]*>)/g;
const TAG = /<(\/?)([^\s/>]*)((?:"[^"]*"|'[^']*'|[^'">])*)>/g;
const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');
// The parser refuses tags named as members of Object, and MyBatis has a <constructor>.
const GUARD = '\0';

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  trimValues: false,
  parseTagValue: false,
  parseAttributeValue: false,
  processEntities: false,
  cdataPropName: '#cdata',
  ignoreDeclaration: true,
  ignorePiTags: true,
  captureMetaData: true,
  transformTagName: (name) => (name in Object.prototype || name === 'prototype' ? GUARD + name : name),
});

export function parseXmlTree(source: SourceFile): XmlNode {
  const fail = (offset: number, message: string, help: string, length?: number): Diagnostic =>
    malformedXml(message, { at: source.at(offset, length), help });
  const entities = declaredEntities(source.text, fail);
  const markup = source.text.replace(OPAQUE, blank);
  checkMarkup(markup, entities, fail);
  // The DOCTYPE is blanked, so nothing that it names can be loaded.
  const text = source.text.replace(OPAQUE, (part) =>
    part.startsWith('<![') ? part : blank(part).replace(/ /g, GUARD),
  );
  const verdict = XMLValidator.validate(markup);
  if (verdict !== true) {
    const at = { file: source.path, line: verdict.err.line, column: verdict.err.col ?? 1 };
    throw malformedXml(verdict.err.msg, { at, help: 'check the quotes and brackets of this tag' });
  }

  let expanded = 0;
  const resolve = (raw: string, start: number): string =>
    raw.replace(/&(#?[^;]+);/g, (_, name: string) => {
      if (name.startsWith('#')) return String.fromCodePoint(Number(name.replace('#', '0')));
      if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
      const value = entities.get(name) ?? '';
      expanded += value.length + 100;
      if (expanded > LONGEST_EXPANSION) throw fail(start, 'entities expand too far', 'write the text out');
      return resolve(value, start);
    });
  const plain = (raw: unknown): string => (raw as string).replace(/\r\n?/g, '\n');
  const toNodes = (parsed: Parsed[], parentStart: number): (XmlNode | string)[] =>
    parsed.map((item) => {
      if ('#text' in item) return resolve(plain(item['#text']).replace(/\0[\0\n]*\0/g, ''), parentStart);
      if ('#cdata' in item) return (item['#cdata'] as Parsed[]).map((part) => plain(part['#text'])).join('');
      const key = Object.keys(item).find((name) => name !== ':@')!;
      const { startIndex: start } = item[XMLParser.getMetaDataSymbol() as symbol] as { startIndex: number };
      const attributes = Object.entries((item[':@'] ?? {}) as Parsed).map(([name, value]) => [
        name.slice(1),
        resolve(plain(value).replace(/[\n\t]/g, ' '), start),
      ]);
      const content = toNodes(item[key] as Parsed[], start);
      return { tag: key.replace(GUARD, ''), start, attributes: Object.fromEntries(attributes), content };
    });
  let parsed: Parsed[];
  try {
    parsed = parser.parse(text) as Parsed[];
  } catch (error) {
    throw fail(0, (error as Error).message, 'simplify the file, or check that it is XML');
  }
  return toNodes(parsed, 0).find((node) => typeof node !== 'string')!;
}

type Fail = (offset: number, message: string, help: string, length?: number) => Diagnostic;

function declaredEntities(text: string, fail: Fail): Map<string, string> {
  const entities = new Map<string, string>();
  const doctype = [...text.matchAll(OPAQUE)].find(([part]) => part.startsWith('<!DOCTYPE'));
  for (const { 1: name, 3: value, index } of doctype?.[0].matchAll(/<!ENTITY\s+(\S+)\s+(?:(["'])([^<]*?)\2)?/g) ?? []) {
    if (value === undefined) {
      throw fail(doctype!.index + index, `entity ${name} is not plain text`, 'paste its content into this file', 8);
    }
    entities.set(name, value);
  }
  return entities;
}

/** The everyday slips, which the library's validator misses or reports at the start of the file. */
function checkMarkup(markup: string, entities: ReadonlyMap<string, string>, fail: Fail): void {
  for (const { 1: name, index } of markup.matchAll(/&(?:(#\d{1,6}|#x[\da-fA-F]{1,5}|[\w.-]+);)?/g)) {
    if (name?.startsWith('#') || Object.hasOwn(PREDEFINED, name) || entities.has(name)) continue;
    throw fail(index, name ? `there is no entity &${name};` : 'a bare & is not allowed in XML', 'write & as &amp;');
  }
  const open: { name: string; index: number }[] = [];
  const unclosed = ({ name, index }: (typeof open)[number]): Diagnostic =>
    fail(index, `<${name}> is never closed`, `add </${name}>, or end the tag with />`, name.length + 1);
  let roots = 0;
  for (const { 1: closing, 2: name, 3: rest, index } of markup.matchAll(TAG)) {
    if (!/^[\p{L}_]/u.test(name)) throw fail(index, 'this < does not start a tag', 'write < as &lt;');
    if (rest.includes('<')) {
      const at = index + 1 + closing.length + name.length + rest.indexOf('<');
      throw fail(at, `there is a < inside the tag <${name}>`, 'add the missing quote or > before it, or write &lt;');
    }
    if (!closing) {
      if (open.length === 0 && roots++ > 0) throw fail(index, 'a second root element', 'move it inside the first');
      if (!rest.endsWith('/')) open.push({ name, index });
    } else if (open.at(-1)?.name === name) open.pop();
    else if (open.some((outer) => outer.name === name)) throw unclosed(open.at(-1)!);
    else {
      const help = open.length > 0 ? `did you mean </${open.at(-1)!.name}>?` : 'remove it';
      throw fail(index, `</${name}> closes nothing`, help, name.length + 3);
    }
  }
  if (open.length > 0) throw unclosed(open.at(-1)!);
  if (roots === 0) throw fail(0, 'the file has no root element', 'check that it is XML');
}
