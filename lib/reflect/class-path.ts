import type { Position } from '../source/position';
import type { SourceFile } from '../source/source-file';
import type { ClassDeclaration } from './declarations';

/** The running app's own classes and resources. The compiler provides it. */
export interface ClassPath {
  readonly declarations: ReadonlyMap<string, ClassDeclaration>;
  /** The folders that it was made from. */
  readonly roots: readonly string[];
  /** Each resource's file, by its name on the class path (`com/shop/BookMapper.xml`). */
  readonly resources: ReadonlyMap<string, string>;
  /** The Java names of the library classes that the app's code imports. */
  readonly libraryClasses: ReadonlySet<string>;
  /** Runs a module, once, and returns its exports. */
  load(module: string): Record<string, unknown>;
  /** The user's own line for a frame of running code, or `undefined` when the code is not the user's. */
  locate(file: string, line: number, column: number): Position | undefined;
  /**
   * Compiles generated Java, such as a page's scriptlets, against the app's classes and returns its exports.
   * `origin` gives the user's place for a place in the generated text.
   */
  defineJava(source: SourceFile, origin: (generated: Position) => Position): Promise<Record<string, unknown>>;
}

let current: ClassPath | undefined;

/** One app runs in a process at a time, as with one class loader. */
export function useClassPath(next: ClassPath | undefined): void {
  current = next;
}

/** `undefined` when no app is running. */
export function classPath(): ClassPath | undefined {
  return current;
}
