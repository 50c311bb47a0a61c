import { endOfExpression } from '../../../expression/expression';
import type { Diagnostic } from '../../../source/diagnostic';
import type { SourceFile } from '../../../source/source-file';
import { malformedPage } from '../problems';
import type { Attribute, El, Node, Span, Text } from './tree';

export interface Syntax {
  readonly elIgnored: boolean;
  readonly allowsDeferred: boolean;
}

const ENTITIES: Readonly<Record<string, string>> = { '&quot;': '"', '&apos;': "'", '<\\%': '<%', '%\\>': '%>' };

/** A place in a page's text, and the small things that can be read from there. */
export class Scanner {
  offset = 0;

  constructor(
    readonly source: SourceFile,
    readonly syntax: Syntax,
  ) {}

  get done(): boolean {
    return this.offset >= this.source.text.length;
  }

  fail(message: string, help: string, offset = this.offset, length?: number): Diagnostic {
    return malformedPage(message, { at: this.source.at(offset, length), help });
  }

  /** `pattern` is sticky. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.source.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.offset += match[0].length;
    return match;
  }

  /** The text up to `closer`, which is passed. `opener` is what has just been read. */
  until(closer: string, opener: string): Span {
    const { source, offset } = this;
    const end = source.text.indexOf(closer, offset);
    if (end < 0)
      throw this.fail(
        `this ${opener} is never closed`,
        `add ${closer}`,
        Math.max(0, offset - opener.length),
        opener.length,
      );
    this.offset = end + closer.length;
    return { source, offset, text: source.text.slice(offset, end) };
  }

  /** Text up to the next thing that might be markup or an expression, or else one expression. */
  textOrExpression(): Text | El {
    const { source, offset, syntax } = this;
    const opening = syntax.elIgnored ? null : this.peek(syntax.allowsDeferred ? /\$\{/y : /[$#]\{/y);
    if (opening) {
      const expression = this.#expression(source.text, offset, 0);
      this.offset += expression.text.length + 3;
      return expression;
    }
    const [written] = this.take(syntax.elIgnored ? /(?:<\\%|[^])[^<]*/y : /(?:<\\%|\\[$#]|[^])[^<$#\\]*/y)!;
    return {
      kind: 'text',
      source,
      offset,
      text: written.replace(syntax.elIgnored ? /^(<)\\(?=%)/ : /^(<)\\(?=%)|^\\(?=[$#])/, '$1'),
    };
  }

  #expression(text: string, start: number, base: number): El {
    if (text[start] === '#')
      throw this.fail(
        '#{…} is not allowed in a JSP',
        'write ${…} for an expression, or \\#{ for the text itself',
        base + start,
        2,
      );
    const end = endOfExpression(text, start + 2);
    if (end < 0)
      throw this.fail(
        'this ${ is never closed',
        'add }; inside an attribute, use the other kind of quote for a string',
        base + start,
        2,
      );
    return { kind: 'el', source: this.source, offset: base + start + 2, text: text.slice(start + 2, end) };
  }

  /** Those of a directive are `plain`, and hold no expressions. */
  attributes(plain = false): Attribute[] {
    const attributes: Attribute[] = [];
    for (let match; (match = this.take(/(\s*)([\p{L}_:][\p{L}\d_:.-]*)(\s*=\s*(["'])?)?/uy));) {
      const [, space, name, , quote] = match;
      const start = match.index + space.length;
      if (!quote)
        throw this.fail(`the attribute ${name} has no value in quotes`, `write ${name}="…"`, start, name.length);
      if (name !== 'import' && attributes.some((other) => other.name === name))
        throw this.fail(`the attribute ${name} is written twice`, 'remove one', start, name.length);
      if (!space && attributes.length > 0)
        throw this.fail(`there is no space before the attribute ${name}`, 'add one', start, name.length);
      const value = this.#value(quote, plain);
      attributes.push({ name, value, at: this.source.at(start, this.offset - start) });
    }
    this.take(/\s*/y);
    return attributes;
  }

  #value(quote: string, plain: boolean): Node[] {
    const { source, syntax } = this;
    const unquote = (text: string): string =>
      text.replace(/\\([\\"'])|&quot;|&apos;|<\\%|%\\>/g, (escape, kept?: string) => kept ?? ENTITIES[escape]);
    if (!plain && this.take(/<%=/y)) {
      const span = this.until(`%>${quote}`, '<%=');
      // Java's own escapes are meant, unless the quotes round its strings are escaped too.
      const quoted = /^[^"']*\\["']/.test(span.text);
      return [{ kind: 'expression', ...span, text: quoted ? unquote(span.text) : span.text }];
    }
    const { offset } = this;
    let end = offset;
    while (end < source.text.length && source.text[end] !== quote) end += source.text[end] === '\\' ? 2 : 1;
    if (end >= source.text.length) throw this.fail('this quote is never closed', `add ${quote}`, offset - 1);
    this.offset = end + 1;
    const text = unquote(source.text.slice(offset, end));
    if (plain || syntax.elIgnored) return [{ kind: 'text', source, offset, text }];
    const nodes: Node[] = [];
    const opening = syntax.allowsDeferred ? /(?<!\\)\$\{|$/g : /(?<!\\)[$#]\{|$/g;
    for (let from = 0; from < text.length;) {
      opening.lastIndex = from;
      const { index } = opening.exec(text)!;
      if (index > from)
        nodes.push({
          kind: 'text',
          source,
          offset: offset + from,
          text: text.slice(from, index).replace(/\\([$#])/g, '$1'),
        });
      if (index === text.length) break;
      const expression = this.#expression(text, index, offset);
      nodes.push(expression);
      from = index + expression.text.length + 3;
    }
    return nodes;
  }
}
