import { Class } from '../reflect/class';
import type { Field, Method } from '../reflect/members';
import type { Diagnostic } from '../source/diagnostic';
import { forbiddenMember } from './problems';

const CLOSED = /^java\.lang\.(Runtime|Process\w*|ClassLoader|Thread|reflect\..*|invoke\..*)$/;

/** Classes of which expressions may use only the harmless part. */
const PARTLY_OPEN: Readonly<Record<string, RegExp>> = {
  'java.lang.Class': /^(get(Simple|Canonical|Type)?Name|getEnumConstants|toString|equals|hashCode|isInstance)$/,
  'java.lang.System': /^(currentTimeMillis|nanoTime|lineSeparator|getProperty|getProperties|getenv)$/,
};

/** Whether a member of a class leads to reflection or to the process. */
export function isClosed(type: Class, member: string): boolean {
  if (Object.hasOwn(PARTLY_OPEN, type.name)) return !PARTLY_OPEN[type.name].test(member);
  return [...type.ancestors.keys()].some((name) => CLOSED.test(name));
}

export function isOffLimits(target: {}, member: string): boolean {
  return typeof target === 'function' || target === process || isClosed(Class.ofValue(target), member);
}

/** One of beanery's own classes that stands behind a Java type shows only what that type declares. */
export function isPublished(type: Class, member: Method | Field): boolean {
  const isNamed = ({ declaration, name }: Class): boolean => !declaration.internal && name !== 'java.lang.Object';
  const declarers = [member, ...('overridden' in member ? member.overridden : [])].map((each) => each.declaringClass);
  const named = [...type.ancestors.values()].filter(isNamed);
  return named.length === 0 || named.some((ancestor) => declarers.some((declarer) => ancestor.is(declarer.name)));
}

export const refuseMember = (name: string): Diagnostic =>
  forbiddenMember(`expressions may not use "${name}" here`, {
    help: 'work the value out in a controller or a bean; for the name of a class, write getClass().simpleName',
  });
