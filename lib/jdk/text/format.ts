import type { int } from '../../reflect/aliases';
import { Exception } from '../lang/exceptions';
import type { Cloneable, Serializable } from '../lang/interfaces';

/** @java java.text.ParseException */
export class ParseException extends Exception {
  constructor(
    message: string,
    private readonly errorOffset: int,
  ) {
    super(message);
  }

  getErrorOffset(): int {
    return this.errorOffset;
  }
}

/** @java java.text.ParsePosition */
export class ParsePosition {
  private errorIndex: int = -1;

  constructor(private index: int) {}

  getIndex(): int {
    return this.index;
  }

  setIndex(index: int): void {
    this.index = index;
  }

  getErrorIndex(): int {
    return this.errorIndex;
  }

  setErrorIndex(index: int): void {
    this.errorIndex = index;
  }
}

/** @java java.text.Format */
export abstract class Format implements Cloneable, Serializable {
  abstract format(value: unknown): string;

  /** Subclasses keep their state in ordinary fields and replace it whole, so that a shallow copy will do. */
  clone(): unknown {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as object, this);
  }
}

/** With a position a failure is `null`, and without one an exception. */
export function parseWith<T>(
  what: string,
  text: string,
  position: ParsePosition | undefined,
  parse: (position: ParsePosition) => T | null,
): T {
  const place = position ?? new ParsePosition(0);
  const value = parse(place);
  if (value === null && !position) throw new ParseException(`Unparseable ${what}: "${text}"`, place.getErrorIndex());
  return value as T;
}
