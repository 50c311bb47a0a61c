import { posix } from 'node:path';
import { userClass } from '../../beans/aop/proxy';
import { text } from '../../jdk/lang/objects';
import { Throwable, toThrowable } from '../../jdk/lang/throwable';
import type { Properties } from '../../jdk/util/properties';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method, Parameter } from '../../reflect/members';
import { decapitalize } from '../../reflect/property';
import { explainAnswer } from '../../servlet/access';
import { HttpServletRequest } from '../../servlet/api/request';
import { HttpServletResponse } from '../../servlet/api/response';
import { HttpSession } from '../../servlet/api/session';
import { ServletRequestDataBinder } from '../binding/web-binder';
import { MvcController } from '../dispatcher/api';
import { pathOf } from '../dispatcher/requests';
import { withLeadingSlash } from '../mapping/route';
import { AbstractUrlHandlerMapping } from '../mapping/url-handler-mapping';
import { ModelAndView } from '../model/model-and-view';
import { noRoute } from '../problems';
import { AbstractController } from './controllers';

/** @java org.springframework.web.servlet.mvc.multiaction.MethodNameResolver @interface */
export abstract class MethodNameResolver {
  abstract getHandlerMethodName(request: HttpServletRequest): string | null;
}

/** `/book/list.do` is `list`. @java org.springframework.web.servlet.mvc.multiaction.InternalPathMethodNameResolver */
export class InternalPathMethodNameResolver extends MethodNameResolver {
  #prefix = '';
  #suffix = '';

  setPrefix(prefix: string): void {
    this.#prefix = prefix;
  }

  setSuffix(suffix: string): void {
    this.#suffix = suffix;
  }

  getHandlerMethodName(request: HttpServletRequest): string | null {
    return this.#prefix + posix.parse(pathOf(request)).name + this.#suffix;
  }
}

/** @java org.springframework.web.servlet.mvc.multiaction.ParameterMethodNameResolver */
export class ParameterMethodNameResolver extends MethodNameResolver {
  #parameter = 'action';
  #default: string | null = null;

  setParamName(name: string): void {
    this.#parameter = name;
  }

  setDefaultMethodName(name: string): void {
    this.#default = name;
  }

  getHandlerMethodName(request: HttpServletRequest): string | null {
    return request.getParameter(this.#parameter) || this.#default;
  }
}

/** @java org.springframework.web.servlet.mvc.multiaction.PropertiesMethodNameResolver */
export class PropertiesMethodNameResolver extends MethodNameResolver {
  #mappings: [PathPattern, string][] = [];

  setMappings(mappings: Properties): void {
    this.#mappings = Array.from(mappings, ([path, name]) => [new PathPattern(text(path)), text(name).trim()]);
  }

  getHandlerMethodName(request: HttpServletRequest): string | null {
    const path = pathOf(request);
    return (
      (this.#mappings.find(([pattern]) => pattern.text === path) ??
        this.#mappings.find(([pattern]) => pattern.matches(path)))?.[1] ?? null
    );
  }
}

/**
 * Up to Spring 4: each public method that takes the request and the response is a handler, chosen by name.
 * @java org.springframework.web.servlet.mvc.multiaction.MultiActionController
 */
export class MultiActionController extends AbstractController {
  #delegate: object = this;
  #resolver: MethodNameResolver = new InternalPathMethodNameResolver();

  constructor() {
    super();
    this.setSupportedMethods();
  }

  setDelegate(delegate: unknown): void {
    this.#delegate = delegate as object;
  }

  setMethodNameResolver(resolver: MethodNameResolver): void {
    this.#resolver = resolver;
  }

  protected initBinder(_request: HttpServletRequest, _binder: ServletRequestDataBinder): void {}

  protected bind(request: HttpServletRequest, command: unknown): void {
    const binder = new ServletRequestDataBinder(command, 'command');
    this.initBinder(request, binder);
    binder.bind(request);
    binder.closeNoCatch();
  }

  protected handleRequestInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<ModelAndView | null> {
    const actions = userClass(this.#delegate).methods.filter(
      ({ declaringClass, declaration, parameters }) =>
        declaringClass.isOwn &&
        !declaration.visibility &&
        parameters[0]?.type.raw.is(HttpServletRequest) &&
        parameters[1]?.type.raw.is(HttpServletResponse),
    );
    const name = this.#resolver.getHandlerMethodName(request);
    const action = actions.find((each) => each.name === name && !each.parameters[2]?.type.raw.is(Throwable));
    if (!action) {
      const { simpleName, at } = userClass(this.#delegate);
      explainAnswer(
        request,
        noRoute(`${simpleName} has no action "${name}"`, {
          at,
          help: `it has ${actions.map((each) => each.name).join(', ')}`,
        }),
      );
      return (response.sendError(404), null);
    }
    const argument = ({ type: { raw } }: Parameter): unknown => {
      if (raw.is(HttpSession)) return request.getSession();
      const command = raw.instantiate();
      this.bind(request, command);
      return command;
    };
    const invoke = (method: Method, rest: unknown[]): unknown =>
      method.call(this.#delegate, [request, response, ...rest]);
    return attempt(
      () => invoke(action, action.parameters.slice(2).map(argument)),
      resultOf,
      (error) => {
        const thrown = toThrowable(error);
        const handlers = [...Class.ofValue(thrown).ancestors.values()].flatMap((type) =>
          actions.filter(({ parameters }) => parameters[2]?.type.raw === type),
        );
        if (handlers.length === 0) throw error;
        return after(invoke(handlers[0], [thrown]), resultOf);
      },
    );
  }
}

function resultOf(value: unknown): ModelAndView | null {
  if (typeof value === 'string') return new ModelAndView(value);
  return value instanceof ModelAndView ? value : value ? new ModelAndView().addAllObjects(value) : null;
}

/** Up to Spring 4: `BookController` is at `/book*`. @java org.springframework.web.servlet.mvc.support.ControllerClassNameHandlerMapping */
export class ControllerClassNameHandlerMapping extends AbstractUrlHandlerMapping {
  #prefix = '';
  #keepsCase = false;

  setPathPrefix(prefix: string): void {
    this.#prefix = withLeadingSlash(prefix).replace(/\/$/, '');
  }

  setCaseSensitive(keepsCase: boolean): void {
    this.#keepsCase = keepsCase;
  }

  protected override async initApplicationContext(): Promise<void> {
    await super.initApplicationContext();
    const { container } = this.getApplicationContext();
    for (const name of container.namesOfType(MvcController)) {
      const type = container.targetClass(name)!;
      const short = type.simpleName.replace(/Controller$/, '');
      const base = `${this.#prefix}/${this.#keepsCase ? decapitalize(short) : short.toLowerCase()}`;
      if (type.isOwn)
        for (const path of type.is(MultiActionController) ? [base, `${base}/*`] : [`${base}*`])
          await this.registerHandler(path, name);
    }
  }
}
