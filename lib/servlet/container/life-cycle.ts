import { diagnosticOf, warn } from '../../source/diagnostic';
import { ServletContextEvent } from '../api/events';
import { classOf } from './holder';
import { callListener } from './listeners';
import { reportException } from './report';
import type { WebApp } from './web-app';

/** Refuses what is declared wrongly, running none of the app's code. */
export function checkRegistrations(app: WebApp): void {
  for (const filter of app.filters.values()) filter.check();
  for (const { source, at } of app.listeners.declared) classOf(source, at);
  for (const servlet of app.servlets.values()) {
    try {
      if (!servlet.builtIn) servlet.check();
    } catch (error) {
      // A library's servlet that nothing needs at the start fails only its own URLs.
      const diagnostic = diagnosticOf(error);
      if (diagnostic?.code !== 'unsupported' || servlet.loadOnStartup >= 0) throw error;
      warn(diagnostic);
    }
  }
}

export type Stop = (options?: { keepSessions?: boolean }) => Promise<void>;

/** Starts listeners, filters and then servlets. When one fails, those before it are stopped again. */
export async function startApp(app: WebApp): Promise<Stop> {
  const event = new ServletContextEvent(app);
  const started: object[] = [];
  let stopping: Promise<void> | undefined;
  const stop: Stop = ({ keepSessions = false } = {}) =>
    (stopping ??= runAll([
      ...[...app.servlets.values(), ...app.filters.values()].map(
        ({ instance }) =>
          () =>
            instance?.destroy?.(),
      ),
      () => app.sessions.stop(keepSessions),
      ...started.toReversed().map((listener) => () => callListener(listener, 'contextDestroyed', [event])),
      () => app.removeTemporaryFolder(),
    ]));
  try {
    checkRegistrations(app);
    await app.listeners.make();
    for (const listener of app.listeners.context) {
      await callListener(listener, 'contextInitialized', [event]);
      started.push(listener);
      await app.listeners.make();
    }
    app.sealed = true;
    app.sessions.start();
    checkRegistrations(app);
    for (const filter of app.filters.values()) await filter.start();
    const eager = [...app.servlets.values()].filter(({ loadOnStartup }) => loadOnStartup >= 0);
    for (const servlet of eager.sort((a, b) => a.loadOnStartup - b.loadOnStartup)) await servlet.start();
  } catch (error) {
    await stop({ keepSessions: true });
    throw error;
  }
  return stop;
}

async function runAll(steps: readonly (() => unknown)[]): Promise<void> {
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      reportException(error, 'while stopping:');
    }
  }
}
