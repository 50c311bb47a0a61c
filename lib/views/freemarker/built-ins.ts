import { misfit } from '../../expression/conversions';
import type { Scope, Term } from '../../expression/expression';
import { sizeOf } from '../../expression/members';
import { isNumber, long, negate, compareNumbers, toBigInt, toDecimal, toDouble } from '../../expression/numbers';
import { NAME } from '../../expression/parser';
import { constant, evaluateAll, locating } from '../../expression/syntax';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { RoundingMode } from '../../jdk/math/rounding-mode';
import { didYouMean } from '../../source/suggest';
import { escapeMarkup } from '../escapes';
import { DATE_BUILT_INS } from './date-built-ins';
import { type ExpressionParser, present, tolerant } from './dialect';
import type { Environment, Round } from './environment';
import { Macro } from './macro';
import { SEQUENCE_BUILT_INS } from './sequence-built-ins';
import { computerText, snakeCase } from './settings';
import { STRING_BUILT_INS } from './string-built-ins';
import {
  asBoolean,
  asDate,
  asFlag,
  asInt,
  asNumber,
  asSequence,
  asString,
  isDate,
  isHash,
  isSequence,
  isString,
  listedEntries,
  Markup,
  Match,
  NOTHING,
  same,
  wholeMatches,
} from './values';

export type BuiltIn<T = unknown> = (value: T, args: unknown[], environment: Environment) => unknown;

const rounded =
  (mode: () => RoundingMode, shift = '0'): BuiltIn =>
  (value) =>
    long(toBigInt(toDecimal(asNumber(value)).add(new BigDecimal(shift)).setScale(0, mode())));
const truncated: BuiltIn = (value) => (isDate(value) ? asDate(value).getTime() : long(toBigInt(asNumber(value))));

function letters(value: unknown): string {
  const number = asInt(value);
  return (number > 26 ? letters(Math.floor((number - 1) / 26)) : '') + String.fromCharCode(97 + ((number - 1) % 26));
}

const formatted: BuiltIn = (given, args, { settings }) => {
  const value = asFlag(given);
  const pattern = args.length > 0 ? asString(args[0]) : undefined;
  if (typeof value === 'boolean')
    return args.length > 1 ? args[value ? 0 : 1] : (settings.booleanText(value) ?? String(value));
  if (isNumber(value)) return settings.numberText(value, pattern);
  if (isDate(value)) return settings.dateText(value, pattern);
  if (pattern !== undefined)
    throw misfit(value, 'a number or a date', 'call its own format method, or convert it in the controller');
  return settings.text(value);
};

const escaped: BuiltIn = (value, _, { settings }) =>
  value instanceof Markup ? value : new Markup(escapeMarkup(settings.text(value)));

const forComputers: BuiltIn = (given, args, environment) => {
  const value = asFlag(given);
  if (isString(value)) return `"${STRING_BUILT_INS.json_string(asString(value), args, environment) as string}"`;
  return typeof value === 'boolean' ? String(value) : computerText(asNumber(value));
};

const GENERAL: Readonly<Record<string, BuiltIn>> = {
  ...DATE_BUILT_INS,
  string: formatted,
  c: forComputers,
  groups(value) {
    const match = value instanceof Match ? value : wholeMatches.get(value as object);
    if (!match) throw misfit(value, 'a match', 'use it on what ?matches gives, where that is true');
    return match.groups;
  },
  size: (value) => (value === NOTHING ? 0 : (sizeOf(value as {}) ?? asSequence(value).length)),
  keys: (value, _, { settings }) => listedEntries(value, settings).map(([key]) => key),
  values: (value, _, { settings }) => listedEntries(value, settings).map(([, item]) => item),
  switch: (value, args) => {
    const index = args.findIndex((each, at) => at % 2 === 0 && (at === args.length - 1 || same(value, each)));
    if (index < 0) throw misfit(value, 'one of the cases', 'add a default as the last argument');
    return args[Math.min(index + 1, args.length - 1)];
  },
  abs: (value) => (compareNumbers(asNumber(value), 0) < 0 ? negate(value) : value),
  round: rounded(() => RoundingMode.FLOOR, '0.5'),
  floor: rounded(() => RoundingMode.FLOOR),
  ceiling: rounded(() => RoundingMode.CEILING),
  int: truncated,
  long: truncated,
  short: (value) => (asInt(value) << 16) >> 16,
  byte: (value) => (asInt(value) << 24) >> 24,
  double: (value) => toDouble(asNumber(value)),
  float: (value) => toDouble(asNumber(value)),
  is_nan: (value) => Number.isNaN(toDouble(asNumber(value))),
  is_infinite: (value) => Math.abs(toDouble(asNumber(value))) === Infinity,
  lower_abc: letters,
  upper_abc: (value) => letters(value).toUpperCase(),
  no_esc: (value, _, { settings }) => (value instanceof Markup ? value : new Markup(settings.text(value))),
  esc: escaped,
  markup_string: (value, args, environment) => (escaped(value, args, environment) as Markup).markup,
  is_string: isString,
  is_number: isNumber,
  is_boolean: (value) => typeof asFlag(value) === 'boolean',
  is_date: isDate,
  is_date_like: isDate,
  is_sequence: isSequence,
  is_collection: isSequence,
  is_enumerable: isSequence,
  is_indexable: isSequence,
  is_hash: (value) => isHash(value) || (typeof value === 'object' && isString(value)),
  is_hash_ex: isHash,
  is_macro: (value) => value instanceof Macro,
  is_directive: (value) => value instanceof Macro,
  is_markup_output: (value) => value instanceof Markup,
};

