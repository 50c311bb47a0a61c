import type { LocaleSource } from '../../beans/conversion/api';
import { entryTypes, isSequence } from '../../beans/conversion/containers';
import type { MessageSource } from '../../beans/messages/message-source';
import { identityHash } from '../../jdk/lang/objects';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Optional } from '../../jdk/util/optional';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable, isPromise } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { Type } from '../../reflect/type';
import { GroupSequence } from './annotations';
import {
  type ConstraintValidatorContext,
  ConstraintViolation,
  DefaultGroup,
  HibernateConstraintValidatorContext,
  ValidationException,
} from './api';
import { interpolate } from './messages';
import type { Check, Demands, Metadata } from './metadata';
import { PathImpl, type Slot, type Step } from './path';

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
  /** Whether `${…}` in a message is an expression. */
  readonly evaluates: boolean;
  readonly locale: LocaleSource;
}

/** Where a value is. */
export interface Place {
  readonly path: readonly Step[];
  /** The bean that holds it. */
  readonly leaf: unknown;
}

const further = ({ path, leaf }: Place, step: Step): Place => ({ path: [...path, step], leaf });

/** One validation of one object or one call. */
export class Run {
  readonly violations: ConstraintViolation[] = [];
  /** The beans on the way here, so that a circle ends. */
  readonly #visiting = new Set<unknown>();
  /** Two groups may lead to one constraint, which is reported once. */
  readonly #reported = new Map<Check, Set<string>>();
  #args?: unknown[];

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

  *bean(bean: unknown, groups: readonly Class[], path: readonly Step[] = [], slot?: Slot): Steps {
    if (this.#visiting.has(bean)) return;
    this.#visiting.add(bean);
    const { own, properties, sequence } = this.settings.metadata.of(Class.ofValue(bean));
    const here = { path, leaf: bean };
    const values = properties.map((property) => ({
      property,
      value: property.read(bean),
      place: further(here, { kind: 'PROPERTY', name: property.name, slot }),
    }));
    const all = [{ property: own, value: bean, place: further(here, { kind: 'BEAN', name: null, slot }) }, ...values];
    const isRedefined = sequence !== undefined && groups.some((group) => group.is(DefaultGroup));
    const checks = function* (this: Run, chosen: readonly Class[]): Steps {
      for (const { property, value, place } of all) yield* this.check(property, value, place, chosen);
    }.bind(this);
    if (isRedefined) yield* this.#inSequence(sequence(bean), (step) => checks([Class.of(step)]));
    yield* checks(isRedefined ? groups.filter((group) => group !== Class.of(DefaultGroup)) : groups);
    for (const { property, value, place } of values) yield* this.#cascade(property, value, place, groups);
    this.#visiting.delete(bean);
  }

  *parameters(method: Method, args: unknown[], groups: readonly Class[]): Steps {
    const { parameters, across } = this.settings.metadata.ofMethod(method);
    this.#args = args;
    yield* this.#ofCall(method, { kind: 'CROSS_PARAMETER', name: '<cross-parameter>' }, across, args, groups);
    for (const { index, name } of method.parameters)
      yield* this.#ofCall(method, { kind: 'PARAMETER', name }, parameters[index], args[index], groups);
  }

  result(method: Method, value: unknown, groups: readonly Class[]): Steps {
    return this.#ofCall(
      method,
      { kind: 'RETURN_VALUE', name: '<return value>' },
      this.settings.metadata.ofMethod(method).result,
      value,
      groups,
    );
  }

