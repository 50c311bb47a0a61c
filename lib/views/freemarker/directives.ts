import { misfit } from '../../expression/conversions';
import type { Term } from '../../expression/expression';
import { constant } from '../../expression/syntax';
import { text } from '../../jdk/lang/objects';
import { templateFailed } from '../problems';
import { truth } from './dialect';
import type { Environment, Namespace, Signal, Statement } from './environment';
import { outputFormat } from './escaping';
import { LOOP_DIRECTIVES } from './loops';
import { defineMacro, nested } from './macro-directives';
import { add, calculate } from './operations';
import type { Block, TemplateParser } from './parser';
import { snakeCase } from './settings';
import { asBoolean, asString, Markup, same } from './values';
import { compress } from './white-space';

/** Reads the rest of a directive, after its name. */
export type Directive = (parser: TemplateParser) => Statement;

const nothing: Statement = () => {};

/** `a=1 b=2`, with or without commas. */
export function named(parser: TemplateParser): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (let found; (found = parser.match(/,?\s*([\p{L}_$](?:[\p{L}\d_$]|\\[-.:])*)\s*=(?!=)/uy));)
    terms.set(found[1].replaceAll('\\', ''), parser.expression());
  return terms;
}

export function positional(parser: TemplateParser): Term[] {
  const terms: Term[] = [];
  for (; parser.startsOperand; parser.accept(',')) terms.push(parser.expression());
  return terms;
}

export function namesAfter(parser: TemplateParser): string[] {
  const names = [parser.name()];
  while (parser.accept(',')) names.push(parser.name());
  return names;
}

const choice: Directive = (parser) => {
  const branches: [Term, Statement][] = [];
  for (let next: string | undefined = 'if'; next;) {
    const test = next === 'else' ? constant(true) : parser.value();
    const block: Block = next === 'else' ? (parser.endTag(), parser.statements()) : parser.body('elseif', 'else');
    branches.push([test, block.run]);
    next = block.next;
  }
  return (environment) => {
    for (const [test, run] of branches) if (truth(test(environment), environment)) return run(environment);
  };
};

const cases: Directive = (parser) => {
  const subject = parser.value();
  const branches: [Term | undefined, Statement][] = [];
  for (let { next } = parser.body('case', 'default'); next;) {
    const value = next === 'case' ? parser.value() : undefined;
    const block = parser.body('case', 'default');
    branches.push([value, block.run]);
    next = block.next;
  }
  return (environment) => {
    const value = subject(environment);
    const matching = branches.findIndex(([wanted]) => wanted && same(value, wanted(environment)));
    for (const [, run] of matching < 0 ? branches.filter(([wanted]) => !wanted) : branches.slice(matching)) {
      const signal = run(environment);
      if (signal) return signal === 'break' ? undefined : signal;
    }
  };
};

const UPDATES: Readonly<Record<string, typeof add>> = {
  '+': add,
  '-': (a, b) => calculate('-')(a, b),
  '*': (a, b) => calculate('*')(a, b),
  '/': (a, b) => calculate('/')(a, b),
  '%': (a, b) => calculate('%')(a, b),
};

const assigning =
  (variablesOf: (environment: Environment) => Namespace): Directive =>
  (parser) => {
    const nameOf = (): string => parser.match(/"([^"]*)"|'([^']*)'/y)?.[0].slice(1, -1) ?? parser.name();
    const assignments: [string, (environment: Environment, old: unknown) => unknown][] = [];
    do {
      const name = nameOf();
      const operator = parser.match(/[+*/%-]?=|\+\+|--/y)?.[0];
      if (!operator) {
        const { escape } = parser.escaping;
        const { run } = parser.body();
        return (environment) => {
          const captured = environment.capture(() => run(environment));
          variablesOf(environment).set(name, escape ? new Markup(captured) : captured);
        };
      }
      const value = operator.endsWith('=') ? parser.value() : constant(1);
      assignments.push([
        name,
        operator === '='
          ? value
          : (environment, old) => UPDATES[operator[0]](old ?? null, value(environment), environment),
      ]);
      parser.accept(',');
    } while (!parser.atTagEnd && !parser.peek(/in\b/y));
    const target = parser.match(/in\b/y) && parser.value();
    parser.endTag();
    return (environment) => {
      const variables = target ? target(environment) : variablesOf(environment);
      if (!(variables instanceof Map)) throw misfit(variables, 'a namespace');
      for (const [name, value] of assignments) variables.set(name, value(environment, variables.get(name)));
    };
  };

export function requireInside(parser: TemplateParser, outer: RegExp, what: string): void {
  if (!parser.isInside(outer)) throw parser.malformed(`this directive belongs inside ${what}`, `move it into ${what}`);
}

/** A directive with an optional value and no body. */
function withValue(parser: TemplateParser, run: (environment: Environment, value: unknown) => Signal): Statement {
  const value = parser.atTagEnd ? undefined : parser.expression();
  parser.endTag();
  return (environment) => run(environment, value?.(environment));
}

