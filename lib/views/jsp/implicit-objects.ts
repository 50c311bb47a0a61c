import { KeyedView } from '../../expression/members';
import type { Enumeration } from '../../jdk/util/collection';
import { elementsOf } from '../../jdk/util/interop';
import type { Page } from './page';

const listed = (values: Enumeration<string>): string[] => [...elementsOf<string>(values)!];

const scope = (number: number) => (page: Page) =>
  new KeyedView(
    (name) => page.getAttribute(name, number),
    () => listed(page.getAttributeNamesInScope(number)),
  );

export const IMPLICIT_OBJECTS = new Map<string, (page: Page) => unknown>(
  Object.entries({
    pageContext: (page: Page) => page,
    pageScope: scope(1),
    requestScope: scope(2),
    sessionScope: scope(3),
    applicationScope: scope(4),
    param: ({ request }: Page) =>
      new KeyedView(
        (name) => request.getParameter(name),
        () => listed(request.getParameterNames()),
      ),
    paramValues: ({ request }: Page) =>
      new KeyedView(
        (name) => request.getParameterValues(name),
        () => listed(request.getParameterNames()),
      ),
    header: ({ request }: Page) =>
      new KeyedView(
        (name) => request.getHeader(name),
        () => listed(request.getHeaderNames()),
      ),
    headerValues: ({ request }: Page) =>
      new KeyedView(
        (name) => request.getHeader(name) && listed(request.getHeaders(name)),
        () => listed(request.getHeaderNames()),
      ),
    cookie({ request }: Page) {
      const cookies = request.getCookies() ?? [];
      return new KeyedView(
        (name) => cookies.find((cookie) => cookie.getName() === name),
        () => cookies.map((cookie) => cookie.getName()),
      );
    },
    initParam(page: Page) {
      const context = page.getServletContext();
      return new KeyedView(
        (name) => context.getInitParameter(name),
        () => listed(context.getInitParameterNames()),
      );
    },
  }),
);