  *#ofCall({ name }: Method, step: Step, demands: Demands, value: unknown, groups: readonly Class[]): Steps {
    const place: Place = { path: [{ kind: 'METHOD', name }, step], leaf: this.root };
    yield* this.check(demands, value ?? null, place, groups);
    yield* this.#cascade(demands, value ?? null, place, groups);
  }

  /** The constraints on a value and on its elements. */
  *check({ checks, ofElements }: Demands, value: unknown, place: Place, groups: readonly Class[]): Steps {
    for (const check of checks) {
      if (this.settings.failsFast && this.violations.length > 0) return;
      if (!check.groups.some((own) => groups.some((group) => group.is(own)))) continue;
      for (const violation of yield* this.#test(check, value, place)) this.#report(violation);
    }
    if (!ofElements) return;
    for (const [slot, element] of elementsIn(value) ?? []) {
      const name =
        slot && (slot.index !== undefined ? '<list element>' : 'key' in slot ? '<map value>' : '<iterable element>');
      yield* this.check(
        ofElements,
        element,
        name ? further(place, { kind: 'CONTAINER_ELEMENT', name, slot }) : place,
        groups,
      );
    }
  }

  #report(violation: ConstraintViolation): void {
    const { check, path, message, leaf } = violation.facts;
    const seen = this.#reported.get(check) ?? this.#reported.set(check, new Set()).get(check)!;
    const key = `${leaf ? identityHash(leaf) : ''} ${path} ${message}`;
    if (!seen.has(key)) this.violations.push(violation);
    seen.add(key);
  }

  /** The beans that a value marked `@Valid` is or holds. */
  *#cascade(
    { cascades, conversions, ofElements }: Demands,
    value: unknown,
    { path }: Place,
    groups: readonly Class[],
  ): Steps {
    if (value === null || !(cascades || ofElements?.cascades)) return;
    const converted = groups.map((group) => conversions.get(group) ?? ofElements?.conversions.get(group) ?? group);
    for (const [slot, element] of elementsIn(value) ?? [[undefined, value]])
      if (element !== null) yield* this.inGroups(converted, (chosen) => this.bean(element, chosen, path, slot));
  }

  *#test(check: Check, value: unknown, place: Place): Steps<ConstraintViolation[]> {
    const outcomes: ConstraintViolation[][] = [];
    for (const part of check.parts) outcomes.push(yield* this.#test(part, value, place));
    const ofParts = check.needsOnePart && outcomes.some(({ length }) => length === 0) ? [] : outcomes.flat();
    if (check.reportsAsOne && ofParts.length > 0) return this.#describe(check, value, place);

    let context: ConstraintValidatorContext | undefined;
    const result =
      check.test?.(value, () => (context = new HibernateConstraintValidatorContext(check.template))) ?? true;
    return (isPromise(result) ? yield result : result)
      ? ofParts
      : [...ofParts, ...this.#describe(check, value, place, context)];
  }

  #describe(
    check: Check,
    value: unknown,
    { path, leaf }: Place,
    context?: ConstraintValidatorContext,
  ): ConstraintViolation[] {
    const { bundle, locale, evaluates } = this.settings;
    const reports = [
      ...(context?.reportsDefault === false ? [] : [{ template: check.template, steps: [] }]),
      ...(context?.reports ?? []),
    ];
    if (reports.length === 0)
      throw new ValidationException('a validator disabled the default violation, and added none of its own');
    const constraint = { ...check.constraint, ...context?.variables };
    return reports.map(
      ({ template, steps }) =>
        new ConstraintViolation({
          check,
          template,
          value,
          leaf,
          root: this.root,
          args: this.#args,
          path: new PathImpl(extended(path, steps)),
          message: interpolate(template, {
            constraint,
            value,
            bundle,
            locale: locale(),
            evaluates: evaluates && template === check.template,
          }),
        }),
    );
  }
}

/** A validator's own steps take the place of the one that stands for the bean as a whole. */
function extended(path: readonly Step[], steps: readonly Step[]): Step[] {
  const { kind, slot } = path.at(-1)!;
  return kind === 'BEAN' && steps.length > 0
    ? [...path.slice(0, -1), { slot, ...steps[0] }, ...steps.slice(1)]
    : [...path, ...steps];
}

/** What a container holds, each with its place there. */
function elementsIn(value: unknown): [Slot | undefined, unknown][] | undefined {
  if (value === null || typeof value !== 'object') return undefined;
  if (value instanceof Optional) return [[undefined, value.orElse(null)]];
  const type = Class.ofValue(value);
  if (!isSequence(type))
    return entryTypes(Type.of(type)) && Array.from(entriesOf(value)!, ([key, element]) => [{ key }, element ?? null]);
  const isIndexed = type.component !== undefined || type.is('java.util.List');
  return Array.from(elementsOf(value)!, (element, index) => [isIndexed ? { index } : {}, element ?? null]);
}
