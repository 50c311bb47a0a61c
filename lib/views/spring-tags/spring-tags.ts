import type { MessageSourceResolvable } from '../../beans/messages/message-source';
import { compile, type Scope } from '../../expression/expression';
import { SPEL } from '../../expression/spel';
import { elementsOf } from '../../jdk/util/interop';
import { HtmlUtils, JavaScriptUtils } from '../../libraries/spring/html-utils';
import { percentEncode, URI_PARTS } from '../escapes';
import { candidateText } from '../forms/fields';
import { compileFormatted } from '../forms/formatted';
import type { Page } from '../jsp/page';
import type { AttributeType, Steps, TagDefinition, TagLibrary } from '../jsp/tag';
import { unboundField } from '../problems';
import type { BindStatus } from '../../mvc/view/bind-status';
import { bindStatus, body, exposing, nestedPath, stateOf, typed } from './page-state';

interface Outputting {
  readonly htmlEscape?: boolean;
  readonly javaScriptEscape?: boolean;
  readonly var?: string;
  readonly scope?: string;
}

const OUTPUTTING: Record<string, AttributeType> = {
  ...typed('boolean', 'htmlEscape javaScriptEscape'),
  ...typed('string', 'var scope'),
};

const escapes = (page: Page, { htmlEscape }: Outputting): boolean =>
  htmlEscape ?? stateOf(page).context.isDefaultHtmlEscape();

/** Writes a result, escaped as asked, or keeps it in a variable. */
function output(page: Page, result: string, how: Outputting): void {
  let text = escapes(page, how) ? HtmlUtils.htmlEscape(result, page.response.getCharacterEncoding()) : result;
  if (how.javaScriptEscape) text = JavaScriptUtils.javaScriptEscape(text);
  if (how.var) page.setVariable(how.var, text, how.scope);
  else page.write(text);
}

/** What nested `<spring:argument>` and `<spring:param>` tags add to. */
class Gathered {
  readonly values: [name: string, value: unknown][] = [];
}

const gathering = (value: AttributeType, outer: string): TagDefinition<{ name?: string; value?: unknown }> => ({
  attributes: { name: 'string', value },
  *run(page, given) {
    const gathered = page.enclosing(Gathered);
    if (!gathered) throw unboundField(`this tag stands outside any <spring:${outer}>`, { help: 'move it into one' });
    gathered.values.push([given.name ?? '', 'value' in given ? given.value : (yield* page.body()).trim() || null]);
  },
});

function* gather(page: Page): Steps<Gathered['values']> {
  const gathered = new Gathered();
  yield* page.within(gathered);
  return gathered.values;
}

interface Message extends Outputting {
  readonly message?: MessageSourceResolvable | null;
  readonly code?: string;
  readonly text?: string;
  readonly arguments?: unknown;
  readonly argumentSeparator?: string;
}

const message: TagDefinition<Message> = {
  attributes: {
    ...OUTPUTTING,
    ...typed('object', 'message arguments'),
    ...typed('string', 'code text argumentSeparator'),
  },
  *run(page, given) {
    const { code = '', text, arguments: listed = null, argumentSeparator = ',' } = given;
    const nested = (yield* gather(page)).map(([, value]) => value);
    const parts = typeof listed === 'string' ? listed.split(argumentSeparator) : [...(elementsOf(listed) ?? [listed])];
    const args = listed === null || listed === '' ? nested : [...parts, ...nested];
    const { context } = stateOf(page);
    const [source, locale] = [context.getMessageSource(), context.getLocale()];
    if (given.message) return output(page, source.getMessage(given.message, locale), given);
    output(
      page,
      text === undefined ? source.getMessage(code, args, locale) : (source.getMessage(code, args, text, locale) ?? ''),
      given,
    );
  },
};

