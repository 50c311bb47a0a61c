import { located } from '../../expression/parser';
import { type Diagnostic, warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { SourceFile } from '../../source/source-file';
import { didYouMean } from '../../source/suggest';
import { malformedTemplate } from '../problems';
import { ExpressionParser, FTL, TAG_ENDS } from './dialect';
import { DIRECTIVES } from './directives';
import type { Statement } from './environment';
import type { Escaping } from './escaping';
import type { MacroDefinition } from './macro';
import { callMacro } from './macro-directives';
import type { FreeMarkerTemplate } from './template';
import { asNumber, Markup } from './values';
import type { Outline } from './white-space';

export interface Block {
  readonly run: Statement;
  /** The directive that ended it, or `undefined` for the closing tag. */
  readonly next?: string;
}

const DEEPEST_DIRECTIVE = 200;
const ANGLE_MARK = /[$#]\{|<#--|<(\/?)(?:#([a-zA-Z_]+)|@((?:[\p{L}\d_$.]|\\[-:])*))/gu;
const SQUARE_MARK = new RegExp(ANGLE_MARK.source.replaceAll('<', '\\['), 'gu');

/** Reads a template into statements. Each directive's own function calls back for its parameters and its body. */
export class TemplateParser extends ExpressionParser {
  readonly outline: Outline[] = [];
  readonly macros: MacroDefinition[] = [];
  declare escaping: Escaping;
  strips = true;
  /** The directives that are open, outermost first. */
  readonly #open: { name: string; start: number; children: Outline[] }[] = [];

  constructor(
    readonly source: SourceFile,
    readonly template: FreeMarkerTemplate,
    format: Pick<Escaping, 'escape' | 'auto'>,
    square: boolean,
  ) {
    super(FTL, source.text);
    this.escaping = { ...format, wrappers: [] };
    this.closer = square ? ']' : '>';
  }

  override position(offset: number, length?: number): Position {
    return this.source.at(offset, length);
  }

  malformed(message: string, help: string, start = this.#open.at(-1)!.start): Diagnostic {
    return malformedTemplate(message, { at: this.position(start, Math.max(1, this.offset - start)), help });
  }

  isInside(names: RegExp): boolean {
    return this.#open.slice(0, -1).some(({ name }) => names.test(name));
  }

  get atTagEnd(): boolean {
    return this.peek(TAG_ENDS[this.closer]) !== undefined;
  }

  /** Takes the end of a tag, and says whether it was `/>`. */
  endTag(): boolean {
    const end = this.match(TAG_ENDS[this.closer]);
    if (!end) throw this.unexpected(`${this.closer} to end the tag`);
    return end[0].startsWith('/');
  }

  /** Takes the end of a tag and all up to its closing tag, or up to one of the directives `dividers`. */
  body(...dividers: string[]): Block {
    return this.endTag() && dividers.length === 0 ? { run: () => {} } : this.statements(dividers);
  }

  /** A body in which `${…}` is escaped in another way. */
  bodyEscaping(change: Partial<Escaping>): Statement {
    const before = this.escaping;
    this.escaping = { ...before, ...change };
    const { run } = this.body();
    this.escaping = before;
    return run;
  }

  /** Text up to `end`, as it stands. */
  literal(end: number): Statement {
    const start = this.offset;
    this.offset = end;
    const node = this.#note('text', start);
    node.text = this.text.slice(start, end);
    return (environment) => void (environment.output += node.text);
  }

  statements(dividers: readonly string[] = []): Block {
    const all: Statement[] = [];
    const run: Statement = (environment) => {
      for (const statement of all) {
        const signal = statement(environment);
        if (signal) return signal;
      }
    };
    const open = this.#open.at(-1);
    for (;;) {
      const marks = this.closer === '>' ? ANGLE_MARK : SQUARE_MARK;
      marks.lastIndex = this.offset;
      const found = marks.exec(this.text);
      const start = found?.index ?? this.text.length;
      if (start > this.offset) all.push(this.literal(start));
      if (!found) {
        if (!open) return { run };
        this.offset = open.start + open.name.length + 2;
        throw this.malformed(`${tagName(open.name)} is never closed`, `add ${tagName(open.name, '/')}`);
      }
      const [mark, closes, written, macro] = found;
      const name = written?.toLowerCase() ?? `@${macro?.replaceAll('\\', '')}`;
      this.offset = start + mark.length;
      if (mark.endsWith('#--')) this.#comment(start);
      else if (mark === '${') all.push(this.#guarded(this.#interpolation(start), start));
      else if (mark === '#{') all.push(this.#guarded(this.#numberInterpolation(start), start));
      else if (open?.name === 'sep' && (closes ? name !== 'sep' : name === 'else')) {
        // <#sep> needs no closing tag.
        this.offset = start;
        return { run };
      } else if (closes) {
        if (name !== open?.name && !(name === '@' && open?.name.startsWith('@'))) {
          throw this.malformed(
            `${tagName(name, '/')} closes nothing`,
            open ? `close ${tagName(open.name)} first` : 'remove it',
            start,
          );
        }
        this.endTag();
        return { run };
      } else if (dividers.includes(name)) {
        this.#note(name, start);
        this.inTag = true;
        return { run, next: name };
      } else all.push(this.#guarded(this.#directive(name, start), start));
    }
  }

  #note(name: string, start: number, children: Outline[] = []): Outline {
    const { line, column } = this.source.at(start);
    const lastLine = this.source.at(this.offset - 1).line;
    const node = { name, children, text: '', firstLine: line, lastLine, startsLine: column === 1 };
    (this.#open.at(-1)?.children ?? this.outline).push(node);
    return node;
  }

  #comment(start: number): void {
    const end = this.text.indexOf(`--${this.closer}`, this.offset);
    if (end < 0) throw this.malformed('this comment is never closed', `end it with --${this.closer}`, start);
    this.offset = end + 3;
    this.#note('comment', start);
  }

  #interpolation(start: number): Statement {
    const { auto, escape, wrappers } = this.escaping;
    this.inTag = false;
    const term = wrappers.length > 0 ? this.expression() : this.value();
    this.expect('}');
    this.#note('value', start);
    return (environment) => {
      let value = term(environment);
      for (const wrapper of wrappers)
        value = environment.binding([wrapper.name], [value], () => wrapper.term(environment));
      if (value instanceof Markup) environment.output += value.markup;
      else
        environment.output +=
          auto && escape ? escape(environment.settings.text(value)) : environment.settings.text(value);
    };
  }

  /** The old `#{number; m1M3}`, with the fewest and the most decimals. */
  #numberInterpolation(start: number): Statement {
    this.inTag = false;
    const term = this.value();
    const digits = this.match(/;\s*(?:[mM]\d\d?){1,2}/y)?.[0] ?? 'm0M50';
    const [fewest, most] = [/m(\d+)/, /M(\d+)/].map((bound) =>
      Number((bound.exec(digits) ?? /(\d+)/.exec(digits)!)[1]),
    );
    const pattern = most > 0 ? `0.${'0'.repeat(fewest).padEnd(most, '#')}` : '0';
    this.expect('}');
    this.#note('value', start);
    return (environment) => {
      const number = asNumber(term(environment));
      environment.output += environment.settings.numberText(number, pattern);
    };
  }

  #directive(name: string, start: number): Statement {
    const children: Outline[] = [];
    if (this.#open.push({ name, start, children }) > DEEPEST_DIRECTIVE) {
      throw this.malformed(
        `directives nest more than ${DEEPEST_DIRECTIVE} deep`,
        'add the closing tags that are missing',
      );
    }
    if (!name.startsWith('@') && !Object.hasOwn(DIRECTIVES, name)) {
      const isDivider = /^(else|elseif|case|default|recover)$/.test(name);
      throw this.malformed(
        isDivider ? `<#${name}> does not belong here` : `beanery has no directive <#${name}>`,
        didYouMean(name, Object.keys(DIRECTIVES)) ?? 'check the tags round it',
      );
    }
    this.inTag = true;
    let statement: Statement;
    try {
      statement = name.startsWith('@') ? callMacro(this, name.slice(1)) : DIRECTIVES[name](this);
    } catch (error) {
      throw located(error, this.since(start));
    }
    this.#open.pop();
    this.#note(children.length > 0 && /^(assign|local|global)$/.test(name) ? 'capture' : name, start, children);
    return statement;
  }

  #guarded(statement: Statement, start: number): Statement {
    const where = this.since(start);
    return (environment) => {
      try {
        return statement(environment);
      } catch (error) {
        if (environment.settings.values.template_exception_handler !== 'ignore') throw located(error, where);
        warn(located(error, where));
      }
    };
  }
}

const tagName = (name: string, slash = ''): string => `<${slash}${name.startsWith('@') ? name : `#${name}`}>`;
