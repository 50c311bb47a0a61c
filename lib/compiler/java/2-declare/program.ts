import type { ClassDeclaration } from '../../../reflect/declarations';
import { DeclaredClass, findInLibrary } from './declared-class';
import { isNoGap } from './known-names';
import { nestedIn } from './scope';
import type { ClassSymbol } from './symbols';
import { classType, type JavaType } from './types';
import type { Unit } from './unit';

/** Every class that the Java sources can name. A file is read when one of its classes is first asked for. */
export class Program {
  readonly #files = new Map<string, () => Unit>();
  readonly #classes = new Map<string, ClassSymbol | undefined>();
  readonly #packages = new Set<string>();

  constructor(readonly declarations: ReadonlyMap<string, ClassDeclaration>) {
    for (const name of declarations.keys()) this.#packages.add(packageOf(name));
  }

  /** Says where a top-level class is. */
  add(name: string, unit: () => Unit): void {
    this.#files.set(name, unit);
    this.#packages.add(packageOf(name));
  }

  get classNames(): string[] {
    return [...this.#files.keys(), ...this.declarations.keys()];
  }

  /** Whether the package, or the class of that name, is the app's own. */
  ownsPackage(name: string): boolean {
    return this.#packages.has(name) || this.#files.has(name);
  }

  /** By binary name. */
  find(name: string): ClassSymbol | undefined {
    if (!this.#classes.has(name)) this.#classes.set(name, this.#search(name));
    return this.#classes.get(name);
  }

  #search(name: string): ClassSymbol | undefined {
    const unit = this.#files.get(name)?.();
    if (unit) return unit.classes.find((each) => each.name === name);
    const declaration = this.declarations.get(name);
    if (declaration) return new DeclaredClass(declaration, (other) => this.find(other));
    const [top, ...inner] = name.split('$');
    if (!this.#files.has(top)) return findInLibrary(name);
    return inner.reduce((outer, simpleName) => outer?.nested(simpleName), this.find(top));
  }

  /** By dotted name. A class of somebody else's package that beanery lacks gives an open type. */
  findQualified(parts: readonly string[]): JavaType | undefined {
    for (let length = 2; length <= parts.length; length++) {
      const symbol = this.find(parts.slice(0, length).join('.'));
      if (symbol) return nestedIn(classType(symbol), parts.slice(length));
    }
    const first = parts.findIndex((part) => /^[A-Z]/.test(part));
    const owner = parts.slice(0, first).join('.');
    if (first < 1 || this.#packages.has(owner) || isNoGap(owner, parts[first])) return undefined;
    return { form: 'open', missing: parts.join('.') };
  }
}

export const packageOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
