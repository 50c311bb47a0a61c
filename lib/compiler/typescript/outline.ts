import type * as Ast from 'oxc-parser';
import { parseSync } from 'oxc-parser';
import type { BindingKind } from '../../reflect/binding';
import type { ClassDeclaration, FieldDeclaration, TypeRef } from '../../reflect/declarations';
import type { Position } from '../../source/position';
import type { SourceFile } from '../../source/source-file';
import { typescriptSyntax } from '../problems';
import { DocComments, type DocTags } from './doc-comments';
import { impliedInterfaces } from './implied-interfaces';
import { keptTags, literalValue, type Reading, readMembers, withVariables } from './read-members';
import { dottedName, readReference, readType, typeOfValue, type TypeScope } from './read-types';
import { childrenOf, declarationOf } from './syntax';

/** What an identifier at a module's top level stands for. */
export type Meaning =
  | { readonly className: string }
  | { readonly alias: TypeRef; readonly variables: readonly string[] }
  | { readonly from: string; readonly imported: string; readonly at?: Position };

/** What one module declares, as plain data, with types that are not yet linked to other modules. */
export interface Outline {
  readonly module: string;
  readonly classes: ClassDeclaration[];
  readonly scope: Record<string, Meaning>;
  /** Each export's identifier in `scope`. */
  readonly exports: Record<string, string>;
  /** The modules of `export *`. */
  readonly exportsAll: string[];
  /** The exports that are tagged `@public`, each with whether it is only a type. */
  readonly published: Record<string, boolean>;
  /** Where a call that ties a class to its declaration goes. */
  readonly bindings: { readonly offset: number; readonly name: string; readonly kind: BindingKind }[];
  /** Decorators that are written without a call. */
  readonly bareDecorators: { readonly offset: number; readonly identifier: string }[];
}

export interface OutlineOptions {
  /** The path without an extension: from the class path's root for an app, from the project's for the library. */
  readonly module: string;
  /** Only an app's declarations have positions. */
  readonly locate?: (offset: number, name: string) => Position;
}

export function readOutline(source: SourceFile, options: OutlineOptions): Outline {
  const { program, comments, errors } = parseSync(source.path, source.text, { lang: 'ts' });
  const [error] = errors.filter(({ severity }) => String(severity) === 'Error');
  if (error) {
    const { start, end } = error.labels.at(0) ?? { start: 0, end: 0 };
    throw typescriptSyntax(error.message, {
      at: options.locate?.(start, source.text.slice(start, end)) ?? source.at(start),
      help: error.helpMessage ?? 'correct the code at this place, or just before it',
    });
  }
  return new OutlineReader(source, new DocComments(source.text, comments), options).read(program);
}

class OutlineReader {
  readonly #outline: Outline;
  readonly #reading: Reading;
  readonly #scope: TypeScope;
  readonly #package: string;
  readonly #stem: string;
  #localClasses = 0;

  constructor(
    readonly source: SourceFile,
    readonly docs: DocComments,
    readonly options: OutlineOptions,
  ) {
    const { module, locate } = options;
    const lists = { classes: [], exportsAll: [], bindings: [], bareDecorators: [] };
    this.#outline = { module, scope: {}, exports: {}, published: {}, ...lists };
    this.#reading = { docs, locate: locate ?? (() => undefined) };
    this.#scope = {
      variables: new Set(),
      fieldsOf: (literal, scope) => readMembers(literal.members, scope, this.#reading).fields,
    };
    this.#stem = module.slice(module.lastIndexOf('/') + 1);
    this.#package = module.slice(0, -this.#stem.length).replaceAll('/', '.');
  }

  read(program: Ast.Program): Outline {
    for (const statement of program.body) this.#readLinks(statement);
    // An interface may merge into a class of its name, so classes go first.
    const isInterface = (statement: Ast.Statement): boolean =>
      declarationOf(statement)?.type === 'TSInterfaceDeclaration';
    for (const statement of program.body) if (!isInterface(statement)) this.#readStatement(statement);
    for (const statement of program.body) if (isInterface(statement)) this.#readStatement(statement);
    return this.#outline;
  }

