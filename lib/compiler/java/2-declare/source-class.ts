import type { ClassDeclaration } from '../../../reflect/declarations';
import { capitalize } from '../../../reflect/property';
import { isTypeDeclaration, partsOf, type Syntax } from '../1-parse/syntax';
import { javaInvalid } from '../problems';
import { builtIn } from './declared-class';
import { type Expansion, expandLombok } from './lombok';
import { expandRecord } from './records';
import type { Scope } from './scope';
import {
  ClassSymbol,
  type FieldSymbol,
  type Member,
  type Members,
  type MethodSymbol,
  type ParameterSymbol,
} from './symbols';
import { arrayOf, BOOLEAN, erasure, type JavaType, type TypeVariable, VOID } from './types';
import type { Unit } from './unit';

const FLAVORS: Readonly<Record<string, ClassDeclaration['kind']>> = {
  interface_declaration: 'interface',
  annotation_type_declaration: 'annotation',
};

/** Where a class that is declared in a method or an expression stands. */
export interface Locality {
  /** Tells it from the other local classes of its outer class. */
  readonly number: number;
  readonly isStatic: boolean;
  /** What an anonymous class extends or implements. */
  readonly base?: JavaType;
}

/** A class of a Java file. An anonymous class's syntax is its body. */
export class SourceClass extends ClassSymbol {
  readonly name: string;
  readonly simpleName: string;
  readonly flavor: ClassDeclaration['kind'];
  readonly isAbstract: boolean;
  readonly unit: Unit;
  readonly outer?: SourceClass;
  readonly scope: Scope;
  readonly #header: Scope;
  readonly #methodScopes = new Map<MethodSymbol, Scope>();
  #typeParameters?: TypeVariable[];
  #expansion?: Expansion;
  #nested?: SourceClass[];

  constructor(
    readonly syntax: Syntax,
    around: Scope,
    readonly locality?: Locality,
  ) {
    super();
    this.unit = around.unit;
    this.outer = around.classes[0];
    this.simpleName = syntax.find('name')?.text ?? '';
    this.name = this.outer
      ? `${this.outer.name}$${locality?.number ?? ''}${this.simpleName}`
      : this.unit.qualify(this.simpleName);
    this.flavor = FLAVORS[syntax.type] ?? 'class';
    this.isAbstract = this.flavor !== 'class' || syntax.has('abstract');
    this.#header = around.nested();
    this.scope = this.#header.nested(this);
  }

  get isOwn(): boolean {
    return true;
  }

  get isEnum(): boolean {
    return this.syntax.type === 'enum_declaration';
  }

  get isRecord(): boolean {
    return this.syntax.type === 'record_declaration';
  }

  /** Whether its code can see an instance of its outer class. */
  get seesOuter(): boolean {
    if (!this.outer || !this.syntax.type.startsWith('class_')) return false;
    return this.locality ? !this.locality.isStatic : !this.syntax.has('static') && this.outer.flavor === 'class';
  }

  /** Whether its constructors take the outer instance. A local class closes over it instead. */
  get takesOuter(): boolean {
    return this.seesOuter && !this.locality;
  }

  get top(): SourceClass {
    return this.outer?.top ?? this;
  }

  get typeParameters(): readonly TypeVariable[] {
    return (
      this.#typeParameters ??
      this.#header.addTypeParameters(this.syntax, (variables) => (this.#typeParameters = variables))
    );
  }

  get body(): Syntax {
    return this.syntax.find('body') ?? this.syntax;
  }

  /** What stands in its body, as written. */
  get written(): Syntax[] {
    return this.body.children.flatMap((each) => (each.type === 'enum_body_declarations' ? each.children : each));
  }

