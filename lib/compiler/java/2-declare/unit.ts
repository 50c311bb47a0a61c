import { catalogue } from '../../../reflect/catalogue';
import { Diagnostic } from '../../../source/diagnostic';
import { unsupported } from '../../../source/problems';
import { didYouMean } from '../../../source/suggest';
import { isTypeDeclaration, partsOf, type Syntax } from '../1-parse/syntax';
import { javaInvalid, javaUnknownName } from '../problems';
import { isNoGap, LOMBOK_ANNOTATIONS } from './known-names';
import type { Program } from './program';
import { memberClass, Scope } from './scope';
import { SourceClass } from './source-class';
import { classType, type JavaType, type OpenType } from './types';

/** One Java file: its package, its imports and its classes. */
export class Unit {
  readonly packageName: string;
  readonly module: string;
  readonly classes: readonly SourceClass[];
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  /** By the simple name that each brings in. */
  readonly #imports = new Map<string, string[]>();
  readonly #wildcards: string[][] = [];
  readonly #staticImports: { readonly owner: string[]; readonly member: string }[] = [];
  readonly #found = new Map<string, JavaType | undefined>();

  constructor(
    readonly program: Program,
    readonly syntax: Syntax,
  ) {
    const written = syntax.child('package_declaration')?.children.at(-1);
    const folders = written ? partsOf(written) : [];
    this.packageName = folders.join('.');
    this.module = [...folders, syntax.source.path.replace(/.*[\\/]|\.\w+$/g, '')].join('/');
    for (const declaration of syntax.childrenOf('import_declaration')) {
      const parts = partsOf(declaration.children[0]);
      const isWildcard = declaration.child('asterisk') !== undefined;
      const isStatic = /^import\s+static\b/.test(declaration.text);
      if (isStatic)
        this.#staticImports.push(
          isWildcard ? { owner: parts, member: '*' } : { owner: parts.slice(0, -1), member: parts.at(-1)! },
        );
      if (isWildcard) this.#wildcards.push(parts);
      else if (!isStatic || /^[A-Z].*[a-z]/.test(parts.at(-1)!)) this.#imports.set(parts.at(-1)!, parts);
    }
    const scope = new Scope(this);
    this.classes = syntax.children.filter(isTypeDeclaration).map((each) => new SourceClass(each, scope));
    const stray = syntax.children.find(
      (each) => !isTypeDeclaration(each) && !/^(package|import|module)_/.test(each.type),
    );
    if (stray)
      this.report(
        javaInvalid('this stands outside any class', { at: stray.at, help: 'look for a "}" too many above it' }),
      );
  }

  qualify(name: string): string {
    return this.packageName ? `${this.packageName}.${name}` : name;
  }

  report(diagnostic: Diagnostic, list = this.errors): void {
    if (!list.some(({ message, at }) => message === diagnostic.message && at?.line === diagnostic.at?.line))
      list.push(diagnostic);
  }

  /** A fault of the compiler's own is a gap like any other: it fails the code at that place, not the whole app. */
  reportThrown(error: unknown, { at }: Syntax): Diagnostic {
    const help = 'this is a fault in beanery; writing the code another way may avoid it';
    const diagnostic =
      error instanceof Diagnostic
        ? error
        : unsupported(`beanery's compiler failed on this code: ${String(error)}`, { at, help });
    this.report(diagnostic, diagnostic.code === 'unsupported' ? this.warnings : this.errors);
    return diagnostic;
  }

  findType(name: string): JavaType | undefined {
    if (!this.#found.has(name)) this.#found.set(name, this.#search(name));
    return this.#found.get(name);
  }

  #search(name: string): JavaType | undefined {
    const { program } = this;
    const imported = this.#imports.get(name);
    if (imported) return program.findQualified(imported);
    let found = program.find(this.qualify(name));
    for (const parts of this.#wildcards) {
      found ??= program.find([...parts, name].join('.'));
      const owner = !found && /^[A-Z]/.test(parts.at(-1)!) ? program.findQualified(parts) : undefined;
      if (owner?.form === 'class') found = memberClass(owner.symbol, name);
    }
    found ??= program.find(`java.lang.${name}`);
    if (found) return classType(found);
    if (LOMBOK_ANNOTATIONS.has(name) && this.#wildcards.some(([root]) => root === 'lombok'))
      return missing(`lombok.${name}`);
    return isNoGap('java.lang', name) ? undefined : missing(`java.lang.${name}`);
  }

  /** The classes whose static members may be written by that name alone. */
  staticOwners(name: string): JavaType[] {
    const imports = this.#staticImports.filter(({ member }) => member === name || member === '*');
    return imports.flatMap(({ owner }) => this.program.findQualified(owner) ?? []);
  }

  /** A class that beanery lacks, if an import with `*` or a missing superclass could have given the name. */
  foreignType(name: string, scope: Scope): OpenType | undefined {
    if (this.#imports.has(name) || !/^[A-Z]/.test(name)) return undefined;
    const foreign = this.#wildcards
      .map((parts) => parts.join('.'))
      .filter((each) => !this.program.ownsPackage(each) && !isNoGap(each, name));
    const inherited = scope.classes.map(({ missingAncestor }) => missingAncestor).find(Boolean);
    const unknown = foreign.filter((each) => !libraryClassNames().some((other) => other.startsWith(`${each}.`)));
    const likely = unknown.length > 0 ? unknown : foreign;
    if (likely.length === 0) return inherited ? missing(`${inherited}.${name}`) : undefined;
    return missing(likely.length === 1 ? `${likely[0]}.${name}` : name);
  }

  unknownType(parts: readonly string[], syntax: Syntax, scope: Scope): OpenType {
    const foreign = this.foreignType(parts[0], scope);
    if (foreign) return foreign;
    const name = (this.#imports.get(parts[0]) ?? parts).join('.');
    this.report(
      javaUnknownName(`there is no class ${name}`, { at: syntax.at, help: this.helpForClass(parts.at(-1)!) }),
    );
    return { form: 'open' };
  }

  helpForClass(name: string): string {
    const names = [...this.program.classNames, ...libraryClassNames()].map((each) => each.replaceAll('$', '.'));
    const namesake = names.find((each) => each.endsWith(`.${name}`));
    if (namesake) return `add "import ${namesake};"`;
    return (
      didYouMean(
        name,
        names.map((each) => each.replace(/.*\./, '')),
      ) ?? 'check its spelling and its import'
    );
  }
}

const missing = (name: string): OpenType => ({ form: 'open', missing: name });
const libraryClassNames = (): string[] => Object.keys(catalogue().classes);
