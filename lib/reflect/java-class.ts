// Java's signatures name classes of the JDK, so this file imports their types from above. No code crosses.
import type { InputStream } from '../jdk/io/streams';
import type { ClassLoader } from '../jdk/lang/class-loader';
import type { JavaURL } from '../jdk/net/url';
import type { ClassLike, int } from './aliases';
import { type Annotation, ANNOTATION_TYPE } from './annotation';
import { Class, javaException } from './class';
import { classPath } from './class-path';
import { AnnotatedElement } from './java-element';
import type { Constructor, Executable, Field, Method } from './members';
import { Modifier } from './modifier';
import { RecordComponent } from './record-component';
import { Type, TypeVariable } from './type';

const OBJECT = 'java.lang.Object';
const FINAL_CLASSES = /^java\.lang\.(String|Integer|Long|Short|Byte|Double|Float|Character|Boolean)$/;
// prettier-ignore
const PRIMITIVE_CODES: Readonly<Record<string, string>> = {
  int: 'I', long: 'J', short: 'S', byte: 'B', float: 'F', double: 'D', char: 'C', boolean: 'Z', void: 'V',
};

export const isPrimitiveName = (name: string): boolean => Object.hasOwn(PRIMITIVE_CODES, name);

/** Only a private member has anything to gain from `setAccessible`. */
const handedOut = <M extends Field | Executable>(member: M): M =>
  member.declaration.visibility === 'private' ? (member.copy() as M) : member;
const isPublic = ({ declaration }: Field | Executable): boolean => !declaration.visibility;
const loader = (): ClassLoader =>
  (Class.forName('java.lang.ClassLoader').jsClass as typeof ClassLoader).getSystemClassLoader();

function descriptorOf(type: Class): string {
  return type.component ? `[${descriptorOf(type.component)}` : (PRIMITIVE_CODES[type.name] ?? `L${type.name};`);
}

function withSignature<M extends Executable>(members: M[], type: Class, name: string, types: ClassLike[] | null): M {
  const wanted = (types ?? []).map((each) => Class.of(each));
  const found = members.find((member) => member.name === name && member.accepts(wanted));
  if (found) return found;
  const signature = `${type.name}.${name}(${wanted.map((each) => each.getName()).join(',')})`;
  throw javaException('java.lang.NoSuchMethodException', signature);
}

function named(fields: Field[], name: string): Field {
  const found = fields.find((field) => field.name === name);
  if (found) return found;
  throw javaException('java.lang.NoSuchFieldException', name);
}

/** @java java.lang.Package */
export class Package {
  /** @internal */
  constructor(private readonly name: string) {}

  getName(): string {
    return this.name;
  }

  toString(): string {
    return `package ${this.name}`;
  }
}

