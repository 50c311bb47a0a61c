import type { Position } from '../source/position';

/**
 * A type as plain data. `name` is a primitive (`int`, `void`), a binary class name (`java.util.Map$Entry`), `[]` with
 * the element as its argument, or one of JavaScript's own types: `js.number`, `js.Map`, `js.Set`, `js.Date`,
 * `js.Buffer`, `js.Function`, and `js.Object` with the type of its values as its argument.
 */
export interface TypeRef {
  readonly name: string;
  readonly args?: readonly TypeRef[];
  /** `name` is a type variable. */
  readonly variable?: boolean;
  /** The members of an object type that is written in place. */
  readonly fields?: readonly FieldDeclaration[];
}

export interface TypeParameter {
  readonly name: string;
  readonly bound?: TypeRef;
}

export interface ParameterDeclaration {
  readonly name: string;
  /** For a rest parameter, the array's type. */
  readonly type: TypeRef;
  /** Written with `?`, a default or `| undefined`. */
  readonly optional?: boolean;
  readonly rest?: boolean;
  /** No type is written, and none follows from a default. */
  readonly untyped?: boolean;
  /** Typed `Lambda` or `ClassLike`, so a bare function or class will do. */
  readonly takes?: 'lambda' | 'class';
  readonly at?: Position;
}

export interface MemberDeclaration {
  /** The name in Java. */
  readonly name: string;
  /** The name in JavaScript. */
  readonly key: string;
  readonly static?: boolean;
  /** Absent when public. */
  readonly visibility?: 'protected' | 'package' | 'private';
  /** The other doc tags, without their `@`. */
  readonly tags?: readonly string[];
  readonly at?: Position;
}

export interface FieldDeclaration extends MemberDeclaration {
  readonly type: TypeRef;
  readonly readonly?: boolean;
  readonly untyped?: boolean;
  /** A `get` or `set` accessor. */
  readonly accessor?: boolean;
  /** The literal that a read-only field is set to. */
  readonly constant?: string | number | boolean;
}

/** A constructor is named `<init>`; its key is `constructor`, or the name of the static method that stands for it. */
export interface MethodDeclaration extends MemberDeclaration {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly ParameterDeclaration[];
  /** Without its `Promise` or `Awaitable`. */
  readonly returns: TypeRef;
  /** No return type is written. */
  readonly untyped?: boolean;
  /** It may return a promise. */
  readonly blocks?: boolean;
  readonly abstract?: boolean;
  /** Written with `?`: implementers may leave it out. */
  readonly optional?: boolean;
  /** An instance method in Java, and in JavaScript a static one that takes the instance first. */
  readonly self?: boolean;
}

export interface ClassDeclaration {
  readonly name: string;
  readonly kind: 'class' | 'interface' | 'enum' | 'annotation';
  /** What its loader knows the module by. */
  readonly module: string;
  /** The name it is exported under, if it is. */
  readonly export?: string;
  readonly abstract?: boolean;
  /** A TypeScript `interface`, `type` or `enum`, which has no constructor at run time. */
  readonly erased?: boolean;
  /** A class of beanery's own that has no name in Java. */
  readonly internal?: boolean;
  readonly typeParameters?: readonly TypeParameter[];
  readonly superclass?: TypeRef;
  readonly interfaces: readonly TypeRef[];
  /** The names of the annotations on the class, so that a scan need not load it. */
  readonly annotations: readonly string[];
  /** Empty when the class writes none, and so has its superclass's. */
  readonly constructors: readonly MethodDeclaration[];
  /** One for each overload signature. */
  readonly methods: readonly MethodDeclaration[];
  /** For an annotation, its attributes. */
  readonly fields: readonly FieldDeclaration[];
  readonly tags?: readonly string[];
  readonly at?: Position;
}
