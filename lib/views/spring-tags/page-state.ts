import type { BindStatus } from '../../mvc/view/bind-status';
import { RequestContext } from '../../mvc/view/request-context';
import type { Page } from '../jsp/page';
import type { AttributeType, Steps } from '../jsp/tag';

/** What Spring's tags remember from one to the next on a page. */
interface PageState {
  readonly context: RequestContext;
  /** How often each id has been given out. */
  readonly ids: Map<string, number>;
}

const states = new WeakMap<Page, PageState>();

export function stateOf(page: Page): PageState {
  const make = (): PageState => ({ context: new RequestContext(page.request, page.response), ids: new Map() });
  return states.get(page) ?? states.set(page, make()).get(page)!;
}

/** It is kept in the request, so that it reaches included pages. */
export const nestedPath = (page: Page): string => (page.request.getAttribute('nestedPath') as string | null) ?? '';

export function bindStatus(page: Page, path: string, escapes = false): BindStatus {
  return stateOf(page).context.getBindStatus(path.replace(/\.$/, ''), escapes);
}

/** Runs `steps` with attributes set, and then puts back what they were. */
export function* exposing<T>(
  holder: Pick<Page, 'getAttribute' | 'setAttribute'> | Page['request'],
  values: Record<string, unknown>,
  steps: Steps<T>,
): Steps<T> {
  const before = Object.keys(values).map((name) => [name, holder.getAttribute(name)] as const);
  for (const [name, value] of Object.entries(values)) holder.setAttribute(name, value);
  try {
    return yield* steps;
  } finally {
    for (const [name, value] of before) holder.setAttribute(name, value);
  }
}

export function* body(): Steps {
  yield;
}

/** Attributes of one type, from their names with spaces between. */
export const typed = (type: AttributeType, names: string): Record<string, AttributeType> =>
  Object.fromEntries(names.split(' ').map((name) => [name, type]));
