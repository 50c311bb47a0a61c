import { posix } from 'node:path';
import { toThrowable } from '../../jdk/lang/throwable';
import { elementsOf } from '../../jdk/util/interop';
import { executableFile, isReloading, lookupPath, pageFile } from '../../servlet/access';
import { HttpServlet } from '../../servlet/api/http-servlet';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { Diagnostic, diagnosticOf, explain } from '../../source/diagnostic';
import { SourceFile } from '../../source/source-file';
import { escapeMarkup } from '../escapes';
import { FileCache } from '../file-cache';
import { missingTemplate, templateFailed, unsafeTemplate } from '../problems';
import { compilePage, type EtaPage } from './compile';
import { helpersFor } from './helpers';

const CONFIG = {
  filterFunction: (value: unknown): string => (value === null || value === undefined ? '' : String(value)),
  escapeFunction: escapeMarkup,
};

/** Serves `.eta` pages. Their model is the request's attributes, as a JSP's is. */
export class EtaServlet extends HttpServlet {
  readonly #pages = new FileCache<EtaPage>();

  override service(request: HttpServletRequest, response: HttpServletResponse): void {
    const path = lookupPath(request);
    if (!this.#page(path) && !pageFile(request)) return response.sendError(404);
    const model: Record<string, unknown> = {};
    for (const name of elementsOf<string>(request.getAttributeNames())!) model[name] = request.getAttribute(name);
    const html = this.#render(path, model, {}, helpersFor(request, response));
    if (response.getContentType() === null) response.setContentType('text/html');
    response.setCharacterEncoding('UTF-8');
    response.getWriter().write(html);
  }

  #page(path: string): EtaPage | undefined {
    const context = this.getServletContext();
    const find = (): string | undefined => executableFile(context, path)?.file;
    return this.#pages.get(path, isReloading(context), find, (file) => compilePage(SourceFile.read(file)));
  }

  #render(path: string, model: object, options: object, helpers: unknown[]): string {
    const page = this.#page(path);
    if (!page)
      throw missingTemplate(`there is no page ${path}`, {
        help: "a name is taken from the page's own folder, or with / from the web root",
      });
    const render = (name: string, data: object, inner: object): string =>
      this.#render(resolve(path, name), data, inner, helpers);
    try {
      return page.run.call({ config: CONFIG, render }, model, options, ...helpers);
    } catch (error) {
      const known = diagnosticOf(error);
      if (known?.at) throw error;
      const at = page.locate(error) ?? {
        file: executableFile(this.getServletContext(), path)!.file,
        line: 1,
        column: 1,
      };
      if (error instanceof Diagnostic) throw Diagnostic.from({ ...error.toJSON(), at });
      const help = 'check the values that this line uses; the model is "it"';
      throw explain(
        toThrowable(error),
        known ? Diagnostic.from({ ...known.toJSON(), at }) : templateFailed(String(error), { at, help }),
      );
    }
  }
}

function resolve(from: string, name: string): string {
  const path = posix.join(name.startsWith('/') ? '.' : `.${posix.dirname(from)}`, name.replaceAll('\\', '/'));
  if (path.startsWith('..'))
    throw unsafeTemplate(`"${name}" is outside the web root`, { help: 'move the page into it' });
  return `/${path.endsWith('.eta') ? path : `${path}.eta`}`;
}
