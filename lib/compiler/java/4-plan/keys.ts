import { capitalize } from '../../../reflect/property';
import { overriddenBy } from '../2-declare/relations';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, FieldSymbol, Member, MethodSymbol } from '../2-declare/symbols';
import { describe, erasure, type JavaType } from '../2-declare/types';
import { Groups } from './groups';

/** The JavaScript name of each member that cannot keep its own, by its id. */
export type Keys = Record<string, string>;

const RESERVED = ['constructor', '__proto__', 'then', 'toJSON', 'toString', 'equals', 'hashCode'];
const RESERVED_STATIC = [
  'name',
  'length',
  'prototype',
  'constructor',
  'call',
  'apply',
  'bind',
  'caller',
  'toString',
  'arguments',
  '__proto__',
];
const RESERVED_IN_ERRORS = ['message', 'name', 'stack', 'cause'];

export const keyOf = (member: Member, keys: Keys): string => member.key ?? keys[member.id] ?? member.name;

/**
 * JavaScript has one name space for an object's fields and methods, private ones included, and no overloads.
 * A method shares its key with what it overrides; of other namesakes the first keeps the name.
 */
export function assignKeys(classes: readonly SourceClass[], keys: Keys = {}): Keys {
  const families = new Groups<Member>();
  const imposed = new Map<Member, string>();
  const descendants = new Map<ClassSymbol, SourceClass[]>();
  const given = new Set<ClassSymbol>(classes);
  for (const symbol of classes) {
    for (const ancestor of symbol.ancestors)
      (descendants.get(ancestor) ?? descendants.set(ancestor, []).get(ancestor)!).push(symbol);
    // A superclass's method may implement an interface that only its subclass names.
    const methods = [...symbol.ancestors].flatMap((each) =>
      each === symbol || (each.flavor === 'class' && symbol.parents.length > 1) ? each.members.methods : [],
    );
    for (const method of methods) {
      for (const other of overriddenBy(method, symbol)) {
        const [mine, theirs] = method.syntax && given.has(method.owner) ? [method, other] : [other, method];
        if (theirs.syntax && given.has(theirs.owner)) families.join(mine, theirs);
        else if (!imposed.has(mine) && !bridged(method).includes(theirs)) imposed.set(mine, keyOf(theirs, keys));
      }
    }
  }

  const taken = new Map(classes.map((symbol) => [symbol, reservedIn(symbol, given, keys)]));
  const done = new Set<Member>();
  const assign = (member: FieldSymbol | MethodSymbol): void => {
    if (done.has(member) || !member.syntax) return;
    const family = families.of(member);
    const reach = family.flatMap(({ owner }) => descendants.get(owner) ?? []);
    const prefix = member.isStatic ? 'static ' : '';
    // A static method may hide one that looks the same.
    const use =
      member.isStatic && 'parameters' in member && member.visibility !== 'private' ? signature(member) : member;
    const isFree = (key: string): boolean =>
      reach.every((symbol) => (taken.get(symbol)!.get(prefix + key) ?? use) === use);
    let key = family.map((each) => imposed.get(each)).find(Boolean);
    if (!key && isFree(member.name)) key = member.name;
    const otherwise = 'parameters' in member ? overloadName(member) : `_${member.name}`;
    for (let count = 1; !key; count++) key = [count === 1 ? otherwise : otherwise + count].find(isFree);
    for (const symbol of reach) taken.get(symbol)!.set(prefix + key, use);
    for (const each of family) {
      done.add(each);
      if (key !== each.name && each.syntax) keys[each.id] = key;
    }
  };
  const ordered = classes.toSorted((a, b) => a.ancestors.size - b.ancestors.size);
  for (const member of imposed.keys()) assign(member as MethodSymbol);
  for (const { members } of ordered) members.methods.forEach(assign);
  for (const { members } of ordered) members.fields.forEach(assign);
  return keys;
}

function reservedIn(symbol: SourceClass, given: ReadonlySet<ClassSymbol>, keys: Keys): Map<string, unknown> {
  const names = [
    ...RESERVED,
    ...RESERVED_STATIC.map((name) => `static ${name}`),
    ...(symbol.is('java.lang.Throwable') ? RESERVED_IN_ERRORS : []),
  ];
  const taken = new Map<string, unknown>(names.map((name) => [name, 'reserved']));
  for (const ancestor of symbol.ancestors) {
    for (const member of [...ancestor.members.fields, ...ancestor.members.methods]) {
      if (member.syntax && given.has(ancestor)) continue;
      if (!member.isStatic || ancestor.flavor === 'class')
        taken.set((member.isStatic ? 'static ' : '') + keyOf(member, keys), member);
    }
  }
  return taken;
}

const signature = ({ parameters, returns }: MethodSymbol): string =>
  [...parameters.map(({ type }) => type), returns].map(erasure).join();

function typeWord(type: JavaType): string {
  return type.form === 'array' ? `${typeWord(type.element)}s` : capitalize(describe(type).replace(/<.*|\?/, ''));
}

/** Says what sets an overload apart from the first of its name: `findByTitle`, `saveWithFlush`, `weighLong`. */
function overloadName(method: MethodSymbol): string {
  const { name, parameters, owner } = method;
  if (parameters.length === 0) return owner.methodsNamed(name).length > 1 ? `${name}Default` : `_${name}`;
  const first = [...owner.ancestors].flatMap((each) => each.methodsNamed(name)).find((each) => each !== method);
  const added = parameters.filter((each) => !first?.parameters.some((other) => other.name === each.name));
  if (added.length === 0)
    return (
      name +
      parameters
        .slice(0, 3)
        .map(({ type }) => typeWord(type))
        .join('')
    );
  const link =
    first && parameters.length > first.parameters.length
      ? 'With'
      : /^(find|get|query|select|delete|remove|list)/.test(name)
        ? 'By'
        : '';
  return (
    name +
    link +
    added
      .slice(0, 2)
      .map((each) => capitalize(each.name.length > 1 ? each.name : typeWord(each.type)))
      .join('And')
  );
}

/**
 * What a method overrides of a library method that takes several signatures under one key. Such an overrider gets a
 * key of its own, and a bridge under the library's key tells the signatures apart.
 */
export function bridged(method: MethodSymbol): MethodSymbol[] {
  if (!(method.owner instanceof SourceClass)) return [];
  const overridden = overriddenBy(method).filter(({ syntax, owner }) => !syntax && owner.name !== 'java.lang.Object');
  const [nearest] = overridden;
  if (!nearest) return [];
  const siblings = [...method.owner.ancestors]
    .flatMap((each) => each.methodsNamed(method.name))
    .filter(({ key, isStatic, self }) => key === nearest.key && !isStatic && !self);
  const others = siblings.filter(
    (each) => !overridden.includes(each) || each.parameters.length !== method.parameters.length,
  );
  const overriders = method.owner
    .methodsNamed(method.name)
    .filter((each) => overriddenBy(each).some(({ key }) => key === nearest.key));
  // A servlet's two `init` methods are one step, whichever it overrides.
  const isWhole = overriders.length === 1 && (others.length === 0 || method.owner.is('javax.servlet.Servlet'));
  return isWhole ? [] : overridden;
}
