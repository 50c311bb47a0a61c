import type { Awaitable } from '../../reflect/awaitable';
import type { Filter, FilterChain } from '../../servlet/api/filter';
import { HttpServlet } from '../../servlet/api/http-servlet';
import type { HttpServletRequest, ServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse, ServletResponse } from '../../servlet/api/response';
import { warnOfStatistics } from './druid-statistics';

/**
 * It only counts, and guards nothing, so an app is as safe without it.
 * @java com.alibaba.druid.support.http.WebStatFilter
 */
export class WebStatFilter implements Filter {
  init(): void {
    warnOfStatistics();
  }

  doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void> {
    return chain.doFilter(request, response);
  }
}

/** @java com.alibaba.druid.support.http.StatViewServlet */
export class StatViewServlet extends HttpServlet {
  override service(_request: HttpServletRequest, response: HttpServletResponse): void {
    warnOfStatistics();
    response.sendError(404);
  }
}
