import { listOf } from '../../../expression/syntax';
import { text } from '../../../jdk/lang/objects';
import { GregorianCalendar } from '../../../jdk/time/calendar';
import type { Locale } from '../../../jdk/util/locale';
import { FieldError } from '../../../mvc/binding/errors';
import { warn } from '../../../source/diagnostic';
import { unsupported } from '../../../source/problems';
import { didYouMean } from '../../../source/suggest';
import { idOfPath } from '../../forms/fields';
import { formatValue } from '../../forms/formatted';
import { templateFailed } from '../../problems';
import type { Context } from '../context';
import { nextId, statusOf } from '../forms';
import { messageOrMark } from '../standard';
import { aggregates, arrays, bools, lists, maps, objects, sets } from './collections';
import { dates, numbers, temporals } from './formats';
import { strings, uris } from './strings';
import { elements, type Functions } from './variants';

type Utility = (context: Context) => unknown;

function perLocale(make: (locale: Locale) => Functions): Utility {
  const made = new Map<string, Functions>();
  return ({ rendering: { locale } }) => {
    if (made.size > 100) made.clear();
    return made.get(text(locale)) ?? made.set(text(locale), make(locale)).get(text(locale));
  };
}

function fields(context: Context): Functions {
  const hasErrors = (path = '*'): boolean => statusOf(context, path).isError();
  const errors = (path = '*'): unknown => listOf(statusOf(context, path).getErrorMessages());
  const detailedErrors = (path = '*'): unknown => {
    const found = statusOf(context, path).getErrors();
    const isAll = /^(\*|all)$/.test(path);
    const all = [
      ...(isAll || path === 'global' ? (found?.getGlobalErrors() ?? []) : []),
      ...((isAll ? found?.getFieldErrors() : found?.getFieldErrors(path)) ?? []),
    ];
    return listOf(
      all.map((error) => ({
        global: !(error instanceof FieldError),
        fieldName: error instanceof FieldError ? error.getField() : '[global]',
        code: error.getCode(),
        arguments: error.getArguments(),
        message: context.rendering.requestContext!.getMessage(error, false),
      })),
    );
  };
  return {
    hasErrors,
    hasAnyErrors: () => hasErrors(),
    hasGlobalErrors: () => hasErrors('global'),
    errors,
    allErrors: () => errors(),
    globalErrors: () => errors('global'),
    detailedErrors,
    allDetailedErrors: () => detailedErrors(),
    globalDetailedErrors: () => detailedErrors('global'),
    idFromName: (name: string) => idOfPath(name),
  };
}

function ids(context: Context): Functions {
  const count = (stem: unknown): number => context.rendering.ids.get(text(stem)) ?? 0;
  return {
    seq: (stem) => nextId(context, text(stem)),
    next: (stem) => text(stem) + (count(stem) + 1),
    prev(stem) {
      if (count(stem) === 0)
        throw templateFailed(`no id "${text(stem)}" has been given out yet`, {
          help: 'before the input, use #ids.next',
        });
      return text(stem) + count(stem);
    },
  };
}

const messages = (context: Context): Functions => ({
  msg: (code, ...args) => messageOrMark(context, text(code), args),
  msgWithParams: (code, args) => messageOrMark(context, text(code), elements(args)),
  msgOrNull: (code, ...args) => context.rendering.message(text(code), args),
  msgOrNullWithParams: (code, args) => context.rendering.message(text(code), elements(args)),
});

/** In Thymeleaf the model is the request's attributes. They are copied only for a page that looks. */
const request: Utility = ({ rendering }) => {
  for (const [name, value] of rendering.model) rendering.request?.setAttribute(name, value);
  return rendering.request;
};

const session: Utility = ({ rendering }) => rendering.request?.getSession(false);

const UTILITIES: Readonly<Record<string, Utility>> = {
  strings: () => strings,
  uris: () => uris,
  lists: () => lists,
  sets: () => sets,
  arrays: () => arrays,
  maps: () => maps,
  aggregates: () => aggregates,
  bools: () => bools,
  objects: () => objects,
  numbers: perLocale((locale) => numbers(locale)),
  dates: perLocale((locale) => dates(locale)),
  calendars: perLocale((locale) => dates(locale, true)),
  temporals: perLocale((locale) => temporals(locale)),
  fields,
  ids,
  messages,
  conversions: ({ rendering }) => ({ convert: (value: unknown) => formatValue(value, rendering) }),
  locale: ({ rendering }) => rendering.locale,
  object: (context) => context.selected.root,
  vars: (context) => context.root,
  ctx: (context) => ({
    locale: context.rendering.locale,
    getLocale: () => context.rendering.locale,
    request: request(context),
    session: session(context),
    servletContext: context.rendering.request?.getServletContext(),
    getVariable: (name: string) => context.lookup(name),
    containsVariable: (name: string) => context.lookup(name) !== null,
  }),
  execInfo: ({ rendering }) => ({ templateName: rendering.templateName, now: new GregorianCalendar() }),
  request,
  httpServletRequest: request,
  session,
  httpSession: session,
  response: ({ rendering }) => rendering.response,
  servletContext: ({ rendering }) => rendering.request?.getServletContext(),
  requestContext: ({ rendering }) => rendering.requestContext,
};

/** `#name` */
export function utility(name: string, context: Context): unknown {
  if (Object.hasOwn(UTILITIES, name)) return UTILITIES[name](context);
  const known = Object.keys(UTILITIES);
  warn(
    unsupported(`beanery has no utility object #${name}, so it is null`, {
      help: didYouMean(name, known) ?? `it has ${known.join(', ')}`,
    }),
  );
  return null;
}
