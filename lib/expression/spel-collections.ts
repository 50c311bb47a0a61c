// SpEL's indexing, selection, projection and inline collections.
import { text } from '../jdk/lang/objects';
import { LinkedHashMap } from '../jdk/util/hash-map';
import { elementsOf, entriesOf } from '../jdk/util/interop';
import type { JavaMap } from '../jdk/util/map';
import { Type } from '../reflect/type';
import { convert, misfit } from './conversions';
import { type Infix, type Term } from './expression';
import { entryOf, itemOf, requireProperty, shapeOf, sizeOf, writeMember } from './members';
import { type Parser } from './parser';
import { nullInExpression, wrongOperand } from './problems';
import { SPEL, truth } from './spel';
import { constant, index, innerScope, listOf, locating, POWER } from './syntax';

export function item(target: unknown, key: unknown): unknown {
  if (target === null)
    throw nullInExpression('there is nothing to index: the value is null', { help: 'test it for null first' });
  const shape = shapeOf(target as {});
  if (shape === 'map' || shape === 'record') return entryOf(target as {}, key) ?? null;
  if (shape === 'bean' && typeof target !== 'string') return requireProperty(target as {}, text(key), SPEL);
  const position = convert(key, Type.of('int')) as number;
  const found =
    typeof target === 'string'
      ? target[position]
      : itemOf(shape === 'collection' ? [...elementsOf(target)!] : (target as {}), position);
  if (found === undefined) throw wrongOperand(`there is no item ${position}`, { help: 'check the size first' });
  return found;
}

export const write = (target: {}, key: unknown, value: unknown): void => writeMember(target, key, value, SPEL);

/** A bare name between brackets is a key as it stands when a map is indexed, and a variable otherwise. */
export const brackets: Infix = {
  power: POWER.postfix,
  parse(parser, left, start) {
    const name = parser.peek(/(?!(?:true|false|null)\b)([\p{L}_$][\p{L}\p{N}_$]*)\s*\]/uy)?.[1];
    const byValue = index(item, write).parse(parser, left, start);
    if (name === undefined) return byValue;
    return (scope) => {
      const target = left(scope);
      return target !== null && /map|record/.test(shapeOf(target as {})) ? item(target, name) : byValue(scope);
    };
  },
};

/** Projection and selection: `pick` gets the items and a way to evaluate the bracketed part on one. */
function overItems(
  pick: (items: unknown[], each: (item: unknown) => unknown, source: {}) => unknown,
  safe = false,
): Infix {
  const parse: Infix['parse'] = (parser, left, start) => {
    const body = parser.expression();
    parser.expect(']');
    return locating(parser.since(start), (scope) => {
      const source = left(scope);
      if (source === null && safe) return null;
      if (source === null || sizeOf(source as {}) === undefined)
        throw misfit(source, 'a collection, an array or a map');
      const isMap = /map|record/.test(shapeOf(source as {}));
      const items = [...elementsOf(isMap ? mapOf(entriesOf(source)!).entrySet() : source)!];
      return pick(items, (current) => body(innerScope(scope, () => undefined, current)), source as {});
    });
  };
  return { power: POWER.postfix, parse };
}

function mapOf(entries: Iterable<readonly [unknown, unknown]>): JavaMap<unknown, unknown> {
  const map = new LinkedHashMap<unknown, unknown>();
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

/** The chosen items, in the kind of container that they came from. */
function like(source: {}, items: unknown[]): unknown {
  if (!/map|record/.test(shapeOf(source))) return Array.isArray(source) ? items : listOf(items);
  return mapOf(
    items.map((entry) => [requireProperty(entry as {}, 'key', SPEL), requireProperty(entry as {}, 'value', SPEL)]),
  );
}

const PICKS: Record<string, Parameters<typeof overItems>[0]> = {
  '.![': (items, each, source) => (Array.isArray(source) ? items.map(each) : listOf(items.map(each))),
  '.?[': (items, each, source) =>
    like(
      source,
      items.filter((one) => truth(each(one))),
    ),
  '.^[': (items, each) => items.find((one) => truth(each(one))) ?? null,
  '.$[': (items, each) => items.findLast((one) => truth(each(one))) ?? null,
};

/** Each also has a form with `?` before it, which lets null pass. */
export const SELECTIONS: Record<string, Infix> = Object.fromEntries(
  Object.entries(PICKS).flatMap(([token, pick]) => [
    [token, overItems(pick)],
    [`?${token}`, overItems(pick, true)],
  ]),
);

export function braces(parser: Parser): Term {
  if (parser.match(/:\s*\}/y)) return () => mapOf([]);
  const pairs = parser.list('}', () => {
    const key = parser.expression();
    return parser.accept(':') ? [key.identifier ? constant(key.identifier) : key, parser.expression()] : [key];
  });
  if (pairs.length === 0 || pairs.some((pair) => pair.length === 1))
    return (scope) => listOf(pairs.map(([one]) => one(scope)));
  return (scope) => mapOf(pairs.map(([key, value]) => [key(scope), value(scope)]));
}
