import { posix } from 'node:path';
import type { Syntax } from '../1-parse/syntax';
import { overriddenBy } from '../2-declare/relations';
import type { Variable } from '../2-declare/scope';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, Member, MethodSymbol } from '../2-declare/symbols';
import { erasure } from '../2-declare/types';
import type { Unit } from '../2-declare/unit';
import { type CheckedClass, eachNode, type Expression, type Node } from '../3-check/tree';
import { keyOf, type Keys } from '../4-plan/keys';
import type { Decisions } from '../4-plan/plan';
import { countersIn, type Range } from './ranges';

/** Words that cannot name a variable, and the globals that the output relies on. */
const RESERVED = new Set(
  `arguments await debugger delete eval export function in let of typeof var with yield undefined NaN Infinity globalThis require
   exports module Math Number String Object Promise Symbol Int8Array BigInt`
    .split(/\s+/)
    .filter((word) => word !== 'of'),
);

/** Java's own, which only a name that is made from a class's can be. */
const KEYWORDS = new Set(
  'case catch class const default do enum interface new package return static super switch this void'.split(' '),
);

export const isReserved = (name: string): boolean => RESERVED.has(name) || KEYWORDS.has(name);

/** The name that a class of the program is declared and exported under. */
export function exportName(symbol: SourceClass): string {
  const { simpleName, outer, unit, locality } = symbol;
  if (locality) return RESERVED.has(simpleName) ? `${simpleName}_` : simpleName || 'Anonymous';
  const isShared =
    outer &&
    unit.classes.some(({ family }) => family.some((other) => other !== symbol && other.simpleName === simpleName));
  return isShared ? exportName(outer) + simpleName : RESERVED.has(simpleName) ? `${simpleName}_` : simpleName;
}

function comparedIn(node: Node): readonly (Expression | undefined)[] {
  if (node.kind === 'select' || node.kind === 'switch') return [node.selector];
  if (node.kind === 'call') return node.method.name === 'equals' ? [node.target, ...node.args] : [];
  const sides = node.kind === 'binary' && /^[=!]=$/.test(node.operator) ? [node.left, node.right] : [];
  return sides.map((side) => (side.kind === 'convert' ? side.operand : side));
}

/** One TypeScript module in the making: its imports and its names. */
export class Module {
  /** The answers that the text depends on. */
  readonly asked: Record<string, boolean> = {};
  /** What is known of the values of local variables. */
  readonly ranges = new Map<Variable, Range>();
  /** Variables and fields that only ever count up or down from near zero. */
  readonly counters: ReadonlySet<Variable | Member>;
  /** The fields that are used for more than calling their methods, where `undefined` would not do for null. */
  readonly exposed = new Set<Member>();
  /** The variables that are compared, which TypeScript must not take for the one value that they start with. */
  readonly compared = new Set<Variable>();
  /** The classes whose text has been begun. */
  readonly begun = new Set<ClassSymbol>();
  /** By module, then by exported name. */
  readonly #imports = new Map<string, Map<string, { readonly name: string; readonly isType: boolean }>>();
  readonly #classNames = new Set<string>();
  readonly #topNames = new Set<string>();
  readonly #localNames = new Map<string, number>();
  readonly #variables = new Map<Variable, string>();

