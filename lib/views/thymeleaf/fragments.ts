import type { Term } from '../../expression/expression';
import { locating } from '../../expression/syntax';
import { text } from '../../jdk/lang/objects';
import { didYouMean } from '../../source/suggest';
import { missingTemplate, templateFailed } from '../problems';
import type { Context } from './context';
import type { StandardParser } from './standard';
import type { Piece } from './template';
import { NO_OPERATION } from './values';

type Argument = readonly [name: string | undefined, value: unknown];

/** The value of `~{template :: selector(arguments)}`. `~{}` has no piece. */
export class Fragment {
  readonly #piece?: Piece;
  readonly #args: readonly Argument[];

  constructor(piece?: Piece, args: readonly Argument[] = []) {
    this.#piece = piece;
    this.#args = args;
  }

  /** `context` with the arguments as variables. @internal */
  bind(context: Context): Context {
    const parameters = this.#piece?.parameters ?? [];
    const named = this.#args.map(([name, value], index) => [name ?? parameters[index], value] as const);
    const names = named.map(([name]) => name);
    if (this.#piece?.parameters && (names.includes(undefined!) || parameters.some((name) => !names.includes(name)))) {
      throw templateFailed(`the fragment takes (${parameters.join(', ')}), and was given ${names.length} arguments`, {
        help: 'pass one argument for each parameter',
      });
    }
    return named.reduce((inner, [name, value], index) => inner.with(name ?? `_arg${index}`, value), context);
  }

  /** @internal */
  render(context: Context, contentOnly = false): string {
    return (contentOnly ? this.#piece?.content(context) : this.#piece?.whole(context)) ?? '';
  }
}

const EMPTY = new Fragment();

/** What is inside `~{…}`. Unless it is `required`, a fragment that is not there is null. */
export function fragmentExpression(parser: StandardParser, required: boolean): Term {
  if (!parser.text.trim()) return () => EMPTY;
  const [head, rest] = /(text\(\)|::\s*\((?:[^()]|\([^()]*\))*\))\s*$/.test(parser.text)
    ? [parser]
    : parser.withArguments();
  const split = head.text.indexOf('::');
  const name = (split < 0 ? head : head.part(0, split)).nameOrExpression();
  const selector = split < 0 ? undefined : head.part(split + 2, head.text.length).nameOrExpression();
  const args = rest?.assignments() ?? [];
  parser.offset = parser.text.length;
  return locating(parser.since(0), (scope) => {
    const named = name(scope);
    if (!selector && (named instanceof Fragment || named === NO_OPERATION)) return named;
    const isOwn = named === '' || named === 'this';
    const template = isOwn ? parser.site.template : (scope as Context).rendering.template(text(named), required);
    const wanted = selector ? text(selector(scope)).trim() : '';
    const piece = template?.piece(wanted);
    if (template && !piece && required) {
      throw missingTemplate(`the template "${template.name}" has nothing that matches "${wanted}"`, {
        help: didYouMean(wanted, template.fragmentNames()) ?? `mark an element there with th:fragment="${wanted}"`,
      });
    }
    if (!piece) return null;
    return new Fragment(
      piece,
      args.map(([first, second]) => (second ? [text(first(scope)), second(scope)] : [undefined, first(scope)])),
    );
  });
}

/** The value of `th:insert`, `th:replace` or `th:include`, which may leave out the `~{…}`. */
export function insertion(parser: StandardParser): Term {
  const start = parser.text.indexOf('~{');
  if (start < 0 || /^[^(]*::|^\s*[\w/.-]+\s*\(/.test(parser.text.slice(0, start)))
    return fragmentExpression(parser, true);
  const inside = parser.accept('~{') ? parser.braced(start) : undefined;
  if (inside && parser.skipSpace() === parser.text.length) return fragmentExpression(inside, true);
  parser.offset = 0;
  return parser.whole();
}
