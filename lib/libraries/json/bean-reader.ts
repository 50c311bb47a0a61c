import type { Type } from '../../reflect/type';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { excerpt, JsonFailure } from './failure';
import type { Json } from './parser';
import { membersOf, type Reader } from './readers';

/** One property as it is read. */
export interface Input {
  /** Its name, and then its aliases. */
  readonly names: readonly string[];
  readonly read: Reader;
  readonly at?: Position;
  /** How it is set, or else its place among the creator's arguments. */
  readonly target: ((bean: object, value: unknown) => void) | number;
  readonly required?: boolean;
  /** It is read from the members that the bean itself does not know. */
  readonly spread?: boolean;
}

export interface BeanPlan {
  readonly inputs: readonly Input[];
  readonly create: (args: unknown[]) => unknown;
  /** Makes one from a value that is no object. */
  readonly fromValue?: Reader;
  /** Names that differ only in what this removes are the same. */
  readonly normalize?: (name: string) => string;
  readonly ignored?: ReadonlySet<string>;
  readonly refusesUnknown?: boolean;
  readonly takeUnknown?: (bean: object, name: string, json: Json) => void;
}

export function beanReader(type: Type, plan: BeanPlan): Reader {
  const { inputs, create, fromValue, normalize, ignored, refusesUnknown, takeUnknown } = plan;
  const named = inputs
    .filter(({ spread }) => !spread)
    .flatMap((input) => input.names.map((name) => [name, input] as const));
  const byName = new Map([...named.map(([name, input]) => [normalize?.(name) ?? name, input] as const), ...named]);
  const parameters = inputs.filter(({ target }) => typeof target === 'number');
  const spread = inputs.filter((input) => input.spread);
  const find = (name: string): Input | undefined => byName.get(name) ?? (normalize && byName.get(normalize(name)));

  const readInput = (input: Input, json: Json): unknown => {
    try {
      return input.read(json);
    } catch (error) {
      throw JsonFailure.within(error, `.${input.names[0]}`, input.at);
    }
  };
  const argumentsFrom = (members: Map<string, Json>): unknown[] => {
    const given = new Map(Array.from(members, ([name, json]) => [find(name), json]));
    const args: unknown[] = [];
    for (const input of parameters) {
      if (input.required && !given.has(input)) {
        throw new JsonFailure('mismatch', `Missing required creator property '${input.names[0]}'`, {
          at: input.at,
          help: 'send it',
        });
      }
      args[input.target as number] = readInput(input, given.get(input) ?? null);
    }
    return args;
  };
  const unknown = (name: string): JsonFailure =>
    new JsonFailure('unknown', `Unrecognized field "${excerpt(name)}" (class ${type.name}), not marked as ignorable`, {
      at: type.raw.at,
      help:
        didYouMean(name, byName.keys()) ??
        'add the property, or put @JsonIgnoreProperties(ignoreUnknown = true) on the class',
    });

  return (json) => {
    if (fromValue && !(json instanceof Map)) return fromValue(json);
    const members = membersOf(json, type);
    const bean = create(parameters.length > 0 ? argumentsFrom(members) : []) as object;
    for (const [name, member] of members) {
      const input = find(name);
      if (typeof input?.target === 'function') input.target(bean, readInput(input, member));
      else if (input || ignored?.has(name)) continue;
      else if (takeUnknown) takeUnknown(bean, name, member);
      else if (refusesUnknown && spread.length === 0) throw unknown(name);
    }
    for (const input of spread) {
      if (typeof input.target === 'function')
        input.target(bean, readInput(input, new Map([...members].filter(([name]) => !find(name)))));
    }
    return bean;
  };
}

export function noConstructor({ raw }: Type): JsonFailure {
  const isAbstract = raw.declaration.abstract || raw.declaration.kind === 'interface';
  const why = isAbstract ? 'it is abstract' : 'no Creators, like default constructor, exist';
  const help = isAbstract ? 'declare a class that implements it' : 'add a constructor without parameters';
  return new JsonFailure('definition', `Cannot construct instance of \`${raw.name}\` (${why})`, { at: raw.at, help });
}
