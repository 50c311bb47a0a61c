import type { SourceClass } from '../2-declare/source-class';
import type { Expression } from '../3-check/tree';
import type { Module } from './module';

export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** The JavaScript function that is being written. */
export class Frame {
  /** Declarations for the statement that is being written, or else for its top. */
  readonly temporaries: string[] = [];
  /** Text that stands for a node, such as the target of a compound assignment. */
  readonly substitutes = new Map<Expression, string>();
  /** How many `await`s have been written. */
  awaits = 0;
  /** In a constructor, the parameter that has the outer instance. */
  outerParameter?: string;
  /** What a `return` in a constructor that is written inside another breaks out of. */
  exitLabel?: string;
  readonly #names: Set<string>;
  #alias?: string;

  constructor(
    readonly module: Module,
    readonly owner: SourceClass,
    readonly isAsync: boolean,
    /** The function that this one stands in. */
    readonly parent?: Frame,
  ) {
    this.#names = parent ? parent.#names : new Set();
  }

  /** For a lambda inside it. */
  inner(isAsync: boolean): Frame {
    return new Frame(this.module, this.owner, isAsync, this);
  }

  fresh(name: string): string {
    const fresh = this.module.fresh(name, this.#names);
    this.#names.add(fresh);
    return fresh;
  }

  temporary(name: string, type: string): string {
    const fresh = this.fresh(name);
    this.temporaries.push(`let ${fresh}: ${type};\n`);
    return fresh;
  }

  /** Waits for a call that blocks. */
  wait(call: string): string {
    if (!this.isAsync) return `${this.module.helper('now')}(() => ${call})`;
    this.awaits++;
    return `(await ${call})`;
  }

  /** The declaration through which local classes reach this function's `this`, if any does. */
  get aliasDeclaration(): string {
    return this.#alias ? `const ${this.#alias} = this;\n` : '';
  }

  get prologue(): string {
    return this.aliasDeclaration + this.temporaries.join('');
  }

  /** An enclosing instance. */
  instance(of: SourceClass): string {
    let code = 'this';
    for (let inner = this.owner; inner !== of; inner = inner.outer!) {
      if (inner.takesOuter)
        code = (code === 'this' && this.#outermost(inner).outerParameter) || `${code}.${outerKey(inner)}`;
      else {
        const method = this.#outermost(inner.outer!);
        code = method.#alias ??= this.fresh(lowerFirst(inner.outer!.simpleName) || 'outer');
      }
    }
    return code;
  }

  /** The method of that class that this function stands in. */
  #outermost(owner: SourceClass): Frame {
    const { parent } = this;
    return parent && (this.owner !== owner || parent.owner === owner) ? parent.#outermost(owner) : this;
  }
}

/** The field in which an inner class keeps its outer instance. */
export function outerKey(inner: SourceClass): string {
  const name = lowerFirst(inner.outer!.simpleName) || 'outer';
  const isTaken = [...inner.ancestors].some(({ members }) =>
    [...members.fields, ...members.methods].some((each) => each.name === name),
  );
  return isTaken ? `outer${inner.outer!.simpleName}` : name;
}
