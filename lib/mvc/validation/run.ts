import type { LocaleSource } from '../../beans/conversion/api';
import { entryTypes, isSequence } from '../../beans/conversion/containers';
import type { MessageSource } from '../../beans/messages/message-source';
import { text } from '../../jdk/lang/objects';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Optional } from '../../jdk/util/optional';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable, isPromise } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { GroupSequence } from './annotations';
import { ConstraintValidatorContext, ConstraintViolation, DefaultGroup, ValidationException } from './api';
import { interpolate } from './messages';
import type { Check, Demands, Metadata } from './metadata';

/** Work that yields a validator's promise, and is resumed with its value. */
export type Steps<T = void> = Generator<Promise<unknown>, T, unknown>;

/** Runs steps to their end. There is a promise only if a validator made one. */
export function drive<T>(steps: Steps<T>, value?: unknown): Awaitable<T> {
  const step = steps.next(value);
  return step.done ? step.value : after(step.value, (next) => drive(steps, next));
}

export interface RunSettings {
  readonly metadata: Metadata;
  readonly bundle: MessageSource;
  readonly failsFast: boolean;
  readonly locale: LocaleSource;
}

/** Where a value is. */
export interface Place {
  readonly path: string;
  /** The bean that holds it. */
  readonly leaf: unknown;
}

const joined = (path: string, name: string): string => (path ? `${path}.${name}` : name);

/** One validation of one object or one call. */
export class Run {
  readonly violations: ConstraintViolation[] = [];
  /** The beans on the way here, so that a circle ends. */
  readonly #visiting = new Set<unknown>();

  constructor(
    private readonly settings: RunSettings,
    private readonly root: unknown,
  ) {}

  /** Does `work` for the plain groups together, and for each sequence step by step until a step fails. */
  *inGroups(given: readonly ClassLike[], work: (groups: readonly Class[]) => Steps): Steps {
    const groups = given.length > 0 ? given.map((group) => Class.of(group)) : [Class.of(DefaultGroup)];
    const plain = groups.filter((group) => !group.annotation(GroupSequence));
    if (plain.length > 0) yield* work(plain);
    for (const group of groups)
      yield* this.#inSequence(group.annotation(GroupSequence)?.value ?? [], (step) => this.inGroups([step], work));
  }

  *#inSequence(steps: readonly ClassLike[], work: (step: ClassLike) => Steps): Steps {
    const before = this.violations.length;
    for (const step of steps) if (this.violations.length === before) yield* work(step);
  }

  *bean(bean: unknown, path: string, groups: readonly Class[]): Steps {
    if (this.#visiting.has(bean)) return;
    this.#visiting.add(bean);
    const { own, properties, sequence } = this.settings.metadata.of(Class.ofValue(bean));
    const values = properties.map((property) => ({
      property,
      value: property.read(bean),
      place: { path: joined(path, property.name), leaf: bean },
    }));
    const all = [{ property: own, value: bean, place: { path, leaf: bean } }, ...values];
    const isRedefined = sequence !== undefined && groups.some((group) => group.is(DefaultGroup));
    const checks = function* (this: Run, chosen: readonly Class[]): Steps {
      for (const { property, value, place } of all) yield* this.check(property, value, place, chosen);
    }.bind(this);
    if (isRedefined) yield* this.#inSequence(sequence, (step) => checks([Class.of(step)]));
    yield* checks(isRedefined ? groups.filter((group) => !group.is(DefaultGroup)) : groups);
    for (const { property, value, place } of values) yield* this.cascade(property, value, place, groups);
    this.#visiting.delete(bean);
  }

  /** The constraints on a value and on its elements. */
  *check({ checks, ofElements }: Demands, value: unknown, place: Place, groups: readonly Class[]): Steps {
    for (const check of checks) {
      if (this.settings.failsFast && this.violations.length > 0) return;
      if (check.groups.some((own) => groups.some((group) => group.is(own)))) yield* this.#test(check, value, place);
    }
    if (ofElements)
      for (const [suffix, element] of elementsIn(value) ?? [])
        yield* this.check(ofElements, element, { ...place, path: place.path + suffix }, groups);
  }

  /** The beans that a value marked `@Valid` is or holds. */
  *cascade({ cascades, ofElements }: Demands, value: unknown, { path }: Place, groups: readonly Class[]): Steps {
    if (value === null || !(cascades || ofElements?.cascades)) return;
    for (const [suffix, element] of elementsIn(value) ?? [['', value]])
      if (element !== null) yield* this.bean(element, path + suffix, groups);
  }

  *#test(check: Check, value: unknown, place: Place): Steps {
    const before = this.violations.length;
    for (const part of check.parts) yield* this.#test(part, value, place);
    const isReplaced = check.reportsAsOne && this.violations.splice(before).length > 0;
    let context: ConstraintValidatorContext | undefined;
    const result =
      !isReplaced && (check.test?.(value, () => (context = new ConstraintValidatorContext(check.template))) ?? true);
    if (isPromise(result) ? yield result : result) return;

    const { constraint } = check;
    const { bundle, locale } = this.settings;
    const reports = [
      ...(context?.reportsDefault === false ? [] : [{ template: check.template, nodes: [] }]),
      ...(context?.reports ?? []),
    ];
    if (reports.length === 0)
      throw new ValidationException('a validator disabled the default violation, and added none of its own');
    for (const { template, nodes } of reports) {
      const message = interpolate(template, {
        constraint,
        value,
        bundle,
        locale: locale(),
        evaluates: template === check.template,
      });
      this.violations.push(
        new ConstraintViolation({
          constraint,
          template,
          message,
          value,
          root: this.root,
          leaf: place.leaf,
          path: nodes.reduce(joined, place.path),
        }),
      );
    }
  }
}

/** What a container holds, each with what it adds to a path. */
function elementsIn(value: unknown): [suffix: string, element: unknown][] | undefined {
  if (value === null || typeof value !== 'object') return undefined;
  if (value instanceof Optional) return [['', value.orElse(null)]];
  const type = Class.ofValue(value);
  if (!isSequence(type))
    return (
      entryTypes(Type.of(type)) &&
      Array.from(entriesOf(value)!, ([key, element]) => [`[${text(key)}]`, element ?? null])
    );
  const isIndexed = type.component !== undefined || type.is('java.util.List');
  return Array.from(elementsOf(value)!, (element, index) => [isIndexed ? `[${index}]` : '[]', element ?? null]);
}
