import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { cached } from './cache';
import { canonicalCharset } from './charsets';
import type { Position } from './position';
import { missingAttribute } from './problems';
import { SourceFile } from './source-file';
import { parseXmlTree, type XmlNode } from './xml-parser';

/** The root element of a file. External entities, DTDs and schemas are never loaded. */
export function readXml(path: string): XmlElement {
  const bytes = readFileSync(path);
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const charset = declared && canonicalCharset(declared);
  // Editors re-save a file and leave its declaration behind, so bytes that cannot be what it says are guessed at.
  const believable = charset?.startsWith('UTF') ? charset === 'UTF-8' && isUtf8(bytes) : !isUtf8(bytes);
  return parseXml(SourceFile.decode(path, bytes, believable ? charset : undefined));
}

export function parseXml(source: SourceFile): XmlElement {
  return new XmlElement(
    source,
    cached(`xml:${source.path}`, source.text, () => parseXmlTree(source)),
  );
}

export class XmlElement {
  /** The name as written, with its prefix. */
  readonly tag: string;
  /** The name without its prefix. */
  readonly name: string;
  /** By name as written, without the `xmlns` declarations. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Elements and text in order; CDATA is text. */
  readonly content: readonly (XmlElement | string)[];
  readonly children: readonly XmlElement[];
  readonly #node: XmlNode;

  constructor(
    readonly source: SourceFile,
    node: XmlNode,
    readonly parent?: XmlElement,
  ) {
    this.#node = node;
    this.tag = node.tag;
    this.name = node.tag.slice(node.tag.indexOf(':') + 1);
    this.attributes = new Map(Object.entries(node.attributes).filter(([name]) => !/^xmlns(:|$)/.test(name)));
    this.content = node.content.map((item) => (typeof item === 'string' ? item : new XmlElement(source, item, this)));
    this.children = this.content.filter((item) => typeof item !== 'string');
  }

  /** The namespace URI, or the empty string. */
  get namespace(): string {
    return this.namespaceOf(this.tag.slice(0, Math.max(0, this.tag.indexOf(':')))) ?? '';
  }

  namespaceOf(prefix: string): string | undefined {
    return this.#node.attributes[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? this.parent?.namespaceOf(prefix);
  }

  /** The element's own text, untrimmed. */
  get text(): string {
    return this.content.filter((item) => typeof item === 'string').join('');
  }

  get at(): Position {
    return this.source.at(this.#node.start, this.tag.length + 1);
  }

  attribute(name: string): string | undefined {
    return this.attributes.get(name);
  }

  requiredAttribute(name: string): string {
    const value = this.attributes.get(name);
    if (value !== undefined) return value;
    throw missingAttribute(`<${this.tag}> has no ${name}`, { at: this.at, help: `add ${name}="…"` });
  }

  /** Where an attribute is written, or else where the element is. */
  attributeAt(name: string): Position {
    const attribute = /(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    attribute.lastIndex = this.#node.start + this.tag.length + 1;
    for (let match; (match = attribute.exec(this.source.text));) {
      if (match[2] === name) return this.source.at(match.index + match[1].length, match[0].length - match[1].length);
    }
    return this.at;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The trimmed text of the first child of that name. */
  childText(name: string): string | undefined {
    return this.child(name)?.text.trim();
  }
}
