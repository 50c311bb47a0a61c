import { Reader } from '../../../jdk/io/reader';
import { text } from '../../../jdk/lang/objects';
import { JavaString } from '../../../jdk/lang/string';
import type { Page } from '../page';
import type { Steps } from '../tag';

/** Where a tag keeps its result instead of printing it. */
export interface Variable {
  readonly var?: string;
  readonly scope?: string;
}

export const VARIABLE = { var: 'name', scope: 'name' } as const;

export function deliver(page: Page, { var: name, scope }: Variable, value: unknown): void {
  if (name) page.setVariable(name, value, scope);
  else if (value !== null) page.write(text(value));
}

export function* trimmedBody(page: Page, state?: object): Steps<string> {
  return JavaString.trim(yield* page.body(state));
}

/** What `<c:out>` prints of a value. */
export const outText = (value: unknown): string =>
  typeof value === 'string' ? value : value === null ? '' : value instanceof Reader ? value.readAll() : text(value);
