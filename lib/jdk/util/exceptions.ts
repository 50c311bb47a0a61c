import { IllegalArgumentException, RuntimeException } from '../lang/exceptions';

/** @java java.util.ConcurrentModificationException */
export class ConcurrentModificationException extends RuntimeException {}
/** @java java.util.EmptyStackException */
export class EmptyStackException extends RuntimeException {}
/** @java java.util.NoSuchElementException */
export class NoSuchElementException extends RuntimeException {}
/** @java java.util.InputMismatchException */
export class InputMismatchException extends NoSuchElementException {}
/** @java java.util.IllegalFormatException */
export class IllegalFormatException extends IllegalArgumentException {}
/** @java java.util.DuplicateFormatFlagsException */
export class DuplicateFormatFlagsException extends IllegalFormatException {}
/** @java java.util.IllegalFormatFlagsException */
export class IllegalFormatFlagsException extends IllegalFormatException {}
/** @java java.util.IllegalFormatCodePointException */
export class IllegalFormatCodePointException extends IllegalFormatException {}
/** @java java.util.IllegalFormatConversionException */
export class IllegalFormatConversionException extends IllegalFormatException {}
/** @java java.util.IllegalFormatPrecisionException */
export class IllegalFormatPrecisionException extends IllegalFormatException {}
/** @java java.util.FormatFlagsConversionMismatchException */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {}
/** @java java.util.MissingFormatArgumentException */
export class MissingFormatArgumentException extends IllegalFormatException {}
/** @java java.util.MissingFormatWidthException */
export class MissingFormatWidthException extends IllegalFormatException {}
/** @java java.util.UnknownFormatConversionException */
export class UnknownFormatConversionException extends IllegalFormatException {}

/** @java java.util.MissingResourceException */
export class MissingResourceException extends RuntimeException {
  readonly #className: string;
  readonly #key: string;

  constructor(message: string, className: string, key: string) {
    super(message);
    this.#className = className;
    this.#key = key;
  }

  getClassName(): string {
    return this.#className;
  }

  getKey(): string {
    return this.#key;
  }
}
