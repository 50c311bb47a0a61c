import { EOL } from 'node:os';
import { boxed } from '../../jdk/lang/boxes';
import { Arrays } from '../../jdk/util/arrays';
import { hashCode, identityHash, text } from '../../jdk/lang/objects';
import type { int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { instanceFields, isTransient } from '../json/accessors';
import { isNull } from '../texts';

/** A class's own fields by name, and then its superclass's. */
function fieldValues(object: unknown, excluded: readonly string[] = []): [string, unknown][] {
  const type = Class.ofValue(object);
  const ancestors = [...type.ancestors.values()];
  return instanceFields(type)
    .filter((field) => !isTransient(field) && !excluded.includes(field.name))
    .sort(
      (a, b) => ancestors.indexOf(a.declaringClass) - ancestors.indexOf(b.declaringClass) || (a.name < b.name ? -1 : 1),
    )
    .map((field) => [field.name, boxed(field.read(object), field.type.name)]);
}

const identity = (object: object): string => `${Class.ofValue(object).name}@${identityHash(object).toString(16)}`;
const shown = (value: unknown): string =>
  isNull(value) ? '<null>' : Array.isArray(value) ? `{${value.map(shown).join()}}` : text(value);
const pairs = (fields: Fields): string[] =>
  fields.map(([name, value]) => (name === null ? '' : `${name}=`) + shown(value));
const values = (fields: Fields): string => fields.map(([, value]) => shown(value)).join();

type Fields = readonly (readonly [name: string | null, value: unknown])[];

/** @java org.apache.commons.lang3.builder.ToStringStyle */
export class ToStringStyle {
  static readonly DEFAULT_STYLE: ToStringStyle = new ToStringStyle(
    (object, fields) => `${identity(object)}[${pairs(fields).join()}]`,
  );
  static readonly MULTI_LINE_STYLE: ToStringStyle = new ToStringStyle(
    (object, fields) => `${[`${identity(object)}[`, ...pairs(fields)].join(`${EOL}  `)}${EOL}]`,
  );
  static readonly SHORT_PREFIX_STYLE: ToStringStyle = new ToStringStyle(
    (object, fields) =>
      `${Class.ofValue(object).name.replace(/.*\./, '').replaceAll('$', '.')}[${pairs(fields).join()}]`,
  );
  static readonly NO_CLASS_NAME_STYLE: ToStringStyle = new ToStringStyle((_, fields) => `[${pairs(fields).join()}]`);
  static readonly NO_FIELD_NAMES_STYLE: ToStringStyle = new ToStringStyle(
    (object, fields) => `${identity(object)}[${values(fields)}]`,
  );
  static readonly SIMPLE_STYLE: ToStringStyle = new ToStringStyle((_, fields) => values(fields));

  private constructor(
    /** @internal */
    readonly print: (object: object, fields: Fields) => string,
  ) {}
}

/** Objects that are being printed, so that a cycle ends. */
const printing = new Set<unknown>();

/** @java org.apache.commons.lang3.builder.ToStringBuilder */
export class ToStringBuilder {
  readonly #fields: Fields[number][] = [];

  constructor(
    private readonly object: unknown,
    private readonly style: ToStringStyle = ToStringStyle.DEFAULT_STYLE,
  ) {}

  static reflectionToString(object: unknown, style: ToStringStyle = ToStringStyle.DEFAULT_STYLE): string {
    if (printing.has(object)) return identity(object as object);
    printing.add(object);
    try {
      return style.print(object as object, fieldValues(object));
    } finally {
      printing.delete(object);
    }
  }

  append(value: unknown): ToStringBuilder;
  append(name: string, value: unknown): ToStringBuilder;
  append(...args: unknown[]): ToStringBuilder {
    this.#fields.push([args.length > 1 ? (args[0] as string) : null, args.at(-1)]);
    return this;
  }

  build(): string {
    return this.toString();
  }

  toString(): string {
    return this.style.print(this.object as object, this.#fields);
  }
}

/** @java org.apache.commons.lang3.builder.ReflectionToStringBuilder */
export class ReflectionToStringBuilder extends ToStringBuilder {
  static override toString(object: unknown, style?: ToStringStyle): string {
    return ToStringBuilder.reflectionToString(object, style);
  }
}

/** @java org.apache.commons.lang3.builder.EqualsBuilder */
export class EqualsBuilder {
  #equal = true;

  static reflectionEquals(object: unknown, other: unknown, ...excluded: string[]): boolean {
    if (isNull(object) || isNull(other) || Class.ofValue(object) !== Class.ofValue(other)) return object === other;
    return Arrays.deepEquals(fieldValues(object, excluded), fieldValues(other, excluded));
  }

  append(value: unknown, other: unknown): EqualsBuilder {
    return this.appendSuper(Arrays.deepEquals([value], [other]));
  }

  appendSuper(equal: boolean): EqualsBuilder {
    this.#equal &&= equal;
    return this;
  }

  isEquals(): boolean {
    return this.#equal;
  }
}

/** @java org.apache.commons.lang3.builder.HashCodeBuilder */
export class HashCodeBuilder {
  constructor(
    private total: int = 17,
    private readonly multiplier: int = 37,
  ) {}

  static reflectionHashCode(object: unknown, ...excluded: string[]): int {
    return new HashCodeBuilder().append(fieldValues(object, excluded).map(([, value]) => value)).toHashCode();
  }

  append(value: unknown): HashCodeBuilder {
    if (Array.isArray(value)) for (const each of value) this.append(each);
    else this.total = (Math.imul(this.total, this.multiplier) + hashCode(value)) | 0;
    return this;
  }

  appendSuper(hash: int): HashCodeBuilder {
    return this.append(hash);
  }

  toHashCode(): int {
    return this.total;
  }
}
