import { FileNotFoundException, IOException } from '../../jdk/io/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { explainAnswer, ownRequest } from '../../servlet/access';
import { ServletException } from '../../servlet/api/exceptions';
import { HttpServlet } from '../../servlet/api/http-servlet';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { READING_METHODS } from '../../servlet/container/default-servlet';
import { missingFile } from '../../servlet/container/misses';
import type { WebApp } from '../../servlet/container/web-app';
import { explain } from '../../source/diagnostic';
import { JasperException, SkipPageException } from './api';
import type { CompiledPage } from './compiler/compile';
import { Page, PageEnded } from './page';
import { Pages } from './pages';
import { pageMethod } from './problems';

/**
 * Runs the page that a request is for, or the one that its `jspFile` parameter names.
 * @java org.apache.jasper.servlet.JspServlet
 */
export class JspServlet extends HttpServlet {
  #pages!: Pages;
  #file: string | null = null;

  override init(): Awaitable<void> {
    const app = this.getServletContext() as WebApp;
    this.#pages = Pages.of(app);
    this.#file = this.getInitParameter('jspFile');
    if (app.production) return this.#pages.compileAll();
  }

  override destroy(): Awaitable<void> {
    return this.#pages.destroy();
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const { app, target, path: asked } = ownRequest(request);
    const path = this.#file ?? asked;
    const found = path.endsWith('.tag') ? undefined : this.#pages.get(path);
    if (found)
      return after(found, (page) =>
        target.type === 'ERROR' || takesMethod(page, path, request, response)
          ? this.#run(page, request, response)
          : undefined,
      );
    const message = `JSP file [${path}] not found`;
    if (target.type === 'INCLUDE') throw explain(new FileNotFoundException(message), missingFile(app, path));
    explainAnswer(request, () => missingFile(app, path));
    response.sendError(404, message);
  }

  #run(compiled: CompiledPage, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const page = new Page(request, response, this.getServletConfig(), compiled.usesSession);
    if (compiled.isErrorPage && page.getException() && response.getStatus() < 400) response.setStatus(500);
    response.setContentType(compiled.contentType);
    return attempt(
      () => compiled.run(page),
      () => page.output.send(),
      (error) => failed(page, compiled, error),
    );
  }
}

function takesMethod(
  { isErrorPage }: CompiledPage,
  path: string,
  request: HttpServletRequest,
  response: HttpServletResponse,
): boolean {
  const method = request.getMethod();
  if (method === 'GET' || method === 'POST' || method === 'HEAD' || isErrorPage) return true;
  response.setHeader('Allow', READING_METHODS);
  if (method === 'OPTIONS') return false;
  explainAnswer(
    request,
    pageMethod(`a ${method} request ended in ${path}, and a JSP takes only GET, POST and HEAD`, {
      at: { file: ownRequest(request).app.getRealPath(path)!, line: 1, column: 1 },
      help: 'have the handler return "redirect:…", or answer with @ResponseBody',
    }),
  );
  response.sendError(405, 'JSPs only permit GET, POST or HEAD');
  return false;
}

function failed(page: Page, { errorPage }: CompiledPage, error: unknown): Awaitable<void> {
  if (error instanceof PageEnded || error instanceof SkipPageException) return page.output.send();
  const { request, response } = page;
  const exception = toThrowable(error);
  if (!errorPage || request.getAttribute('javax.servlet.jsp.jspException')) {
    if (exception instanceof IOException) throw new IOException(exception.getMessage(), exception);
    throw exception instanceof ServletException ? exception : new JasperException(exception);
  }
  request.setAttribute('javax.servlet.jsp.jspException', exception);
  const facts = {
    exception,
    status_code: 500,
    request_uri: request.getRequestURI(),
    servlet_name: page.config.getServletName(),
  };
  for (const [name, value] of Object.entries(facts)) request.setAttribute(`javax.servlet.error.${name}`, value);
  if (!response.isCommitted()) return page.forward(errorPage);
  return after(page.include(errorPage), () => page.output.send());
}
