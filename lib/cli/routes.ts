import { Console } from 'node:console';
import { assemble, tidyContextPath } from '../boot/deploy';
import { compileProject, useProject } from '../boot/load';
import { openStateFolder } from '../boot/project/state';
import { DEFAULT_PORT } from '../boot/start';
import { plannedRoutes, type Route } from '../boot/survey/routes';
import { System } from '../jdk/lang/system';
import { say } from '../source/terminal';
import { chooseModule } from './choose-module';
import { flagValue, type Invocation, print, table } from './command';

export async function routes(invocation: Invocation): Promise<number> {
  const root = await chooseModule(invocation.target);
  const loaded = await compileProject(root, openStateFolder(root, { inProject: false }));
  useProject(loaded);
  const { project } = loaded;
  const contextPath = tidyContextPath(flagValue(invocation, 'context-path') ?? project.contextPath);
  const origin = `http://localhost:${flagValue(invocation, 'port') ?? project.port ?? DEFAULT_PORT}${contextPath}`;
  // What the app's configuration prints must not get into the list.
  System.setOut(System.err);
  globalThis.console = new Console(process.stderr);
  const found = await plannedRoutes(assemble({ ...project, contextPath }), origin);
  if (invocation.flags.has('json')) return print(JSON.stringify(found, null, 2));
  if (found.length === 0) say('The project has no routes; "beanery check" may say why.');
  else print(table(found.map(columnsOf), ''));
  return 0;
}

function columnsOf({ methods, url, conditions, handler, file, line, interceptors }: Route): string[] {
  const extras = [...conditions, ...(interceptors.length > 0 ? [`through ${interceptors.join(', ')}`] : [])];
  return [methods.join(',') || 'ANY', url, handler, file ? `${file}:${line}` : '', extras.join('; ')];
}
