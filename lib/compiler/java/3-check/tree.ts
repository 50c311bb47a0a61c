import type { Diagnostic } from '../../../source/diagnostic';
import type { Syntax } from '../1-parse/syntax';
import type { Variable } from '../2-declare/scope';
import type { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, Constant, FieldSymbol, MethodSymbol } from '../2-declare/symbols';
import type { JavaType } from '../2-declare/types';

/** Java with every name resolved, every overload chosen and every conversion spelt out. */
export type Expression = ExpressionKinds[keyof ExpressionKinds];
export type Statement = StatementKinds[keyof StatementKinds];

interface Typed {
  readonly type: JavaType;
  /** Its value, when the language says that it is known: a `long` as a bigint and a `char` as a number. */
  readonly constant?: Constant;
}

export interface Invocation {
  readonly method: MethodSymbol;
  readonly args: readonly Expression[];
  /** The last argument is an array that stands for the variable arguments. */
  readonly spreads: boolean;
  /** Only where they have to be written. */
  readonly typeArguments?: readonly JavaType[];
}

interface ExpressionParts {
  literal: { readonly spelling?: string };
  variable: { readonly variable: Variable };
  /** An enclosing instance. */
  this: { readonly of: SourceClass };
  field: { readonly target?: Expression; readonly field: FieldSymbol };
  /** `via` is the supertype that `super` stands for. */
  call: Invocation & { readonly target?: Expression; readonly via?: ClassSymbol };
  new: Invocation & {
    readonly of: ClassSymbol;
    readonly outer?: Expression;
    readonly body?: CheckedClass;
    readonly typed: boolean;
  };
  array: { readonly elements: readonly Expression[] };
  newArray: { readonly lengths: readonly Expression[] };
  element: { readonly array: Expression; readonly index: Expression; readonly inBounds: boolean };
  length: { readonly array: Expression };
  unary: { readonly operator: string; readonly operand: Expression };
  binary: { readonly operator: string; readonly left: Expression; readonly right: Expression };
  /** `breaks` are the indexes of the parts that start a line. */
  concat: { readonly parts: readonly Expression[]; readonly breaks: readonly number[] };
  /** In a compound assignment `value` holds the very node that is `target`. */
  assign: {
    readonly target: Expression;
    readonly value: Expression;
    readonly style: 'plain' | 'compound' | 'prefix' | 'postfix';
    readonly sign?: string;
  };
  conditional: { readonly test: Expression; readonly yes: Expression; readonly no: Expression };
  /** Between primitives, or to or from a wrapper. */
  convert: { readonly operand: Expression };
  /** A `Long`, `Short`, `Byte` or `Character` that goes on as a mere Object or Number, where its value does not show its class. */
  disguised: { readonly operand: Expression; readonly always?: boolean };
  /** A static member that is reached through an expression, which still has to be worked out. */
  sequence: { readonly first: Expression; readonly result: Expression };
  /** A number that is looked for among those of another wrapper, none of which it equals. */
  stranger: { readonly operand: Expression };
  cast: { readonly operand: Expression; readonly checked: boolean };
  instanceof: { readonly operand: Expression; readonly tested: JavaType; readonly binding?: Variable };
  lambda: {
    readonly method?: MethodSymbol;
    readonly parameters: readonly Variable[];
    readonly body: Expression | readonly Statement[];
    readonly routine: Routine;
    /** The comments at the end of its block. */
    readonly below?: readonly string[];
    /** The receiver of a method reference, which is worked out when the reference is. */
    readonly bound?: { readonly variable: Variable; readonly value: Expression };
  };
  class: { readonly of: JavaType };
  switch: Switch;
  annotation: { readonly of: ClassSymbol; readonly values: ReadonlyMap<string, Expression> };
}

export type ExpressionKinds = { [K in keyof ExpressionParts]: Typed & { readonly kind: K } & ExpressionParts[K] };
export type Annotation = ExpressionKinds['annotation'];

export interface Switch {
  readonly selector: Expression;
  readonly cases: readonly Case[];
}

export interface Case {
  readonly kind: 'case';
  readonly syntax: Syntax;
  readonly labels: readonly Expression[];
  readonly isDefault: boolean;
  readonly fallsThrough: boolean;
  readonly body: readonly Statement[];
}

