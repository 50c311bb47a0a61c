import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ClassDeclaration } from './declarations';

/** What the build reads from the library's declarations. */
export interface CatalogueFile {
  /** Changes with every change of the library, and so outdates compile caches. */
  readonly stamp: string;
  /** Each declaration as JSON text, parsed when it is first asked for. */
  readonly classes: Readonly<Record<string, string>>;
  /** What `'beanery'` exports, each with its Java name or the empty string. */
  readonly exports: Readonly<Record<string, string>>;
}

const BUILD = join(__dirname, '..', '..');
let file: CatalogueFile | undefined;
const parsed = new Map<string, ClassDeclaration>();

export function catalogue(): CatalogueFile {
  return (file ??= JSON.parse(readFileSync(join(BUILD, 'catalogue.json'), 'utf8')) as CatalogueFile);
}

/** A library class by binary name. `jakarta.*` and `javax.*` are the same classes. */
export function libraryClass(name: string): ClassDeclaration | undefined {
  const key = name.startsWith('jakarta.') ? `javax.${name.slice('jakarta.'.length)}` : name;
  if (!parsed.has(key) && Object.hasOwn(catalogue().classes, key)) {
    parsed.set(key, JSON.parse(catalogue().classes[key]) as ClassDeclaration);
  }
  return parsed.get(key);
}

export function loadLibraryModule(module: string): Record<string, unknown> {
  return require(join(BUILD, module)) as Record<string, unknown>;
}
