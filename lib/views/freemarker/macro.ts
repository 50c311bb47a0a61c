import type { Term } from '../../expression/expression';
import { nullInExpression, wrongOperand } from '../../expression/problems';
import { didYouMean } from '../../source/suggest';
import type { Call, Environment, Namespace, Statement } from './environment';

export interface MacroDefinition {
  readonly name: string;
  readonly isFunction: boolean;
  /** Each with its default, if it has one. */
  readonly parameters: ReadonlyMap<string, Term | undefined>;
  /** The parameter that takes all other arguments. */
  readonly rest?: string;
  readonly body: Statement;
}

/**
 * A directive that escapes its body, which Spring's own example declares as `xml_escape`.
 * @java freemarker.template.utility.XmlEscape
 */
export class XmlEscape {}

/** A macro or a function, in the namespace where it was defined. */
export class Macro {
  readonly #definition: MacroDefinition;
  readonly #namespace: Namespace;

  constructor(definition: MacroDefinition, namespace: Namespace) {
    this.#definition = definition;
    this.#namespace = namespace;
  }

  /** @internal */
  get isFunction(): boolean {
    return this.#definition.isFunction;
  }

  /** Gives what a function returns. @internal */
  call(environment: Environment, args: readonly unknown[] | Map<string, unknown>, body?: Call['body']): unknown {
    const { name, parameters, body: run } = this.#definition;
    const call: Call = { locals: this.#bind(args), body };
    environment.at({ namespace: this.#namespace, call }, () => {
      for (const [parameter, otherwise] of parameters) {
        const value = call.locals.get(parameter) ?? otherwise?.(environment) ?? null;
        if (value === null && !environment.settings.classic) {
          throw nullInExpression(`${name} got no value for its parameter "${parameter}"`, {
            help: 'pass one, or give the parameter a default',
          });
        }
        call.locals.set(parameter, value);
      }
      run(environment);
    });
    return call.result ?? null;
  }

  #bind(args: readonly unknown[] | Map<string, unknown>): Map<string, unknown> {
    const { name, parameters, rest } = this.#definition;
    const names = [...parameters.keys()];
    const named = args instanceof Map ? [...args] : args.map((value, index) => [names[index], value] as const);
    const others = named.filter(([key]) => !parameters.has(key));
    const locals = new Map(named.filter(([key]) => parameters.has(key)));
    if (rest) return locals.set(rest, args instanceof Map ? new Map(others) : others.map(([, value]) => value));
    if (others.length === 0) return locals;
    const [[key]] = others;
    throw wrongOperand(key ? `${name} has no parameter "${key}"` : `${name} got too many arguments`, {
      help: (key && didYouMean(key, names)) || `it takes ${names.join(', ') || 'none'}`,
    });
  }
}
