import type { Scope } from '../../expression/expression';
import type { Settings } from './settings';
import type { FreeMarkerTemplate } from './template';

/** Why a run of statements stopped early. */
export type Signal = 'break' | 'continue' | 'return';
export type Statement = (environment: Environment) => Signal | void;

/** The variables of a template and of those that it includes. To a template it is a hash. */
export type Namespace = Map<string, unknown>;

/** The variables of one round of a loop, or of a `<#nested>` body or a lambda. */
export interface Round {
  readonly outer: Round | undefined;
  readonly names: readonly string[];
  values: readonly unknown[];
  index: number;
  hasNext: boolean;
}

/** Where the running code finds its variables. */
export interface Place {
  readonly namespace: Namespace;
  readonly round?: Round;
  readonly call?: Call;
}

/** A running macro or function. */
export interface Call {
  readonly locals: Map<string, unknown>;
  /** What stands between the caller's tags, with its parameters and its own place. */
  readonly body?: { readonly run: Statement; readonly names: readonly string[]; readonly place: Place };
  result?: unknown;
}

/** One rendering of a template. */
export class Environment implements Scope {
  output = '';
  place: Place;
  readonly main: Namespace = new Map();
  readonly globals: Namespace = new Map();
  /** The namespaces of imported templates. */
  readonly imports = new Map<FreeMarkerTemplate, Namespace>();

  constructor(
    readonly template: FreeMarkerTemplate,
    public settings: Settings,
    readonly model: (name: string) => unknown,
  ) {
    this.place = { namespace: this.main };
  }

  lookup(name: string): unknown {
    const { round, call, namespace } = this.place;
    for (let each = round; each; each = each.outer) {
      const index = each.names.indexOf(name);
      if (index >= 0) return each.values[index] ?? null;
      const suffix = name.startsWith(each.names[0]) && name.slice(each.names[0].length);
      if (suffix === '_index') return each.index;
      if (suffix === '_has_next') return each.hasNext;
    }
    return call?.locals.get(name) ?? namespace.get(name) ?? this.globals.get(name) ?? this.model(name) ?? null;
  }

  at<T>(place: Place, work: () => T): T {
    const before = this.place;
    this.place = place;
    try {
      return work();
    } finally {
      this.place = before;
    }
  }

  /** Runs `work` with some names bound, at `place`. */
  binding<T>(names: readonly string[], values: readonly unknown[], work: () => T, place = this.place): T {
    return this.at({ ...place, round: { outer: place.round, names, values, index: 0, hasNext: false } }, work);
  }

  /** What `work` writes, which is then not part of the output. */
  capture(work: () => unknown): string {
    const before = this.output;
    this.output = '';
    try {
      work();
      return this.output;
    } finally {
      this.output = before;
    }
  }
}
