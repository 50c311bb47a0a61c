import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { ClassLike } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { JtaTransactional, Transactional } from './annotations';
import { Isolation, Propagation } from './definition';

/** What `@Transactional` or `<tx:method>` says. An exception is named by any part of its class's name. */
export interface TransactionRule {
  readonly manager?: string;
  readonly propagation?: Propagation;
  readonly isolation?: Isolation;
  readonly timeout?: number;
  readonly readOnly?: boolean;
  readonly rollbackFor: readonly string[];
  readonly noRollbackFor: readonly string[];
}

export type Rules = (method: Method) => TransactionRule | undefined;

const names = (types: readonly ClassLike[]): string[] => types.map((type) => Class.of(type).name);

function ruleOn(element: Annotated): TransactionRule | undefined {
  const spring = element.annotation(Transactional);
  const standard = element.annotation(JtaTransactional);
  if (!spring)
    return standard && { rollbackFor: names(standard.rollbackOn), noRollbackFor: names(standard.dontRollbackOn) };
  return {
    ...spring,
    manager: spring.value,
    rollbackFor: [...names(spring.rollbackFor), ...spring.rollbackForClassName],
    noRollbackFor: [...names(spring.noRollbackFor), ...spring.noRollbackForClassName],
  };
}

/** A class's annotation covers the methods that it declares, and those of its subclasses. */
export function annotatedRule(method: Method): TransactionRule | undefined {
  if (method.declaration.visibility || method.declaration.static || !method.declaringClass.isOwn) return undefined;
  return ruleOn(method) ?? ruleOn(method.declaringClass);
}

/** A name may have `*` in it. The method's very name wins, and then the longest that matches. */
export function byMethodName(named: readonly (TransactionRule & { readonly name: string })[]): Rules {
  const rules = named
    .map((rule) => ({ rule, pattern: new RegExp(`^${rule.name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`) }))
    .sort((a, b) => a.rule.name.length - b.rule.name.length);
  return ({ name }) =>
    (rules.findLast(({ rule }) => rule.name === name) ?? rules.findLast(({ pattern }) => pattern.test(name)))?.rule;
}

/** Reads a text such as `PROPAGATION_REQUIRED,readOnly,-Exception`. */
export function ruleIn(text: string): TransactionRule {
  const words: string[] = text.match(/[^\s,]+/g) ?? [];
  const after = (prefix: string): string[] =>
    words.filter((word) => word.startsWith(prefix)).map((word) => word.slice(prefix.length));
  const unknown = words.find((word) => !/^(PROPAGATION_|ISOLATION_|timeout_|readOnly$|[+-])/.test(word));
  if (unknown) throw new IllegalArgumentException(`Invalid transaction attribute token: [${unknown}]`);
  return {
    propagation: after('PROPAGATION_').map((name) => Propagation.valueOf(name))[0],
    isolation: after('ISOLATION_').map((name) => Isolation.valueOf(name))[0],
    timeout: after('timeout_').map(Number)[0],
    readOnly: words.includes('readOnly'),
    rollbackFor: after('-'),
    noRollbackFor: after('+'),
  };
}
