import type { Diagnostic } from '../../source/diagnostic';
import { shortPath } from '../../source/render';
import { nearest } from '../../source/suggest';
import type { ContainerRequest } from '../http/request';
import { fileCaught, noSuchFile, pageCaught } from '../problems';
import type { Match } from './target';
import type { WebApp } from './web-app';
import { isHidden, isNeverServed } from './web-roots';

/** Explains a 404 for a file that exists, but whose URL one of the app's servlets took. */
export function explainMiss(request: ContainerRequest, match: Match): void {
  const { app } = request;
  const { servlet, path } = match;
  if (servlet.builtIn || !request.response.error || !app.roots.findFile(path)) return;
  const pattern = match.getPattern();
  const at = app.mapper.placeOf(pattern);
  const message = `${path} exists, but "${servlet.name}" is mapped to ${pattern} and gets its URL`;
  if (/\.(jspx?|eta)$/.test(path)) {
    request.explain = () =>
      pageCaught(message, {
        at,
        help: `map "${servlet.name}" to / instead, which leaves pages to the container`,
      });
  } else if (!isNeverServed(path) && !app.roots.isTooling(path)) {
    const folder = /^\/[^/]+\//.exec(path)?.[0];
    const resources =
      folder && !isHidden(path) ? `, or <mvc:resources mapping="${folder}**" location="${folder}"/>` : '';
    request.explain = () =>
      fileCaught(message, {
        at,
        help: `add <mvc:default-servlet-handler/>${resources}, beside <mvc:annotation-driven/>`,
      });
  }
}

export function missingFile(app: WebApp, path: string): Diagnostic {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const urls = [...app.servlets.values()].flatMap((servlet) => app.mapper.patternsOf(servlet));
  const near = nearest(path, [...(app.roots.list(folder) ?? []), ...urls]);
  const what =
    path === folder
      ? `has none of the welcome files ${app.mapper.welcomeFiles.join(', ')} in ${path}`
      : `has no file ${path}`;
  return noSuchFile(`the web root ${what}`, {
    notes: [`the web root is ${app.roots.folders.map(shortPath).join(', ') || 'absent'}`],
    help: near ? `did you mean ${near}?` : 'check the path and its letter case, or map a servlet to it',
  });
}