  #readLinks(statement: Ast.Statement): void {
    const { scope, exports, exportsAll } = this.#outline;
    const nameOf = (node: Ast.ModuleExportName): string => (node.type === 'Literal' ? node.value : node.name);
    const link = (from: string, imported: string, node: Ast.Span): Meaning => ({
      from,
      imported,
      at: this.#reading.locate(node.start, imported),
    });
    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
        scope[specifier.local.name] = link(statement.source.value, imported, specifier);
      }
    } else if (statement.type === 'ExportAllDeclaration') exportsAll.push(statement.source.value);
    else if (statement.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of statement.specifiers) {
        const identifier = statement.source ? `export ${nameOf(exported)}` : nameOf(local);
        if (statement.source) scope[identifier] = link(statement.source.value, nameOf(local), local);
        exports[nameOf(exported)] = identifier;
      }
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { id, name } = statement.declaration as { id?: Ast.BindingIdentifier; name?: string };
      exports.default = id?.name ?? name ?? 'default';
    }
  }

  #readStatement(statement: Ast.Statement): void {
    const node = declarationOf(statement);
    if (!node) return;
    const declarator = node.type === 'VariableDeclaration' ? node.declarations[0] : undefined;
    const { id } = (declarator ?? node) as { id?: { name?: string; start: number } };
    const identifier = id?.name ?? 'default';
    const tags = this.docs.tags(statement, node, (node as Ast.Class).decorators?.[0]);
    const { exports, published, scope, classes } = this.#outline;
    if (statement.type === 'ExportNamedDeclaration') exports[identifier] = identifier;
    const isType = node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration';
    if (tags.has('public') && identifier in exports) published[identifier] ??= isType;

    const exported = Object.keys(exports).find((name) => exports[name] === identifier);
    const isNamed = exported !== undefined || identifier === this.#stem || (node as Ast.Class).decorators?.length > 0;
    const ownName = exported === 'default' ? this.#stem : isNamed ? identifier : `${this.#stem}$${identifier}`;
    const head = this.#head(ownName, tags, id ?? node, exported);
    const merged = node.type === 'TSInterfaceDeclaration' && scope[identifier];
    const classValue = declarator?.init?.type === 'ClassExpression' ? declarator.init : undefined;
    const declared = this.#readDeclaration(classValue ?? node, head, tags);
    if (declared && merged && 'className' in merged) {
      const index = classes.findIndex(({ name }) => name === merged.className);
      classes[index] = { ...classes[index], interfaces: [...classes[index].interfaces, ...declared.interfaces] };
      const binding = this.#outline.bindings.find(({ name }) => name === merged.className);
      if (binding?.kind === 'plain') Object.assign(binding, { kind: 'implementer' });
    } else if (declared && !(declared.internal && declared.erased)) {
      classes.push(declared);
      scope[identifier] = { className: declared.name };
    } else if (node.type === 'TSTypeAliasDeclaration') {
      const [inner, variables = []] = withVariables(this.#scope, node.typeParameters);
      scope[identifier] ??= {
        alias: readType(node.typeAnnotation, inner),
        variables: variables.map(({ name }) => name),
      };
    }
    this.#visit(classValue ?? node, declared?.name ?? this.#package + this.#stem, true);
  }

  #head(ownName: string, tags: DocTags, id: { start: number }, exported?: string): ClassDeclaration {
    const stated = tags.get('java');
    const internal = !this.options.locate && !stated;
    const name = stated?.includes('.') ? stated : this.#package + (stated ?? ownName);
    return {
      name: internal ? `beanery.${this.#package}${this.#stem}.${ownName.replace(`${this.#stem}$`, '')}` : name,
      kind: 'class',
      module: this.#outline.module,
      export: exported,
      internal,
      interfaces: [],
      annotations: [],
      constructors: [],
      methods: [],
      fields: [],
      tags: keptTags(tags),
      at: this.#reading.locate(id.start, ownName),
    };
  }

  #readDeclaration(node: Ast.Node, head: ClassDeclaration, tags: DocTags): ClassDeclaration | undefined {
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') return this.#readClass(node, head, tags);
    if (node.type === 'TSEnumDeclaration')
      return { ...head, kind: 'enum', erased: true, fields: enumFields(node, head, this.#scope) };
    if (node.type === 'VariableDeclaration') return this.#readAnnotation(node.declarations[0].init, head);
    if (node.type !== 'TSInterfaceDeclaration' && node.type !== 'TSTypeAliasDeclaration') return undefined;
    const [scope, typeParameters] = withVariables(this.#scope, node.typeParameters);
    const erased = { ...head, kind: 'interface', erased: true, typeParameters } as const;
    if (node.type === 'TSTypeAliasDeclaration') {
      const { fields } = readType(node.typeAnnotation, scope);
      return fields && { ...erased, fields };
    }
    const interfaces = node.extends.map((parent) => heritage(parent.expression, parent.typeArguments, scope));
    return { ...erased, interfaces, ...readMembers(node.body.body, scope, this.#reading) };
  }

  #readClass(node: Ast.Class, head: ClassDeclaration, tags: DocTags): ClassDeclaration {
    const [generic, typeParameters] = withVariables(this.#scope, node.typeParameters);
    const self = { name: head.name, args: typeParameters?.map(({ name }) => ({ name, variable: true })) };
    const scope = { ...generic, self };
    const members = readMembers(node.body.body, scope, this.#reading);
    const documented = /^\{(\w+)/.exec(tags.get('implements') ?? '')?.[1];
    const written = (node.implements ?? []).map((each) => heritage(each.expression, each.typeArguments, scope));
    const isJavaScript = /\.[cm]?js$/.test(this.source.path);
    const implied = head.at && written.length === 0 ? impliedInterfaces(members.methods, isJavaScript) : [];
    const interfaces = [...written, ...implied, ...(documented ? [readReference(documented, [], scope)] : [])];
    const kind = tags.has('interface') ? 'interface' : 'class';
    const binding = kind === 'interface' ? kind : interfaces.length > 0 ? 'implementer' : 'plain';
    if (!node.declare) this.#outline.bindings.push({ offset: node.body.start + 1, name: head.name, kind: binding });
    return {
      ...head,
      kind,
      abstract: node.abstract,
      typeParameters,
      superclass: node.superClass ? heritage(node.superClass, node.superTypeArguments, scope) : undefined,
      interfaces,
      annotations: node.decorators.map(({ expression }) => `@${dottedName(calleeOf(expression))}`),
      ...members,
    };
  }

  #readAnnotation(value: Ast.Expression | null, head: ClassDeclaration): ClassDeclaration | undefined {
    if (value?.type !== 'CallExpression' || dottedName(value.callee) !== 'annotation') return undefined;
    const name = literalValue(value.arguments[0] as Ast.Expression);
    if (typeof name !== 'string') return undefined;
    const [attributes] = value.typeArguments?.params ?? [];
    const type = attributes ? readType(attributes, this.#scope) : undefined;
    // Attributes that are declared by a named type are found through it when linking.
    const interfaces = type && !type.fields ? [type] : [];
    return { ...head, name, internal: false, kind: 'annotation', interfaces, fields: type?.fields ?? [] };
  }

  /** Finds what can stand anywhere: local and anonymous classes, and decorators. */
  #visit(node: Ast.Node, outer: string, isTop = false): void {
    if (node.type === 'Decorator' && node.expression.type === 'Identifier') {
      this.#outline.bareDecorators.push({ offset: node.end, identifier: node.expression.name });
    } else if (!isTop && (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')) {
      const tags = this.docs.tags(node);
      const head = this.#head(node.id?.name ?? '', tags, node);
      const name = tags.has('java') ? head.name : `${outer}$${++this.#localClasses}${node.id?.name ?? ''}`;
      this.#outline.classes.push(this.#readClass(node, { ...head, name }, tags));
      if (node.id) this.#outline.scope[node.id.name] ??= { className: name };
    }
    for (const child of childrenOf(node)) this.#visit(child, outer);
  }
}

const calleeOf = (node: Ast.Expression): Ast.Expression => (node.type === 'CallExpression' ? node.callee : node);

const heritage = (
  name: Ast.Expression | Ast.TSTypeName,
  args: Ast.TSTypeParameterInstantiation | null | undefined,
  scope: TypeScope,
): TypeRef => readReference(dottedName(name), args?.params, scope);

function enumFields(node: Ast.TSEnumDeclaration, head: ClassDeclaration, scope: TypeScope): FieldDeclaration[] {
  // Counting here saves loading the module, which need not export the enum.
  let last: FieldDeclaration['constant'] = -1;
  return node.body.members.map(({ id, initializer }) => {
    const name = id.type === 'Identifier' ? id.name : String(literalValue(id as Ast.Expression));
    const type = typeOfValue(initializer, scope) ?? { name: 'js.number' };
    last = initializer ? literalValue(initializer) : typeof last === 'number' ? last + 1 : undefined;
    return { name, key: name, static: true, readonly: true, type, constant: last, at: head.at };
  });
}
