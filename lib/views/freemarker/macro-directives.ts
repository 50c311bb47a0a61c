// The directives that define and call macros and functions.
import type { Term } from '../../expression/expression';
import { evaluateAll } from '../../expression/syntax';
import { HashMap } from '../../jdk/util/hash-map';
import { escapeXml } from '../escapes';
import { templateFailed } from '../problems';
import { IDENTIFIER } from './dialect';
import { named, namesAfter, positional, requireInside } from './directives';
import type { Statement } from './environment';
import { Macro, XmlEscape } from './macro';
import { propertyOf } from './operations';
import type { TemplateParser } from './parser';
import { compress } from './white-space';

export function defineMacro(parser: TemplateParser, isFunction: boolean): Statement {
  const name = parser.name();
  const parameters = new Map<string, Term | undefined>();
  let rest: string | undefined;
  parser.accept('(');
  for (; parser.peek(IDENTIFIER); parser.accept(',')) {
    const parameter = parser.name();
    if (parser.accept('...')) rest = parameter;
    else parameters.set(parameter, parser.accept('=') ? parser.expression() : undefined);
  }
  parser.accept(')');
  parser.macros.push({ name, isFunction, parameters, rest, body: parser.body().run });
  return () => {};
}

/** `<@name …>` */
export function callMacro(parser: TemplateParser, written: string): Statement {
  const [first, ...path] = written.split('.');
  // A macro that takes any names gets them in a HashMap's order.
  const hashed = new HashMap<string, Term>();
  for (const [name, term] of named(parser)) hashed.put(name, term);
  const byName = [...hashed];
  const byPosition = byName.length > 0 ? [] : positional(parser);
  const names = parser.accept(';') ? namesAfter(parser) : [];
  const { run } = parser.body();
  return (environment) => {
    const macro = path.reduce((value, name) => value && propertyOf(value, name)(value), environment.lookup(first));
    const args =
      byName.length > 0
        ? new Map(byName.map(([name, term]) => [name, term(environment)]))
        : evaluateAll(byPosition, environment);
    if (macro instanceof Macro && !macro.isFunction)
      return void macro.call(environment, args, { run, names, place: environment.place });
    const filter = macro instanceof XmlEscape ? escapeXml : macro === null ? FILTERS.get(written) : undefined;
    if (!filter) {
      throw templateFailed(`there is no macro ${written}`, {
        help: 'define it with <#macro>, or <#import> the template that has it',
      });
    }
    const filtered = filter(environment.capture(() => run(environment)));
    const joinsLines = args instanceof Map && args.get('single_line') === true;
    environment.output += joinsLines ? filtered.replace(/\r\n?|\n/g, ' ') : filtered;
  };
}

/** What every configuration has, to be called as a macro on its body. */
const FILTERS = new Map<string, (body: string) => string>([
  ['compress', (body) => compress(body)],
  ['xml_escape', (body) => escapeXml(body)],
  ['html_escape', (body) => escapeXml(body).replaceAll('&apos;', "'")],
]);

export function nested(parser: TemplateParser): Statement {
  requireInside(parser, /^macro$/, 'a <#macro>');
  const args = positional(parser);
  parser.endTag();
  return (environment) => {
    const { run, names, place } = environment.place.call!.body!;
    environment.binding(names, evaluateAll(args, environment), () => run(environment), place);
  };
}
