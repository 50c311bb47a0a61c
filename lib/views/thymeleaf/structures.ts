import { misfit } from '../../expression/conversions';
import { located } from '../../expression/parser';
import { text } from '../../jdk/lang/objects';
import { malformedTemplate } from '../problems';
import type { Instruction, Structure } from './compile';
import type { Context } from './context';
import { Fragment, insertion } from './fragments';
import { type StandardParser, TOKEN } from './standard';
import type { Mode } from './textual';
import { itemsOf, NO_OPERATION, same, truth } from './values';

/** @java org.thymeleaf.engine.IterationStatusVar */
export class IterationStatusVar {
  constructor(
    readonly index: number,
    readonly size: number,
    readonly current: unknown,
  ) {}

  getIndex(): number {
    return this.index;
  }

  getSize(): number {
    return this.size;
  }

  getCurrent(): unknown {
    return this.current;
  }

  getCount(): number {
    return this.index + 1;
  }

  isEven(): boolean {
    return this.index % 2 === 1;
  }

  isOdd(): boolean {
    return this.index % 2 === 0;
  }

  isFirst(): boolean {
    return this.index === 0;
  }

  isLast(): boolean {
    return this.index === this.size - 1;
  }

  toString(): string {
    return `{index = ${this.index}, count = ${this.getCount()}, size = ${this.size}, current = ${text(this.current)}}`;
  }
}

const each: Structure = (instruction, inner, separator) => {
  const loop = instruction.compile(undefined, (parser) => {
    const name = parser.name(TOKEN);
    const status = parser.accept(',') ? parser.name(TOKEN) : `${name}Stat`;
    parser.expect(':');
    const source = parser.whole();
    return (context) => ({ name, status, items: itemsOf(source(context)) });
  });
  // In text, a body on lines of its own is repeated without the line breaks of its tags.
  const { children } = instruction.element;
  const [first, last] = [children[0], children.at(-1)].map((node) => (node?.kind === 'verbatim' ? node.text : ''));
  const joinsLines = instruction.mode !== 'html' && /^[ \t]*\r?\n/.test(first) && /\n[ \t]*$/.test(last);
  return (context, body) => {
    const { name, status, items } = loop(context);
    let result = '';
    for (let index = 0; index < items.length; index++) {
      const state = new IterationStatusVar(index, items.length, items[index] ?? null);
      const round = inner(context.with(status, state).with(name, items[index]), body);
      result +=
        (index > 0 ? separator : '') + (joinsLines && !state.isLast() ? round.replace(/\r?\n[ \t]*$/, '') : round);
    }
    return result;
  };
};

const inserting =
  (how: 'insert' | 'replace' | 'include'): Structure =>
  (instruction, inner) => {
    const find = instruction.compile('markup', (parser) => {
      const value = insertion(parser);
      return (context) => {
        const fragment = value(context);
        if (fragment === NO_OPERATION) return undefined;
        if (!(fragment instanceof Fragment))
          throw misfit(fragment, 'a fragment', 'write ~{template :: name}, or ~{} for none');
        return { fragment, bound: fragment.bind(context) };
      };
    });
    return (context, body) => {
      const { fragment, bound = context } = find(context) ?? {};
      if (!fragment) return inner(context, body);
      try {
        return how === 'replace'
          ? fragment.render(bound)
          : inner(bound, (last) => fragment.render(last, how === 'include'));
      } catch (error) {
        throw located(error, instruction.where);
      }
    };
  };

const condition =
  (wanted: boolean): Structure =>
  (instruction, inner) => {
    const test = instruction.compile();
    return (context, body) => (truth(test(context)) === wanted ? inner(context, body) : '');
  };

const choosing: Structure = (instruction, inner) => {
  const subject = instruction.compile();
  const matches = (context: Context, value: unknown): boolean => same(subject(context), value);
  return (context, body) => inner(context.within({ choice: { matches, decided: false } }), body);
};

const option: Structure = (instruction, inner) => {
  const value = instruction.value.trim() === '*' ? undefined : instruction.compile();
  return (context, body) => {
    const { choice } = context.surroundings;
    if (!choice) {
      throw malformedTemplate('th:case stands outside any th:switch', {
        at: instruction.where(),
        help: 'put th:switch on an element round it',
      });
    }
    if (choice.decided || (value && !choice.matches(context, value(context)))) return '';
    choice.decided = true;
    return inner(context, body);
  };
};

const selecting: Structure = (instruction, inner) => {
  const selection = instruction.compile(undefined, (parser) => {
    const path = /^\s*\$\{(.*)\}\s*$/s.exec(parser.text)?.[1].trim();
    const value = parser.whole();
    if (path === undefined) throw parser.fail('th:object takes one variable', 0, 'write it as ${name}');
    return (context) => ({ value: value(context), path });
  });
  return (context, body) => inner(context.within({ selection: selection(context) }), body);
};

/** The pairs of `th:with` and `th:attr`. */
export function pairs(parser: StandardParser) {
  if (!parser.text.trim()) throw parser.unexpected('name=value');
  return parser.assignments().map(([name, value]) => {
    if (!value) throw parser.fail('a name lacks its value', 0, 'write name=value');
    return [name, value] as const;
  });
}

const defining: Structure = (instruction, inner) => {
  const define = instruction.compile(undefined, (parser) => {
    const variables = pairs(parser);
    return (outer) =>
      variables.reduce((context, [name, value]) => context.with(text(name(context)), value(context)), outer);
  });
  return (context, body) => inner(define(context), body);
};

/** Outermost first, whatever the order in the tag. */
export const STRUCTURES = new Map<string, Structure>([
  ['insert', inserting('insert')],
  ['replace', inserting('replace')],
  ['substituteby', inserting('replace')],
  ['include', inserting('include')],
  ['each', each],
  ['switch', choosing],
  ['case', option],
  ['if', condition(true)],
  ['unless', condition(false)],
  ['object', selecting],
  ['with', defining],
]);

export function inlineMode(instruction: Instruction | undefined): Mode | undefined {
  const mode = instruction?.value.trim().toLowerCase();
  if (mode === undefined || /^(html|text|javascript|css|none)$/.test(mode)) return mode as Mode | undefined;
  throw malformedTemplate(`there is no inline mode "${mode}"`, {
    at: instruction!.where(),
    help: 'write javascript, css, text, html or none',
  });
}