export interface Catch {
  readonly kind: 'catch';
  readonly variable: Variable;
  readonly classes: readonly JavaType[];
  readonly body: Statement;
}

interface StatementParts {
  block: { readonly body: readonly Statement[] };
  declare: { readonly variable: Variable; readonly value?: Expression };
  localClass: { readonly declared: CheckedClass };
  evaluate: { readonly value: Expression };
  if: { readonly test: Expression; readonly yes: Statement; readonly no?: Statement };
  while: { readonly test: Expression; readonly body: Statement };
  do: { readonly test: Expression; readonly body: Statement };
  for: {
    readonly start: readonly Statement[];
    readonly test?: Expression;
    readonly steps: readonly Expression[];
    readonly body: Statement;
  };
  /** `value` gives the variable its value from `item`. */
  forEach: {
    readonly variable: Variable;
    readonly item: Variable;
    readonly value: Expression;
    readonly items: Expression;
    readonly body: Statement;
  };
  labeled: { readonly label: string; readonly body: Statement };
  jump: { readonly word: 'break' | 'continue'; readonly label?: string };
  return: { value?: Expression };
  /** Its value is converted once the type of the whole switch is known. */
  yield: { value: Expression };
  throw: { readonly value: Expression };
  select: Switch;
  try: { readonly body: Statement; readonly catches: readonly Catch[]; readonly last?: Statement };
  /** One resource of a `try`. */
  using: { readonly variable: Variable; readonly close: Expression; readonly body: readonly Statement[] };
  synchronized: { readonly lock: Expression; readonly body: Statement };
  /** `this(…)` or `super(…)`. */
  delegate: Invocation & { readonly isSuper: boolean; readonly outer?: Expression };
}

export type StatementKinds = {
  [K in keyof StatementParts]: { readonly kind: K; readonly syntax?: Syntax } & StatementParts[K];
};

/** A method, a lambda or an initializer: what is `async` or not as a whole. */
export interface Routine {
  readonly id: string;
  readonly calls: MethodSymbol[];
  /** It has put something into a raw type, so a generic one may hold what it should not. */
  pollutes?: boolean;
}

interface CheckedPart {
  readonly syntax: Syntax;
  /** Why it will throw. */
  readonly gap?: Diagnostic;
}

export interface CheckedField extends CheckedPart {
  readonly kind: 'fieldMember';
  readonly field: FieldSymbol;
  readonly annotations: readonly Annotation[];
  readonly value?: Expression;
}

export interface CheckedMethod extends CheckedPart {
  readonly kind: 'method';
  readonly method: MethodSymbol;
  readonly annotations: readonly Annotation[];
  readonly parameters: readonly { readonly variable: Variable; readonly annotations: readonly Annotation[] }[];
  readonly body?: readonly Statement[];
}

export interface CheckedInitializer extends CheckedPart {
  readonly kind: 'initializer';
  readonly isStatic: boolean;
  readonly body: readonly Statement[];
}

export type CheckedMember = CheckedField | CheckedMethod | CheckedInitializer;

export interface CheckedClass {
  readonly kind: 'classBody';
  readonly symbol: SourceClass;
  readonly annotations: readonly Annotation[];
  readonly members: readonly CheckedMember[];
  readonly nested: readonly CheckedClass[];
  readonly gap?: Diagnostic;
}

export type Node = Expression | Statement | Case | Catch | CheckedMember | CheckedClass;

export const isNull = (value: Expression): boolean =>
  value.kind === 'cast' ? isNull(value.operand) : value.type.form === 'null';

/** Whether a node, or any node inside it, passes the test. */
export function someNode(node: unknown, test: (node: Node) => boolean): boolean {
  if (node instanceof Map) return someNode([...node.values()], test);
  if (Array.isArray(node)) return node.some((each) => someNode(each, test));
  if (typeof node !== 'object' || node === null || !('kind' in node)) return false;
  return test(node as Node) || Object.values(node).some((part) => someNode(part, test));
}

export function eachNode(node: unknown, visit: (node: Node) => void): void {
  someNode(node, (each) => (visit(each), false));
}
