import type { long } from '../../reflect/aliases';
import { text } from './objects';
import { Throwable } from './throwable';

/** @java java.lang.Exception */
export class Exception extends Throwable {}
/** @java java.lang.RuntimeException */
export class RuntimeException extends Exception {}
/** @java java.lang.ArithmeticException */
export class ArithmeticException extends RuntimeException {}
/** @java java.lang.ArrayStoreException */
export class ArrayStoreException extends RuntimeException {}
/** @java java.lang.ClassCastException */
export class ClassCastException extends RuntimeException {}
/** @java java.lang.IllegalArgumentException */
export class IllegalArgumentException extends RuntimeException {}
/** @java java.lang.IllegalMonitorStateException */
export class IllegalMonitorStateException extends RuntimeException {}
/** @java java.lang.IllegalStateException */
export class IllegalStateException extends RuntimeException {}
/** @java java.lang.IllegalThreadStateException */
export class IllegalThreadStateException extends IllegalArgumentException {}
/** @java java.lang.NegativeArraySizeException */
export class NegativeArraySizeException extends RuntimeException {}
/** @java java.lang.NullPointerException */
export class NullPointerException extends RuntimeException {}
/** @java java.lang.NumberFormatException */
export class NumberFormatException extends IllegalArgumentException {}
/** @java java.lang.SecurityException */
export class SecurityException extends RuntimeException {}
/** @java java.lang.UnsupportedOperationException */
export class UnsupportedOperationException extends RuntimeException {}
/** @java java.lang.IndexOutOfBoundsException */
export class IndexOutOfBoundsException extends RuntimeException {
  /** @internal */
  static readonly subject: string = 'Index';

  constructor(message?: string | null);
  constructor(index: long);
  constructor(detail: string | long | null = null) {
    super(typeof detail === 'number' ? `${new.target.subject} out of range: ${detail}` : detail);
  }
}
/** @java java.lang.ArrayIndexOutOfBoundsException */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  /** @internal */
  static override readonly subject: string = 'Array index';
}
/** @java java.lang.StringIndexOutOfBoundsException */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  /** @internal */
  static override readonly subject: string = 'String index';
}
/** @java java.lang.CloneNotSupportedException */
export class CloneNotSupportedException extends Exception {}
/** @java java.lang.InterruptedException */
export class InterruptedException extends Exception {}
/** @java java.lang.ReflectiveOperationException */
export class ReflectiveOperationException extends Exception {}
/** @java java.lang.ClassNotFoundException */
export class ClassNotFoundException extends ReflectiveOperationException {}
/** @java java.lang.IllegalAccessException */
export class IllegalAccessException extends ReflectiveOperationException {}
/** @java java.lang.InstantiationException */
export class InstantiationException extends ReflectiveOperationException {}
/** @java java.lang.NoSuchFieldException */
export class NoSuchFieldException extends ReflectiveOperationException {}
/** @java java.lang.NoSuchMethodException */
export class NoSuchMethodException extends ReflectiveOperationException {}

/** @java java.lang.Error */
export class JavaError extends Throwable {}
/** @java java.lang.LinkageError */
export class LinkageError extends JavaError {}
/** @java java.lang.NoClassDefFoundError */
export class NoClassDefFoundError extends LinkageError {}
/** @java java.lang.IllegalAccessError */
export class IllegalAccessError extends LinkageError {}
/** @java java.lang.NoSuchFieldError */
export class NoSuchFieldError extends LinkageError {}
/** @java java.lang.NoSuchMethodError */
export class NoSuchMethodError extends LinkageError {}
/** @java java.lang.AbstractMethodError */
export class AbstractMethodError extends LinkageError {}
/** @java java.lang.VirtualMachineError */
export class VirtualMachineError extends JavaError {}
/** @java java.lang.OutOfMemoryError */
export class OutOfMemoryError extends VirtualMachineError {}
/** @java java.lang.StackOverflowError */
export class StackOverflowError extends VirtualMachineError {}
/** @java java.lang.InternalError */
export class JavaInternalError extends VirtualMachineError {}

/** @java java.lang.AssertionError */
export class AssertionError extends JavaError {
  constructor(detail?: unknown, cause?: Throwable | null) {
    super(detail === undefined ? null : text(detail), detail instanceof Throwable ? detail : cause);
  }
}

/** @java java.lang.ExceptionInInitializerError */
export class ExceptionInInitializerError extends LinkageError {
  constructor(message?: string | null);
  constructor(thrown: Throwable);
  constructor(detail?: string | Throwable | null) {
    super(typeof detail === 'string' ? detail : null, typeof detail === 'string' ? null : detail);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}

/** @java java.lang.reflect.InvocationTargetException */
export class InvocationTargetException extends ReflectiveOperationException {
  constructor(target: Throwable, message?: string) {
    super(message ?? null, target);
  }

  getTargetException(): Throwable {
    return this.getCause()!;
  }
}

/** @java java.lang.reflect.UndeclaredThrowableException */
export class UndeclaredThrowableException extends RuntimeException {
  constructor(undeclared: Throwable, message?: string) {
    super(message ?? null, undeclared);
  }

  getUndeclaredThrowable(): Throwable {
    return this.getCause()!;
  }
}