/** These take a missing value. */
const OF_MISSING: Readonly<Record<string, BuiltIn>> = {
  cn: (value, args, environment) => (value === null ? 'null' : forComputers(value, args, environment)),
  exists: (value) => value !== null,
  if_exists: (value) => value ?? NOTHING,
  default: (value, args) => value ?? args.find((each) => each !== null) ?? null,
  has_content: (value) => {
    const content = value instanceof Markup ? value.markup : value;
    return content !== null && content !== '' && content !== NOTHING && sizeOf(content as {}) !== 0;
  },
};

const OF_LOOP_VARIABLES: Readonly<Record<string, BuiltIn<Round>>> = {
  index: ({ index }) => index,
  counter: ({ index }) => index + 1,
  has_next: ({ hasNext }) => hasNext,
  is_first: ({ index }) => index === 0,
  is_last: ({ hasNext }) => !hasNext,
  is_odd_item: ({ index }) => index % 2 === 0,
  is_even_item: ({ index }) => index % 2 === 1,
  item_parity: ({ index }) => (index % 2 ? 'even' : 'odd'),
  item_parity_cap: ({ index }) => (index % 2 ? 'Even' : 'Odd'),
  item_cycle: ({ index }, args) => args[index % args.length],
};

function roundOf(name: string | undefined, scope: Scope): Round {
  for (let round = (scope as Environment).place.round; round; round = round.outer)
    if (round.names.includes(name!)) return round;
  throw misfit(name ?? 'this', 'a loop variable', 'use it on the name after "as" of a <#list>');
}

/** What follows a `?`. */
export function builtIn(parser: ExpressionParser, operand: Term, start: number): Term {
  const value = present(parser, operand, start, parser.offset - 1);
  const nameStart = parser.skipSpace();
  const name = snakeCase(parser.name());
  checkEscaping(parser, name, nameStart);
  const applied = <T>(table: Readonly<Record<string, BuiltIn<T>>>, subject: (scope: Scope) => T): Term | undefined => {
    if (!Object.hasOwn(table, name)) return undefined;
    const apply = table[name];
    const args = apply.length > 1 ? argumentsOf(parser, name) : [];
    return locating(
      parser.since(start),
      (scope) => apply(subject(scope), evaluateAll(args, scope), scope as Environment) ?? null,
    );
  };
  if (name === 'then') {
    const [yes, no] = argumentsOf(parser, name);
    if (!no) throw parser.fail('?then takes two values', nameStart, 'write ?then(whenTrue, whenFalse)');
    return (scope) => (asBoolean(value(scope)) ? yes : no)(scope);
  }
  const term =
    applied(GENERAL, value) ??
    applied(STRING_BUILT_INS, (scope) => (scope as Environment).settings.text(value(scope))) ??
    applied(SEQUENCE_BUILT_INS, (scope) => asSequence(value(scope))) ??
    applied(OF_MISSING, tolerant(operand)) ??
    applied(OF_LOOP_VARIABLES, (scope) => roundOf(operand.identifier, scope));
  if (term) return term;
  const names = [GENERAL, STRING_BUILT_INS, SEQUENCE_BUILT_INS, OF_MISSING, OF_LOOP_VARIABLES].flatMap(Object.keys);
  throw parser.fail(
    `beanery has no built-in ?${name}`,
    nameStart,
    didYouMean(name, names) ?? 'work the value out in the controller',
  );
}

/** As FreeMarker does, refuses what would escape twice, or mark as markup where there is none. */
function checkEscaping(parser: ExpressionParser, name: string, start: number): void {
  if (!parser.escaping) return;
  const { escape, auto } = parser.escaping;
  if (escape && auto && /^(html|xhtml|xml|rtf|web_safe)$/.test(name)) {
    throw parser.fail(`?${name} would escape a second time here`, start, 'remove it: this template escapes by itself');
  }
  if (!escape && /^(no_)?esc$/.test(name)) {
    throw parser.fail(
      `?${name} needs an output format of markup`,
      start,
      'remove it, or begin with <#ftl output_format="HTML">',
    );
  }
}

/** A format may also follow as `.name` or `["pattern"]`. */
function argumentsOf(parser: ExpressionParser, name: string): Term[] {
  if (parser.text[parser.offset] === '(' && parser.accept('(')) return parser.arguments();
  if (!/^(string|date|time|datetime)$/.test(name)) return [];
  if (parser.match(/\.(?!\.)/y)) return [constant(parser.name(NAME))];
  return parser.text[parser.offset] === '[' && parser.accept('[') ? parser.arguments(']') : [];
}
