// What Lombok adds to a class at run time. The Java compiler writes out the rest: constructors, builders, loggers.
import type { int, JsClass } from '../../reflect/aliases';
import { annotation as plainAnnotation, type AnnotationType, type Decorator } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Field } from '../../reflect/members';
import { capitalize } from '../../reflect/property';
import { boxed } from '../lang/boxes';
import { longHash } from '../lang/numbers';
import { equals, hashCode, identityHash, identityText, text } from '../lang/objects';

type Selection = {
  of: string[];
  exclude: string[];
  callSuper: boolean;
  onlyExplicitlyIncluded: boolean;
  doNotUseGetters: boolean;
};

/** An annotation whose decorator also changes the class. */
function annotation<A extends object = object>(
  name: string,
  defaults: A,
  apply?: (type: JsClass) => void,
): AnnotationType<A> {
  const plain = plainAnnotation<A>(name, defaults);
  const make = (given?: Parameters<typeof plain>[0]): Decorator<A> => {
    const decorate = plain(given);
    return Object.assign((target: object, key?: string | symbol) => {
      decorate(target, key);
      apply?.(target as JsClass);
    }, decorate);
  };
  return Object.assign(make, plain);
}

const EVERY_FIELD = { of: [], exclude: [], callSuper: false, onlyExplicitlyIncluded: false, doNotUseGetters: false };

/** Gives every public field a getter and, unless it is read-only, a setter; with `@ToString` and `@EqualsAndHashCode`. */
export const Data = annotation<{ staticConstructor: string }>('lombok.Data', { staticConstructor: '' }, addAll);
/** `@Data` for a class whose fields are read-only. */
export const LombokValue = annotation<{ staticConstructor: string }>('lombok.Value', { staticConstructor: '' }, addAll);

/** Gives every public field a getter and, together with `@Setter`, a setter. */
export const Getter = annotation('lombok.Getter', {}, addAccessors);
export const Setter = annotation('lombok.Setter', {});

export const ToString = annotation<{
  of: string[];
  exclude: string[];
  callSuper: boolean;
  onlyExplicitlyIncluded: boolean;
  doNotUseGetters: boolean;
  includeFieldNames: boolean;
}>('lombok.ToString', { ...EVERY_FIELD, includeFieldNames: true }, addToString);
export const ToStringExclude = annotation('lombok.ToString$Exclude', {});
export const ToStringInclude = annotation<{ name: string }>('lombok.ToString$Include', { name: '' });

export const EqualsAndHashCode = annotation<Selection>('lombok.EqualsAndHashCode', EVERY_FIELD, addEquality);
export const EqualsAndHashCodeExclude = annotation('lombok.EqualsAndHashCode$Exclude', {});
export const EqualsAndHashCodeInclude = annotation('lombok.EqualsAndHashCode$Include', {});

function define(type: JsClass, methods: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(methods)) {
    if (!Object.hasOwn(type.prototype as object, key))
      Object.defineProperty(type.prototype, key, { value, writable: true, configurable: true });
  }
}

function addAll(type: JsClass): void {
  addAccessors(type);
  addToString(type);
  addEquality(type);
}

function addAccessors(type: JsClass): void {
  for (const { name, key, parameters, tags } of Class.of(type).declaration.methods) {
    const field = tags?.find((tag) => tag.startsWith('of '))?.slice('of '.length);
    if (!field || name !== key) continue;
    function get(this: Record<string, unknown>): unknown {
      return this[field!];
    }
    function set(this: Record<string, unknown>, value: unknown): void {
      this[field!] = value;
    }
    define(type, { [key]: parameters.length === 0 ? get : set });
  }
}

/** The fields that take part and how, worked out on first use, when all the class's decorators have run. */
function selection<A extends Selection>(
  type: JsClass,
  kind: AnnotationType<A>,
): () => { options: Partial<A>; fields: Field[] } {
  let found: { options: Partial<A>; fields: Field[] } | undefined;
  const select = (): NonNullable<typeof found> => {
    const own = Class.of(type);
    const isOwn = own.declaration.annotations.includes(kind.javaName);
    const options: Partial<A> = (isOwn && own.annotation(kind)) || {};
    const { of = [], exclude = [], onlyExplicitlyIncluded } = options as Partial<Selection>;
    const fields = own.fields.filter((field) => {
      if (field.declaringClass !== own || field.declaration.static) return false;
      if (field.annotation(`${kind.javaName}$Include`) || of.includes(field.name)) return true;
      const isTransient = kind.javaName !== ToString.javaName && field.declaration.tags?.includes('transient');
      return !(
        of.length > 0 ||
        onlyExplicitlyIncluded ||
        isTransient ||
        exclude.includes(field.name) ||
        field.annotation(`${kind.javaName}$Exclude`)
      );
    });
    return { options, fields };
  };
  return () => (found ??= select());
}

