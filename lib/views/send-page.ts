import { AbstractView } from '../mvc/view/view';
import type { HttpServletResponse } from '../servlet/api/response';

/** Sends a rendered page. Where Spring's default charset cannot hold it, the choice is left to the container. */
export function sendPage(
  response: HttpServletResponse,
  page: string,
  contentType: string | null,
  charset?: string,
): void {
  const wouldBeMangled = !charset && contentType === AbstractView.DEFAULT_CONTENT_TYPE && /[^\0-\xff]/.test(page);
  response.setContentType(wouldBeMangled ? 'text/html' : contentType);
  if (charset) response.setCharacterEncoding(charset);
  response.getWriter().write(page);
}
