import { IllegalStateException } from '../../jdk/lang/exceptions';
import { TimeZone } from '../../jdk/time/time-zone';
import { ZoneId } from '../../jdk/time/zone-id';
import type { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import type { HttpServletResponse } from '../../servlet/api/response';
import { explain } from '../../source/diagnostic';
import { ExceptionHandler, InitBinder } from '../annotations';
import { unwrapTo } from '../dispatcher/requests';
import { HttpMethod } from '../http/http-method';
import { ServletUriComponentsBuilder } from '../http/servlet-uri-builder';
import type { Call } from '../method/call';
import type { MethodParameter } from '../method/method-parameter';
import { type ModelMap, RESULT_PREFIX } from '../model/model';
import { type RedirectAttributes, RedirectAttributesModelMap } from '../model/redirect-attributes';
import { httpEntity } from './body';
import { type Argument, type ArgumentResolver, unusable } from './resolvers';
import { whyNoUpload } from './upload';

/** A handler that can write the answer by itself needs no view. */
const writing =
  (get: (response: HttpServletResponse) => unknown): Argument =>
  (call) => {
    call.setRequestHandled(true);
    return get(call.response);
  };

const model: Argument = (call) => call.getModel();
const response = writing((itself) => itself);

/** The first row that the parameter's type extends counts. */
const BY_TYPE: Readonly<Record<string, Argument>> = {
  'org.springframework.web.context.request.WebRequest': (call) => call.webRequest,
  'javax.servlet.http.HttpSession': ({ request }) => request.getSession(),
  'java.security.Principal': ({ request }) => request.getUserPrincipal(),
  'java.io.InputStream': ({ request }) => request.getInputStream(),
  'java.io.Reader': ({ request }) => request.getReader(),
  'org.springframework.http.HttpMethod': ({ request }) => HttpMethod.resolve(request.getMethod()),
  'java.util.Locale': (call) => call.locale(),
  'java.util.TimeZone': () => TimeZone.getDefault(),
  'java.time.ZoneId': () => ZoneId.systemDefault(),
  'javax.servlet.ServletResponse': response,
  'java.io.OutputStream': writing((each) => each.getOutputStream()),
  'java.io.Writer': writing((each) => each.getWriter()),
  'org.springframework.web.servlet.mvc.support.RedirectAttributes': redirectAttributes,
  'org.springframework.ui.Model': model,
  'org.springframework.ui.ModelMap': model,
  'org.springframework.web.bind.support.SessionStatus': (call) => call,
  'org.springframework.web.util.UriComponentsBuilder': ({ request }) =>
    ServletUriComponentsBuilder.fromServletMapping(request),
};

/** JavaScript has no types, so there the name says what is wanted. */
const BY_NAME = new Map<string, Argument>([
  ['model', model],
  ['request', ({ request }) => request],
  ['req', ({ request }) => request],
  ['response', response],
  ['res', response],
  ['session', ({ request }) => request.getSession()],
  ['locale', (call) => call.locale()],
  ['redirectAttributes', redirectAttributes],
]);

function redirectAttributes(call: Call): RedirectAttributes {
  const { converter } = call.binder(null, 'target');
  call.redirectModel = new RedirectAttributesModelMap();
  call.redirectModel.format = (value) => converter.convert(value, Type.of('java.lang.String'));
  return call.redirectModel;
}

export const byType: ArgumentResolver = (parameter, controller) => {
  if (parameter.isUntyped) return BY_NAME.get(parameter.name);
  const { raw } = parameter.type;
  if (raw.is('javax.servlet.ServletRequest') || raw.is('org.springframework.web.multipart.MultipartRequest'))
    return requestOfType(parameter);
  if (raw.is('org.springframework.http.HttpEntity')) return httpEntity(parameter, controller);
  if (raw.is('org.springframework.validation.Errors')) return bindingResult(parameter);
  if (parameter.annotations.length === 0 && raw.name === 'js.Map') return (call) => new ModelAsMap(call.getModel());
  if (parameter.annotations.length === 0 && raw.is('java.util.Map') && !raw.isOwn) return model;
  return Object.entries(BY_TYPE).find(([name]) => raw.is(name))?.[1];
};

function requestOfType(parameter: MethodParameter): Argument {
  const { raw } = parameter.type;
  if (raw.name.startsWith('javax.servlet.') && raw.declaration.kind === 'interface') return ({ request }) => request;
  return ({ request }) => {
    const found = unwrapTo(request, raw);
    if (found) return found;
    const exception = new IllegalStateException(`Current request is not of type [${raw.name}]`);
    throw raw.name.includes('Multipart') ? explain(exception, whyNoUpload(request, parameter)) : exception;
  };
}

function bindingResult(parameter: MethodParameter): Argument {
  return (call) => {
    const [name, latest] = [...call.getDefaultModel()].at(-1) ?? [];
    if (name?.startsWith(RESULT_PREFIX)) return latest;
    throw unusable(
      parameter,
      `${parameter.name} follows no parameter that is bound from a form or a body`,
      'put it right after the object whose errors it is to hold',
    );
  };
}

/** The model for a parameter that is typed as JavaScript's `Map`. */
class ModelAsMap extends Map<string, unknown> {
  readonly #model: ModelMap;

  constructor(own: ModelMap) {
    super();
    this.#model = own;
    for (const [name, value] of own) super.set(name, value);
  }

  override set(name: string, value: unknown): this {
    this.#model.addAttribute(name, value);
    return super.set(name, value);
  }

  override delete(name: string): boolean {
    this.#model.remove(name);
    return super.delete(name);
  }
}

/** The exception for an `@ExceptionHandler`, and the binder for an `@InitBinder`. */
export const provided: ArgumentResolver = (parameter) => {
  const { raw } = parameter.type;
  const takesFirst =
    raw.name === 'java.lang.Object' && parameter.annotations.length === 0 && !BY_NAME.has(parameter.name);
  const isSpecial = parameter.getMethod().annotation(ExceptionHandler) ?? parameter.getMethod().annotation(InitBinder);
  if (isSpecial && takesFirst) return (call) => call.provided[0];
  const kinds = [
    'java.lang.Throwable',
    'org.springframework.web.method.HandlerMethod',
    'org.springframework.validation.DataBinder',
    'org.springframework.beans.PropertyEditorRegistry',
  ];
  if (!isSpecial || !(kinds.some((kind) => raw.is(kind)) || isErrorClass(raw))) return undefined;
  return (call) => {
    const found = call.provided.find((each) => raw.isInstance(each));
    if (found) return found;
    throw unusable(
      parameter,
      `there is no ${raw.simpleName} to pass as ${parameter.name}`,
      'give the parameter a type that every handled exception has',
    );
  };
};

/** Java's exceptions, and classes that extend JavaScript's `Error`. */
export function isErrorClass(type: Class): boolean {
  return type.is('java.lang.Throwable') || (type.isOwn && type.jsClass?.prototype instanceof Error);
}
