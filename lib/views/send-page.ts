import { AbstractView } from '../mvc/view/view';
import type { HttpServletResponse } from '../servlet/api/response';

/** Sends a rendered page. Spring's default content type is nobody's choice of charset, so that is left to the container. */
export function sendPage(
  response: HttpServletResponse,
  page: string,
  contentType: string | null,
  charset?: string,
): void {
  response.setContentType(contentType === AbstractView.DEFAULT_CONTENT_TYPE ? 'text/html' : contentType);
  if (charset) response.setCharacterEncoding(charset);
  response.getWriter().write(page);
}
