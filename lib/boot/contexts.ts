import { elementsOf } from '../jdk/util/interop';
import { WebApplicationContext } from '../mvc/context/web-context';
import { Class } from '../reflect/class';
import type { ServletHolder } from '../servlet/container/servlet-holder';
import type { WebApp } from '../servlet/container/web-app';

/** The Spring contexts that a running app has so far, each before its parent. */
export function contextsOf(app: WebApp): WebApplicationContext[] {
  const values = Array.from(elementsOf(app.getAttributeNames())!, (name) => app.getAttribute(name as string));
  const contexts = values.filter((value) => value instanceof WebApplicationContext);
  return [...new Set(contexts)].sort((a, b) => Number(!a.getParent()) - Number(!b.getParent()));
}

export function dispatchersOf(app: WebApp): ServletHolder[] {
  const isDispatcher = (servlet: ServletHolder): boolean | undefined =>
    Class.find(servlet.getClassName())?.is('org.springframework.web.servlet.DispatcherServlet');
  return [...app.servlets.values()].filter((servlet) => !servlet.builtIn && isDispatcher(servlet));
}

/** A dispatcher with no `load-on-startup` has no context until its first request. */
export async function startDispatchers(app: WebApp): Promise<void> {
  for (const servlet of dispatchersOf(app)) await servlet.start();
}
