import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';

/**
 * `init(config)` goes on to `init()`. The two share a name in JavaScript, so that is only a separate call for a Java
 * class that has both, where the compiler has renamed them.
 */
export function callPlainInit(instance: object): Awaitable<void> {
  const { methods } = Class.ofValue(instance);
  const plain = methods.find(
    ({ declaration: { name, key, parameters } }) => name === 'init' && key !== name && parameters.length === 0,
  );
  return plain?.call(instance, []) as Awaitable<void>;
}
