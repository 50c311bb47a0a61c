import { Double, Float } from '../../jdk/lang/boxes';
import { asJava } from '../../jdk/util/interop';
import type { JsClass } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';

type Body = (this: unknown, ...args: unknown[]) => unknown;
type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isWhole: Test = (value) => Number.isInteger(value) || typeof value === 'bigint';
const isNumber: Test = (value) => typeof value === 'number' || typeof value === 'bigint';
/** What JavaScript's own values may stand for, besides their own class. */
const ACCEPTS: readonly (readonly [RegExp, Test])[] = [
  [/^(int|long|short|byte|java\.lang\.(Integer|Long|Short|Byte))$/, isWhole],
  [/^(double|float|java\.lang\.(Double|Float))$/, isNumber],
  [/^boolean$/, (value) => typeof value === 'boolean'],
  [/^(char|java\.lang\.Character)$/, (value) => isText(value) && (value as string).length === 1],
];
const COLLECTION = /^java\.(util\.(List|Collection|Set|Map)|lang\.Iterable)$/;

/**
 * Lets TypeScript call a Java class as its source reads: by an overload's Java name, and with arrays, `Map`s and
 * numbers. Java's own calls already name the right overload and pass Java's values, so they go straight through.
 */
export function openToScripts(jsClass: JsClass<object>): void {
  const type = Class.of(jsClass);
  const holderOf = (method: Method): Record<string, Body> =>
    (method.declaration.static ? jsClass : jsClass.prototype) as Record<string, Body>;
  const own = type.methods.filter(
    (method) => method.declaringClass === type && Object.hasOwn(holderOf(method), method.declaration.key),
  );
  for (const method of own) {
    const { key, visibility } = method.declaration;
    const sameKey = own.filter((other) => other.declaration.key === key && holderOf(other) === holderOf(method));
    const renamed = own.filter(
      (other) => other.name === key && other.declaration.key !== key && holderOf(other) === holderOf(method),
    );
    const converts = sameKey.some(({ parameters }) => parameters.some(({ type: { name } }) => conversionTo(name)));
    if (visibility === 'private' || method !== sameKey[0] || (renamed.length === 0 && !converts)) continue;

    const body = holderOf(method)[key];
    holderOf(method)[key] = function (...args) {
      const chosen = [...sameKey, ...renamed].find((overload) => fits(overload, args));
      if (!chosen) return body.apply(this, args);
      if (renamed.includes(chosen)) return (this as Record<string, Body>)[chosen.declaration.key](...args);
      return body.apply(
        this,
        args.map((arg, index) => conversionTo(chosen.parameters[index].type.name)?.(arg) ?? arg),
      );
    };
  }
}

function conversionTo(name: string): ((value: unknown) => unknown) | undefined {
  if (COLLECTION.test(name)) return asJava;
  const box = name === 'java.lang.Double' ? Double : name === 'java.lang.Float' ? Float : undefined;
  return box && ((value) => (typeof value === 'number' ? box.valueOf(value) : value));
}

function fits({ parameters }: Method, args: readonly unknown[]): boolean {
  if (parameters.length !== args.length || parameters.at(-1)?.declaration.rest) return false;
  return parameters.every(({ type: { name, raw } }, index) => {
    const value = args[index];
    if (value === null || value === undefined || ACCEPTS.some(([names, test]) => names.test(name) && test(value)))
      return true;
    return raw.isInstance(COLLECTION.test(name) ? asJava(value) : value);
  });
}
