import { boxed, objectType } from './declared-class';
import type { ClassSymbol, FieldSymbol, Member, MethodSymbol } from './symbols';
import {
  BOOLEAN,
  CHAR,
  type ClassType,
  classType,
  erasure,
  isObject,
  type JavaType,
  NUMBER,
  OPEN,
  type Primitive,
  substitute,
  unboxed,
  upperBound,
  VOID,
} from './types';

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];
/** What the language promises of strings, wrappers and arrays, whose values are not instances of a class. */
const VALUE_INTERFACES = new Set(['java.io.Serializable', 'java.lang.Comparable']);

export const isNumeric = (type?: JavaType): type is Primitive =>
  type?.form === 'primitive' && type !== BOOLEAN && type !== VOID;

export function widens(from: Primitive, to: Primitive): boolean {
  if (from.name === to.name) return true;
  if (!isNumeric(from) || !isNumeric(to) || to.name === 'char') return false;
  return WIDENING.indexOf(from.name === 'char' ? 'short' : from.name) < WIDENING.indexOf(to.name);
}

/** The classes whose members a value of the type has. */
export function classesOf(type: JavaType): ClassType[] {
  if (type.form === 'class') return [type];
  if (type.form === 'variable') return type.bounds.flatMap(classesOf);
  return type.form === 'open' && type.bound ? classesOf(type.bound) : [];
}

/** A type as one of its ancestors: `ArrayList<Book>` as `Collection` is `Collection<Book>`. */
export function asAncestor(type: JavaType, ancestor: ClassSymbol): ClassType | undefined {
  const start = classesOf(type).find(({ symbol }) => symbol.ancestors.has(ancestor));
  if (!start || start.symbol === ancestor) return start;
  const parent = start.symbol.parents.find(({ symbol }) => symbol !== start.symbol && symbol.ancestors.has(ancestor));
  return parent && asAncestor(seenFrom(start, parent), ancestor);
}

/** A type from a class's declaration, with the type arguments of `site` filled in. */
export function seenFrom(site: ClassType | undefined, type: JavaType): JavaType {
  const variables = site?.symbol.typeParameters;
  if (!variables?.length || site!.args === variables) return type;
  return substitute(type, (variable) => {
    const index = variables.indexOf(variable);
    if (index < 0) return undefined;
    const given = site!.args[index] ?? OPEN;
    const [bound] = classesOf(variable);
    // In `Builder<C, B extends Builder<C, B>>`, an unknown B is at least what it is seen from.
    if (given === OPEN && bound?.symbol === site!.symbol) return site;
    return given === OPEN && bound ? classType(bound.symbol) : given;
  });
}

/** The type of a member's part, when the member is reached through `receiver`. */
export function memberType(receiver: JavaType, member: Member, type: JavaType): JavaType {
  if (member.isStatic || member.owner.typeParameters.length === 0) return type;
  return seenFrom(asAncestor(receiver, member.owner), type);
}

/** Type arguments are not compared: the program is taken to be one that `javac` accepts. */
export function isSubtype(from: JavaType, to: JavaType): boolean {
  if (from === to) return true;
  if (from.form === 'primitive' || to.form === 'primitive') {
    return from.form === 'primitive' && to.form === 'primitive' && widens(from, to);
  }
  if (from.form === 'null' || from.form === 'open' || to.form === 'open' || isObject(to)) return true;
  if (to.form === 'variable') return to.bounds.every((bound) => bound.form === 'variable' || isSubtype(from, bound));
  if (from.form === 'variable') return from.bounds.some((bound) => isSubtype(bound, to));
  if (from.form === 'array') {
    if (to.form !== 'array') return to.form === 'class' && /\.(Serializable|Cloneable)$/.test(to.symbol.name);
    const primitives = from.element.form === 'primitive' || to.element.form === 'primitive';
    return primitives
      ? erasure(from) === erasure(to) || from.element === NUMBER || to.element === NUMBER
      : isSubtype(from.element, to.element);
  }
  if (to.form !== 'class') return false;
  if (from.symbol.ancestors.has(to.symbol) || from.symbol.missingAncestor) return true;
  const primitive = unboxed(from);
  if (from.symbol.name === 'java.lang.String' && to.symbol.name === 'java.lang.CharSequence') return true;
  if (isNumeric(primitive) && primitive !== CHAR && to.symbol.name === 'java.lang.Number') return true;
  return (primitive !== undefined || from.symbol.name === 'java.lang.String') && VALUE_INTERFACES.has(to.symbol.name);
}

/** With boxing and unboxing. */
export function isAssignable(from: JavaType, to: JavaType): boolean {
  if (from === VOID) return false;
  if (isSubtype(from, to)) return true;
  if (from === NUMBER || to === NUMBER) return isNumeric(unboxed(from)) && (to.form !== 'primitive' || isNumeric(to));
  if (to.form !== 'primitive') return from.form === 'primitive' && isSubtype(boxed(from), to);
  const primitive = unboxed(from);
  return primitive ? widens(primitive, to) : from.form === 'open';
}

