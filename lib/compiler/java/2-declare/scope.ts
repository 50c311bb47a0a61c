import { isAnnotation, partsOf, type Syntax } from '../1-parse/syntax';
import { javaInvalid } from '../problems';
import type { SourceClass } from './source-class';
import type { ClassSymbol, Constant } from './symbols';
import {
  arrayOf,
  BOX_NAMES,
  classType,
  describe,
  type JavaType,
  OPEN,
  type Primitive,
  PRIMITIVES,
  type TypeVariable,
} from './types';
import type { Unit } from './unit';

/** A local variable or a parameter. */
export interface Variable {
  readonly name: string;
  readonly type: JavaType;
  constant?: Constant;
  isReassigned?: boolean;
  isUsed?: boolean;
  /** It starts as a new object. */
  isMade?: boolean;
  /** Its type is not written. */
  readonly isInferred?: boolean;
  /** It is `final` and has its value. */
  readonly isFinal?: boolean;
  /** It has the name of an enclosing method's variable, which JavaScript would hide in the whole block. */
  readonly hides?: boolean;
}

/** The names that a place in a file can see. A class's members are looked up through `declares`. */
export class Scope {
  #variables?: Map<string, Variable>;
  #types?: Map<string, JavaType>;

  constructor(
    readonly unit: Unit,
    readonly parent?: Scope,
    /** The class whose body this is. */
    readonly declares?: SourceClass,
  ) {}

  nested(declares?: SourceClass): Scope {
    return new Scope(this.unit, this, declares);
  }

  addVariable(variable: Variable): Variable {
    (this.#variables ??= new Map()).set(variable.name, variable);
    return variable;
  }

  /** In this scope alone. */
  variable(name: string): Variable | undefined {
    return this.#variables?.get(name);
  }

  outerVariable(name: string): Variable | undefined {
    return this.parent?.variable(name) ?? this.parent?.outerVariable(name);
  }

  /** Those that can be seen from here. */
  get variableNames(): string[] {
    const fields = [...(this.declares?.ancestors ?? [])].flatMap(({ members }) =>
      members.fields.map(({ name }) => name),
    );
    return [...(this.#variables?.keys() ?? []), ...fields, ...(this.parent?.variableNames ?? [])];
  }

  addType(name: string, type: JavaType): void {
    (this.#types ??= new Map()).set(name, type);
  }

  /** `publish` gets the variables before their bounds are read, since a bound may lead back to them. */
  addTypeParameters(declaration: Syntax, publish?: (variables: TypeVariable[]) => void): TypeVariable[] {
    const written = declaration.find('type_parameters')?.children ?? [];
    const variables = written.map((each): TypeVariable => ({
      form: 'variable',
      name: each.child('type_identifier')!.text,
      bounds: [],
      isConstructors: declaration.type === 'constructor_declaration',
    }));
    for (const variable of variables) this.addType(variable.name, variable);
    publish?.(variables);
    written.forEach((each, index) => {
      const bounds = (each.child('type_bound')?.children ?? []).map((bound) => this.resolve(bound));
      variables[index].bounds.push(...bounds.filter((bound) => bound !== variables[index]));
    });
    return variables;
  }

  /** By simple name. */
  findType(name: string): JavaType | undefined {
    const { declares } = this;
    if (declares?.typeParameters.length === 0 && declares.simpleName === name) return classType(declares);
    const member = declares && memberClass(declares, name);
    return (
      this.#types?.get(name) ??
      (member && classType(member)) ??
      (this.parent ? this.parent.findType(name) : this.unit.findType(name))
    );
  }

  /** By simple or qualified name. */
  findQualifiedType([first, ...rest]: readonly string[]): JavaType | undefined {
    const start = this.findType(first);
    return start ? nestedIn(start, rest) : this.unit.program.findQualified([first, ...rest]);
  }

  /** `dimensions` are the brackets after a declared name. A name that is unknown is reported, and gives an open type. */
  resolve(syntax: Syntax, dimensions?: Syntax): JavaType {
    let type = this.#resolve(syntax);
    for (let count = dimensions?.text.match(/\[/g)?.length ?? 0; count > 0; count--) type = arrayOf(type);
    return type;
  }

  #resolve(syntax: Syntax): JavaType {
    switch (syntax.type) {
      case 'array_type':
        return this.resolve(syntax.get('element'), syntax.get('dimensions'));
      case 'annotated_type':
        return this.resolve(syntax.children.at(-1)!);
      case 'wildcard': {
        const bound = syntax.children.findLast((child) => !isAnnotation(child));
        return bound ? this.resolve(bound) : OPEN;
      }
      case 'generic_type': {
        const raw = this.resolve(syntax.children[0]);
        const args = syntax.child('type_arguments')!.children.map((arg) => this.resolve(arg));
        const primitive = args.find(({ form }) => form === 'primitive');
        if (primitive) {
          const help = `write ${BOX_NAMES.get(primitive as Primitive)!.replace(/.*\./, '')}`;
          this.unit.report(javaInvalid(`${describe(primitive)} cannot be a type argument`, { at: syntax.at, help }));
        }
        const isLowerBound = syntax.child('type_arguments')!.children.map((arg) => arg.child('super') !== undefined);
        return raw.form === 'class' ? { ...classType(raw.symbol, args), isLowerBound } : raw;
      }
      default: {
        const parts = partsOf(syntax);
        return PRIMITIVES.get(parts[0]) ?? this.findQualifiedType(parts) ?? this.unit.unknownType(parts, syntax, this);
      }
    }
  }

  /** The classes around this place, innermost first. */
  get classes(): SourceClass[] {
    const outer = this.parent?.classes ?? [];
    return this.declares ? [this.declares, ...outer] : outer;
  }
}

export function memberClass(owner: ClassSymbol, name: string): ClassSymbol | undefined {
  for (const ancestor of owner.ancestors) {
    const found = ancestor.nested(name);
    if (found) return found;
  }
  return undefined;
}

/** Follows the names of nested classes. One that a library class lacks is beanery's gap, not a mistake. */
export function nestedIn(start: JavaType, names: readonly string[]): JavaType | undefined {
  if (names.length === 0) return start;
  if (start.form === 'open') return { form: 'open', missing: [start.missing, ...names].join('.') };
  if (start.form !== 'class') return undefined;
  const next = memberClass(start.symbol, names[0]);
  if (next) return nestedIn(classType(next), names.slice(1));
  return start.symbol.isOwn ? undefined : { form: 'open', missing: [start.symbol.name, ...names].join('.') };
}
