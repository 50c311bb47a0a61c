import type { ClassDeclaration } from '../../reflect/declarations';
import type { Finding } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';

/** What the Java sources may refer to besides each other and the catalogue. */
export interface Surroundings {
  /**
   * Classes that are TypeScript already, by Java name. Their `module` is their path on the class path without an
   * extension (`com/shop/Book`).
   */
  readonly declarations: ReadonlyMap<string, ClassDeclaration>;
}

export interface Translation {
  /** The path of the `.java` file. */
  readonly file: string;
  /** Its place on the class path, from its package and without an extension (`com/shop/Book`). */
  readonly module: string;
  /** TypeScript that imports from `'beanery'` and from its neighbours by relative path. */
  readonly code: string;
  /** The Java line of each line of `code`. */
  readonly lines: readonly number[];
  /** What `javac` would refuse. Any of these stops the start. */
  readonly errors: readonly Finding[];
  /** Among them, one with the code `unsupported` for each method that will throw when called. */
  readonly warnings: readonly Finding[];
}

/** Translates a whole program. */
export async function translateJava(sources: readonly SourceFile[], _around: Surroundings): Promise<Translation[]> {
  throw new Error(`no translator for ${sources[0].path}`);
}
