import { libraryClass } from '../../../reflect/catalogue';
import type {
  ClassDeclaration,
  MemberDeclaration,
  MethodDeclaration,
  TypeParameter,
  TypeRef,
} from '../../../reflect/declarations';
import { ClassSymbol, type Constant, type FieldSymbol, type Member, type Members, type MethodSymbol } from './symbols';
import {
  arrayOf,
  BOX_NAMES,
  BYTE,
  CHAR,
  type ClassType,
  classType,
  DOUBLE,
  FLOAT,
  type JavaType,
  LONG,
  NUMBER,
  OPEN,
  PRIMITIVES,
  type TypeVariable,
} from './types';

type Finder = (name: string) => ClassSymbol | undefined;

const OBJECT = 'java.lang.Object';
const ENUM = 'java.lang.Enum';
const NO_MEMBERS = { interfaces: [], annotations: [], constructors: [], methods: [], fields: [] };
const DEFAULT_CONSTRUCTOR = { name: '<init>', key: 'constructor', parameters: [], returns: { name: 'void' } };

/** A class that is TypeScript already. */
export class DeclaredClass extends ClassSymbol {
  readonly name: string;
  readonly simpleName: string;
  readonly flavor: ClassDeclaration['kind'];
  readonly isAbstract: boolean;
  #typeParameters?: TypeVariable[];

  constructor(
    override readonly declaration: ClassDeclaration,
    private readonly find: Finder,
  ) {
    super();
    this.name = declaration.name;
    this.simpleName = declaration.name.replace(/.*[.$]/, '');
    this.flavor = declaration.kind;
    this.isAbstract = declaration.abstract === true || declaration.kind === 'interface';
  }

  get isOwn(): boolean {
    return this.find !== findInLibrary;
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.#typeParameters ??= this.#variables(this.declaration.typeParameters, []));
  }

  nested(simpleName: string): ClassSymbol | undefined {
    return this.find(`${this.name}$${simpleName}`);
  }

  protected readSupertypes(): JavaType[] {
    const { superclass, interfaces } = this.declaration;
    const types = [...(superclass ? [superclass] : []), ...interfaces].map((ref) =>
      this.#type(ref, this.typeParameters),
    );
    return types.filter((type) => type.form === 'class' && type.symbol.name !== OBJECT);
  }

  protected readMembers(): Members {
    const { fields, methods, constructors, kind } = this.declaration;
    const own = constructors.map((each) => this.#method(each));
    const inherited = own.some(({ key }) => key === 'constructor') ? [] : this.#implicitConstructors(own.length > 0);
    return {
      fields: fields.map((field): FieldSymbol => {
        const type = this.#type(field.type, this.typeParameters);
        const constant = constantOf(field.constant, type);
        return { ...this.#member(field), type, isFinal: field.readonly === true, constant };
      }),
      methods: kind === 'annotation' ? [] : [...methods, ...this.#enumLookUps()].map((each) => this.#method(each)),
      constructors: [...own, ...inherited],
    };
  }

  /** An enum inherits these from `Enum`, where their types cannot be stated. */
  #enumLookUps(): MethodDeclaration[] {
    if (this.name === ENUM || !this.is(ENUM)) return [];
    const own = { name: this.name };
    return [
      { name: 'values', key: 'values', static: true, parameters: [], returns: { name: '[]', args: [own] } },
      {
        name: 'valueOf',
        key: 'valueOf',
        static: true,
        parameters: [{ name: 'name', type: { name: 'java.lang.String' } }],
        returns: own,
      },
    ];
  }

  /** In JavaScript a class that writes no constructor has its superclass's. */
  #implicitConstructors(hasFactories: boolean): MethodSymbol[] {
    const parent = this.superclass;
    if (!parent) return hasFactories ? [] : [this.#method(DEFAULT_CONSTRUCTOR)];
    return parent.symbol.members.constructors.filter(({ key }) => key === undefined || key === 'constructor');
  }

  #member({ name, key, visibility, static: isStatic }: MemberDeclaration): Member {
    return { id: `${this.name}#${key}`, name, key, owner: this, visibility, isStatic: isStatic === true };
  }

  #method(declaration: MethodDeclaration): MethodSymbol {
    const typeParameters = this.#variables(declaration.typeParameters, this.typeParameters);
    const inScope = [...typeParameters, ...this.typeParameters];
    const { self, blocks, optional, parameters } = declaration;
    return {
      ...this.#member(declaration),
      isStatic: declaration.static === true && !self,
      typeParameters,
      parameters: parameters.map(({ name, type, optional, takes }) => ({
        name,
        optional,
        takes: type.name === 'js.Function' ? 'lambda' : takes,
        type: this.#type(type, inScope),
      })),
      isVariadic: parameters.at(-1)?.rest === true,
      returns: declaration.untyped ? OPEN : this.#type(declaration.returns, inScope),
      isAbstract: declaration.abstract === true || this.declaration.erased === true,
      blocks,
      optional,
      self,
    };
  }

  #variables(declared: readonly TypeParameter[] = [], outer: readonly TypeVariable[]): TypeVariable[] {
    const variables = declared.map(({ name }): TypeVariable => ({ form: 'variable', name, bounds: [] }));
    declared.forEach(({ bound }, index) => {
      const type = bound && boxed(this.#type(bound, [...variables, ...outer]));
      if (type && type.form !== 'open') variables[index].bounds.push(type);
    });
    return variables;
  }

  #type({ name, args = [], variable }: TypeRef, inScope: readonly TypeVariable[]): JavaType {
    if (variable) return inScope.find((each) => each.name === name) ?? OPEN;
    if (name === '[]') return arrayOf(this.#type(args[0], inScope));
    if (name === 'js.number') return NUMBER;
    if (name === 'js.Buffer') return arrayOf(BYTE);
    const symbol = PRIMITIVES.has(name) ? undefined : this.find(name === 'js.Date' ? 'java.util.Date' : name);
    if (!symbol) return PRIMITIVES.get(name) ?? OPEN;
    return classType(
      symbol,
      args.map((arg) => boxed(this.#type(arg, inScope))),
    );
  }
}

function constantOf(value: Constant | undefined, type: JavaType): Constant | undefined {
  if (typeof value === 'number') return type === LONG ? BigInt(value) : value;
  return type === CHAR && typeof value === 'string' ? value.charCodeAt(0) : value;
}

const library = new Map<string, ClassSymbol>();

export function findInLibrary(name: string): ClassSymbol | undefined {
  const known = library.get(name);
  if (known) return known;
  const declaration = libraryClass(name);
  if (!declaration) return undefined;
  const symbol = library.get(declaration.name) ?? new DeclaredClass(declaration, findInLibrary);
  library.set(name, symbol).set(declaration.name, symbol);
  return symbol;
}

/** A class that the language itself relies on. */
export function builtIn(name: string, ...args: JavaType[]): ClassType {
  if (!findInLibrary(name))
    library.set(name, new DeclaredClass({ ...NO_MEMBERS, name, kind: 'class', module: '' }, findInLibrary));
  return classType(library.get(name)!, args);
}

export const objectType = (): ClassType => builtIn(OBJECT);
export const stringType = (): ClassType => builtIn('java.lang.String');

export function boxed(type: JavaType): JavaType {
  if (type === NUMBER) return OPEN;
  return type.form === 'primitive' ? builtIn(BOX_NAMES.get(type)!) : type;
}

/** `Double` and `Float` are objects; the other wrappers are their primitive or null. */
export const isBoxedAsObject = (type?: JavaType): boolean => type === DOUBLE || type === FLOAT;
