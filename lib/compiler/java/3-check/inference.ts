import { boxed } from '../2-declare/declared-class';
import { asAncestor, commonType, commonTypeOfAll } from '../2-declare/relations';
import {
  erasure,
  isObject,
  type JavaType,
  mentions,
  OPEN,
  substitute,
  type TypeVariable,
  VOID,
} from '../2-declare/types';

/** Works out the type arguments of one call. Evidence from a type argument beats a value's, and both beat the target's. */
export class Inference {
  readonly #exact = new Map<TypeVariable, JavaType>();
  readonly #lower = new Map<TypeVariable, JavaType[]>();
  readonly #wanted = new Map<TypeVariable, JavaType>();

  /** The arguments were written, or values of different classes met in one variable: TypeScript would not infer the same. */
  mustBeWritten: boolean;

  constructor(
    readonly variables: readonly TypeVariable[],
    written: readonly JavaType[] = [],
  ) {
    this.mustBeWritten = written.length > 0;
    written.forEach((type, index) => this.#exact.set(variables[index], type));
  }

  /** A value of type `actual` is passed as `declared`. */
  pass(declared: JavaType, actual: JavaType, isExact = false): void {
    this.mustBeWritten ||= actual.form === 'null' && this.#lower.has(declared as TypeVariable);
    if (this.variables.length === 0 || actual.form === 'null' || actual === VOID) return;
    if (actual.form === 'open' && !actual.missing) return;
    if (declared.form === 'variable' && this.variables.includes(declared)) {
      const type = boxed(actual);
      const isNew = !this.#exact.has(declared) && !this.#lower.has(declared);
      this.mustBeWritten ||= !isNew && erasure(this.apply(declared)) !== erasure(type);
      if (!isExact) this.#lower.set(declared, [...(this.#lower.get(declared) ?? []), type]);
      else if (!this.#exact.has(declared) || isVague(this.#exact.get(declared)!)) this.#exact.set(declared, type);
      if (isNew) for (const bound of declared.bounds) this.pass(bound, type);
    } else if (declared.form === 'array' && actual.form === 'array')
      this.pass(declared.element, actual.element, isExact);
    else if (declared.form === 'class') {
      const { args = [] } = asAncestor(boxed(actual), declared.symbol) ?? {};
      declared.args.forEach((arg, index) => this.pass(arg, args[index] ?? OPEN, true));
    }
  }

  /** The result, of type `declared`, is wanted as `target`. */
  want(declared: JavaType, target: JavaType | undefined): void {
    if (!target || this.variables.length === 0) return;
    if (target.form === 'open') return this.want(declared, target.bound);
    if (declared.form === 'variable' && this.variables.includes(declared)) {
      if (target !== VOID && !isObject(target) && !this.#wanted.has(declared))
        this.#wanted.set(declared, boxed(target));
    } else if (declared.form === 'array' && target.form === 'array') this.want(declared.element, target.element);
    else if (declared.form === 'class' && target.form === 'class') {
      asAncestor(declared, target.symbol)?.args.forEach((arg, index) => this.want(arg, target.args[index]));
    }
  }

  /** Whether the arguments have not said all about a type. */
  isOpen(type: JavaType): boolean {
    const isFree = (part: JavaType): boolean =>
      part.form === 'variable' && this.variables.includes(part) && !this.#exact.has(part);
    return this.variables.length > 0 && mentions(type, isFree);
  }

  /** A type as far as it is known. */
  apply(type: JavaType, depth = 0): JavaType {
    if (this.variables.length === 0) return type;
    return substitute(type, (variable) => {
      if (!this.variables.includes(variable)) return undefined;
      const [lower, wanted] = [this.#lower.get(variable), this.#wanted.get(variable)];
      const found = this.#exact.get(variable) ?? (lower && commonTypeOfAll(lower));
      if (found)
        return wanted &&
          isVague(found) &&
          found.form === 'class' &&
          wanted.form === 'class' &&
          found.symbol === wanted.symbol
          ? commonType(found, wanted)
          : found;
      const [bound] = variable.bounds;
      return wanted ?? { form: 'open', bound: bound && depth === 0 ? this.apply(bound, 1) : undefined };
    });
  }
}

const isVague = (type: JavaType): boolean => mentions(type, ({ form }) => form === 'open');
