import { text } from '../../jdk/lang/objects';
import { AbortPolicy, CallerRunsPolicy, DiscardPolicy } from '../../jdk/util/concurrent/thread-pool';
import type { XmlElement } from '../../source/xml';
import { userClass } from '../aop/proxy';
import { BeanDefinition } from '../definitions/definition';
import type { Container } from '../factory/container';
import { embeddedValue } from '../factory/values';
import { unknownBeanMethod } from '../problems';
import { NamespaceHandler } from '../xml/namespace';
import { invalidXml, type XmlReader } from '../xml/reader';
import { enableAsync } from './async';
import { ThreadPoolTaskExecutor, ThreadPoolTaskScheduler } from './executors';
import { TASK_GRAMMAR } from './grammar';
import { enableScheduling, type Job, jobRunner } from './scheduled';

/** @java org.springframework.scheduling.config.TaskNamespaceHandler */
export class TaskNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar = TASK_GRAMMAR;

  /** @internal */
  parse(element: XmlElement, reader: XmlReader): BeanDefinition | void {
    const { at, name, children } = element;
    if (name === 'executor') return executor(element, reader);
    if (name === 'scheduler')
      return new BeanDefinition(ThreadPoolTaskScheduler, {
        at,
        properties: { poolSize: reader.text(element, 'pool-size') },
      });
    if (name === 'scheduled-tasks')
      return jobRunner(
        (container) => children.map((child) => jobOf(child, container)),
        at,
        element.attribute('scheduler'),
      );
    if (name === 'scheduled')
      throw invalidXml(`<${element.tag}> is out of place`, at, 'put it inside <task:scheduled-tasks>');
    enableAsync(reader.registry, reader.flag(element, 'proxy-target-class'), at, element.attribute('executor'));
    enableScheduling(reader.registry, at, element.attribute('scheduler'));
  }
}

function executor(element: XmlElement, reader: XmlReader): BeanDefinition {
  const policies = new Map([
    ['ABORT', AbortPolicy],
    ['CALLER_RUNS', CallerRunsPolicy],
    ['DISCARD', DiscardPolicy],
  ]);
  const policy = policies.get(element.attribute('rejection-policy') ?? 'ABORT');
  if (!policy)
    throw invalidXml(
      'beanery does not have this policy',
      element.attributeAt('rejection-policy'),
      `write one of ${[...policies.keys()].join(', ')}`,
    );
  const supplier = (container: Container): ThreadPoolTaskExecutor => {
    const pool = new ThreadPoolTaskExecutor();
    const written = element.attribute('pool-size');
    if (written === undefined) return pool;
    const [matched, least, most = least] =
      /^(\d+)(?:-(\d+))?$/.exec(text(embeddedValue(container, written, element.at))) ?? [];
    if (!matched)
      throw invalidXml(`"${written}" is not the size of a pool`, element.attributeAt('pool-size'), 'write 10, or 5-25');
    // A queue without a bound never fills, so the pool would never grow.
    pool.setCorePoolSize(Number(element.attribute('queue-capacity') === undefined ? most : least));
    pool.setMaxPoolSize(Number(most));
    return pool;
  };
  const properties = { queueCapacity: reader.text(element, 'queue-capacity'), rejectedExecutionHandler: new policy() };
  return new BeanDefinition(ThreadPoolTaskExecutor, { at: element.at, supplier, properties });
}

function jobOf(element: XmlElement, container: Container): Job {
  const [bean, name] = [element.requiredAttribute('ref'), element.requiredAttribute('method')];
  const type = userClass(container.get(bean));
  const method = type.methods.find((each) => each.name === name && each.parameters.length === 0);
  if (!method)
    throw unknownBeanMethod(`${type.simpleName} has no method ${name}()`, {
      at: element.attributeAt('method'),
      help: 'name one without parameters',
    });
  const [cron, fixedDelay, fixedRate, initialDelay] = ['cron', 'fixed-delay', 'fixed-rate', 'initial-delay'].map(
    (each) => element.attribute(each),
  );
  return { bean, method, cron, fixedDelay, fixedRate, initialDelay, at: element.at };
}
