import type { Position } from '../../../source/position';
import { unsupported } from '../../../source/problems';
import { didYouMean } from '../../../source/suggest';
import { badDirective } from '../problems';
import { type Attribute, literalOf } from './tree';

const [TEXT, FLAG] = [/^/, /^(true|false)$/i];
const SHARED = {
  language: /^java$/i,
  import: /^[^;]*$/,
  pageEncoding: TEXT,
  isELIgnored: FLAG,
  deferredSyntaxAllowedAsLiteral: FLAG,
  trimDirectiveWhitespaces: FLAG,
  errorOnUndeclaredNamespace: FLAG,
};

/** Each directive's attributes, with the values that they take. */
const DIRECTIVES: Readonly<Record<string, Readonly<Record<string, RegExp>>>> = {
  page: {
    ...SHARED,
    contentType: TEXT,
    session: FLAG,
    buffer: /^(none|\d+kb)$/i,
    autoFlush: FLAG,
    isThreadSafe: FLAG,
    info: TEXT,
    errorPage: TEXT,
    isErrorPage: FLAG,
    extends: TEXT,
  },
  include: { file: TEXT },
  taglib: { prefix: /^[\p{L}_][\p{L}\d_.-]*$/u, uri: TEXT, tagdir: /^\/WEB-INF\/tags(\/|$)/ },
  tag: {
    ...SHARED,
    'body-content': /^(empty|scriptless|tagdependent)$/i,
    'dynamic-attributes': TEXT,
    'display-name': TEXT,
    description: TEXT,
    example: TEXT,
    'small-icon': TEXT,
    'large-icon': TEXT,
  },
  attribute: { name: TEXT, required: FLAG, fragment: FLAG, rtexprvalue: FLAG, type: TEXT, description: TEXT },
  variable: {
    'name-given': TEXT,
    'name-from-attribute': TEXT,
    alias: TEXT,
    'variable-class': TEXT,
    declare: FLAG,
    scope: /^(AT_BEGIN|AT_END|NESTED)$/,
    description: TEXT,
  },
};
const REQUIRED: Readonly<Record<string, string>> = { include: 'file', taglib: 'prefix', attribute: 'name' };

export interface Directive {
  readonly name: string;
  readonly at: Position;
  readonly attributes: readonly Attribute[];
  readonly values: Readonly<Record<string, string | undefined>>;
}

export const isTrue = (flag: string | undefined): boolean => flag?.toLowerCase() === 'true';

export function checkedDirective(
  name: string,
  attributes: readonly Attribute[],
  at: Position,
  inTagFile: boolean,
): Directive {
  const known = inTagFile ? ['tag', 'attribute', 'variable', 'include', 'taglib'] : ['page', 'include', 'taglib'];
  if (!known.includes(name)) {
    throw badDirective(`a ${inTagFile ? 'tag file' : 'page'} has no directive "${name}"`, {
      at,
      help: didYouMean(name, known) ?? `there are ${known.join(', ')}`,
    });
  }
  const rules = DIRECTIVES[name];
  const values = Object.fromEntries(attributes.map((attribute) => [attribute.name, literalOf(attribute)!]));
  for (const { name: key, at: place } of attributes) {
    if (!Object.hasOwn(rules, key)) {
      throw badDirective(`the ${name} directive has no attribute "${key}"`, {
        at: place,
        help: didYouMean(key, Object.keys(rules)) ?? `it has ${Object.keys(rules).join(', ')}`,
      });
    }
    if (!rules[key].test(values[key]))
      throw badDirective(`${key} cannot be "${values[key]}"`, {
        at: place,
        help: `it must match ${rules[key].source}`,
      });
    if (key === 'extends')
      throw unsupported('a page cannot choose its superclass', {
        at: place,
        help: 'move the shared code into a class that the page imports',
      });
  }
  const needed = REQUIRED[name];
  if (needed && !values[needed])
    throw badDirective(`the ${name} directive has no ${needed}`, { at, help: `add ${needed}="…"` });
  return { name, at, attributes, values };
}