const url: TagDefinition<Outputting & { value: string; context?: string }> = {
  attributes: { ...OUTPUTTING, ...typed('string', 'value context') },
  required: ['value'],
  *run(page, given) {
    const { value, context = page.request.getContextPath() } = given;
    const encode = (text: unknown, unsafe: RegExp): string =>
      percentEncode(text as string, unsafe, page.response.getCharacterEncoding());
    let path = value;
    const query: string[] = [];
    for (const [name, text] of yield* gather(page)) {
      const filled = path
        .replaceAll(`{${name}}`, () => encode(text ?? '', URI_PARTS.path))
        .replaceAll(`{/${name}}`, () => encode(text ?? '', URI_PARTS.segment));
      if (filled !== path) path = filled;
      else if (name)
        query.push(encode(name, URI_PARTS.parameter) + (text === null ? '' : `=${encode(text, URI_PARTS.parameter)}`));
    }
    const root =
      value.startsWith('/') && !value.includes('://') ? `/${context}`.replace(/^\/+/, '/').replace(/\/$/, '') : '';
    output(page, root + path + (query.length > 0 ? (path.includes('?') ? '&' : '?') + query.join('&') : ''), given);
  },
};

const bind: TagDefinition<Outputting & { path: string; ignoreNestedPath?: boolean }> = {
  attributes: { path: 'string', ...typed('boolean', 'ignoreNestedPath htmlEscape') },
  required: ['path'],
  *run(page, given) {
    const outer = given.ignoreNestedPath ? '' : nestedPath(page);
    const path = given.path.startsWith(outer) || `${given.path}.` === outer ? given.path : outer + given.path;
    yield* exposing(page.request, { status: bindStatus(page, path, escapes(page, given)) }, body());
  },
};

const transform: TagDefinition<Outputting & { value: unknown }> = {
  attributes: { ...OUTPUTTING, value: 'object' },
  required: ['value'],
  run(page, given) {
    const status = page.request.getAttribute('status') as BindStatus | null;
    if (!status)
      throw unboundField('<spring:transform> stands outside any <spring:bind>', { help: 'move it into one' });
    if (given.value !== null) output(page, candidateText(status, given.value), given);
  },
};

const MOST_EXPRESSIONS = 1000;
const expressions = new Map<string, { value: (scope: Scope) => unknown; text: ReturnType<typeof compileFormatted> }>();

const evaluate: TagDefinition<Outputting & { expression: string }> = {
  attributes: { ...OUTPUTTING, expression: 'string' },
  required: ['expression'],
  run(page, given) {
    const { expression } = given;
    if (expressions.size > MOST_EXPRESSIONS) expressions.clear();
    if (!expressions.has(expression))
      expressions.set(expression, { value: compile(SPEL, expression), text: compileFormatted(expression) });
    const { value, text } = expressions.get(expression)!;
    const { context } = stateOf(page);
    const scope: Scope = {
      lookup: (name) => page.lookup(name) ?? undefined,
      bean: (name) => context.getWebApplicationContext().getBean(name),
    };
    if (given.var) page.setVariable(given.var, value(scope), given.scope);
    else output(page, text(scope, { request: page.request, locale: context.getLocale() }) ?? '', given);
  },
};

const hasBindErrors: TagDefinition<Outputting & { name: string }> = {
  attributes: { name: 'string', htmlEscape: 'boolean' },
  required: ['name'],
  *run(page, given) {
    const errors = stateOf(page).context.getErrors(given.name, escapes(page, given));
    if (errors?.hasErrors()) yield* exposing(page.request, { errors }, body());
  },
};

const nesting: TagDefinition<{ path: string }> = {
  attributes: { path: 'string' },
  required: ['path'],
  *run(page, { path }) {
    yield* exposing(page.request, { nestedPath: nestedPath(page) + path.replace(/(?<=[^.])$/, '.') }, body());
  },
};

const htmlEscape: TagDefinition<{ defaultHtmlEscape: boolean }> = {
  attributes: { defaultHtmlEscape: 'boolean' },
  required: ['defaultHtmlEscape'],
  *run(page, { defaultHtmlEscape }) {
    stateOf(page).context.setDefaultHtmlEscape(defaultHtmlEscape);
    yield;
  },
};

const escapeBody: TagDefinition<Outputting> = {
  attributes: typed('boolean', 'htmlEscape javaScriptEscape'),
  *run(page, given) {
    output(page, yield* page.body(), given);
  },
};

/** `http://www.springframework.org/tags` */
export const springTags: TagLibrary = {
  message,
  argument: gathering('object', 'message'),
  url,
  param: gathering('string', 'url'),
  bind,
  transform,
  nestedPath: nesting,
  hasBindErrors,
  eval: evaluate,
  htmlEscape,
  escapeBody,
};
