import type { Scope } from '../../expression/expression';
import type { Where } from '../../expression/parser';
import type { Locale } from '../../jdk/util/locale';
import type { BindStatus } from '../../mvc/view/bind-status';
import type { RequestContext } from '../../mvc/view/request-context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { Template } from './template';
import { utility } from './utilities/utilities';
import { WebEngineContext, webVariable } from './utilities/web';

/** What stays the same while one page is rendered. */
export interface Rendering {
  readonly templateName: string;
  readonly model: ReadonlyMap<string, unknown>;
  readonly locale: Locale;
  readonly request?: HttpServletRequest;
  readonly response?: HttpServletResponse;
  /** Absent where Thymeleaf is used without Spring MVC. */
  readonly requestContext?: RequestContext;
  /** How often each id has been given out. */
  readonly ids: Map<string, number>;
  /** `undefined` when there is none of that name and it is not `required`. */
  template(name: string, required: boolean): Template | undefined;
  message(code: string, args: unknown[]): string | null;
  bean(name: string): unknown;
}

/** What `th:object` chose, and the name that forms bind it by. */
export interface Selection {
  readonly value: unknown;
  readonly path: string;
}

/** What an element tells those inside it, besides variables. */
export interface Surroundings {
  readonly selection?: Selection;
  readonly choice?: { readonly matches: (context: Context, value: unknown) => boolean; decided: boolean };
  /** The field of the `<select>` round an option. */
  readonly select?: BindStatus;
}

/** The variables at one place of a page. Each local variable is a link in a chain that ends at the model. */
export class Context implements Scope {
  constructor(
    readonly rendering: Rendering,
    readonly surroundings: Surroundings = {},
    private readonly outer?: Context,
    private readonly name?: string,
    private readonly value?: unknown,
  ) {}

  with(name: string, value: unknown): Context {
    return new Context(this.rendering, this.surroundings, this, name, value ?? null);
  }

  within(surroundings: Surroundings): Context {
    return new Context(this.rendering, { ...this.surroundings, ...surroundings }, this);
  }

  lookup(name: string): unknown {
    if (this.name === name) return this.value;
    if (this.outer) return this.outer.lookup(name);
    const { model, request } = this.rendering;
    return (request && webVariable(name, request)) ?? model.get(name) ?? request?.getAttribute(name) ?? null;
  }

  variable(name: string, where?: Where): unknown {
    return utility(name, this, where);
  }

  bean(name: string): unknown {
    return this.rendering.bean(name);
  }

  get root(): WebEngineContext {
    return new WebEngineContext(this);
  }

  /** The scope of `*{…}`. */
  get selected(): Scope {
    const { selection } = this.surroundings;
    if (!selection) return this;
    return {
      root: selection.value,
      lookup: () => undefined,
      variable: (name, where) => this.variable(name, where),
      bean: (name) => this.bean(name),
    };
  }
}
