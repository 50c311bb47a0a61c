import { Enum } from '../../jdk/lang/enum';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { int } from '../../reflect/aliases';

/** @java org.springframework.transaction.annotation.Propagation */
export class Propagation extends Enum<Propagation> {
  static readonly REQUIRED: Propagation = new Propagation();
  static readonly SUPPORTS: Propagation = new Propagation();
  static readonly MANDATORY: Propagation = new Propagation();
  static readonly REQUIRES_NEW: Propagation = new Propagation();
  static readonly NOT_SUPPORTED: Propagation = new Propagation();
  static readonly NEVER: Propagation = new Propagation();
  static readonly NESTED: Propagation = new Propagation();

  value(): int {
    return this.ordinal();
  }
}

/** @java org.springframework.transaction.annotation.Isolation */
export class Isolation extends Enum<Isolation> {
  static readonly DEFAULT: Isolation = new Isolation();
  static readonly READ_UNCOMMITTED: Isolation = new Isolation();
  static readonly READ_COMMITTED: Isolation = new Isolation();
  static readonly REPEATABLE_READ: Isolation = new Isolation();
  static readonly SERIALIZABLE: Isolation = new Isolation();

  value(): int {
    return this === Isolation.DEFAULT ? -1 : 1 << (this.ordinal() - 1);
  }
}

/** @java org.springframework.transaction.TransactionDefinition @interface */
export abstract class TransactionDefinition {
  static readonly PROPAGATION_REQUIRED: int = 0;
  static readonly PROPAGATION_SUPPORTS: int = 1;
  static readonly PROPAGATION_MANDATORY: int = 2;
  static readonly PROPAGATION_REQUIRES_NEW: int = 3;
  static readonly PROPAGATION_NOT_SUPPORTED: int = 4;
  static readonly PROPAGATION_NEVER: int = 5;
  static readonly PROPAGATION_NESTED: int = 6;
  static readonly ISOLATION_DEFAULT: int = -1;
  static readonly ISOLATION_READ_UNCOMMITTED: int = 1;
  static readonly ISOLATION_READ_COMMITTED: int = 2;
  static readonly ISOLATION_REPEATABLE_READ: int = 4;
  static readonly ISOLATION_SERIALIZABLE: int = 8;
  static readonly TIMEOUT_DEFAULT: int = -1;

  abstract getPropagationBehavior(): int;
  abstract getIsolationLevel(): int;
  abstract getTimeout(): int;
  abstract isReadOnly(): boolean;
  abstract getName(): string | null;
}

function constant(prefix: string, name: string): int {
  const value: unknown = name.startsWith(prefix) ? Reflect.get(TransactionDefinition, name) : undefined;
  if (typeof value !== 'number')
    throw new IllegalArgumentException(`TransactionDefinition has no constant ${name} that starts with ${prefix}`);
  return value;
}

/** @java org.springframework.transaction.support.DefaultTransactionDefinition */
export class DefaultTransactionDefinition extends TransactionDefinition {
  #propagation: int;
  #isolation = -1;
  #timeout = -1;
  #readOnly = false;
  #name: string | null = null;

  constructor(propagationBehavior: int = 0) {
    super();
    this.#propagation = propagationBehavior;
  }

  setPropagationBehavior(behavior: int): void {
    this.#propagation = behavior;
  }

  setPropagationBehaviorName(name: string): void {
    this.#propagation = constant('PROPAGATION_', name);
  }

  getPropagationBehavior(): int {
    return this.#propagation;
  }

  setIsolationLevel(level: int): void {
    this.#isolation = level;
  }

  setIsolationLevelName(name: string): void {
    this.#isolation = constant('ISOLATION_', name);
  }

  getIsolationLevel(): int {
    return this.#isolation;
  }

  setTimeout(seconds: int): void {
    this.#timeout = seconds;
  }

  getTimeout(): int {
    return this.#timeout;
  }

  setReadOnly(readOnly: boolean): void {
    this.#readOnly = readOnly;
  }

  isReadOnly(): boolean {
    return this.#readOnly;
  }

  setName(name: string | null): void {
    this.#name = name;
  }

  getName(): string | null {
    return this.#name;
  }
}