  constructor(
    readonly unit: Unit,
    classes: readonly CheckedClass[],
    readonly keys: Keys,
    private readonly decisions: Decisions,
  ) {
    const declare = ({ name }: Variable): void =>
      void this.#localNames.set(name, (this.#localNames.get(name) ?? 0) + 1);
    const receivers = new Set<unknown>();
    eachNode(classes, (node) => {
      for (const side of comparedIn(node)) if (side?.kind === 'variable') this.compared.add(side.variable);
      if (node.kind === 'call') receivers.add(node.target);
      if (node.kind === 'field' && !receivers.has(node)) this.exposed.add(node.field);
      if (node.kind === 'classBody')
        for (const names of [this.#classNames, this.#topNames]) names.add(exportName(node.symbol));
      if (node.kind === 'declare' || node.kind === 'forEach' || node.kind === 'catch') declare(node.variable);
      else if (node.kind === 'instanceof' && node.binding) declare(node.binding);
      else if (node.kind === 'lambda')
        [...node.parameters, ...(node.bound ? [node.bound.variable] : [])].forEach(declare);
      else if (node.kind === 'method') for (const { variable } of node.parameters) declare(variable);
    });
    this.counters = countersIn(classes);
  }

  decided(question: 'blocks' | 'reified' | 'widened', id: string): boolean {
    return (this.asked[`${question} ${id}`] ??= this.decisions.has(`${question} ${id}`));
  }

  blocks(method: MethodSymbol): boolean {
    return method.syntax ? this.decided('blocks', method.id) : method.blocks === true;
  }

  /** A rest parameter cannot be null, the caller's own array or an `Int8Array`; a method that needs one takes a plain array. */
  hasRest(method: MethodSymbol): boolean {
    const { isVariadic, syntax, name, parameters } = method;
    if (!isVariadic || overriddenBy(method).some((other) => !other.syntax)) return isVariadic;
    return !(syntax && (erasure(parameters.at(-1)!.type) === 'byte[]' || this.decided('reified', `...${name}`)));
  }

  key(member: Member): string {
    return keyOf(member, this.keys);
  }

  /** Whether a class has nothing at run time. */
  isErased(symbol: ClassSymbol): boolean {
    if (symbol.declaration) return symbol.declaration.erased === true && symbol.flavor !== 'enum';
    return symbol.flavor === 'interface' && !(symbol as SourceClass).locality && !this.decided('reified', symbol.name);
  }

  /** Whether a class can be named while this module is still running: a subclass in another file would wait for it. */
  isDefined(symbol: ClassSymbol): boolean {
    return [...symbol.ancestors].every(
      (each) =>
        !(each instanceof SourceClass) ||
        each.unit !== this.unit ||
        (this.begun.has(each) && (symbol as SourceClass).unit === this.unit),
    );
  }

  /** Something from 'beanery'. */
  helper(name: string, isType = false): string {
    return this.#import('beanery', name, isType, `java${name[0].toUpperCase()}${name.slice(1)}`);
  }

  /** A class's name in this module. */
  classRef(symbol: ClassSymbol): string {
    const { declaration } = symbol;
    if (symbol instanceof SourceClass && symbol.unit === this.unit) return exportName(symbol);
    const exported = declaration ? declaration.export! : exportName(symbol as SourceClass);
    const qualifier = symbol.name.split(/[.$]/).at(-2) ?? 'Other';
    const alias = qualifier[0].toUpperCase() + qualifier.slice(1) + symbol.simpleName;
    if (!symbol.isOwn) return this.#import('beanery', exported, this.isErased(symbol), alias);
    const path = posix.relative(
      posix.dirname(`/${this.unit.module}`),
      `/${declaration?.module ?? (symbol as SourceClass).unit.module}`,
    );
    return this.#import(path.startsWith('.') ? path : `./${path}`, exported, this.isErased(symbol), alias);
  }

  #import(from: string, exported: string, isType: boolean, alias: string): string {
    const names = this.#imports.get(from) ?? this.#imports.set(from, new Map()).get(from)!;
    if (!names.has(exported)) {
      const isFree =
        exported !== 'default' && !this.#topNames.has(exported) && (isType || !this.#localNames.has(exported));
      const name = isFree ? exported : this.fresh(alias);
      this.#topNames.add(name);
      names.set(exported, { name, isType });
    }
    return names.get(exported)!.name;
  }

  get imports(): string {
    const order = (from: string): string => (from === 'beanery' ? '' : from.replace(/^\.\//, '~'));
    const lines = [...this.#imports]
      .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
      .map(([from, names]) => {
        const sorted = [...names].sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
        const onlyTypes = sorted.every(([, { isType }]) => isType);
        const list = sorted.map(
          ([exported, { name, isType }]) =>
            (isType && !onlyTypes ? 'type ' : '') + (name === exported ? name : `${exported} as ${name}`),
        );
        return `import ${onlyTypes ? 'type ' : ''}{ ${list.join(', ')} } from '${from}';\n`;
      });
    return lines.join('');
  }

  /** A name that hides nothing of the author's. `used` has those that it must also differ from. */
  fresh(name: string, used?: ReadonlySet<string>): string {
    for (let count = 1; ; count++) {
      const candidate = count === 1 ? name : name + count;
      if (
        !isReserved(candidate) &&
        !this.#topNames.has(candidate) &&
        !this.#localNames.has(candidate) &&
        !used?.has(candidate)
      )
        return candidate;
    }
  }

  isOnlyOfItsName({ name }: Variable): boolean {
    return this.#localNames.get(name) === 1;
  }

  variable(variable: Variable): string {
    const { name } = variable;
    const hidesClass = this.#classNames.has(name);
    return (
      this.#variables.get(variable) ??
      (isReserved(name) || hidesClass ? this.fresh(`${name}_`) : variable.hides ? this.fresh(name) : name)
    );
  }

  rename(variable: Variable, name: string): void {
    this.#variables.set(variable, name);
  }
}

/** Notes the Java line that the text after it comes from. */
export const mark = (syntax: Syntax | undefined): string => (syntax ? `\0${syntax.line}\0` : '');

/** Takes the marks out, and gives the Java line of each line. */
export function unmark(marked: string): { code: string; lines: number[] } {
  let current = 1;
  const lines: number[] = [];
  const code = marked.split('\n').map((line) => {
    const parts = line.split('\0');
    lines.push(parts.length > 1 ? Number(parts[1]) : current);
    if (parts.length > 1) current = Number(parts.at(-2));
    return parts.filter((_, index) => index % 2 === 0).join('');
  });
  return { code: code.join('\n'), lines };
}
