import type {
  ClassDeclaration,
  FieldDeclaration,
  MethodDeclaration,
  ParameterDeclaration,
  TypeParameter,
  TypeRef,
} from '../../reflect/declarations';
import { withLombokAccessors } from '../java/lombok-accessors';
import type { Meaning, Outline } from './outline';
import { GLOBALS, OBJECT } from './read-types';
import { resolveModule } from './resolve-module';

const BOXES: Readonly<Record<string, string>> = {
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  short: 'java.lang.Short',
  byte: 'java.lang.Byte',
  char: 'java.lang.Character',
  boolean: 'java.lang.Boolean',
  // `Double` is an object, which the aliases never are.
  double: 'js.number',
  float: 'js.number',
  void: 'java.lang.Void',
};
const DEEPEST_ALIAS = 20;

/** A type with the wrappers that stood round it, by name. */
interface Linked {
  readonly type: TypeRef;
  readonly wrappers: readonly string[];
}

interface Found {
  readonly meaning: Meaning;
  readonly outline: Outline;
}

/** Gives every type in a set of outlines its qualified name. */
export class Linker {
  readonly #outlines: ReadonlyMap<string, Outline>;

  /** `outside` names the class behind an import that is not one of the outlines. */
  constructor(
    outlines: readonly Outline[],
    readonly outside: (from: string, specifier: string, imported: string) => string | undefined,
  ) {
    this.#outlines = new Map(outlines.map((outline) => [outline.module, outline]));
  }

  link(outline: Outline): ClassDeclaration[] {
    const linked = outline.classes.map((declaration) => withLombokAccessors(this.#linkClass(declaration, outline)));
    return JSON.parse(JSON.stringify(linked, withoutDefaults)) as ClassDeclaration[];
  }

  #lookUp(identifier: string, outline: Outline, depth = 0): Found | undefined {
    const [head, member] = identifier.split('.');
    const meaning = Object.hasOwn(outline.scope, head) ? outline.scope[head] : undefined;
    if (!meaning || depth > DEEPEST_ALIAS) return undefined;
    if (!('from' in meaning)) return member ? undefined : { meaning, outline };
    const imported = meaning.imported === '*' ? member : meaning.imported;
    return this.#lookUpExport(outline, meaning.from, imported, depth) ?? { meaning, outline };
  }

  #lookUpExport(importer: Outline, specifier: string, name: string, depth: number): Found | undefined {
    const module = resolveModule(importer.module, specifier, (candidate) => this.#outlines.has(candidate));
    if (module === undefined) {
      const className = this.outside(importer.module, specifier, name);
      return className ? { meaning: { className }, outline: importer } : undefined;
    }
    const outline = this.#outlines.get(module)!;
    if (Object.hasOwn(outline.exports, name)) return this.#lookUp(outline.exports[name], outline, depth + 1);
    if (depth > DEEPEST_ALIAS) return undefined;
    return outline.exportsAll.map((all) => this.#lookUpExport(outline, all, name, depth + 1)).find(Boolean);
  }

  #resolve(ref: TypeRef, outline: Outline, depth = 0): Linked {
    if (ref.name.startsWith('!')) {
      const { type, wrappers } = this.#resolve(ref.args![0], outline, depth);
      return { type: /^!(null|undefined)/.test(ref.name) ? boxed(type) : type, wrappers: [ref.name, ...wrappers] };
    }
    if (depth > DEEPEST_ALIAS) return { type: OBJECT, wrappers: [] };
    if (!ref.name.startsWith('@')) {
      const inner = ref.args?.map((arg) => this.#resolve(arg, outline, depth + 1).type);
      const fields = ref.fields?.map((field) => this.#linkField(field, outline, depth + DEEPEST_ALIAS / 4));
      return { type: { ...ref, args: ref.name === '[]' ? inner : inner?.map(boxed), fields }, wrappers: [] };
    }
    const identifier = ref.name.slice(1);
    const found = this.#lookUp(identifier, outline);
    const global = found ? undefined : GLOBALS.get(identifier);
    if (global) return this.#resolve(global([...(ref.args ?? [])]), outline, depth);
    if (found && 'alias' in found.meaning) {
      const args = ref.args?.map((arg) => this.#resolve(arg, outline, depth + 1).type) ?? [];
      return this.#resolve(substitute(found.meaning.alias, found.meaning.variables, args), found.outline, depth + 1);
    }
    // A name that nothing imports, as in JSDoc or beside `require`, may be one of beanery's.
    const meaning = found?.meaning ?? { className: this.outside(outline.module, 'beanery', identifier) };
    const name = 'className' in meaning ? meaning.className : undefined;
    return this.#resolve(name ? { ...ref, name } : OBJECT, outline, depth);
  }

  #linkClass(declaration: ClassDeclaration, outline: Outline): ClassDeclaration {
    const known = (refs: readonly (TypeRef | undefined)[]): TypeRef[] =>
      refs.flatMap((ref) => (ref ? this.#resolve(ref, outline).type : [])).filter(({ name }) => name !== OBJECT.name);
    const interfaces = known(declaration.interfaces);
    const isAnnotation = declaration.kind === 'annotation';
    return {
      ...declaration,
      typeParameters: this.#linkVariables(declaration.typeParameters, outline),
      superclass: known([declaration.superclass])[0],
      interfaces: isAnnotation ? [] : interfaces,
      annotations: known(declaration.annotations.map((name) => ({ name }))).map(({ name }) => name),
      constructors: declaration.constructors.map((method) => this.#linkMethod(method, outline)),
      methods: declaration.methods.map((method) => this.#linkMethod(method, outline)),
      fields:
        (isAnnotation && interfaces[0]?.fields) || declaration.fields.map((field) => this.#linkField(field, outline)),
    };
  }

  #linkVariables(variables: readonly TypeParameter[] | undefined, outline: Outline): TypeParameter[] | undefined {
    return variables?.map(({ name, bound }) => ({ name, bound: bound && boxed(this.#resolve(bound, outline).type) }));
  }

  #linkField(field: FieldDeclaration, outline: Outline, depth = 0): FieldDeclaration {
    return { ...field, type: this.#resolve(field.type, outline, depth).type };
  }

  #linkMethod(method: MethodDeclaration, outline: Outline): MethodDeclaration {
    const { type: returns, wrappers } = this.#resolve(method.returns, outline);
    const parameters = method.parameters.map((parameter): ParameterDeclaration => {
      const { type, wrappers: outer } = this.#resolve(parameter.type, outline);
      const inner =
        type.name === '[]' && parameter.type.args ? this.#resolve(parameter.type.args[0], outline).wrappers : [];
      const takes = (['lambda', 'class'] as const).find((kind) => [...outer, ...inner].includes(`!${kind}`));
      return {
        ...parameter,
        type,
        takes,
        optional: parameter.optional || (outer.includes('!undefined') && !!parameter.at),
      };
    });
    const typeParameters = this.#linkVariables(method.typeParameters, outline);
    return { ...method, typeParameters, parameters, returns, blocks: method.blocks || wrappers.includes('!promise') };
  }
}

const boxed = (type: TypeRef): TypeRef =>
  !type.variable && Object.hasOwn(BOXES, type.name) ? { name: BOXES[type.name] } : type;

function substitute(ref: TypeRef, variables: readonly string[], args: readonly TypeRef[]): TypeRef {
  if (ref.variable) return args[variables.indexOf(ref.name)] ?? OBJECT;
  return { ...ref, args: ref.args?.map((arg) => substitute(arg, variables, args)) };
}

const withoutDefaults = (key: string, value: unknown): unknown =>
  value === false && key !== 'constant' ? undefined : value;
