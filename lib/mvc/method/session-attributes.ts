import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { explain } from '../../source/diagnostic';
import { ModelAttribute } from '../annotations';
import { HttpSessionRequiredException } from '../exceptions';
import { nameForType } from '../model/model';
import { missingValue } from '../problems';
import type { Call } from './call';
import type { MethodParameter } from './method-parameter';

/** Carries the attributes that `@SessionAttributes` names from one request's model to the next. */
export class SessionAttributesPlan {
  /** Grows by the names under which a value of one of the types has been seen. */
  readonly #names: Set<string>;
  readonly #declared: readonly string[];
  readonly #types: readonly Class[];

  constructor(names: readonly string[], types: readonly ClassLike[]) {
    this.#names = new Set(names);
    this.#declared = names;
    this.#types = types.map((type) => Class.of(type));
  }

  keeps(name: string, type: Class): boolean {
    const isKept = this.#declared.includes(name) || this.#types.includes(type);
    if (isKept) this.#names.add(name);
    return isKept;
  }

  restore(call: Call): void {
    const session = call.request.getSession(false);
    for (const name of session ? this.#names : []) {
      const value = session!.getAttribute(name);
      if (value !== null && !call.containsAttribute(name)) call.addAttribute(name, value);
    }
  }

  /** Refuses a call whose `@ModelAttribute` parameter should have come from the session. */
  require(parameters: readonly MethodParameter[], call: Call): void {
    for (const parameter of parameters) {
      const annotation = parameter.annotation(ModelAttribute);
      const name = annotation && (annotation.name || nameForType(parameter.type));
      if (!name || !this.keeps(name, parameter.type.raw) || call.containsAttribute(name)) continue;
      throw explain(
        new HttpSessionRequiredException(`Expected session attribute '${name}'`),
        missingValue(`@SessionAttributes names "${name}", but the session does not hold it`, {
          at: parameter.at,
          help: `make it in a @ModelAttribute("${name}") method, or put it into the model in an earlier request`,
        }),
      );
    }
  }

  store(call: Call): void {
    if (call.isComplete()) for (const name of this.#names) call.request.getSession(false)?.removeAttribute(name);
    else {
      for (const [name, value] of call.getDefaultModel()) {
        if (value !== null && this.keeps(name, Class.ofValue(value)))
          call.request.getSession().setAttribute(name, value);
      }
    }
    if (!call.response.containsHeader('Cache-Control')) call.response.setHeader('Cache-Control', 'no-store');
  }
}
