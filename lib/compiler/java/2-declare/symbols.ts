import type { ClassDeclaration, MemberDeclaration } from '../../../reflect/declarations';
import type { Syntax } from '../1-parse/syntax';
import { type ClassType, classType, type JavaType, type TypeVariable } from './types';

export interface Member {
  /** The same from one compilation to the next while the declarations are. */
  readonly id: string;
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  readonly visibility?: MemberDeclaration['visibility'];
  /** Its name in JavaScript, when it is TypeScript already. */
  readonly key?: string;
  /** Its declaration, when it is Java. */
  readonly syntax?: Syntax;
}

export type Constant = string | number | bigint | boolean;

export interface FieldSymbol extends Member {
  readonly type: JavaType;
  readonly isFinal: boolean;
  readonly constant?: Constant;
  /** Its own part of a declaration, which may declare several. */
  readonly declarator?: Syntax;
}

export interface ParameterSymbol {
  readonly name: string;
  readonly type: JavaType;
  readonly optional?: boolean;
  readonly takes?: 'lambda' | 'class';
  readonly syntax?: Syntax;
}

export interface MethodSymbol extends Member {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly ParameterSymbol[];
  readonly isVariadic: boolean;
  readonly returns: JavaType;
  readonly isAbstract: boolean;
  /** TypeScript that may return a promise. */
  readonly blocks?: boolean;
  /** TypeScript that implementers may leave out. */
  readonly optional?: boolean;
  /** TypeScript that is static and takes the instance first. */
  readonly self?: boolean;
  /** A Lombok getter or setter that is written as a use of its field. */
  readonly accesses?: FieldSymbol;
}

export interface Members {
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly constructors: readonly MethodSymbol[];
}

/** A class of the program, of the app's TypeScript or of the library. Its parts are worked out on first use. */
export abstract class ClassSymbol {
  abstract readonly name: string;
  abstract readonly simpleName: string;
  abstract readonly flavor: ClassDeclaration['kind'];
  abstract readonly isAbstract: boolean;
  /** What the reader made of it, when it is TypeScript already. */
  readonly declaration?: ClassDeclaration;
  #supertypes?: readonly JavaType[];
  #members?: Members;
  #ancestors?: ReadonlySet<ClassSymbol>;
  #methodsByName?: Map<string, MethodSymbol[]>;

  abstract get typeParameters(): readonly TypeVariable[];
  /** Whether it is the app's own. */
  abstract get isOwn(): boolean;
  /** A class nested directly in this one. */
  abstract nested(simpleName: string): ClassSymbol | undefined;
  protected abstract readSupertypes(): readonly JavaType[];
  protected abstract readMembers(): Members;

  /** The superclass, if one is written, and then the interfaces. */
  get supertypes(): readonly JavaType[] {
    if (this.#supertypes) return this.#supertypes;
    // Looking up the names in its header may come back here.
    this.#supertypes = [];
    this.#supertypes = this.readSupertypes();
    this.#ancestors = undefined;
    return this.#supertypes;
  }

  get parents(): ClassType[] {
    return this.supertypes.filter((type) => type.form === 'class');
  }

  get superclass(): ClassType | undefined {
    return this.parents.find(({ symbol }) => symbol.flavor !== 'interface');
  }

  get members(): Members {
    return (this.#members ??= this.readMembers());
  }

  /** Its type as its own code sees it. */
  get type(): ClassType {
    return classType(this, this.typeParameters);
  }

  /** Itself, its superclasses and then their interfaces, nearest first. */
  get ancestors(): ReadonlySet<ClassSymbol> {
    if (this.#ancestors) return this.#ancestors;
    const found = new Set<ClassSymbol>([this]);
    for (const { superclass } of found) if (superclass) found.add(superclass.symbol);
    for (const { parents } of found) for (const { symbol } of parents) found.add(symbol);
    return (this.#ancestors = found);
  }

  /** The name of a supertype that beanery lacks, from which it may inherit anything. */
  get missingAncestor(): string | undefined {
    for (const { supertypes } of this.ancestors) {
      for (const type of supertypes) if (type.form === 'open') return type.missing;
    }
    return undefined;
  }

  is(name: string): boolean {
    for (const ancestor of this.ancestors) if (ancestor.name === name) return true;
    return false;
  }

  /** Those that it declares itself. */
  methodsNamed(name: string): readonly MethodSymbol[] {
    if (!this.#methodsByName) {
      const byName = new Map<string, MethodSymbol[]>();
      for (const method of this.members.methods) byName.set(method.name, [...(byName.get(method.name) ?? []), method]);
      this.#methodsByName = byName;
    }
    return this.#methodsByName.get(name) ?? [];
  }
}
