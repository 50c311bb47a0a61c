import { posix } from 'node:path';
import { type LibraryExport, libraryExports } from '../../reflect/catalogue';
import type { ClassDeclaration } from '../../reflect/declarations';
import { cached } from '../../source/cache';
import { Diagnostic, type Finding } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import { type Translation, translateJava } from '../java/translate';
import { duplicateClass } from '../problems';
import { withoutEffects } from '../typescript/inert';
import { Linker } from '../typescript/link';
import { type Outline, type OutlineOptions, readOutline } from '../typescript/outline';
import { resolveModule } from '../typescript/resolve-module';
import { type Transpiled, transpile } from '../typescript/transpile';
import { badImports } from './imports';
import { RUNTIME_MODULE } from './modules';
import { javaPositions, translatedSource } from './translated';

/** A source file, with its path on the class path and no extension. */
export interface ClassSource {
  readonly module: string;
  readonly source: SourceFile;
}

export interface CompiledModule extends Transpiled {
  readonly module: string;
  /** The user's file. */
  readonly file: string;
  /** What it imports from `'beanery'` by name. */
  readonly library: Readonly<Record<string, LibraryExport>>;
  /** For Java, the line of each line of its TypeScript. */
  readonly lines?: readonly number[];
}

/** Plain data, for the cache. */
export interface Program {
  readonly modules: readonly CompiledModule[];
  readonly declarations: readonly ClassDeclaration[];
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

interface Unit {
  readonly typescript: SourceFile;
  readonly outline: Outline;
  readonly compiled: CompiledModule;
}

export const isJava = ({ source }: ClassSource): boolean => source.path.endsWith('.java');

export interface CompileOptions {
  /** Classes compiled before, which these may use. */
  readonly known?: readonly ClassDeclaration[];
  /** The modules declare their classes, and run nothing else when they load. */
  readonly inert?: boolean;
}

/** Compiles Java, TypeScript and JavaScript together. */
export async function compileProgram(
  sources: readonly ClassSource[],
  { known = [], inert = false }: CompileOptions = {},
): Promise<Program> {
  const errors: Finding[] = [];
  const compile = (make: () => Unit): Unit[] => {
    try {
      return [make()];
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      errors.push(error.toJSON());
      return [];
    }
  };
  const java = sources.filter(isJava);
  const scripts = sources.filter((each) => !isJava(each)).flatMap((each) => compile(() => compileScript(each)));
  const around = [...known, ...link(scripts, known, java)];
  const translations = await translate(java, around);
  errors.push(...translations.flatMap((translation) => translation.errors));
  const originals = new Map(java.map(({ source }) => [source.path, source]));
  const translated = translations
    .filter((translation) => translation.errors.length === 0)
    .flatMap((translation) => compile(() => compileTranslation(translation, originals.get(translation.file)!)));

  const units = [...scripts, ...translated];
  const declarations = link(units, known, []);
  const outlines = new Map(units.map(({ outline }) => [outline.module, outline]));
  if (errors.length === 0)
    errors.push(
      ...duplicates(declarations),
      ...scripts.flatMap(({ outline, compiled }) => badImports(outline, compiled, outlines)),
    );
  return {
    modules: units.map((unit) => (inert ? inertModule(unit) : unit.compiled)),
    declarations,
    errors,
    warnings: translations.flatMap((translation) => translation.warnings),
  };
}

async function translate(java: readonly ClassSource[], around: readonly ClassDeclaration[]): Promise<Translation[]> {
  if (java.length === 0) return [];
  const declarations = new Map(around.map((declaration) => [declaration.name, declaration]));
  return translateJava(
    java.map(({ source }) => source),
    { declarations },
  );
}

/** Loads the compilers that a program from the cache was made with, so that its first edit is as quick as the rest. */
export async function warmUpCompilers({ modules }: Program): Promise<void> {
  // The number keeps the cache from answering.
  const source = modules.some(({ lines }) => lines)
    ? new SourceFile('WarmUp.java', `class WarmUp { String m() { return "" + ${Date.now()}L; } }`)
    : new SourceFile('WarmUp.ts', `export class WarmUp { m = ${Date.now()}; }`);
  await compileProgram([{ module: 'WarmUp', source }]);
}

/** The declarations of an app's TypeScript and JavaScript alone, for translating its Java without running it. */
export function scriptDeclarations(sources: readonly ClassSource[]): ClassDeclaration[] {
  return link(sources.filter((each) => !isJava(each)).map(compileScript), [], sources.filter(isJava));
}

function compileScript({ module, source }: ClassSource): Unit {
  const locate = (offset: number, name: string): Position => source.at(offset, name.length);
  const unit = cached(`module:${source.path}`, `${module}\0${source.text}`, () =>
    compileModule(module, source, locate),
  );
  return { ...unit, typescript: source };
}

function compileTranslation(translation: Translation, java: SourceFile): Unit {
  const { module, file, code, lines } = translation;
  const typescript = translatedSource(translation);
  const { outline, compiled } = cached(`module:${file}`, `${code}\0${java.text}`, () =>
    compileModule(module, typescript, javaPositions(typescript, lines, java)),
  );
  return { typescript, outline, compiled: { ...compiled, file, lines } };
}

function compileModule(module: string, source: SourceFile, locate: OutlineOptions['locate']): Omit<Unit, 'typescript'> {
  const outline = readOutline(source, { module, locate });
  const transpiled = transpile(source, outline, { runtime: RUNTIME_MODULE, isOwn: true });
  return { outline, compiled: { module, file: source.path, library: libraryImports(outline), ...transpiled } };
}

function inertModule({ typescript, compiled }: Unit): CompiledModule {
  const source = withoutEffects(typescript);
  const { code, mappings } = compileModule(compiled.module, source, (offset) => source.at(offset)).compiled;
  return { ...compiled, code, mappings };
}

/** `untranslated` Java has no outline yet, so a class of it is named by its path. */
function link(
  units: readonly Unit[],
  known: readonly ClassDeclaration[],
  untranslated: readonly ClassSource[],
): ClassDeclaration[] {
  const exported = new Map(
    known.map((declaration) => [`${declaration.module} ${declaration.export}`, declaration.name]),
  );
  const javaModules = new Set(untranslated.map(({ module }) => module));
  const outlines = units.map(({ outline }) => outline);
  const linker = new Linker(outlines, (from, specifier, imported) => {
    if (specifier === 'beanery') return libraryExports().get(imported)?.javaName;
    const module = resolveModule(from, specifier, () => true);
    if (module === undefined) return undefined;
    if (!javaModules.has(module)) return exported.get(`${module} ${imported}`);
    return posix.join(posix.dirname(module), imported).replaceAll('/', '.');
  });
  return outlines.flatMap((outline) => linker.link(outline));
}

function libraryImports({ scope }: Outline): Record<string, LibraryExport> {
  const names = Object.values(scope).flatMap((meaning) =>
    'from' in meaning && meaning.from === 'beanery' ? meaning.imported : [],
  );
  return Object.fromEntries(
    names.filter((name) => libraryExports().has(name)).map((name) => [name, libraryExports().get(name)!]),
  );
}

function duplicates(declarations: readonly ClassDeclaration[]): Finding[] {
  const seen = new Map<string, ClassDeclaration>();
  return declarations.flatMap((declaration) => {
    const first = seen.get(declaration.name);
    seen.set(declaration.name, declaration);
    if (!first) return [];
    const notes = [{ text: 'the other one', at: first.at! }];
    const details = { at: declaration.at, notes, help: 'delete or rename one of them' };
    return duplicateClass(`${declaration.name} is declared twice`, details).toJSON();
  });
}
