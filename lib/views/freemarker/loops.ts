import { type Directive, namesAfter, requireInside } from './directives';
import type { Environment, Round, Signal, Statement } from './environment';
import { asSequence, isHash, isSequence, listedEntries } from './values';

/** What a `<#list>` without `as` hands to its `<#items>`. No template can write this name. */
const PENDING = '#items';

function itemsOf(value: unknown, names: string[] | undefined, { settings }: Environment): readonly unknown[] {
  if (value === null) return [];
  const isPairs = names ? names.length > 1 : isHash(value) && !isSequence(value);
  return isPairs ? listedEntries(value, settings) : asSequence(value);
}

function repeat(environment: Environment, items: readonly unknown[], names: string[], run: Statement): Signal | void {
  const { place } = environment;
  const round: Round = { outer: place.round, names, values: [], index: 0, hasNext: false };
  return environment.at({ ...place, round }, () => {
    for (; round.index < items.length; round.index++) {
      round.values = names.length > 1 ? (items[round.index] as unknown[]) : [items[round.index]];
      round.hasNext = round.index + 1 < items.length;
      const signal = run(environment);
      if (signal === 'break') break;
      if (signal === 'return') return signal;
    }
  });
}

const leaving =
  (signal: Signal, outer: RegExp): Directive =>
  (parser) => {
    requireInside(parser, outer, 'a <#list>');
    parser.endTag();
    return () => signal;
  };

export const LOOP_DIRECTIVES: Readonly<Record<string, Directive>> = {
  list(parser) {
    const source = parser.value();
    const names = parser.match(/as\b/y) && namesAfter(parser);
    const { run, next } = parser.body('else');
    const otherwise = next ? (parser.endTag(), parser.statements().run) : undefined;
    return (environment) => {
      const items = itemsOf(source(environment), names, environment);
      if (items.length === 0) return otherwise?.(environment);
      return names
        ? repeat(environment, items, names, run)
        : environment.binding([PENDING], [items], () => run(environment));
    };
  },
  foreach(parser) {
    const names = [parser.name()];
    parser.expect('in');
    const source = parser.value();
    const { run } = parser.body();
    return (environment) => repeat(environment, itemsOf(source(environment), names, environment), names, run);
  },
  items(parser) {
    requireInside(parser, /^list$/, 'a <#list>');
    parser.expect('as');
    const names = namesAfter(parser);
    const { run } = parser.body();
    return (environment) => repeat(environment, asSequence(environment.lookup(PENDING)), names, run);
  },
  sep(parser) {
    requireInside(parser, /^list$/, 'a <#list>');
    const { run } = parser.body();
    return (environment) => (environment.place.round?.hasNext ? run(environment) : undefined);
  },
  break: leaving('break', /^(list|foreach|switch)$/),
  continue: leaving('continue', /^(list|foreach)$/),
};