/** The methods that Java's `Class` has, in terms of ours. */
export abstract class ReflectedClass<T> extends AnnotatedElement {
  get #class(): Class<T> {
    return this as unknown as Class<T>;
  }

  /** @internal */
  override get presentAnnotations(): readonly Annotation[] {
    const isInherited = (annotation: Annotation): boolean =>
      annotation[ANNOTATION_TYPE].meta().some(
        (meta) => meta[ANNOTATION_TYPE].javaName === 'java.lang.annotation.Inherited',
      );
    return [...super.presentAnnotations, ...(this.#class.superclass?.presentAnnotations.filter(isInherited) ?? [])];
  }

  /** An internal class may say, in `shownAs`, which private class of the JDK it stands for. */
  get #shownName(): string | undefined {
    return this.#class.declaration.internal
      ? (this.#class.jsClass as { shownAs?: string } | undefined)?.shownAs
      : undefined;
  }

  getName(): string {
    return this.isArray() ? descriptorOf(this.#class) : (this.#shownName ?? this.#class.name);
  }

  getSimpleName(): string {
    return this.#shownName?.replace(/.*\$/, '') ?? this.#class.simpleName;
  }

  getTypeName(): string {
    return this.#class.name;
  }

  getCanonicalName(): string | null {
    return /\$\d/.test(this.#class.name) ? null : this.#class.name.replaceAll('$', '.');
  }

  getPackageName(): string {
    return this.isPrimitive() ? 'java.lang' : this.#class.name.replace(/\.?[^.]*$/, '');
  }

  getPackage(): Package | null {
    return this.isArray() || this.isPrimitive() ? null : new Package(this.getPackageName());
  }

  getModifiers(): int {
    const { abstract, export: exported, at } = this.#class.declaration;
    const kind = this.isInterface() ? Modifier.INTERFACE | Modifier.ABSTRACT : abstract ? Modifier.ABSTRACT : 0;
    const isFinal = this.isRecord() || this.isEnum() || FINAL_CLASSES.test(this.#class.name);
    const isStatic = this.isMemberClass() && (isFinal || this.isInterface());
    return (
      kind | (exported || !at ? Modifier.PUBLIC : 0) | (isFinal ? Modifier.FINAL : 0) | (isStatic ? Modifier.STATIC : 0)
    );
  }

  isArray(): boolean {
    return this.#class.component !== undefined;
  }

  isPrimitive(): boolean {
    return isPrimitiveName(this.#class.name);
  }

  isInterface(): boolean {
    return this.#class.declaration.kind === 'interface' || this.isAnnotation();
  }

  isAnnotation(): boolean {
    return this.#class.declaration.kind === 'annotation';
  }

  isEnum(): boolean {
    return this.#class.declaration.kind === 'enum' || this.#class.superclass?.name === 'java.lang.Enum';
  }

  isRecord(): boolean {
    return this.#class.superclass?.name === 'java.lang.Record';
  }

  isAnonymousClass(): boolean {
    return /\$\d+$/.test(this.#class.name);
  }

  isMemberClass(): boolean {
    return /\$\D[^$]*$/.test(this.#class.name);
  }

  isLocalClass(): boolean {
    return /\$\d+[^\d$][^$]*$/.test(this.#class.name);
  }

  isSynthetic(): boolean {
    return false;
  }

  getDeclaredClasses(): Class[] {
    const names = [...(classPath()?.declarations.keys() ?? [])].filter((name) =>
      name.startsWith(`${this.#class.name}$`),
    );
    return names.map((name) => Class.forName(name)).filter((type) => type.getDeclaringClass() === this.#class);
  }

  getRecordComponents(): RecordComponent[] | null {
    const fields = this.getDeclaredFields().filter(({ declaration }) => !declaration.static);
    return this.isRecord() ? fields.map((field) => new RecordComponent(field)) : null;
  }

  getTypeParameters(): TypeVariable[] {
    return (this.#class.declaration.typeParameters ?? []).map((parameter) => new TypeVariable(parameter));
  }

  componentType(): Class | null {
    return this.getComponentType();
  }

  getEnclosingClass(): Class | null {
    return this.#class.name.includes('$') ? (Class.find(this.#class.name.replace(/\$[^$]*$/, '')) ?? null) : null;
  }

  getDeclaringClass(): Class | null {
    return this.isMemberClass() ? this.getEnclosingClass() : null;
  }

  getComponentType(): Class | null {
    return this.#class.component ?? null;
  }

  getEnumConstants(): T[] | null {
    return this.isEnum() ? [...this.#class.enumConstants!.values()] : null;
  }

  getSuperclass(): Class | null {
    if (this.isInterface() || this.isPrimitive() || this.#class.name === OBJECT) return null;
    const parent = this.#class.superclass ?? Class.forName(OBJECT);
    return parent.declaration.internal ? parent.getSuperclass() : parent;
  }

  getGenericSuperclass(): Type | null {
    const parent = this.getSuperclass();
    return parent && new Type(this.#class).as(parent)!.reflected;
  }

  getInterfaces(): Class[] {
    const { superclass, interfaces } = this.#class.declaration;
    const parents = [...(superclass ? [superclass] : []), ...interfaces].map(({ name }) => Class.find(name));
    return [...new Set(parents)].filter((parent): parent is Class => parent?.isInterface() === true);
  }

  getGenericInterfaces(): Type[] {
    return this.getInterfaces().map((parent) => new Type(this.#class).as(parent)!.reflected);
  }

  isAssignableFrom(other: ClassLike): boolean {
    return Class.of(other).is(this.#class);
  }

  cast(value: unknown): T {
    if (value === null || this.#class.isInstance(value)) return value as T;
    throw javaException(
      'java.lang.ClassCastException',
      `Cannot cast ${Class.ofValue(value).getName()} to ${this.getName()}`,
    );
  }

  asSubclass<U>(parent: ClassLike<U>): Class<U> {
    if (this.#class.is(parent)) return this as unknown as Class<U>;
    throw javaException('java.lang.ClassCastException', this.toString());
  }

  getDeclaredFields(): Field[] {
    return this.#class.fields.filter((field) => field.declaringClass === this.#class).map(handedOut);
  }

  getFields(): Field[] {
    return [...this.#class.ancestors.values()].flatMap((ancestor) => ancestor.getDeclaredFields().filter(isPublic));
  }

  getDeclaredField(name: string): Field {
    return named(this.getDeclaredFields(), name);
  }

  getField(name: string): Field {
    return named(this.getFields(), name);
  }

  getDeclaredMethods(): Method[] {
    return this.#class.methods.filter((method) => method.declaringClass === this.#class).map(handedOut);
  }

  getMethods(): Method[] {
    const own = this.#class.methods.filter(isPublic);
    const isOverridden = (method: Method): boolean =>
      own.some((other) => other.name === method.name && other.accepts(method.getParameterTypes()));
    const ofObject = this.isInterface()
      ? []
      : Class.forName(OBJECT).methods.filter((method) => method.name !== 'clone');
    return [...own, ...ofObject.filter((method) => !isOverridden(method))];
  }

  getDeclaredMethod(name: string, ...parameterTypes: ClassLike[]): Method {
    return withSignature(this.getDeclaredMethods(), this.#class, name, parameterTypes);
  }

  getMethod(name: string, ...parameterTypes: ClassLike[]): Method {
    return withSignature(this.getMethods(), this.#class, name, parameterTypes);
  }

  getDeclaredConstructors(): Constructor<T>[] {
    return this.isInterface() || this.isPrimitive() || this.isArray() ? [] : this.#class.constructors.map(handedOut);
  }

  getConstructors(): Constructor<T>[] {
    return this.getDeclaredConstructors().filter(isPublic);
  }

  getDeclaredConstructor(...parameterTypes: ClassLike[]): Constructor<T> {
    return withSignature(this.getDeclaredConstructors(), this.#class, '<init>', parameterTypes);
  }

  getConstructor(...parameterTypes: ClassLike[]): Constructor<T> {
    return withSignature(this.getConstructors(), this.#class, '<init>', parameterTypes);
  }

  newInstance(): T {
    const constructor = this.getDeclaredConstructors().find((each) => each.accepts([]));
    if (constructor && !this.#class.declaration.abstract) return constructor.create([]);
    throw javaException('java.lang.InstantiationException', this.getName());
  }

  getClassLoader(): ClassLoader {
    return loader();
  }

  #resourceName(name: string): string {
    return name.startsWith('/') ? name : `${this.getPackageName().replaceAll('.', '/')}/${name}`;
  }

  getResource(name: string): JavaURL | null {
    return loader().getResource(this.#resourceName(name));
  }

  getResourceAsStream(name: string): InputStream | null {
    return loader().getResourceAsStream(this.#resourceName(name));
  }

  equals(other: unknown): boolean {
    return other === this;
  }

  hashCode(): int {
    return new Type(this.#class).hashCode();
  }

  override toString(): string {
    return this.isPrimitive() ? this.getName() : `${this.isInterface() ? 'interface' : 'class'} ${this.getName()}`;
  }
}
