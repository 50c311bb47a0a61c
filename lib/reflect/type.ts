import type { ClassLike, int } from './aliases';
import { Class } from './class';
import type { TypeParameter, TypeRef } from './declarations';

/** A class with its type arguments, such as `List<Book>`. @java java.lang.reflect.Type */
export class Type {
  /** @internal */
  constructor(
    /** @internal */
    readonly raw: Class,
    /** @internal */
    readonly args: readonly Type[] = [],
  ) {}

  /** @internal */
  static of(type: ClassLike | string, ...args: Type[]): Type {
    const raw = typeof type === 'string' ? Class.forName(type) : Class.of(type);
    return new Type(raw, raw.component && args.length === 0 ? [Type.of(raw.component)] : args);
  }

  /** `owner` gives the type variables their values; one that it leaves open becomes its bound. @internal */
  static resolve(ref: TypeRef, owner?: Type, methodVariables: readonly TypeParameter[] = []): Type {
    if (ref.variable) {
      const own = methodVariables.find(({ name }) => name === ref.name);
      const variables = owner?.raw.declaration.typeParameters ?? [];
      const index = own ? -1 : variables.findIndex(({ name }) => name === ref.name);
      const bound = (own ?? variables[index])?.bound;
      return owner?.args[index] ?? Type.resolve({ name: bound && !bound.variable ? bound.name : 'java.lang.Object' });
    }
    const args = ref.args?.map((arg) => Type.resolve(arg, owner, methodVariables));
    if (ref.name === '[]') return new Type(args![0].raw.arrayType(), args);
    if (ref.fields) return new Type(Class.ofShape(ref));
    return new Type(Class.find(ref.name) ?? Class.forName('java.lang.Object'), args);
  }

  /** @internal */
  get name(): string {
    return this.raw.name;
  }

  /** A type argument, or `Object` for a raw type. An array's element is its argument. @internal */
  arg(index: number): Type {
    return this.args[index] ?? Type.of('java.lang.Object');
  }

  /** This type as one of its ancestors: `ArrayList<Book>` as `Collection` is `Collection<Book>`. @internal */
  as(ancestor: ClassLike | string): Type | undefined {
    if (!this.raw.is(ancestor)) return undefined;
    if (this.raw.name === (typeof ancestor === 'string' ? ancestor : Class.of(ancestor).name)) return this;
    const { superclass, interfaces } = this.raw.declaration;
    const parents = [...(superclass ? [superclass] : []), ...interfaces].map((ref) => Type.resolve(ref, this));
    return parents.find((parent) => parent.raw.is(ancestor))?.as(ancestor) ?? Type.of(ancestor);
  }

  /** As Java's reflection hands it out: a type with no arguments is its `Class`. @internal */
  get reflected(): Type {
    return this.args.length > 0 && !this.raw.component
      ? new ParameterizedType(this.raw, this.args)
      : (this.raw as unknown as Type);
  }

  getTypeName(): string {
    return this.toString();
  }

  equals(other: unknown): boolean {
    return other instanceof Type && other.toString() === this.toString();
  }

  hashCode(): int {
    return Buffer.from(this.toString()).reduce((hash, byte) => (hash * 31 + byte) | 0, 0);
  }

  toString(): string {
    if (this.raw.component) return `${this.arg(0)}[]`;
    return this.args.length > 0 ? `${this.name}<${this.args.join(', ')}>` : this.name;
  }
}

/** @java java.lang.reflect.ParameterizedType */
export class ParameterizedType extends Type {
  getRawType(): Type {
    return new Type(this.raw).reflected;
  }

  getActualTypeArguments(): Type[] {
    return this.args.map((arg) => arg.reflected);
  }
}

/** Its class is its bound. @java java.lang.reflect.TypeVariable */
export class TypeVariable extends Type {
  /** @internal */
  constructor(private readonly parameter: TypeParameter) {
    super(Type.resolve({ name: parameter.name, variable: true }, undefined, [parameter]).raw);
  }

  getName(): string {
    return this.parameter.name;
  }

  getBounds(): Type[] {
    return [this.reflected];
  }

  override toString(): string {
    return this.getName();
  }
}
