import type { Position } from '../source/position';
import { Annotated, type Annotation, writtenAnnotations } from './annotation';
import type { Class } from './class';
import type { FieldDeclaration, MemberDeclaration, MethodDeclaration, ParameterDeclaration } from './declarations';
import { Type } from './type';

type Members = Record<string, unknown>;

abstract class Member<D extends MemberDeclaration> extends Annotated {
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
}

function spread({ parameters }: MethodDeclaration, args: readonly unknown[]): readonly unknown[] {
  if (!parameters.at(-1)?.rest) return args;
  return [...args.slice(0, parameters.length - 1), ...((args[parameters.length - 1] ?? []) as unknown[])];
}

/** @java java.lang.reflect.Parameter */
export class Parameter extends Annotated {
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
}
