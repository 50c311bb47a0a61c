import { libraryClass } from '../../reflect/catalogue';
import type { ClassPath } from '../../reflect/class-path';
import type { ClassDeclaration } from '../../reflect/declarations';
import { enableStrands } from '../../reflect/strand';
import { recall, remember } from '../../source/cache';
import { Diagnostic, type Finding, warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import { type ClassSource, type CompileOptions, compileProgram, type Program } from './compile';
import { Modules } from './modules';

export interface ClassPathParts {
  readonly roots: readonly string[];
  readonly sources: readonly ClassSource[];
  readonly resources: ReadonlyMap<string, string>;
}

type Origin = (generated: Position) => Position;

/** An app's classes: compiled together, cached by content, and run on first use. */
export class AppClassPath implements ClassPath {
  readonly declarations = new Map<string, ClassDeclaration>();
  readonly libraryClasses = new Set<string>();
  readonly #modules = new Modules();
  readonly #origins = new Map<string, Origin>();

  private constructor(
    readonly roots: readonly string[],
    readonly resources: ReadonlyMap<string, string>,
    readonly program: Program,
    private readonly inert: boolean,
  ) {
    this.#add(program);
  }

  /** The caller reports `program.errors` and `program.warnings`. */
  static async compile({ roots, sources, resources }: ClassPathParts, inert = false): Promise<AppClassPath> {
    const input = sources.map(({ module, source }) => `${module}\0${source.path}\0${source.text}`).join('\0');
    return new AppClassPath(roots, resources, await cachedProgram('classes', input, sources, { inert }), inert);
  }

  #add({ modules, declarations }: Program): void {
    const libraryClasses = modules.flatMap(({ library }) =>
      Object.values(library).flatMap(({ javaName }) => javaName ?? []),
    );
    for (const compiled of modules) this.#modules.add(compiled);
    for (const declaration of declarations) this.declarations.set(declaration.name, declaration);
    for (const name of libraryClasses) this.libraryClasses.add(name);
    if (libraryClasses.some((name) => libraryClass(name)?.tags?.includes('strand'))) enableStrands();
  }

  load(module: string): Record<string, unknown> {
    return this.#modules.load(module);
  }

  locate(file: string, line: number, column: number): Position | undefined {
    const at = this.#modules.locate(file, line, column);
    return at && (this.#origins.get(at.file)?.(at) ?? at);
  }

  async defineJava(source: SourceFile, origin: Origin): Promise<Record<string, unknown>> {
    const { declarations } = this.program;
    const input =
      source.text + JSON.stringify(declarations, (key, value: unknown) => (key === 'at' ? undefined : value));
    // The compiler tells Java by its extension.
    const java = { module: '', source: withJavaExtension(source) };
    const program = await cachedProgram(source.path, input, [java], { known: declarations, inert: this.inert });
    const placed = (finding: Finding): Finding => ({ ...finding, at: finding.at && origin(finding.at) });
    if (program.errors.length > 0) throw Diagnostic.from(placed(program.errors[0]));
    for (const warning of program.warnings) warn(placed(warning));
    this.#origins.set(java.source.path, origin);
    this.#add(program);
    return this.load(program.modules[0].module);
  }
}

async function cachedProgram(
  name: string,
  input: string,
  sources: readonly ClassSource[],
  options: CompileOptions,
): Promise<Program> {
  const slot = `${options.inert ? 'inert' : 'program'}:${name}`;
  const program = recall<Program>(slot, input) ?? (await compileProgram(sources, options));
  // Installing a missing package mends a program without changing its sources.
  return program.errors.length === 0 ? remember(slot, input, program) : program;
}

function withJavaExtension(source: SourceFile): SourceFile {
  return source.path.endsWith('.java') ? source : new SourceFile(`${source.path}.java`, source.text);
}
