import { elementsOf } from '../../jdk/util/interop';
import { RequestContext } from '../../mvc/view/request-context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { displayText, fieldText, isSelected } from '../forms/fields';

export const HELPER_NAMES = [
  'request',
  'response',
  'session',
  'url',
  'message',
  'field',
  'selected',
  'errors',
] as const;

/** What a page has besides `it`, in the order of `HELPER_NAMES`. */
export function helpersFor(request: HttpServletRequest, response: HttpServletResponse): unknown[] {
  let made: RequestContext | undefined;
  const context = (): RequestContext => (made ??= new RequestContext(request, response));
  const helpers: Record<(typeof HELPER_NAMES)[number], unknown> = {
    request,
    response,
    session: (name: string) => request.getSession(false)?.getAttribute(name) ?? null,
    url: (path: string, parameters: Record<string, unknown> = {}) => urlOf(request.getContextPath(), path, parameters),
    message: (code: string, ...args: unknown[]) =>
      context().getMessageSource().getMessage(code, args, context().getLocale()),
    field: (path: string) => fieldText(context().getBindStatus(path, false)),
    selected: (path: string, candidate: unknown) => isSelected(context().getBindStatus(path, false), candidate),
    errors: (path: string) => context().getBindStatus(path, false).getErrorMessages(),
  };
  return HELPER_NAMES.map((name) => helpers[name]);
}

/** Parameters fill the `{name}`s of the path, and the others, unless null, make the query. */
function urlOf(contextPath: string, template: string, parameters: Record<string, unknown>): string {
  const rest = new Map(Object.entries(parameters).filter(([, value]) => value !== null && value !== undefined));
  const encoded = (value: unknown): string => encodeURIComponent(Buffer.from(displayText(value)).toString());
  const path = template.replace(/\{(\w+)\}/g, (_, name: string) => (rest.delete(name), encoded(parameters[name])));
  const query = [...rest].flatMap(([name, value]) =>
    [...(elementsOf(value) ?? [value])].map((one) => `${encoded(name)}=${encoded(one)}`),
  );
  const root = /^\/(?!\/)/.test(template) ? contextPath : '';
  return root + path + (query.length > 0 ? (path.includes('?') ? '&' : '?') + query.join('&') : '');
}