/** The nearest type that both are. */
export function commonType(a: JavaType, b: JavaType): JavaType {
  if (a.form === 'null' || a.form === 'open') return b.form === 'null' ? a : b;
  if (b.form === 'null' || b.form === 'open') return a;
  if (a.form === 'class' && b.form === 'class' && a.symbol === b.symbol) {
    return classType(
      a.symbol,
      a.args.map((arg, index) => commonType(arg, b.args[index] ?? OPEN)),
    );
  }
  if (a.form !== 'variable' && isSubtype(b, a)) return a;
  if (b.form === 'variable' ? a === b : isSubtype(a, b)) return b;
  const shared = [...(classesOf(a)[0]?.symbol.ancestors ?? [])].find(
    (ancestor) => !VALUE_INTERFACES.has(ancestor.name) && isSubtype(b, classType(ancestor)),
  );
  return (shared && asAncestor(a, shared)) ?? objectType();
}

/** A static member of a class that has no name in Java is reached through the class that inherits it. */
function through<M extends Member & { self?: boolean }>(symbol: ClassSymbol, member: M): M {
  if (!member.owner.declaration?.internal || !(member.isStatic || member.self)) return member;
  const heirs = [...symbol.ancestors].filter((each) => !each.declaration?.internal && each.ancestors.has(member.owner));
  return { ...member, owner: heirs.at(-1) ?? symbol };
}

/** The nearest type that all are. Taking them in pairs would settle too early on a class that only some share. */
export function commonTypeOfAll(types: readonly JavaType[]): JavaType {
  const common = types.reduce(commonType);
  const shared = isObject(common)
    ? [...(classesOf(types[0])[0]?.symbol.ancestors ?? [])].find(
        (ancestor) => ancestor.isOwn && types.every((type) => isSubtype(type, classType(ancestor))),
      )
    : undefined;
  return (shared && asAncestor(types[0], shared)) ?? common;
}

export function findField(type: JavaType, name: string): FieldSymbol | undefined {
  for (const { symbol } of classesOf(type)) {
    for (const ancestor of symbol.ancestors) {
      const field = ancestor.members.fields.find((each) => each.name === name);
      if (field && (field.visibility !== 'private' || ancestor.isOwn)) return through(symbol, field);
    }
  }
  return undefined;
}

/** Every method of that name that the type has, nearest first, with those that others override. */
export function findMethods(type: JavaType, name: string): MethodSymbol[] {
  const found: MethodSymbol[] = [];
  for (const { symbol } of classesOf(type)) {
    for (const ancestor of symbol.ancestors) {
      for (const method of ancestor.methodsNamed(name)) {
        if (method.visibility !== 'private' || (ancestor === symbol && ancestor.isOwn))
          found.push(through(symbol, method));
      }
    }
  }
  return isObject(type) ? found : [...found, ...objectType().symbol.methodsNamed(name)];
}

/** Whether two methods take the same parameters in `site`. */
export function sameParameters(site: ClassSymbol, method: MethodSymbol, other: MethodSymbol): boolean {
  const count = method.parameters.length;
  if (count > other.parameters.length || other.parameters.slice(count).some(({ optional }) => !optional)) return false;
  return method.parameters.every(({ type }, index) => {
    const theirs = other.parameters[index].type;
    const [mine, seen] = [memberType(site.type, method, type), memberType(site.type, other, theirs)];
    if (erasure(mine) === erasure(seen) || erasure(type) === erasure(theirs)) return true;
    // The library may declare a parameter more loosely than Java does.
    if (other.syntax || other.owner === objectType().symbol) return false;
    const alone =
      other.owner.methodsNamed(other.name).filter(({ parameters }) => parameters.length === count).length === 1;
    return alone && method.syntax?.annotations.some(({ text }) => text === '@Override') === true;
  });
}

/** What a method overrides, as a member of `site`, nearest first. */
export function overriddenBy(method: MethodSymbol, site = method.owner): MethodSymbol[] {
  if (method.isStatic || method.visibility === 'private') return [];
  return findMethods(site.type, method.name).filter(
    (other) =>
      other.owner !== method.owner &&
      !other.isStatic &&
      other.visibility !== 'private' &&
      sameParameters(site, method, other),
  );
}

/** The abstract methods that nothing nearer implements. */
export function unimplemented(symbol: ClassSymbol): MethodSymbol[] {
  const all = [...symbol.ancestors].flatMap(({ members }) => members.methods);
  return all.filter((method) => {
    if (!method.isAbstract || method.optional || method.isStatic) return false;
    return !findMethods(symbol.type, method.name).some((other) => {
      if (other.owner === method.owner || !sameParameters(symbol, other, method)) return false;
      return other.owner.ancestors.has(method.owner) || (!other.isAbstract && other.owner.flavor !== 'interface');
    });
  });
}

const functionalMethods = new WeakMap<ClassSymbol, MethodSymbol | undefined>();

/** The one method that a lambda of the type stands for. */
export function functionalMethod(type: JavaType): MethodSymbol | undefined {
  const bound = upperBound(type);
  if (bound.form !== 'class' || bound.symbol.flavor !== 'interface') return undefined;
  if (!functionalMethods.has(bound.symbol)) {
    const open = unimplemented(bound.symbol);
    functionalMethods.set(bound.symbol, open.every(({ name }) => name === open[0].name) ? open[0] : undefined);
  }
  return functionalMethods.get(bound.symbol);
}