  /** What stands in its body, with what Lombok or the language adds. */
  get expansion(): Expansion {
    return (this.#expansion ??= expandLombok(this, this.isRecord ? expandRecord(this) : this.written));
  }

  get nestedClasses(): readonly SourceClass[] {
    return (this.#nested ??= this.expansion.parts
      .filter(isTypeDeclaration)
      .map((each) => new SourceClass(each, this.scope)));
  }

  /** Itself and its member classes at any depth. */
  get family(): SourceClass[] {
    return [this, ...this.nestedClasses.flatMap(({ family }) => family)];
  }

  nested(simpleName: string): ClassSymbol | undefined {
    return this.nestedClasses.find((each) => each.simpleName === simpleName);
  }

  /** The scope that has a method's type parameters. */
  scopeOf(method: MethodSymbol): Scope {
    return this.#methodScopes.get(method) ?? this.scope;
  }

  /** The qualified name of an annotation on it or on a member. */
  annotationName(annotation: Syntax): string {
    const parts = partsOf(annotation.get('name'));
    const type = this.scope.findQualifiedType(parts) ?? this.unit.foreignType(parts[0], this.scope);
    return type ? erasure(type) : '';
  }

  protected readSupertypes(): JavaType[] {
    if (this.locality?.base) return erasure(this.locality.base) === 'java.lang.Object' ? [] : [this.locality.base];
    const { syntax, typeParameters } = this;
    const list = (syntax.find('interfaces') ?? syntax.child('extends_interfaces'))?.children[0].children ?? [];
    const written = [...(syntax.find('superclass')?.children ?? []), ...list].map((each) => this.#header.resolve(each));
    const implied = this.isEnum
      ? [builtIn('java.lang.Enum', this.type)]
      : this.isRecord
        ? [builtIn('java.lang.Record')]
        : [];
    return [...implied, ...written].filter((type) => {
      if (type.form !== 'class' || !type.symbol.ancestors.has(this))
        return erasure(type) !== 'java.lang.Object' && !typeParameters.includes(type as TypeVariable);
      this.unit.report(
        javaInvalid(`${this.simpleName} inherits from itself`, {
          at: syntax.get('name').at,
          help: 'remove one of the "extends"',
        }),
      );
      return false;
    });
  }

  protected readMembers(): Members {
    const fields: FieldSymbol[] = [];
    const methods: MethodSymbol[] = [];
    const constructors: MethodSymbol[] = [];
    for (const part of this.expansion.parts) {
      if (part.type === 'method_declaration') methods.push(this.#method(part, part.get('name').text, methods.length));
      else if (part.type === 'constructor_declaration' || part.type === 'compact_constructor_declaration') {
        constructors.push(this.#method(part, '<init>', constructors.length));
      } else fields.push(...this.#fields(part));
    }
    if (constructors.length === 0) constructors.push(this.#implied('<init>', VOID));
    for (const field of fields.filter(({ name }) => this.expansion.properties.has(name))) {
      const name = capitalize(field.name);
      methods.push({
        ...this.#implied(`${field.type === BOOLEAN ? 'is' : 'get'}${name}`, field.type),
        accesses: field,
      });
      if (!field.isFinal) methods.push({ ...this.#implied(`set${name}`, VOID, field.type), accesses: field });
    }
    if (this.isEnum) {
      const lookUps = [
        this.#implied('values', arrayOf(this.type)),
        this.#implied('valueOf', this.type, builtIn('java.lang.String')),
      ];
      methods.push(...lookUps.map((method) => ({ ...method, isStatic: true })));
    }
    methods.push(
      ...this.expansion.objectMethods.map((name) => ({
        ...builtIn('java.lang.Object').symbol.methodsNamed(name)[0],
        owner: this,
        self: false,
      })),
    );
    return { fields, methods, constructors };
  }

  #member(syntax: Syntax, name: string, suffix = ''): Member {
    const written = (['private', 'protected', 'public'] as const).find((word) => syntax.has(word));
    const isPublic = written === 'public' || (!written && this.flavor !== 'class');
    const visibility = isPublic ? undefined : (written ?? 'package');
    return {
      id: `${this.name}#${name}${suffix}`,
      name,
      owner: this,
      syntax,
      visibility,
      isStatic: syntax.has('static'),
    };
  }

  #fields(part: Syntax): FieldSymbol[] {
    if (part.type === 'enum_constant') {
      return [
        {
          ...this.#member(part, part.get('name').text),
          visibility: undefined,
          type: this.type,
          isStatic: true,
          isFinal: true,
        },
      ];
    }
    const declarators = part.type === 'annotation_type_element_declaration' ? [part] : part.all('declarator');
    return declarators.map((declarator) => {
      const member = this.#member(part, declarator.get('name').text);
      const isConstant = part.type === 'constant_declaration';
      const { properties, madeFinal, madePrivate } = this.expansion;
      return {
        ...member,
        declarator,
        visibility: properties.has(member.name)
          ? undefined
          : madePrivate && member.visibility === 'package'
            ? 'private'
            : member.visibility,
        type: this.scope.resolve(part.get('type'), declarator.find('dimensions')),
        isStatic: member.isStatic || isConstant,
        isFinal: part.has('final') || isConstant || (madeFinal && !member.isStatic),
      };
    });
  }

  #method(syntax: Syntax, name: string, index: number): MethodSymbol {
    const scope = this.scope.nested();
    const typeParameters = scope.addTypeParameters(syntax);
    const written = (syntax.find('parameters') ?? this.syntax.get('parameters')).children;
    const returns = syntax.find('type');
    const method: MethodSymbol = {
      ...this.#member(syntax, name, `#${index}`),
      typeParameters,
      parameters: written.filter(({ type }) => type !== 'receiver_parameter').map((each) => readParameter(each, scope)),
      isVariadic: written.at(-1)?.type === 'spread_parameter',
      returns: returns ? scope.resolve(returns, syntax.find('dimensions')) : VOID,
      isAbstract: !syntax.find('body') && !syntax.has('native'),
    };
    this.#methodScopes.set(method, scope);
    return method;
  }

  /** A method that is there without being written out. */
  #implied(name: string, returns: JavaType, ...types: JavaType[]): MethodSymbol {
    const parameters = types.map((type) => ({ name: 'value', type }));
    const key = name === '<init>' ? 'constructor' : name;
    const flags = { isStatic: false, isVariadic: false, isAbstract: false };
    return { id: `${this.name}#${name}()`, name, key, owner: this, typeParameters: [], parameters, returns, ...flags };
  }
}

export function readParameter(syntax: Syntax, scope: Scope): ParameterSymbol {
  if (syntax.type !== 'spread_parameter') {
    return {
      syntax,
      name: syntax.get('name').text,
      type: scope.resolve(syntax.get('type'), syntax.find('dimensions')),
    };
  }
  const element = scope.resolve(syntax.children.find(({ type }) => type !== 'modifiers')!);
  return { syntax, name: syntax.child('variable_declarator')!.get('name').text, type: arrayOf(element) };
}
