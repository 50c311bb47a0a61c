import { asJava, shapeOf } from '../../../expression/members';
import { elementsOf } from '../../../jdk/util/interop';
import type { JavaMap } from '../../../jdk/util/map';
import type { int } from '../../../reflect/aliases';
import { Class } from '../../../reflect/class';
import { JspTagException } from '../api';
import type { Page } from '../page';
import type { Steps, TagLibrary } from '../tag';
import { tokens } from './functions';

interface Loop {
  readonly begin?: number;
  readonly end?: number;
  readonly step?: number;
  readonly var?: string;
  readonly varStatus?: string;
}

/** @java javax.servlet.jsp.jstl.core.LoopTagStatus */
export class LoopTagStatus {
  readonly #loop: Loop;
  readonly #items: readonly unknown[] | undefined;
  readonly #end: number;
  #index: number;
  #count = 0;

  /** With no items, it counts. @internal */
  constructor(loop: Loop, items: readonly unknown[] | undefined) {
    this.#loop = loop;
    this.#items = items;
    this.#end = Math.min(loop.end ?? Infinity, (items?.length ?? Infinity) - 1);
    this.#index = (loop.begin ?? 0) - (loop.step ?? 1);
  }

  /** @internal */
  advance(): boolean {
    if (this.isLast()) return false;
    this.#index += this.#loop.step ?? 1;
    this.#count++;
    return true;
  }

  getCurrent(): unknown {
    return this.#items ? (this.#items[this.#index] ?? null) : this.#index;
  }

  getIndex(): int {
    return this.#index;
  }

  getCount(): int {
    return this.#count;
  }

  isFirst(): boolean {
    return this.#count === 1;
  }

  isLast(): boolean {
    return this.#index + (this.#loop.step ?? 1) > this.#end;
  }

  getBegin(): int | null {
    return this.#loop.begin ?? null;
  }

  getEnd(): int | null {
    return this.#loop.end ?? null;
  }

  getStep(): int | null {
    return this.#loop.step ?? null;
  }
}

function itemsOf(value: unknown): readonly unknown[] {
  if (value === null) return [];
  if (typeof value === 'string') return tokens(value, ',');
  const shape = shapeOf(value as object);

  const isMap = shape === 'map' || shape === 'record';
  const elements = elementsOf(isMap ? (asJava(value as object) as JavaMap<unknown, unknown>).entrySet() : value);
  if (!elements)
    throw new JspTagException(`items is a ${Class.ofValue(value).simpleName}, and not a collection, a map or an array`);
  return [...elements];
}

function* iterate(page: Page, loop: Loop, items: readonly unknown[] | undefined): Steps {
  const { begin = 0, end, step = 1, var: name, varStatus } = loop;
  if (begin < 0 || (end ?? 0) < 0 || step < 1)
    throw new JspTagException('begin and end cannot be negative, and step must be 1 or more');
  if (!items && (loop.begin === undefined || end === undefined))
    throw new JspTagException('it needs items, or both begin and end');
  const status = new LoopTagStatus(loop, items);
  try {
    while (status.advance()) {
      if (name) page.setAttribute(name, status.getCurrent());
      if (varStatus) page.setAttribute(varStatus, status);
      yield;
    }
  } finally {
    if (name) page.variables.delete(name);
    if (varStatus) page.variables.delete(varStatus);
  }
}

const LOOP = { begin: 'int', end: 'int', step: 'int', var: 'name', varStatus: 'name' } as const;

export const loopTags: TagLibrary = {
  forEach: {
    attributes: { items: 'object', ...LOOP },
    run: (page, loop: Loop & { items?: unknown }) =>
      iterate(page, loop, loop.items === undefined ? undefined : itemsOf(loop.items)),
  },
  forTokens: {
    attributes: { items: 'string', delims: 'string', ...LOOP },
    required: ['items', 'delims'],
    run: (page, loop: Loop & { items: string; delims: string }) => iterate(page, loop, tokens(loop.items, loop.delims)),
  },
};
