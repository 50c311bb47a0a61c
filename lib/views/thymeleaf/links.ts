import { elementsOf } from '../../jdk/util/interop';
import type { HttpServletRequest } from '../../servlet/api/request';
import { percentEncode, URI_PARTS } from '../escapes';
import { templateFailed, unsafeTemplate } from '../problems';
import { written } from './values';

/** Takes the values of the parameters. One that is `undefined` was written without a value. */
export type Link = (values: readonly unknown[], request?: HttpServletRequest) => string;

/** The parameters of one name: where their values are, and how they are encoded. */
interface Group {
  readonly name: string;
  readonly indexes: readonly number[];
  readonly unsafe: RegExp;
}

/** Prepares `@{base(names…)}`. A parameter fills the `{name}`s of the address, or else joins its query. */
export function prepareLink(base: string, names: readonly string[]): Link {
  if (/^javascript:/i.test(base)) {
    throw unsafeTemplate('a link may not be a javascript: address', {
      help: 'use an event handler such as th:onclick',
    });
  }
  const hash = base.lastIndexOf('#');
  const [path, fragment] = hash > 0 ? [base.slice(0, hash), base.slice(hash)] : [base, ''];
  const groupOf = (name: string, unsafe: RegExp): Group => ({
    name: encoded(name, URI_PARTS.strictParameter),
    indexes: names.flatMap((other, index) => (other === name ? [index] : [])),
    unsafe,
  });
  const unused = new Set(names);
  let hasQuery = false;
  const parts = path
    .replace(/^~(?=\/)/, '')
    .split(/(\{[^{}]*\})/)
    .map((part) => {
      hasQuery ||= part.includes('?');
      const [, slash, name] = /^\{(\/?)(.*)\}$/.exec(part) ?? [];
      if (!names.includes(name)) return part;
      unused.delete(name);
      return groupOf(name, URI_PARTS[hasQuery ? 'strictParameter' : slash ? 'segment' : 'path']);
    });
  const inQuery = Array.from(unused, (name) => groupOf(name, URI_PARTS.strictParameter));
  const needsContext = base.startsWith('/') && !base.startsWith('//');

  return (values, request) => {
    if (needsContext && !request) {
      throw templateFailed(`the link ${base} needs a context path`, {
        help: 'render with a WebContext, or write the whole URL',
      });
    }
    let url = needsContext ? request!.getContextPath() : '';
    for (const part of parts) url += typeof part === 'string' ? part : filling(part, values);
    let separator = hasQuery ? '&' : '?';
    for (const group of inQuery) {
      for (const value of valuesOf(group, values)) {
        url += separator + group.name + (value === undefined ? '' : `=${encoded(value, group.unsafe)}`);
        separator = '&';
      }
    }
    return url + fragment;
  };
}

const encoded = (value: unknown, unsafe: RegExp): string =>
  Number.isSafeInteger(value) ? String(value) : percentEncode(written(value ?? null), unsafe);

/** A collection counts as its items. */
function valuesOf({ indexes }: Group, values: readonly unknown[]): unknown[] {
  const first = values[indexes[0]];
  if (indexes.length === 1 && typeof first !== 'object') return [first];
  return indexes.flatMap((index) => [...(elementsOf(values[index]) ?? [values[index]])]);
}

function filling(group: Group, values: readonly unknown[]): string {
  const own = valuesOf(group, values);
  return own.length === 1 ? encoded(own[0], group.unsafe) : own.map((value) => encoded(value, group.unsafe)).join(',');
}
