import type { Position } from '../source/position';
import type { char, double, float, int, long } from './aliases';
import { type Annotation, writtenAnnotations } from './annotation';
import { attempt, type Awaitable, now } from './awaitable';
import { Class, javaException } from './class';
import { classPath } from './class-path';
import type { FieldDeclaration, MemberDeclaration, MethodDeclaration, ParameterDeclaration } from './declarations';
import { callerPosition } from './frames';
import { AccessibleObject, AnnotatedElement, type JavaAnnotation } from './java-element';
import { asObject, asValueOf } from './java-values';
import { Modifier } from './modifier';
import { Type } from './type';

type Members = Record<string, unknown>;

const illegal = (message: string): Error => javaException('java.lang.IllegalArgumentException', message);

function rethrowFromTarget(error: unknown): never {
  throw javaException('java.lang.reflect.InvocationTargetException', error);
}

abstract class Member<D extends MemberDeclaration> extends AccessibleObject {
  constructor(
    /** @internal */
    readonly declaration: D,
    /** The declaring class, with the type arguments that the class it was reached through gives it. @internal */
    readonly owner: Type,
  ) {
    super();
  }

  /** @internal */
  get name(): string {
    return this.declaration.name;
  }

  /** @internal */
  get declaringClass(): Class {
    return this.owner.raw;
  }

  /** @internal */
  get at(): Position | undefined {
    return this.declaration.at;
  }

  /** @internal */
  get declaredAnnotations(): readonly Annotation[] {
    return this.annotationsIn(this.declaration.key);
  }

  /** @internal */
  annotationsIn(slot: string): readonly Annotation[] {
    if (!this.declaration.tags?.includes('annotated')) return [];
    const { jsClass } = this.declaringClass;
    const onClass = this.declaration.static || this.declaration.key === 'constructor';
    return writtenAnnotations(onClass ? jsClass : (jsClass?.prototype as object), slot);
  }

  getName(): string {
    return this.name === '<init>' ? this.declaringClass.name : this.name;
  }

  getDeclaringClass(): Class {
    return this.declaringClass;
  }

  getModifiers(): int {
    const {
      visibility,
      static: isStatic,
      tags,
      readonly,
      abstract,
    } = this.declaration as D & Partial<FieldDeclaration & MethodDeclaration>;
    const access = { public: Modifier.PUBLIC, protected: Modifier.PROTECTED, private: Modifier.PRIVATE, package: 0 };
    return (
      access[visibility ?? 'public'] |
      (isStatic ? Modifier.STATIC : 0) |
      (readonly ? Modifier.FINAL : 0) |
      (abstract ? Modifier.ABSTRACT : 0) |
      (tags?.includes('transient') ? Modifier.TRANSIENT : 0)
    );
  }

  isSynthetic(): boolean {
    return false;
  }

  equals(other: unknown): boolean {
    return other instanceof Member && other.declaration === this.declaration;
  }

  hashCode(): int {
    return this.declaringClass.hashCode() ^ this.name.length;
  }

  /** @internal */
  checkAccess(): void {
    const { visibility, at } = this.declaration;
    if (visibility !== 'private' || this.isAccessible()) return;
    // Classes that are nested in one another share a file, and their private members.
    const file = callerPosition()?.file;
    if (!file || file === at?.file) return;
    const caller = [...classPath()!.declarations.values()].find(
      (type) => type.at?.file === file && !type.name.includes('$'),
    );
    throw javaException(
      'java.lang.IllegalAccessException',
      `class ${caller?.name} cannot access a member of class ${this.declaringClass.name} with modifiers "${Modifier.toString(this.getModifiers())}"`,
    );
  }

  /** A copy, so that `setAccessible` holds only for whoever called it. @internal */
  copy(): this {
    return new (this.constructor as new (declaration: D, owner: Type) => this)(this.declaration, this.owner);
  }

  /** @internal */
  checkReceiver(instance: unknown): void {
    this.checkAccess();
    if (this.declaration.static) return;
    if (instance === null || instance === undefined) throw javaException('java.lang.NullPointerException');
    if (!this.declaringClass.declaration.erased && !this.declaringClass.isInstance(instance)) {
      throw illegal('object is not an instance of declaring class');
    }
  }

  /** @internal */
  described(type: Type | undefined, suffix = ''): string {
    const name = this.name === '<init>' ? this.getName() : `${this.declaringClass.name}.${this.name}`;
    return [Modifier.toString(this.getModifiers()), type?.name, name + suffix].filter(Boolean).join(' ');
  }

  /** @internal */
  protected holder(instance: unknown): Members {
    return (this.declaration.static ? this.declaringClass.jsClass : instance) as Members;
  }
}

