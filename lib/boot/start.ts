import { relative } from 'node:path';
import type { ClassLike } from '../reflect/aliases';
import { now } from '../reflect/awaitable';
import { Class } from '../reflect/class';
import { createHttpServer, drain } from '../servlet/http/server';
import type { Limits } from '../servlet/limits';
import { type InputLimits, useInputLimits } from '../source/limits';
import { openApplication } from './application';
import { contextsOf, startDispatchers } from './contexts';
import { type Deployment, type DeployOptions, tidyContextPath } from './deploy';
import { Inspector } from './inspector/inspector';
import { isLoopback, listen } from './listen';
import { compileProject } from './load';
import { alreadyRunning, severalProjects } from './problems';
import { findModules } from './project/find';
import { openStateFolder } from './project/state';
import { Reloader } from './reloader';

export const DEFAULT_PORT = 8080;
/** Enough to reach the user's own line from inside the library. */
const STACK_FRAMES = 30;

/**
 * The flags of `beanery run`.
 * @public
 */
export interface StartOptions extends Pick<
  DeployOptions,
  'contextPath' | 'production' | 'sessionStore' | 'accessLog' | 'healthPath' | 'trustProxy'
> {
  /** The project's folder. The default is the current one. */
  readonly project?: string;
  readonly port?: number;
  readonly host?: string;
  /** A dump, or `'auto'`. */
  readonly embeddedDb?: string;
  readonly watch?: boolean;
  readonly limits?: Partial<Limits & InputLimits>;
}

/** @public */
export interface RunningApp {
  /** With the context path, and no slash at its end. */
  readonly url: string;
  readonly port: number;
  /** A bean of a dispatcher's context or of the root context, by its name or its class. */
  getBean<T = unknown>(nameOrClass: string | ClassLike<T>): T;
  /** Finishes the requests in flight, runs the destroy methods and frees the port. */
  stop(): Promise<void>;
}

let running: string | undefined;

/**
 * Serves a project. One app runs in a process at a time.
 * @public
 */
export async function start(options: StartOptions = {}): Promise<RunningApp> {
  const root = onlyModule(options.project ?? '.');
  if (running !== undefined) {
    throw alreadyRunning(`${running} is running in this process`, {
      help: 'stop it first, or start this app in another process',
    });
  }
  running = root;
  try {
    const app = await serve(root, options);
    let stopping: Promise<void> | undefined;
    return { ...app, stop: () => (stopping ??= app.stop().finally(() => (running = undefined))) };
  } catch (error) {
    running = undefined;
    throw error;
  }
}

async function serve(root: string, options: StartOptions): Promise<RunningApp> {
  const { host = '127.0.0.1', production, watch, limits } = options;
  useInputLimits(limits);
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, STACK_FRAMES);
  const stateFolder = openStateFolder(root, { inProject: true });
  const loaded = await compileProject(root, stateFolder);
  const { project } = loaded;
  const contextPath = tidyContextPath(options.contextPath ?? project.contextPath);
  const inspector = production ? undefined : new Inspector(contextPath, () => current());
  const settings = {
    ...options,
    ...inspector?.hooks,
    contextPath,
    stateFolder,
    startedAt: Date.now(),
    reloading: watch && isLoopback(host),
  };
  const app = watch ? await Reloader.open(loaded, settings) : await openApplication(loaded, settings);
  const current = (): Deployment | undefined => ('servletContext' in app ? app : app.deployment);

  const server = createHttpServer(inspector?.before(app.listener) ?? app.listener, limits);
  const port = await listen(server, host, options.port ?? project.port ?? DEFAULT_PORT).catch(
    async (error: unknown) => {
      await app.stop();
      throw error;
    },
  );
  const shownHost = /^(127\.0\.0\.1|0\.0\.0\.0|::)$/.test(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${shownHost}:${port}${contextPath}`,
    port,
    getBean: (wanted) => beanOf(current(), wanted),
    async stop() {
      await drain(server, limits, production);
      await app.stop();
    },
  };
}

function beanOf<T>(deployment: Deployment | undefined, wanted: string | ClassLike<T>): T {
  if (deployment) now(() => startDispatchers(deployment.servletContext));
  const contexts = deployment ? contextsOf(deployment.servletContext) : [];
  if (contexts.length === 0) throw new Error('the app has no Spring context');
  if (typeof wanted === 'string') {
    return (contexts.find((context) => context.containsBean(wanted)) ?? contexts[0]).getBean(wanted) as T;
  }
  const type = Class.of(wanted);
  return (contexts.find(({ container }) => container.namesOfType(type).length > 0) ?? contexts[0]).getBean(type);
}

export function onlyModule(path: string): string {
  const modules = findModules(path);
  if (modules.length === 1) return modules[0];
  throw severalProjects(`${path} holds ${modules.length} web modules`, {
    notes: modules.map((module) => relative('.', module)),
    help: 'name the one that you want',
  });
}
