// What compiled modules, ours and the user's, call at run time.
import type { JsClass } from './aliases';
import { Class } from './class';
import type { ClassDeclaration } from './declarations';

export { coroutine } from './awaitable';

export type BindingKind = 'interface' | 'implementer' | 'plain';

/** These are bound while `Class` itself is still loading. They have nothing to inherit. */
const BEFORE_CLASS = new Set(['java.lang.Class', 'java.lang.annotation.Annotation']);

const names = new WeakMap<object, string>();
const ownClasses = new WeakMap<ClassDeclaration, JsClass>();
const libraryClasses = new Map<string, JsClass>();

export const boundName = (jsClass: object): string | undefined => names.get(jsClass);

export const boundClass = (declaration: ClassDeclaration): JsClass | undefined =>
  declaration.at ? ownClasses.get(declaration) : libraryClasses.get(declaration.name);

/** The first thing that every class runs: it ties the class to its declaration. */
export function bindClass(jsClass: JsClass<object>, name: string, isOwn: boolean, kind: BindingKind): void {
  names.set(jsClass, name);
  if (isOwn) ownClasses.set(Class.of(jsClass).declaration, jsClass);
  else libraryClasses.set(name, jsClass);
  if (kind === 'interface' && !Object.hasOwn(jsClass, Symbol.hasInstance)) {
    Object.defineProperty(jsClass, Symbol.hasInstance, { value: instanceTest(jsClass), configurable: true });
  }
  if (kind !== 'plain' && !BEFORE_CLASS.has(name)) inheritDefaultMethods(jsClass);
}

/** The answer depends only on the value's prototype, so it is worked out once for each. */
function instanceTest(type: JsClass<object>): (this: JsClass<object>, value: unknown) => boolean {
  const answers = new WeakMap<object, boolean>();
  return function (value) {
    // A class inherits this from an interface that it extends, and needs only the usual test.
    if (this !== type) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    const prototype = value === null || value === undefined ? null : (Object.getPrototypeOf(value) as object | null);
    if (!prototype) return false;
    let answer = answers.get(prototype);
    if (answer === undefined) {
      answer = Object.prototype.isPrototypeOf.call(type.prototype, value as object) || Class.of(type).isInstance(value);
      answers.set(prototype, answer);
    }
    return answer;
  };
}

function inheritDefaultMethods(jsClass: JsClass<object>): void {
  // What its superclass implements is inherited already.
  const named = Class.of(jsClass).declaration.interfaces.flatMap(({ name }) => [
    ...(Class.find(name)?.ancestors.values() ?? []),
  ]);
  const interfaces = [...new Set(named)].filter((type) => type.declaration.kind === 'interface');
  // A subinterface's default wins over the one that it overrides.
  for (const type of interfaces.sort((a, b) => b.ancestors.size - a.ancestors.size)) {
    if (type.name === 'java.lang.Iterable' || type.name === 'java.util.Map') inherit(jsClass, type, Symbol.iterator);
    for (const method of type.declaration.methods) {
      if (!method.abstract && !method.static && !method.self) inherit(jsClass, type, method.key);
    }
  }
}

function inherit({ prototype }: JsClass<object>, from: Class, key: string | symbol): void {
  const bodyIn = (type: Class): PropertyDescriptor | undefined =>
    Object.getOwnPropertyDescriptor(type.jsClass?.prototype ?? {}, key);
  // A superclass may have brought in the default that this interface overrides.
  const isOverridden = (parent: Class): boolean =>
    parent !== from && parent.declaration.kind === 'interface' && bodyIn(parent)?.value === Reflect.get(prototype, key);
  const isOpen = !(key in prototype) || (from.isOwn && [...from.ancestors.values()].some(isOverridden));
  const body = isOpen && bodyIn(from);
  if (body) Object.defineProperty(prototype, key, body);
}