/** @java java.lang.reflect.Field */
export class Field extends Member<FieldDeclaration> {
  #type?: Type;

  /** @internal */
  get type(): Type {
    return (this.#type ??= Type.resolve(this.declaration.type, this.owner));
  }

  /** @internal */
  read(instance: unknown): unknown {
    return this.holder(instance)[this.declaration.key] ?? null;
  }

  /** @internal */
  write(instance: unknown, value: unknown): void {
    this.holder(instance)[this.declaration.key] = value;
  }

  getType(): Class {
    return this.type.raw;
  }

  getGenericType(): Type {
    return this.type.reflected;
  }

  get(instance: unknown): unknown {
    this.checkReceiver(instance);
    return asObject(this.read(instance), this.type);
  }

  set(instance: unknown, value: unknown): void {
    this.checkReceiver(instance);
    const stored = asValueOf(value, this.type);
    const isConstant = this.declaration.static && this.declaration.readonly;
    if (stored !== undefined && !isConstant) return this.write(instance, stored);
    const given = value === null ? 'null value' : Class.ofValue(value).name;
    const refusal = `${this.type.name} field ${this.declaringClass.name}.${this.name} to ${given}`;
    throw isConstant
      ? javaException('java.lang.IllegalAccessException', `Can not set static final ${refusal}`)
      : illegal(`Can not set ${refusal}`);
  }

  getInt(instance: unknown): int {
    return this.get(instance) as int;
  }

  setInt(instance: unknown, value: int): void {
    this.set(instance, value);
  }

  getLong(instance: unknown): long {
    return this.get(instance) as long;
  }

  setLong(instance: unknown, value: long): void {
    this.set(instance, value);
  }

  getDouble(instance: unknown): double {
    return Number(this.get(instance));
  }

  setDouble(instance: unknown, value: double): void {
    this.set(instance, value);
  }

  getFloat(instance: unknown): float {
    return this.getDouble(instance);
  }

  setFloat(instance: unknown, value: float): void {
    this.set(instance, value);
  }

  getChar(instance: unknown): char {
    return this.get(instance) as char;
  }

  setChar(instance: unknown, value: char): void {
    this.set(instance, value);
  }

  getBoolean(instance: unknown): boolean {
    return this.get(instance) as boolean;
  }

  setBoolean(instance: unknown, value: boolean): void {
    this.set(instance, value);
  }

  override toString(): string {
    return this.described(this.type);
  }

  isEnumConstant(): boolean {
    return this.declaringClass.enumConstants?.has(this.name) ?? false;
  }
}

/** @java java.lang.reflect.Executable */
export abstract class Executable extends Member<MethodDeclaration> {
  /** What this method overrides or implements, nearest first. @internal */
  readonly overridden: Executable[] = [];
  #parameters?: readonly Parameter[];

  /** @internal */
  get parameters(): readonly Parameter[] {
    return (this.#parameters ??= this.declaration.parameters.map((each, index) => new Parameter(each, this, index)));
  }

  /** @internal */
  override get annotations(): readonly Annotation[] {
    return [this, ...this.overridden].flatMap((method) => method.declaredAnnotations);
  }

  /** @internal */
  override copy(): this {
    const copy = super.copy();
    copy.overridden.push(...this.overridden);
    return copy;
  }

  /** Whether these are its parameter types, less optional ones at the end. @internal */
  accepts(types: readonly Class[]): boolean {
    const fits = ({ declaration, type }: Parameter, index: int): boolean =>
      index < types.length
        ? type.raw === types[index] || (declaration.type.variable === true && types[index].name === 'java.lang.Object')
        : declaration.optional === true;
    return types.length <= this.parameters.length && this.parameters.every(fits);
  }

  /** The arguments of a reflective call, as the code takes them. @internal */
  checkedArguments(given: unknown[]): unknown[] {
    // `invoke(target, null)` passes no array at all.
    const args = this.parameters.length === 0 && given.length === 1 && given[0] === null ? [] : given;
    const required = this.parameters.filter(({ declaration }) => !declaration.optional).length;
    if (args.length < required || args.length > this.parameters.length) throw illegal('wrong number of arguments');
    const values = args.map((arg, index) => asValueOf(arg, this.parameters[index].type));
    if (values.includes(undefined)) throw illegal('argument type mismatch');
    return values;
  }

  getParameters(): Parameter[] {
    return [...this.parameters];
  }

  getParameterCount(): int {
    return this.parameters.length;
  }

  getParameterTypes(): Class[] {
    return this.parameters.map(({ type }) => type.raw);
  }

  getGenericParameterTypes(): Type[] {
    return this.parameters.map(({ type }) => type.reflected);
  }

  getParameterAnnotations(): JavaAnnotation[][] {
    return this.parameters.map((parameter) => parameter.getAnnotations());
  }

  isVarArgs(): boolean {
    return this.declaration.parameters.at(-1)?.rest === true;
  }

  override toString(): string {
    return this.described(
      this instanceof Method ? this.returns : undefined,
      `(${this.parameters.map(({ type }) => type.name).join(',')})`,
    );
  }
}

/** @java java.lang.reflect.Method */
export class Method extends Executable {
  #returns?: Type;

