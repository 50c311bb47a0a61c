import { misfit } from '../../../expression/conversions';
import type { Where } from '../../../expression/parser';
import { listOf } from '../../../expression/syntax';
import { findType, type TypeReference } from '../../../expression/types';
import { text } from '../../../jdk/lang/objects';
import { GregorianCalendar } from '../../../jdk/time/calendar';
import type { Locale } from '../../../jdk/util/locale';
import { Type } from '../../../reflect/type';
import { warn } from '../../../source/diagnostic';
import { unsupported } from '../../../source/problems';
import { didYouMean } from '../../../source/suggest';
import { converterFor, formatValue } from '../../forms/formatted';
import { templateFailed } from '../../problems';
import type { Context } from '../context';
import { nextId } from '../forms';
import { messageOrMark } from '../standard';
import { aggregates, arrays, bools, lists, maps, objects, sets } from './collections';
import { fields } from './fields';
import { dates, numbers, temporals } from './formats';
import { mappingUrl } from './mvc';
import { strings, uris } from './strings';
import { elements, type Functions, withVariants } from './variants';
import { requestOf } from './web';

type Utility = (context: Context) => unknown;

function perLocale(make: (locale: Locale) => Functions): Utility {
  const made = new Map<string, Functions>();
  return ({ rendering: { locale } }) => {
    if (made.size > 100) made.clear();
    return made.get(text(locale)) ?? made.set(text(locale), make(locale)).get(text(locale));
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

function messages(context: Context): Functions {
  const orMark = (code: unknown, args: unknown[]): unknown => messageOrMark(context, text(code), args);
  const orNull = (code: unknown, args: unknown[]): unknown => context.rendering.message(text(code), args);
  return withVariants({
    msg: (code, ...args) => orMark(code, args),
    msgWithParams: (code, args) => orMark(code, elements(args)),
    msgOrNull: (code, ...args) => orNull(code, args),
    msgOrNullWithParams: (code, args) => orNull(code, elements(args)),
  });
}

const conversions = ({ rendering }: Context): Functions => ({
  convert(value: unknown, type: string | TypeReference) {
    const target = typeof type === 'string' ? findType(type) : type;
    if (!target) throw misfit(type, 'the name of a class');
    return target.type.name === 'java.lang.String'
      ? formatValue(value, rendering)
      : converterFor(rendering).convert(value, new Type(target.type));
  },
});

function execInfo({ rendering }: Context): unknown {
  const { name, syntax } = rendering.template(rendering.templateName, true)!;
  const mode = syntax === 'none' ? 'RAW' : syntax.toUpperCase();
  return {
    templateName: name,
    processedTemplateName: name,
    templateNames: listOf([name]),
    templateMode: mode,
    processedTemplateMode: mode,
    now: new GregorianCalendar(),
  };
}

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
  conversions,
  mvc: ({ rendering }) => ({ url: (name: string) => mappingUrl(name, rendering.requestContext!, rendering.request!) }),
  locale: ({ rendering }) => rendering.locale,
  object: (context) => context.selected.root,
  vars: (context) => context.root,
  ctx: (context) => context.root,
  execInfo,
  request: requestOf,
  httpServletRequest: requestOf,
  session,
  httpSession: session,
  response: ({ rendering }) => rendering.response,
  servletContext: ({ rendering }) => rendering.request?.getServletContext(),
  requestContext: ({ rendering }) => rendering.requestContext,
};

/** `#name` */
export function utility(name: string, context: Context, where?: Where): unknown {
  if (Object.hasOwn(UTILITIES, name)) return UTILITIES[name](context);
  const known = Object.keys(UTILITIES);
  warn(
    unsupported(`beanery has no utility object #${name}, so it is null`, {
      at: where?.(),
      help: didYouMean(name, known) ?? `it has ${known.join(', ')}`,
    }),
  );
  return null;
}