const include: Directive = (parser) => {
  const name = parser.value();
  const options = named(parser);
  const unknown = [...options.keys()].find((option) => !/^(parse|encoding|ignore_?missing)$/i.test(option));
  if (unknown)
    throw parser.malformed(`<#include> has no option ${unknown}`, 'it has parse, encoding and ignore_missing');
  parser.endTag();
  return (environment) => {
    const option = (key: string): unknown => options.get(key)?.(environment);
    const template = parser.template.neighbour(asString(name(environment)), environment, {
      parses: asBoolean(option('parse') ?? true),
      encoding: option('encoding') as string | undefined,
      optional: asBoolean(option('ignore_missing') ?? option('ignoreMissing') ?? false),
    });
    template?.runIn(environment);
  };
};

const header: Directive = (parser) => {
  for (const [written, term] of named(parser)) {
    const [name, value] = [snakeCase(written), term.constant?.value];
    if (name === 'output_format') parser.escaping = { ...parser.escaping, ...outputFormat(text(value)) };
    else if (name === 'auto_esc')
      parser.escaping = { ...parser.escaping, auto: parser.escaping.auto && value === true };
    else if (name === 'strip_whitespace') parser.strips = value === true;
    else if (name !== 'encoding' && name !== 'strict_syntax')
      throw parser.malformed(`beanery has no <#ftl> option ${written}`, 'remove it');
  }
  parser.endTag();
  const lineEnd = /[ \t]*(\r\n?|\n)|/y;
  lineEnd.lastIndex = parser.offset;
  parser.offset += lineEnd.exec(parser.text)![0].length;
  return nothing;
};

const verbatim =
  (name: string, writes: boolean): Directive =>
  (parser) => {
    parser.endTag();
    const closing = new RegExp(`[<[]/#${name}\\s*${parser.closer}`, 'gi');
    closing.lastIndex = parser.offset;
    const end = closing.exec(parser.text);
    if (!end) throw parser.malformed(`<#${name}> is never closed`, `add </#${name}>`);
    const statement = writes ? parser.literal(end.index) : nothing;
    parser.offset = closing.lastIndex;
    return statement;
  };

const bare: Directive = (parser) => (parser.endTag(), nothing);

export const DIRECTIVES: Readonly<Record<string, Directive>> = {
  ...LOOP_DIRECTIVES,
  if: choice,
  switch: cases,
  assign: assigning(({ place }) => place.namespace),
  global: assigning(({ globals }) => globals),
  local(parser) {
    requireInside(parser, /^(macro|function)$/, 'a <#macro> or a <#function>');
    return assigning(({ place }) => place.call!.locals)(parser);
  },
  macro: (parser) => defineMacro(parser, false),
  function: (parser) => defineMacro(parser, true),
  nested: (parser) => nested(parser),
  return(parser) {
    requireInside(parser, /^(macro|function)$/, 'a <#macro> or a <#function>');
    return withValue(parser, ({ place }, value) => ((place.call!.result = value), 'return'));
  },
  stop: (parser) =>
    withValue(parser, (_, reason = 'the template stopped itself') => {
      throw templateFailed(text(reason), { help: 'see the condition round this <#stop>' });
    }),
  include,
  import(parser) {
    const name = parser.value();
    parser.expect('as');
    const variable = parser.name();
    parser.endTag();
    return (environment) =>
      parser.template.neighbour(asString(name(environment)), environment)!.importInto(environment, variable);
  },
  setting(parser) {
    const changes = named(parser);
    parser.endTag();
    return (environment) => {
      for (const [name, value] of changes)
        environment.settings = environment.settings.with(name, text(value(environment)));
    };
  },
  attempt(parser) {
    const { run, next } = parser.body('recover');
    const recover = next ? parser.body().run : nothing;
    return (environment) => {
      const { output } = environment;
      try {
        return run(environment);
      } catch (error) {
        environment.output = output;
        environment.globals.set('.error', (error as Error).message);
        return recover(environment);
      }
    };
  },
  compress(parser) {
    const { run } = parser.body();
    return (environment) => {
      const compressed = compress(environment.capture(() => run(environment)));
      environment.output += compressed;
    };
  },
  escape(parser) {
    const name = parser.name();
    parser.expect('as');
    return parser.bodyEscaping({ wrappers: [{ name, term: parser.value() }, ...parser.escaping.wrappers] });
  },
  noescape: (parser) => parser.bodyEscaping({ wrappers: parser.escaping.wrappers.slice(1) }),
  autoesc: (parser) => parser.bodyEscaping({ auto: true }),
  noautoesc: (parser) => parser.bodyEscaping({ auto: false }),
  outputformat: (parser) => parser.bodyEscaping(outputFormat(text(parser.expression().constant?.value))),
  ftl: header,
  noparse: verbatim('noparse', true),
  comment: verbatim('comment', false),
  flush: bare,
  t: bare,
  lt: bare,
  rt: bare,
  nt: bare,
};
