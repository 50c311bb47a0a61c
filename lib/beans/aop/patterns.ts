import { ANNOTATION_TYPE } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { OBJECT } from '../definitions/registry';

export type TypePattern = (type: Class) => boolean;

/** `*` is any part of one name, and `..` any number of packages. */
export function namePattern(pattern: string): RegExp {
  const parts: Readonly<Record<string, string>> = { '..': '\\.(?:[^.]+\\.)*', '*': '[^.]*' };
  return new RegExp(`^${pattern.replace(/\.\.|[^\p{L}\p{N}_]/gu, (part) => parts[part] ?? `\\${part}`)}$`);
}

/** AspectJ's pattern for a type: `*`, `com.shop..*Service`, `Storage+`, `String[]`, `!void`. */
export function typePattern(written: string, packageName = ''): TypePattern {
  const pattern = written.trim().replace(/<.*>/, '').replaceAll('$', '.');
  if (pattern === '*') return () => true;
  if (pattern.startsWith('!')) {
    const inner = typePattern(pattern.slice(1), packageName);
    return (type) => !inner(type);
  }
  if (/(\[\]|\.\.\.)$/.test(pattern)) {
    const element = typePattern(pattern.replace(/(\[\]|\.\.\.)$/, ''), packageName);
    return ({ component }) => component !== undefined && element(component);
  }
  const name = pattern.replace(/\+$/, '');
  const spellings = name.includes('.') ? [name] : [name, `java.lang.${name}`, `${packageName}.${name}`];
  const expressions = spellings.map(namePattern);
  const matches = (type: Class): boolean =>
    expressions.some((expression) => expression.test(type.name.replaceAll('$', '.')));
  return pattern.endsWith('+') ? (type) => [...type.ancestors.values(), Class.forName(OBJECT)].some(matches) : matches;
}

/** Lines patterns up with `count` things, where `..` takes any number. Gives each pattern's index, or nothing. */
export function align(
  patterns: readonly string[],
  count: number,
  fits: (pattern: number, index: number) => boolean,
): Map<number, number> | undefined {
  const failed = new Set<string>();
  const from = (pattern: number, index: number): Map<number, number> | undefined => {
    if (pattern === patterns.length) return index === count ? new Map() : undefined;
    if (index > count || failed.has(`${pattern} ${index}`)) return undefined;
    failed.add(`${pattern} ${index}`);
    if (patterns[pattern] === '..') return from(pattern + 1, index) ?? from(pattern, index + 1);
    return index < count && fits(pattern, index) ? from(pattern + 1, index + 1)?.set(pattern, index) : undefined;
  };
  return from(0, 0);
}

const MODIFIERS = ['public', 'protected', 'private', 'static', 'final', 'synchronized'];

/** What stands in `execution(…)`, or `undefined` if it is not a method pattern. */
export function methodPattern(written: string, packageName: string): ((method: Method) => boolean) | undefined {
  const [, head, list] = /^([^()]*)\(([^()]*)\)$/.exec(written.trim()) ?? [];
  const words =
    head
      ?.trim()
      .replace(/<[^]*>/, '')
      .replace(/!\s+/g, '!')
      .split(/\s+/) ?? [];
  const [returned, qualified] = words.splice(-2);
  if (!qualified || !words.every((word) => /^!?@/.test(word) || MODIFIERS.includes(word.replace('!', ''))))
    return undefined;

  const dot = qualified.lastIndexOf('.');
  const owner =
    dot < 0 ? '*' : qualified[dot - 1] === '.' ? `${qualified.slice(0, dot + 1)}*` : qualified.slice(0, dot);
  const [isOwner, isReturned, name] = [
    typePattern(owner, packageName),
    typePattern(returned, packageName),
    namePattern(qualified.slice(dot + 1)),
  ];
  const parameters = list.trim() ? list.split(/,(?![^<]*>)/).map((each) => each.trim()) : [];
  const types = parameters.map((each) => typePattern(each, packageName));
  const has = (method: Method, word: string): boolean => {
    if (word.startsWith('!')) return !has(method, word.slice(1));
    if (!word.startsWith('@')) return (method.declaration.visibility ?? 'public') === word;
    return method.declaredAnnotations.some((each) =>
      typePattern(word.slice(1), packageName)(Class.forName(each[ANNOTATION_TYPE].javaName)),
    );
  };
  // A method is also the method of each class or interface whose method it overrides.
  return (method) =>
    name.test(method.name) &&
    words.every((word) => has(method, word)) &&
    [method, ...(method.overridden as Method[])].some(
      (each) => isOwner(each.declaringClass) && isReturned(each.returns.raw),
    ) &&
    align(parameters, method.parameters.length, (pattern, index) =>
      types[pattern](method.parameters[index].type.raw),
    ) !== undefined;
}
