import type { Locale } from '../../jdk/util/locale';
import { isFile } from '../../source/files';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { compileNodes, type Render } from './compile';
import { deferred } from './deferred';
import { type Locate, type Node, parseMarkup, withoutHiddenParts } from './markup';
import { select, thAttributeOf } from './selector';
import type { Mode } from './textual';

/** The part of a template that a selector picks. */
export interface Piece {
  /** From its `th:fragment`, if it has one. */
  readonly parameters?: readonly string[];
  readonly whole: Render;
  /** Without the outermost tags. */
  readonly content: Render;
}

const MOST_PIECES = 1000;

export class Template {
  readonly locate: Locate;
  readonly #nodes: readonly Node[];
  readonly #mode: Mode;
  #messages?: { key: string; all: ReadonlyMap<string, string> };
  readonly #pieces = new Map<string, Piece | undefined>();

  constructor(
    readonly name: string,
    readonly source: SourceFile,
    readonly syntax: Mode | 'xml',
  ) {
    const isMarkup = syntax === 'html' || syntax === 'xml';
    const { text, locate } = isMarkup
      ? withoutHiddenParts(source)
      : { text: source.text, locate: source.at.bind(source) };
    this.locate = locate;
    this.#mode = syntax === 'xml' ? 'html' : syntax;
    this.#nodes = isMarkup ? parseMarkup(text, locate, syntax === 'html') : [{ kind: 'text', text, offset: 0 }];
  }

  /** The empty selector picks the whole template. */
  piece(selector: string): Piece | undefined {
    if (!this.#pieces.has(selector)) {
      if (this.#pieces.size > MOST_PIECES) this.#pieces.clear();
      this.#pieces.set(selector, this.#cut(selector));
    }
    return this.#pieces.get(selector);
  }

  /** From `name.properties`, `name_zh.properties` and `name_zh_CN.properties` beside the template. */
  messages(locale: Locale): ReadonlyMap<string, string> {
    const endings = ['', `_${locale.getLanguage()}`, `_${locale.getLanguage()}_${locale.getCountry()}`];
    const files = endings
      .filter((ending) => /^\w*$/.test(ending))
      .map((ending) => `${this.source.path.replace(/\.\w+$/, '')}${ending}.properties`);
    const key = endings.join();
    if (this.#messages?.key !== key) {
      this.#messages = {
        key,
        all: new Map(files.filter(isFile).flatMap((file) => [...parseProperties(SourceFile.read(file))])),
      };
    }
    return this.#messages.all;
  }

  fragmentNames(): string[] {
    return Array.from(this.source.text.matchAll(/th[:-]fragment\s*=\s*["']\s*([^\s("']+)/g), (match) => match[1]);
  }

  #cut(selector: string): Piece | undefined {
    const nodes = selector ? select(this.#nodes, selector) : this.#nodes;
    const [first] = nodes;
    if (selector && !first) return undefined;
    const signature = first?.kind === 'element' ? thAttributeOf(first, 'fragment') : undefined;
    const compiled = (part: readonly Node[]): Render => deferred(() => compileNodes(part, this, this.#mode));
    return {
      parameters: signature === undefined ? undefined : (/\((.*)\)/s.exec(signature)?.[1].match(/[^\s,]+/g) ?? []),
      whole: compiled(nodes),
      content: compiled(nodes.flatMap((node) => (node.kind === 'element' ? node.children : []))),
    };
  }
}