  /** Without its `Promise`. @internal */
  get returns(): Type {
    return (this.#returns ??= Type.resolve(this.declaration.returns, this.owner, this.declaration.typeParameters));
  }

  /** Calls it with nothing wrapped or checked. Varargs come as one array. The result may be a promise. @internal */
  call(instance: unknown, args: readonly unknown[]): unknown {
    const { key, self } = this.declaration;
    const holder = self ? (this.declaringClass.jsClass as unknown as Members) : this.holder(instance);
    return (holder[key] as Function).call(holder, ...(self ? [instance] : []), ...spread(this.declaration, args));
  }

  invoke(instance: unknown, ...args: unknown[]): Awaitable<unknown> {
    this.checkReceiver(instance);
    const values = this.checkedArguments(args);
    return attempt(
      () => this.call(instance, values),
      (result) => asObject(result, this.returns),
      rethrowFromTarget,
    );
  }

  getReturnType(): Class {
    return this.returns.raw;
  }

  getGenericReturnType(): Type {
    return this.returns.reflected;
  }

  isDefault(): boolean {
    return this.declaringClass.isInterface() && !this.declaration.abstract && !this.declaration.static;
  }

  isBridge(): boolean {
    return false;
  }
}

/** @java java.lang.reflect.Constructor */
export class Constructor<T = unknown> extends Executable {
  /** TypeScript cannot decorate a constructor, so the only one of a class has the class's annotations. @internal */
  override get declaredAnnotations(): readonly Annotation[] {
    if (this.declaration.key !== 'constructor') return super.declaredAnnotations;
    return this.declaringClass.constructors.length === 1 ? this.declaringClass.declaredAnnotations : [];
  }

  /** Varargs come as one array. The result is a promise when the declaration `blocks`. @internal */
  create(args: readonly unknown[]): T {
    const { jsClass } = this.declaringClass;
    const { key } = this.declaration;
    if (!jsClass) return {} as T;
    if (key === 'constructor') return Reflect.construct(jsClass, spread(this.declaration, args)) as T;
    return Reflect.apply(Reflect.get(jsClass, key) as Function, jsClass, spread(this.declaration, args)) as T;
  }

  newInstance(...args: unknown[]): T {
    if (this.declaringClass.declaration.abstract) throw javaException('java.lang.InstantiationException');
    this.checkAccess();
    const values = this.checkedArguments(args);
    try {
      return this.declaration.blocks ? now(() => this.create(values)) : this.create(values);
    } catch (error) {
      return rethrowFromTarget(error);
    }
  }
}

function spread({ parameters }: MethodDeclaration, args: readonly unknown[]): readonly unknown[] {
  if (!parameters.at(-1)?.rest) return args;
  return [...args.slice(0, parameters.length - 1), ...((args[parameters.length - 1] ?? []) as unknown[])];
}

/** @java java.lang.reflect.Parameter */
export class Parameter extends AnnotatedElement {
  #type?: Type;

  constructor(
    /** @internal */
    readonly declaration: ParameterDeclaration,
    /** @internal */
    readonly method: Executable,
    /** @internal */
    readonly index: number,
  ) {
    super();
  }

  /** @internal */
  get name(): string {
    return this.declaration.name;
  }

  /** @internal */
  get type(): Type {
    const { owner, declaration } = this.method;
    return (this.#type ??= Type.resolve(this.declaration.type, owner, declaration.typeParameters));
  }

  /** @internal */
  get at(): Position | undefined {
    return this.declaration.at;
  }

  /** @internal */
  get declaredAnnotations(): readonly Annotation[] {
    const { key } = this.method.declaration;
    return this.method.annotationsIn(`${key === 'constructor' ? '' : key}#${this.index}`);
  }

  /** @internal */
  override get annotations(): readonly Annotation[] {
    const inherited = this.method.overridden.map((method) => method.parameters[this.index]);
    return [this, ...inherited].flatMap((parameter) => parameter?.declaredAnnotations ?? []);
  }

  getName(): string {
    return this.name;
  }

  getType(): Class {
    return this.type.raw;
  }

  getParameterizedType(): Type {
    return this.type.reflected;
  }

  override toString(): string {
    return `${this.type.toString()} ${this.name}`;
  }

  isNamePresent(): boolean {
    return true;
  }
}
