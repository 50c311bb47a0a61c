import type { HttpServletRequest } from '../../servlet/api/request';
import type { RequestToViewNameTranslator } from '../dispatcher/api';
import { pathOf } from '../dispatcher/requests';

/** Names the view of a handler that names none: `/books/list.do` is `books/list`. @java org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator */
export class DefaultRequestToViewNameTranslator implements RequestToViewNameTranslator {
  #prefix = '';
  #suffix = '';
  #separator = '/';
  readonly #strips = { leading: true, trailing: true, extension: true };

  setPrefix(prefix: string | null): void {
    this.#prefix = prefix ?? '';
  }

  setSuffix(suffix: string | null): void {
    this.#suffix = suffix ?? '';
  }

  setSeparator(separator: string): void {
    this.#separator = separator;
  }

  setStripLeadingSlash(strips: boolean): void {
    this.#strips.leading = strips;
  }

  setStripTrailingSlash(strips: boolean): void {
    this.#strips.trailing = strips;
  }

  setStripExtension(strips: boolean): void {
    this.#strips.extension = strips;
  }

  getViewName(request: HttpServletRequest): string {
    let name = pathOf(request);
    if (this.#strips.leading) name = name.replace(/^\//, '');
    if (this.#strips.trailing) name = name.replace(/\/$/, '');
    if (this.#strips.extension) name = name.replace(/\.[^./]*$/, '');
    return this.#prefix + name.split('/').join(this.#separator) + this.#suffix;
  }
}
