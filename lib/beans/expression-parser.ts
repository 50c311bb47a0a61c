import { compile, compileTemplate, type Expression, type Scope as ExpressionScope } from '../expression/expression';
import { SPEL } from '../expression/spel';
import type { ClassLike } from '../reflect/aliases';
import { Class } from '../reflect/class';
import { BeanWrapperImpl } from './conversion/bean-wrapper';
import { DefaultConversionService } from './conversion/service';

/** @java org.springframework.expression.EvaluationContext @interface */
export abstract class EvaluationContext {
  /** @internal */
  abstract readonly root: unknown;

  abstract setVariable(name: string, value: unknown): void;
  abstract lookupVariable(name: string): unknown;
}

/** @java org.springframework.expression.spel.support.StandardEvaluationContext */
export class StandardEvaluationContext extends EvaluationContext {
  readonly #variables = new Map<string, unknown>();
  /** @internal */
  root: unknown;

  constructor(root: unknown = null) {
    super();
    this.root = root;
  }

  setRootObject(root: unknown): void {
    this.root = root;
  }

  setVariable(name: string, value: unknown): void {
    this.#variables.set(name, value);
  }

  lookupVariable(name: string): unknown {
    return this.#variables.get(name) ?? null;
  }
}

/** @java org.springframework.expression.Expression */
export class SpelExpression {
  /** @internal */
  constructor(
    private readonly written: string,
    private readonly evaluate: Expression,
  ) {}

  getExpressionString(): string {
    return this.written;
  }

  getValue(): unknown;
  getValue<T>(type: ClassLike<T>): T;
  getValue(contextOrRoot: unknown): unknown;
  getValue<T>(contextOrRoot: unknown, type: ClassLike<T>): T;
  getValue(...given: unknown[]): unknown {
    const last = given.at(-1);
    const type = last instanceof Class || typeof last === 'function' ? (given.pop() as ClassLike) : undefined;
    const value = this.evaluate(scopeOf(given[0] ?? null));
    return type ? DefaultConversionService.getSharedInstance().convert(value, type) : value;
  }

  setValue(contextOrRoot: unknown, value: unknown): void {
    const scope = scopeOf(contextOrRoot);
    if (contextOrRoot instanceof EvaluationContext && /^#\w+$/.test(this.written))
      contextOrRoot.setVariable(this.written.slice(1), value);
    else new BeanWrapperImpl(scope.root).setPropertyValue(this.written, value);
  }
}

function scopeOf(given: unknown): ExpressionScope {
  const context = given instanceof EvaluationContext ? given : new StandardEvaluationContext(given);
  return { lookup: () => undefined, root: context.root, variable: (name) => context.lookupVariable(name) };
}

/** Text with `#{…}` in it. @java org.springframework.expression.common.TemplateParserContext */
export class TemplateParserContext {}

/** @java org.springframework.expression.ExpressionParser @interface */
export abstract class ExpressionParser {
  parseExpression(written: string, template?: TemplateParserContext): SpelExpression {
    return new SpelExpression(written, template ? compileTemplate(SPEL, written, '#{') : compile(SPEL, written));
  }
}

/** @java org.springframework.expression.spel.standard.SpelExpressionParser */
export class SpelExpressionParser extends ExpressionParser {}
