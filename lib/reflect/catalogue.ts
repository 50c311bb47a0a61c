import { openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { ClassDeclaration } from './declarations';

/** What the build reads from the library's declarations. */
export interface Catalogue {
  /** Changes with every change of the library, and so outdates compile caches. */
  readonly stamp: string;
  /** Where each class's line starts in `declarations.jsonl`. A start reads only the few that it needs. */
  readonly classes: Readonly<Record<string, number>>;
}

/** One name that `'beanery'` exports. */
export interface LibraryExport {
  readonly module: string;
  readonly javaName?: string;
  readonly typeOnly?: boolean;
}

/** Packages that were renamed between versions, and hold the same classes. */
const RENAMED: readonly (readonly [RegExp, string])[] = [
  [/^jakarta\./, 'javax.'],
  [/^com\.mysql\.jdbc(?=\.(Connection|Statement|PreparedStatement|ResultSetMetaData)$)/, 'java.sql'],
  [/^org\.thymeleaf\.spring[346]\./, 'org.thymeleaf.spring5.'],
  [/^org\.apache\.commons\.lang(?=$|\.(?!StringUtils$|StringEscapeUtils$))/, 'org.apache.commons.lang3'],
  [/^org\.apache\.commons\.text(?=\.StringEscapeUtils$)/, 'org.apache.commons.lang3'],
  [/^org\.apache\.commons\.collections(?=$|\.)/, 'org.apache.commons.collections4'],
  [/(?<=^com\.fasterxml.*PropertyNamingStrateg)ies(?=\$\w+Strategy$)/, 'y'],
  [/^org\.codehaus\.jackson\.annotate/, 'com.fasterxml.jackson.annotation'],
  [/^org\.codehaus\.jackson\.map\.annotate/, 'com.fasterxml.jackson.databind.annotation'],
  [/^org\.codehaus\.jackson(\.map|(?=\.JsonNode$))/, 'com.fasterxml.jackson.databind'],
  [/^org\.codehaus\.jackson/, 'com.fasterxml.jackson.core'],
  [/(?<=^com\.fasterxml\.jackson\.databind\.(?:Des|S)erialization)Config[.$]Feature$/, 'Feature'],
];
const BUILD = join(__dirname, '..', '..');
const USUAL_LINE = 16 * 1024;

let index: Catalogue | undefined;
let exported: ReadonlyMap<string, LibraryExport> | undefined;
let declarationsFile: number | undefined;
let line = Buffer.allocUnsafeSlow(USUAL_LINE);
const parsed = new Map<string, ClassDeclaration>();

const readJson = (file: string): unknown => JSON.parse(readFileSync(join(BUILD, file), 'utf8'));

export function catalogue(): Catalogue {
  return (index ??= readJson('catalogue.json') as Catalogue);
}

export function libraryExports(): ReadonlyMap<string, LibraryExport> {
  return (exported ??= new Map(readJson('exports.json') as [string, LibraryExport][]));
}

/** The name that the catalogue has for a class or a package. */
export function libraryName(name: string): string {
  return RENAMED.reduce((renamed, [old, current]) => renamed.replace(old, current), name);
}

/** A library class by binary name. */
export function libraryClass(name: string): ClassDeclaration | undefined {
  const known = parsed.get(name);
  if (known) return known;
  const key = Object.hasOwn(catalogue().classes, name) ? name : libraryName(name);
  if (!Object.hasOwn(catalogue().classes, key)) return undefined;
  const declaration = key === name ? readDeclaration(catalogue().classes[key]) : libraryClass(key)!;
  parsed.set(name, declaration);
  return declaration;
}

function readDeclaration(position: number): ClassDeclaration {
  declarationsFile ??= openSync(join(BUILD, 'declarations.jsonl'), 'r');
  const length = readSync(declarationsFile, line, 0, line.length, position);
  const end = line.subarray(0, length).indexOf('\n');
  if (end >= 0 || length < line.length) return JSON.parse(line.toString('utf8', 0, end)) as ClassDeclaration;
  line = Buffer.allocUnsafeSlow(line.length * 2);
  return readDeclaration(position);
}

export function loadLibraryModule(module: string): Record<string, unknown> {
  return require(join(BUILD, module)) as Record<string, unknown>;
}
