import { findingsOf } from '../../lib/boot/failure';
import { compileProject, useProject } from '../../lib/boot/load';
import { openStateFolder } from '../../lib/boot/project/state';
import { start, type StartOptions } from '../../lib/boot/start';
import { type Finding, onWarning } from '../../lib/source/diagnostic';
import { onSay } from '../../lib/source/terminal';
import { type Files, folderWith } from './files';

const NAMESPACES = ['context', 'mvc', 'util', 'p', 'c', 'aop', 'tx', 'jdbc']
  .map((name) => `xmlns:${name}="http://www.springframework.org/schema/${name}"`)
  .join(' ');

/** Bean XML with every usual prefix declared. The body starts on line 2. */
export const beansXml = (body: string) =>
  `<beans xmlns="http://www.springframework.org/schema/beans" ${NAMESPACES}>\n${body}\n</beans>`;

/** The body starts on line 2. */
export const webXml = (body: string) =>
  `<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0">\n${body}\n</web-app>`;

export const DISPATCHER = `<servlet><servlet-name>app</servlet-name>
  <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
  <load-on-startup>1</load-on-startup></servlet>
  <servlet-mapping><servlet-name>app</servlet-name><url-pattern>/</url-pattern></servlet-mapping>`;

/** A webapp with a dispatcher on `/` that scans the package `app`, so classes go in `WEB-INF/classes/app`. */
export const mvcApp = (files: Files, beans = '<mvc:annotation-driven/>'): Files => ({
  'WEB-INF/web.xml': webXml(DISPATCHER),
  'WEB-INF/app-servlet.xml': beansXml(`${beans}\n<context:component-scan base-package="app"/>`),
  ...files,
});

/** Serves these files in this process on a free port. One app runs at a time: stop it before the next. */
export async function startApp(files: Files, options: StartOptions = {}) {
  const root = folderWith(files);
  const warnings: Finding[] = [];
  const terminal: string[] = [];
  onWarning((finding) => warnings.push(finding));
  onSay((text) => terminal.push(text));
  const app = await start({ project: root, port: 0, ...options });
  const base = app.url.replace('localhost', '127.0.0.1');
  const send = (path: string, init?: RequestInit) => fetch(base + path, { redirect: 'manual', ...init });
  const text = async (path: string, init?: RequestInit) => (await send(path, init)).text();
  return { ...app, root, warnings, terminal, fetch: send, text };
}

export type TestApp = Awaited<ReturnType<typeof startApp>>;

export async function withApp<T>(files: Files, use: (app: TestApp) => Promise<T>, options?: StartOptions): Promise<T> {
  const app = await startApp(files, options);
  try {
    return await use(app);
  } finally {
    await app.stop();
  }
}

/** The first thing that the launcher would say of a project that does not start. */
export async function startFailure(files: Files, options?: StartOptions): Promise<Finding> {
  let app: TestApp;
  try {
    app = await startApp(files, options);
  } catch (error) {
    return findingsOf(error)[0];
  }
  await app.stop();
  throw new Error('the app started');
}

/** Makes these classes and resources the current class path, with no server. Names are from its root. */
export async function useClasses(files: Files) {
  const entries = Object.entries(files).map(([name, content]) => [`WEB-INF/classes/${name}`, content]);
  const root = folderWith({ 'WEB-INF/web.xml': webXml(''), ...Object.fromEntries(entries) });
  const loaded = await compileProject(root, openStateFolder(root, { inProject: true }));
  useProject(loaded);
  return loaded.classPath;
}
