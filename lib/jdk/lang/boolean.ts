import type { int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Comparable, Serializable } from './interfaces';
import { compare, nonNull } from './objects';
import { System } from './system';

/** @java java.lang.Boolean */
export class JavaBoolean implements Comparable<boolean>, Serializable {
  static readonly TRUE: boolean | null = true;
  static readonly FALSE: boolean | null = false;

  /** @internal */
  declare compareTo: (other: boolean) => int;

  static get TYPE(): Class<boolean> {
    return Class.forName('boolean') as Class<boolean>;
  }

  /** @java <init> */
  static of(value: boolean): boolean | null;
  /** @java <init> */
  static of(source: string): boolean | null;
  static of(value: boolean | string): boolean | null {
    return JavaBoolean.valueOf(value as string);
  }

  static valueOf(value: boolean): boolean | null;
  static valueOf(source: string | null): boolean | null;
  static valueOf(value: boolean | string | null): boolean | null {
    return typeof value === 'boolean' ? value : JavaBoolean.parseBoolean(value);
  }

  static parseBoolean(source: string | null): boolean {
    return source?.toLowerCase() === 'true';
  }

  static getBoolean(property: string): boolean {
    return JavaBoolean.parseBoolean(System.getProperty(property));
  }

  static toString(value: boolean): string {
    return String(value);
  }

  static hashCode(value: boolean): int {
    return value ? 1231 : 1237;
  }

  static compare(a: boolean, b: boolean): int {
    return Number(a) - Number(b);
  }

  static logicalAnd(a: boolean, b: boolean): boolean {
    return a && b;
  }

  static logicalOr(a: boolean, b: boolean): boolean {
    return a || b;
  }

  static logicalXor(a: boolean, b: boolean): boolean {
    return a !== b;
  }

  /** @self */
  static booleanValue(self: boolean): boolean {
    return nonNull(self);
  }

  /** @self */
  static compareTo(self: boolean, other: boolean): int {
    return compare(self, other);
  }
}
