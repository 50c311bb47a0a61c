import { relative, resolve } from 'node:path';
import { closeDatabases, useEmbeddedDatabase } from '../data/engine/databases';
import type { ClassLike } from '../reflect/aliases';
import { useClassPath } from '../reflect/class-path';
import { createHttpServer, drain } from '../servlet/http/server';
import type { Limits } from '../servlet/limits';
import { type InputLimits, useInputLimits } from '../source/limits';
import { deploy } from './deploy';
import { isLoopback, listen } from './listen';
import { compileProject, type LoadedProject, useProject } from './load';
import { severalProjects } from './problems';
import { findModules } from './project/find';
import { openStateFolder } from './project/state';

type Deployment = Awaited<ReturnType<typeof deploy>>;

/**
 * The flags of `beanery run`.
 * @public
 */
export interface StartOptions {
  /** The project's folder. The default is the current one. */
  readonly project?: string;
  readonly port?: number;
  readonly host?: string;
  readonly contextPath?: string;
  /** A dump, or `'auto'`. */
  readonly embeddedDb?: string;
  readonly watch?: boolean;
  readonly production?: boolean;
  readonly limits?: Partial<Limits & InputLimits>;
}

/** @public */
export interface RunningApp {
  /** With the context path, and no slash at its end. */
  readonly url: string;
  readonly port: number;
  /** Finishes the requests in flight, runs the destroy methods and frees the port. */
  stop(): Promise<void>;
}

/**
 * Serves a project. One app runs in a process at a time.
 * @public
 */
export async function start(options: StartOptions = {}): Promise<RunningApp> {
  const root = onlyModule(options.project ?? '.');
  const stateFolder = openStateFolder(root, { inProject: true });
  const loaded = await compileProject(root, stateFolder);
  const { project } = loaded;
  const { host = '127.0.0.1', production, limits } = options;
  const contextPath = `/${options.contextPath ?? project.contextPath ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, '');
  useInputLimits(limits);
  useProject(loaded);
  if (options.embeddedDb) {
    const source = options.embeddedDb === 'auto' ? 'auto' : resolve(options.embeddedDb);
    useEmbeddedDatabase({ source, projectRoot: root, stateFolder });
  }
  const deployment = await deploy({
    webRoots: [...project.webRoots],
    contextPath,
    uriEncoding: project.uriEncoding,
    production,
    limits,
  });
  const server = createHttpServer(deployment.listener, limits);
  const port = await listen(server, host, options.port ?? project.port ?? 8080);
  return {
    url: `http://${isLoopback(host) ? 'localhost' : host}:${port}${contextPath}`,
    port,
    async stop() {
      await drain(server, limits);
      await deployment.stop();
      if (options.embeddedDb) closeDatabases();
      useClassPath(undefined);
    },
  };
}

export function onlyModule(path: string): string {
  const modules = findModules(path);
  if (modules.length === 1) return modules[0];
  throw severalProjects(`${path} holds ${modules.length} web modules`, {
    notes: modules.map((module) => relative('.', module)),
    help: 'name the one that you want',
  });
}