/** Through its getter, where it has one. */
function read(field: Field, instance: object, direct?: boolean): unknown {
  const name = capitalize(field.name);
  const getter: unknown = direct
    ? undefined
    : Reflect.get(instance, (field.type.name === 'boolean' ? 'is' : 'get') + name);
  return boxed(
    typeof getter === 'function' && getter.length === 0 ? getter.call(instance) : field.read(instance),
    field.type.name,
  );
}

const isArray = (value: unknown): value is unknown[] => Array.isArray(value) || value instanceof Int8Array;
const deepText = (value: unknown): string =>
  isArray(value) ? `[${Array.from(value, deepText).join(', ')}]` : text(value);
const deepEquals = (a: unknown, b: unknown): boolean =>
  isArray(a) && isArray(b)
    ? a.length === b.length && a.every((each, index) => deepEquals(each, b[index]))
    : equals(a, b);
const deepHash = (value: unknown): int =>
  isArray(value) ? Array.from(value).reduce<int>((hash, each) => (hash * 31 + deepHash(each)) | 0, 1) : hashCode(value);

/** The superclass's method, if a class and not JavaScript itself defines it. */
function inherited(type: JsClass, key: string): Function | undefined {
  const method = Reflect.get(Object.getPrototypeOf(type.prototype) as object, key) as Function | undefined;
  return method === Reflect.get(Object.prototype, key) ? undefined : method;
}

function addToString(type: JsClass): void {
  const selected = selection(type, ToString);
  define(type, {
    toString(this: object): string {
      const { options, fields } = selected();
      const parts = fields.map((field) => {
        const label =
          options.includeFieldNames === false ? '' : `${field.annotation(ToStringInclude)?.name || field.name}=`;
        return label + deepText(read(field, this, options.doNotUseGetters));
      });
      if (options.callSuper)
        parts.unshift(`super=${(inherited(type, 'toString')?.call(this) as string | undefined) ?? identityText(this)}`);
      return `${Class.of(type).name.replace(/.*\./, '').replaceAll('$', '.')}(${parts.join(', ')})`;
    },
  });
}

const EQUALITY = Symbol('the class whose equals applies');

function fieldHash(field: Field, value: unknown): int {
  if (field.type.name === 'boolean') return value ? 79 : 97;
  if (value === null) return isArrayField(field) ? 0 : 43;
  return /^(long|java\.lang\.Long)$/.test(field.type.name) ? longHash(value as number) : deepHash(value);
}

const isArrayField = (field: Field): boolean => field.type.raw.component !== undefined;

/** Lombok compares primitives first, then their wrappers, then the rest. */
const rank = ({ type }: Field): number =>
  /^[a-z]+$/.test(type.name)
    ? 0
    : /^java\.lang\.(Integer|Long|Short|Byte|Double|Float|Boolean|Character)$/.test(type.name)
      ? 1
      : 2;

function addEquality(type: JsClass): void {
  const selected = selection(type, EqualsAndHashCode);
  if (['equals', 'hashCode'].some((key) => Object.hasOwn(type.prototype as object, key))) return;
  Object.defineProperty(type.prototype, EQUALITY, { value: type });
  define(type, {
    equals(this: object, other: unknown): boolean {
      if (other === this) return true;
      // A subclass with an equality of its own is not equal to its superclass.
      if (!(other instanceof type) || !(this instanceof (Reflect.get(other as object, EQUALITY) as JsClass)))
        return false;
      const { options, fields } = selected();
      if (options.callSuper && !inherited(type, 'equals')?.call(this, other)) return false;
      return fields.every((field) =>
        deepEquals(read(field, this, options.doNotUseGetters), read(field, other as object, options.doNotUseGetters)),
      );
    },
    hashCode(this: object): int {
      const { options, fields } = selected();
      const start = options.callSuper
        ? ((inherited(type, 'hashCode')?.call(this) as int | undefined) ?? identityHash(this))
        : 1;
      const ordered = fields.toSorted((a, b) => rank(a) - rank(b));
      return ordered.reduce(
        (hash, field) => (hash * 59 + fieldHash(field, read(field, this, options.doNotUseGetters))) | 0,
        start,
      );
    },
  });
}
