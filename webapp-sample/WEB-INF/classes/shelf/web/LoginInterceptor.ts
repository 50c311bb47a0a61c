import type { HandlerInterceptor, HttpServletRequest, HttpServletResponse } from 'beanery';

/** Anyone may read. The forms, and whatever changes the shelf, need a login. */
export class LoginInterceptor implements HandlerInterceptor {
  preHandle(request: HttpServletRequest, response: HttpServletResponse): boolean {
    const path = request.getServletPath();
    const onlyReads = ['GET', 'HEAD'].includes(request.getMethod()) && !/\/(new|edit)\/?$/.test(path);
    if (onlyReads || request.getSession(false)?.getAttribute('reader')) return true;
    if (path.startsWith('/api/')) response.sendError(401);
    else response.sendRedirect(`${request.getContextPath()}/login`);
    return false;
  }
}
