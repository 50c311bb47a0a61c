import { elementsOf } from '../../../jdk/util/interop';
import { PathVariable, RequestMapping, RequestParam } from '../../../mvc/annotations';
import { RequestMappingHandlerMapping } from '../../../mvc/mapping/request-mapping-handler-mapping';
import type { HandlerMethod } from '../../../mvc/method/handler-method';
import type { RequestContext } from '../../../mvc/view/request-context';
import type { int } from '../../../reflect/aliases';
import { Class } from '../../../reflect/class';
import type { HttpServletRequest } from '../../../servlet/api/request';
import { didYouMean } from '../../../source/suggest';
import { percentEncode, URI_PARTS } from '../../escapes';
import { displayText } from '../../forms/fields';
import { templateFailed } from '../../problems';

const VARIABLE = /\{([^:{}]+)(?::(?:[^{}]|\{[^{}]*\})*)?\}/g;

/**
 * The address of a handler method, made from values for its parameters.
 * @java org.springframework.web.servlet.mvc.method.annotation.MvcUriComponentsBuilder$MethodArgumentBuilder
 */
export class MethodArgumentBuilder {
  readonly #pattern: string;
  readonly #handler: HandlerMethod;
  readonly #args: unknown[] = [];

  /** @internal */
  constructor(pattern: string, handler: HandlerMethod) {
    this.#pattern = pattern;
    this.#handler = handler;
  }

  arg(index: int, value: unknown): MethodArgumentBuilder {
    this.#args[index] = value;
    return this;
  }

  build(): string {
    return this.buildAndExpand();
  }

  /** `others` fill the path's variables that are no parameter's. */
  buildAndExpand(...others: unknown[]): string {
    const variables = new Map<string, unknown>();
    const query: string[] = [];
    for (const [index, parameter] of this.#handler.getMethodParameters().entries()) {
      const value = this.#args[index] ?? null;
      if (value === null) continue;
      const inPath = parameter.getParameterAnnotation(PathVariable);
      const name = (inPath ?? parameter.getParameterAnnotation(RequestParam))?.value || parameter.name;
      if (inPath) variables.set(name, value);
      else
        for (const one of elementsOf(value) ?? [value])
          query.push(`${encoded(name, 'parameter')}=${encoded(one, 'parameter')}`);
    }
    const path = this.#pattern.replace(VARIABLE, (_, name: string) => {
      const value = variables.get(name) ?? others.shift();
      if (value !== undefined) return encoded(value, 'path');
      throw templateFailed(`there is no value for {${name}} in ${this.#pattern}`, {
        help: 'pass one with arg(index, value)',
      });
    });
    return query.length > 0 ? `${path}?${query.join('&')}` : path;
  }
}

const encoded = (value: unknown, part: keyof typeof URI_PARTS): string =>
  percentEncode(displayText(value), URI_PARTS[part]);

/** A mapping without a name is called by the capitals of its class and by its method: `PC#show`. */
const nameOf = (handler: HandlerMethod): string =>
  handler.getMethodAnnotation(RequestMapping)?.name ||
  `${handler.getBeanType().simpleName.replace(/\P{Lu}/gu, '')}#${handler.getMethod().name}`;

export function mappingUrl(name: string, context: RequestContext, request: HttpServletRequest): MethodArgumentBuilder {
  const mappings = context.getWebApplicationContext().getBeansOfType(Class.of(RequestMappingHandlerMapping)).values();
  const all = [...mappings].flatMap((mapping) => [...mapping.getHandlerMethods()]);
  const found = all.filter(([, handler]) => nameOf(handler) === name);
  if (found.length !== 1) {
    throw templateFailed(`${found.length || 'no'} mappings are called "${name}"`, {
      help:
        (found.length === 0 &&
          didYouMean(
            name,
            all.map(([, handler]) => nameOf(handler)),
          )) ||
        'give the mapping a name of its own',
    });
  }
  const [[info, handler]] = found;
  const servletPath = request.getPathInfo() === null ? '' : request.getServletPath();
  const [pattern = '/'] = info.getPatternValues();
  return new MethodArgumentBuilder(request.getContextPath() + servletPath + pattern, handler);
}
