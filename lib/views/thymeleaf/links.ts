import { shapeOf } from '../../expression/members';
import { elementsOf } from '../../jdk/util/interop';
import type { HttpServletRequest } from '../../servlet/api/request';
import { percentEncode, URI_PARTS } from '../escapes';
import { templateFailed, unsafeTemplate } from '../problems';
import { written } from './values';

const spread = (value: unknown): unknown[] =>
  value && /array|list|collection/.test(shapeOf(value)) ? [...elementsOf(value)!] : [value];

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
  const values = new Map<string, unknown[]>();
  for (const [name, value] of parameters) values.set(name, [...(values.get(name) ?? []), ...spread(value)]);
  const hash = base.lastIndexOf('#');
  const used = new Set<string>();
  const path = (hash > 0 ? base.slice(0, hash) : base).replace(
    /\{(\/?)([^{}]+)\}/g,
    (whole, slash: string, name: string, at: number) => {
      if (!values.has(name)) return whole;
      used.add(name);
      const part = base.lastIndexOf('?', at) >= 0 ? 'strictParameter' : slash ? 'segment' : 'path';
      return percentEncode(
        values
          .get(name)!
          .map((value) => written(value ?? null))
          .join(','),
        URI_PARTS[part],
      );
    },
  );
  const encoded = (value: unknown): string => percentEncode(written(value), URI_PARTS.strictParameter);
  const query = [...values]
    .flatMap(([name, all]) =>
      used.has(name) ? [] : all.map((value) => encoded(name) + (value === undefined ? '' : `=${encoded(value)}`)),
    )
    .join('&');
  return path + (query && (path.includes('?') ? '&' : '?') + query) + (hash > 0 ? base.slice(hash) : '');
}
