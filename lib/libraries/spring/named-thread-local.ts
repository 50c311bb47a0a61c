import { ThreadLocal } from '../../jdk/lang/thread-local';

/** @java org.springframework.core.NamedThreadLocal @strand */
export class NamedThreadLocal<T> extends ThreadLocal<T> {
  constructor(private readonly name: string) {
    super();
  }

  override toString(): string {
    return this.name;
  }
}
