import type { int, long } from '../../reflect/aliases';
import type { Field } from '../../reflect/members';
import { boxed } from './boxes';
import { longHash } from './numbers';
import { classOf, equals, hashCode, text } from './objects';

const componentsOf = (record: JavaRecord): Field[] =>
  classOf(record).fields.filter((field) => !field.declaration.static);
const valueOf = (field: Field, record: unknown): unknown => boxed(field.read(record), field.type.name);

function hashOf(field: Field, record: unknown): int {
  const value = valueOf(field, record);
  return value !== null && /^(long|java\.lang\.Long)$/.test(field.type.name)
    ? longHash(value as long)
    : hashCode(value);
}

/** Its components are the instance fields of the class that extends it. @java java.lang.Record */
export abstract class JavaRecord {
  equals(other: unknown): boolean {
    if (!(other instanceof JavaRecord) || other.constructor !== this.constructor) return false;
    return componentsOf(this).every((field) => equals(valueOf(field, this), valueOf(field, other)));
  }

  hashCode(): int {
    return componentsOf(this).reduce((hash, field) => (hash * 31 + hashOf(field, this)) | 0, 0);
  }

  toString(): string {
    const components = componentsOf(this).map((field) => `${field.name}=${text(valueOf(field, this))}`);
    return `${classOf(this).simpleName}[${components.join(', ')}]`;
  }
}
