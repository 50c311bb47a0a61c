import type { Runnable } from '../../jdk/lang/interfaces';
import { currentStrand, enableStrands } from '../../reflect/strand';
import { BeanScope, type ObjectFactory } from '../lifecycle';

/** One object for each request or task. As in Spring, none is ever destroyed. @java org.springframework.context.support.SimpleThreadScope @strand */
export class SimpleThreadScope extends BeanScope {
  constructor() {
    super();
    enableStrands();
  }

  get #beans(): Map<string, unknown> {
    const strand = currentStrand();
    return (strand.get(this) ?? strand.set(this, new Map()).get(this)) as Map<string, unknown>;
  }

  get(name: string, factory: ObjectFactory): unknown {
    return this.#beans.get(name) ?? this.#beans.set(name, factory.getObject()).get(name);
  }

  remove(name: string): unknown {
    const bean = this.#beans.get(name) ?? null;
    this.#beans.delete(name);
    return bean;
  }

  registerDestructionCallback(_name: string, _callback: Runnable): void {}
}
