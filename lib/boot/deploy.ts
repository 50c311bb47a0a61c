import type { RequestListener } from 'node:http';
import type { Servlet } from '../servlet/api/servlet';
import { DefaultServlet } from '../servlet/container/default-servlet';
import { type EngineOptions, requestListener } from '../servlet/container/engine';
import type { Source } from '../servlet/container/holder';
import { startApp, type Stop } from '../servlet/container/life-cycle';
import { accessLog, withHealthPath } from '../servlet/container/operations';
import { ServletHolder } from '../servlet/container/servlet-holder';
import { WebApp } from '../servlet/container/web-app';
import { encodeForeign } from '../servlet/http/path';
import { type Limits, limitsWith } from '../servlet/limits';
import { connectRedis } from '../servlet/sessions/redis-store';
import { MemoryStore, type SessionState, type SessionStore } from '../servlet/sessions/store';
import { renewAttributes } from '../servlet/sessions/stored-form';
import { canonicalCharset } from '../source/charsets';
import { readXml } from '../source/xml';
import { EtaServlet } from '../views/eta/eta-servlet';
import { JspServlet } from '../views/jsp/jsp-servlet';
import { errorPage } from './pages/error-page';
import { readAnnotations, runInitializers } from './web-annotations';
import { readDeclarations, readMappings } from './web-xml';

export interface DeployOptions extends Pick<EngineOptions, 'trace' | 'onTraced'> {
  readonly webRoots: readonly string[];
  readonly contextPath?: string;
  readonly uriEncoding?: string;
  readonly production?: boolean;
  /** Pages that change or appear are executed. Only for a server that listens on loopback alone. */
  readonly reloading?: boolean;
  /** When the server started, if that was before this deployment. Pages written since are not executed. */
  readonly startedAt?: number;
  readonly limits?: Partial<Limits>;
  /** Those of an earlier deployment, to carry on with. */
  readonly sessions?: Map<string, SessionState>;
  /** A `redis://` URL. Without one, sessions are in memory. */
  readonly sessionStore?: string;
  /** A file to add JSON lines to, or `-` for standard error. */
  readonly accessLog?: string;
  readonly healthPath?: string;
  /** Whether `X-Forwarded-*` is believed. */
  readonly trustProxy?: boolean;
}

export interface Deployment {
  readonly listener: RequestListener;
  readonly servletContext: WebApp;
  readonly sessions: Map<string, SessionState>;
  readonly stop: Stop;
}

/** The root is the empty string; any other starts with a slash and ends without one. */
export const tidyContextPath = (path = ''): string => `/${path}`.replace(/\/+/g, '/').replace(/\/$/, '');

/** The app as `web.xml` and the annotations declare it. None of its code has run. */
export function assemble(
  options: DeployOptions,
  sessionStore: SessionStore = new MemoryStore(options.sessions ?? new Map(), limitsWith(options.limits)),
): WebApp {
  const app = new WebApp({
    webRoots: options.webRoots,
    contextPath: encodeForeign(tidyContextPath(options.contextPath)),
    uriEncoding: canonicalCharset(options.uriEncoding ?? 'UTF-8') ?? 'UTF-8',
    limits: limitsWith(options.limits),
    production: options.production ?? false,
    reloading: options.reloading ?? false,
    // A worker that replaces another is told by its supervisor.
    startedAt: Number(process.env.BEANERY_STARTED_AT) || (options.startedAt ?? Date.now()),
    trustProxy: options.trustProxy ?? false,
    sessionStore,
  });
  const builtIn = (name: string, load: () => Source<Servlet>, ...patterns: string[]): void => {
    const servlet = Object.assign(new ServletHolder(app, name, name), { builtIn: load, servesFiles: true });
    app.servlets.set(name, servlet);
    for (const pattern of patterns) app.mapper.add(pattern, servlet, undefined, true);
  };
  builtIn('default', () => new DefaultServlet(), '/');
  builtIn('jsp', () => new JspServlet(), '*.jsp', '*.jspx');
  builtIn('eta', () => new EtaServlet(), '*.eta');
  // In production every page is compiled before the first request.
  if (app.production) app.servlets.get('jsp')!.setLoadOnStartup(Infinity);

  const descriptor = app.roots.findFile('/WEB-INF/web.xml');
  const root = descriptor && readXml(descriptor.file);
  if (root) readDeclarations(root, app);
  const complete = root?.attribute('metadata-complete') === 'true';
  const mapAnnotated = complete ? undefined : readAnnotations(app);
  if (root) readMappings(root, app);
  mapAnnotated?.();
  return app;
}

/** Starts the app whose classes are on the class path. The caller does the listening. */
export async function deploy(options: DeployOptions): Promise<Deployment> {
  const sessions = options.sessions ?? new Map<string, SessionState>();
  const shared = options.sessionStore ? await connectRedis(options.sessionStore, options.contextPath ?? '') : undefined;
  let app: WebApp | undefined;
  try {
    app = assemble({ ...options, sessions }, shared);
    for (const { attributes } of sessions.values()) renewAttributes(attributes);
    await runInitializers(app);
  } catch (error) {
    await (app ? app.sessions.stop(true) : shared?.close());
    throw error;
  }
  const log = options.accessLog ? accessLog(options.accessLog) : undefined;
  const stop = await startApp(app);
  const { trace, onTraced, healthPath } = options;
  const listener = requestListener(app, {
    // Wrapped, so that the page's module loads only with the first error.
    errorPage: (info) => errorPage(info),
    trace,
    onTraced,
    onAnswer: log?.record,
  });
  return {
    listener: healthPath ? withHealthPath(listener, healthPath, app) : listener,
    servletContext: app,
    sessions,
    stop: (how) => stop(how).finally(log?.close),
  };
}
