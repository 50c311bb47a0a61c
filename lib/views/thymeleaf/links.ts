import { elementsOf } from '../../jdk/util/interop';
import type { HttpServletRequest } from '../../servlet/api/request';
import { percentEncode, URI_PARTS } from '../escapes';
import { templateFailed, unsafeTemplate } from '../problems';
import { written } from './values';

/** The URL of `@{base(parameters)}`. A parameter whose value is `undefined` was written without one. */
export function buildLink(
  base: string,
  parameters: readonly [string, unknown][],
  request?: HttpServletRequest,
): string {
  if (/^javascript:/i.test(base)) {
    throw unsafeTemplate('a link may not be a javascript: address', {
      help: 'use an event handler such as th:onclick',
    });
  }
  const url = parameters.length > 0 ? withParameters(base, parameters) : base;
  if (base.startsWith('~/')) return url.slice(1);
  if (!base.startsWith('/') || base.startsWith('//')) return url;
  if (request) return request.getContextPath() + url;
  throw templateFailed(`the link ${base} needs a context path`, {
    help: 'render with a WebContext, or write the whole URL',
  });
}

function withParameters(base: string, parameters: readonly [string, unknown][]): string {
  const hash = base.lastIndexOf('#');
  let path = hash > 0 ? base.slice(0, hash) : base;
  let query = '';
  for (const [name, values] of byName(parameters)) {
    const inSegment = path.includes(`{/${name}}`);
    const variable = inSegment ? `{/${name}}` : `{${name}}`;
    const at = path.indexOf(variable);
    if (at < 0) {
      for (const value of values) query += `&${encoded(name)}${value === undefined ? '' : `=${encoded(value)}`}`;
      continue;
    }
    const part = path.lastIndexOf('?', at) >= 0 ? 'strictParameter' : inSegment ? 'segment' : 'path';
    const filling =
      values.length === 1 ? encoded(values[0], part) : values.map((value) => encoded(value, part)).join(',');
    path =
      path.slice(0, at) +
      filling +
      path
        .slice(at + variable.length)
        .split(variable)
        .join(filling);
  }
  return path + (!query || path.includes('?') ? query : `?${query.slice(1)}`) + (hash > 0 ? base.slice(hash) : '');
}

const encoded = (value: unknown, part: keyof typeof URI_PARTS = 'strictParameter'): string =>
  Number.isSafeInteger(value) ? String(value) : percentEncode(written(value ?? null), URI_PARTS[part]);

function byName(parameters: readonly [string, unknown][]): [name: string, values: unknown[]][] {
  const groups: [string, unknown[]][] = [];
  for (const [name, value] of parameters) {
    const values = typeof value === 'object' ? [...(elementsOf(value) ?? [value])] : [value];
    const group = groups.find((each) => each[0] === name);
    if (group) group[1] = group[1].concat(values);
    else groups.push([name, values]);
  }
  return groups;
}
