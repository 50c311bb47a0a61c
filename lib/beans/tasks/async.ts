import { Runnable } from '../../jdk/lang/interfaces';
import { implement } from '../../jdk/lang/objects';
import { reportUncaught, Thread } from '../../jdk/lang/thread';
import { type Throwable, toThrowable } from '../../jdk/lang/throwable';
import { CompletableFuture } from '../../jdk/util/concurrent/completable-future';
import type { Executor } from '../../jdk/util/concurrent/executors';
import { JavaFuture, Settleable } from '../../jdk/util/concurrent/future';
import type { Awaitable } from '../../reflect/awaitable';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import { Advisor, MethodInterceptor, type MethodInvocation } from '../aop/api';
import { enableAutoProxy } from '../aop/auto-proxy';
import { BeanDefinition } from '../definitions/definition';
import type { AnnotationMetadata, ImportBeanDefinitionRegistrar } from '../definitions/imports';
import type { BeanDefinitionRegistry } from '../factory/bean-factory';
import type { Container } from '../factory/container';
import { Ordered } from '../order';
import { Async, EnableAsync } from './annotations';
import { SimpleAsyncTaskExecutor, TaskExecutor } from './executors';

const ADVISOR = 'org.springframework.context.annotation.internalAsyncAnnotationProcessor';
const DEFAULT_EXECUTOR = 'taskExecutor';

/** @java org.springframework.aop.interceptor.AsyncUncaughtExceptionHandler @interface */
export abstract class AsyncUncaughtExceptionHandler {
  abstract handleUncaughtException(failure: Throwable, method: Method, ...args: unknown[]): Awaitable<void>;
}

/** @java org.springframework.aop.interceptor.SimpleAsyncUncaughtExceptionHandler */
export class SimpleAsyncUncaughtExceptionHandler extends AsyncUncaughtExceptionHandler {
  handleUncaughtException(failure: Throwable, _method: Method, ..._args: unknown[]): void {
    reportUncaught(Thread.currentThread().getName(), failure);
  }
}

/** @java org.springframework.scheduling.annotation.AsyncConfigurer @interface */
export abstract class AsyncConfigurer {
  getAsyncExecutor?(): Executor | null {
    return null;
  }

  getAsyncUncaughtExceptionHandler?(): AsyncUncaughtExceptionHandler | null {
    return null;
  }
}

/** @java org.springframework.scheduling.annotation.AsyncConfigurerSupport */
export class AsyncConfigurerSupport extends AsyncConfigurer {}

export class AsyncAdvisor extends Advisor {
  #executor?: Executor;

  constructor(
    private readonly container: Container,
    private readonly executorName?: string,
  ) {
    super();
    // The other advice, such as a transaction, belongs on the new thread.
    this.setOrder(Ordered.HIGHEST_PRECEDENCE);
  }

  interceptorFor(method: Method): MethodInterceptor | undefined {
    const settings =
      method.declaringClass.isOwn && (method.annotation(Async) ?? method.declaringClass.annotation(Async));
    if (!settings) return undefined;
    return implement(MethodInterceptor, 'invoke', (invocation) => {
      const future = method.returns.raw.is(JavaFuture) ? new CompletableFuture<unknown>() : null;
      const executor = settings.value
        ? (this.container.get(settings.value) as Executor)
        : (this.#executor ??= this.#defaultExecutor());
      executor.execute(implement(Runnable, 'run', () => this.#run(invocation, future)));
      return future;
    });
  }

  async #run(invocation: MethodInvocation, future: CompletableFuture<unknown> | null): Promise<void> {
    try {
      const result = await invocation.proceed();
      if (result instanceof Settleable) result.whenSettled(({ value, failure }) => future?.settle(value, failure));
      else future?.settle(result instanceof JavaFuture ? await result.get() : null, null);
    } catch (error) {
      if (future) return void future.settle(null, toThrowable(error));
      const handler =
        this.#configurer()?.getAsyncUncaughtExceptionHandler!() ?? new SimpleAsyncUncaughtExceptionHandler();
      await handler.handleUncaughtException(toThrowable(error), invocation.getMethod(), ...invocation.getArguments());
    }
  }

  #configurer(): AsyncConfigurer | undefined {
    const [name] = this.container.namesOfType(AsyncConfigurer);
    return name === undefined ? undefined : (this.container.get(name) as AsyncConfigurer);
  }

  #defaultExecutor(): Executor {
    const { container } = this;
    const names = container.namesOfType(TaskExecutor);
    const name = this.executorName ?? (names.length === 1 ? names[0] : DEFAULT_EXECUTOR);
    const isBean = this.executorName !== undefined || container.contains(name);
    return (
      this.#configurer()?.getAsyncExecutor!() ??
      (isBean ? (container.get(name) as Executor) : new SimpleAsyncTaskExecutor())
    );
  }
}

export function enableAsync(container: Container, proxyTargetClass?: boolean, at?: Position, executor?: string): void {
  enableAutoProxy(container, { proxyTargetClass });
  if (!container.has(ADVISOR))
    container.register(
      ADVISOR,
      new BeanDefinition(AsyncAdvisor, { at, supplier: (owner) => new AsyncAdvisor(owner, executor) }),
    );
}

export class AsyncRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ type }: AnnotationMetadata, { container }: BeanDefinitionRegistry): void {
    enableAsync(container, type.annotation(EnableAsync)!.proxyTargetClass, type.at);
  }
}
