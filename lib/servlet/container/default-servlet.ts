import { FileNotFoundException } from '../../jdk/io/exceptions';
import { explainAnswer, ownRequest } from '../access';
import { HttpServlet } from '../api/http-servlet';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { sendFile } from '../http/files';
import { missingFile } from './misses';
import { isNeverServed } from './web-roots';

export const READING_METHODS = 'GET, HEAD, POST, OPTIONS';

/**
 * Serves the files of the web root.
 * @java org.apache.catalina.servlets.DefaultServlet
 */
export class DefaultServlet extends HttpServlet {
  override service(request: HttpServletRequest, response: HttpServletResponse): void {
    const { app, path, target } = ownRequest(request);
    const method = request.getMethod();
    if (!['GET', 'HEAD', 'POST'].includes(method) && target.type !== 'ERROR') {
      if (!['OPTIONS', 'PUT', 'DELETE'].includes(method)) return response.sendError(501);
      response.setHeader('Allow', READING_METHODS);
      if (method !== 'OPTIONS') response.sendError(405);
      return;
    }
    const found = isNeverServed(path) || app.roots.isTooling(path) ? undefined : app.roots.find(path);
    if (found?.stats.isFile())
      return sendFile(request, response, found, { contentType: app.getMimeType(path), etag: true });
    if (target.type === 'INCLUDE')
      throw new FileNotFoundException(`The requested resource [${app.contextPath}${path}] is not available`);
    if (found && !path.endsWith('/')) return redirectToFolder(request, response);
    explainAnswer(request, () => missingFile(app, path));
    if (target.type === 'ERROR') return response.sendError(response.getStatus());
    response.sendError(404, `The requested resource [${request.getRequestURI()}] is not available`);
  }
}

export function redirectToFolder(request: HttpServletRequest, response: HttpServletResponse): void {
  const query = request.getQueryString();
  // A browser would take what follows two slashes for a host.
  response.sendRedirect(`${request.getRequestURI().replace(/^\/+/, '/')}/${query === null ? '' : `?${query}`}`);
}
