import { everyUse } from '../../beans/annotations';
import { elementType, entryTypes } from '../../beans/conversion/containers';
import { isNumeric, wrapperOf } from '../../beans/conversion/scalars';
import { OBJECT } from '../../beans/definitions/registry';
import { boxed } from '../../jdk/lang/boxes';
import type { ClassLike } from '../../reflect/aliases';
import { type Annotation, ANNOTATION_TYPE } from '../../reflect/annotation';
import { type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { decapitalize } from '../../reflect/property';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import {
  CompositionType,
  Constraint,
  type ConstraintAttributes,
  ConstraintComposition,
  ConvertGroup,
  Each,
  GroupSequence,
  GroupSequenceProvider,
  OverridesAttribute,
  ReportAsSingleViolation,
  SupportedValidationTarget,
  Valid,
  ValidationTarget,
} from './annotations';
import {
  ConstraintValidator,
  type ConstraintValidatorContext,
  DefaultGroup,
  type DefaultGroupSequenceProvider,
  UnexpectedTypeException,
} from './api';
import { type Rule, ruleFor } from './built-in';
import { misplacedConstraint } from './problems';

/** One constraint on one element, ready to be tested. */
export interface Check {
  readonly constraint: Annotation;
  readonly template: string;
  readonly groups: readonly Class[];
  /** Absent when it is only made of other constraints. */
  readonly test?: (value: unknown, context: () => ConstraintValidatorContext) => Awaitable<boolean>;
  readonly parts: readonly Check[];
  /** Whether a failing part is reported as this constraint. */
  readonly reportsAsOne: boolean;
  /** Whether one passing part is enough. */
  readonly needsOnePart: boolean;
}

/** What is asked of a value. */
export interface Demands {
  readonly checks: readonly Check[];
  readonly cascades: boolean;
  /** The group that stands for another in what it cascades to. */
  readonly conversions: ReadonlyMap<Class, Class>;
  readonly ofElements?: Demands;
}

export interface PropertyDemands extends Demands {
  readonly name: string;
  read(bean: unknown): unknown;
}

export interface ClassDemands {
  readonly own: Demands;
  readonly properties: readonly PropertyDemands[];
  /** What the default group means for a bean, if its class says. */
  readonly sequence?: (bean: unknown) => readonly Class[];
}

export interface MethodDemands {
  readonly parameters: readonly Demands[];
  /** Of all the arguments together. */
  readonly across: Demands;
  readonly result: Demands;
}

export const isEmpty = ({ checks, cascades, ofElements }: Demands): boolean =>
  checks.length === 0 && !cascades && !ofElements;

/** Reads constraints from annotations, once for each class. */
export class Metadata {
  readonly #classes = new Map<Class, ClassDemands>();
  readonly #methods = new Map<Method, MethodDemands>();

  /** `make` gives an object of a validator's class. */
  constructor(private readonly make: (type: Class) => unknown) {}

  of(type: Class): ClassDemands {
    return this.#classes.get(type) ?? this.#classes.set(type, this.#read(type)).get(type)!;
  }

  ofMethod(method: Method): MethodDemands {
    const { annotations, parameters, returns, at } = method;
    const read = (): MethodDemands => ({
      parameters: parameters.map((each) => this.#demands(each.annotations, each.type, each.at)),
      across: this.#demands(annotations.filter(isCrossParameter), Type.of(`${OBJECT}[]`), at),
      result: this.#demands(
        annotations.filter((each) => !isCrossParameter(each)),
        returns,
        at,
      ),
    });
    return this.#methods.get(method) ?? this.#methods.set(method, read()).get(method)!;
  }

  #read(type: Class): ClassDemands {
    const fields = type.fields
      .filter(({ declaration }) => !declaration.static)
      .map((field) => ({
        name: field.name,
        read: (bean: unknown) => boxed(field.read(bean), field.type.name),
        ...this.#demands(field.annotations, field.type, field.at),
      }));
    const getters = type.methods
      .filter(
        ({ name, parameters, declaration }) =>
          /^(get|is|has)./.test(name) && parameters.length === 0 && !declaration.static,
      )
      .map((getter) => ({
        name: decapitalize(getter.name.replace(/^(get|is|has)/, '')),
        read: (bean: unknown) => boxed(now(() => getter.call(bean, [])) ?? null, getter.returns.name),
        ...this.#demands(getter.annotations, getter.returns, getter.at),
      }));
    const fixed = type.annotation(GroupSequence)?.value;
    const providerType = type.annotation(GroupSequenceProvider)?.value;
    const provider = providerType && (Class.of(providerType).instantiate() as DefaultGroupSequenceProvider);
    // In its own sequence a class stands for its default constraints.
    const step = (group: ClassLike): Class =>
      type.is(group) && !Class.of(group).isInterface() ? Class.of(DefaultGroup) : Class.of(group);
    const sequence =
      (fixed ?? provider) &&
      ((bean: unknown) => Array.from<ClassLike, Class>(fixed ?? provider!.getValidationGroups(bean), step));
    return {
      own: { ...this.#demands(type.annotations, Type.of(type), type.at), cascades: false },
      properties: [...fields, ...getters].filter((each) => !isEmpty(each)),
      sequence,
    };
  }

  #demands(annotations: readonly Annotation[], type: Type, at?: Position): Demands {
    const inner = annotations
      .filter((each) => each[ANNOTATION_TYPE] === Each)
      .flatMap(({ value }) => value as Annotation[]);
    return {
      checks: this.#checks(annotations, wrapperOf(type.raw), at),
      cascades: annotations.some((each) => each[ANNOTATION_TYPE] === Valid),
      conversions: new Map(
        everyUse(annotations, ConvertGroup).map(({ from = DefaultGroup, to }) => [Class.of(from), Class.of(to)]),
      ),
      ofElements:
        inner.length > 0
          ? this.#demands(inner, elementType(type) ?? entryTypes(type)?.[1] ?? type.arg(0), at)
          : undefined,
    };
  }

  #checks(annotations: readonly Annotation[], type: Class, at?: Position): Check[] {
    return annotations.flatMap((constraint) => {
      const { javaName, meta } = constraint[ANNOTATION_TYPE];
      if (javaName.endsWith('$List')) return this.#checks(constraint.value as Annotation[], type, at);
      const rule = ruleFor(javaName);
      const validators = validatorsOf(constraint);
      if (!rule && !validators) return [];
      const { message, groups = [] } = constraint as Partial<ConstraintAttributes>;
      return {
        constraint,
        template: message || `{${javaName}.message}`,
        groups: groups.length > 0 ? groups.map((group) => Class.of(group)) : [Class.of(DefaultGroup)],
        test: rule ? builtInTest(rule, constraint, type, at) : this.#ownTest(validators!, constraint, type, at),
        parts: this.#checks(
          meta().map((part) => asPartOf(constraint, part)),
          type,
          at,
        ),
        needsOnePart: meta().some(
          (each) => each[ANNOTATION_TYPE] === ConstraintComposition && each.value === CompositionType.OR,
        ),
        reportsAsOne: meta().some((each) => each[ANNOTATION_TYPE] === ReportAsSingleViolation),
      };
    });
  }

  /** Of several validators, the one for the most specific type. */
  #ownTest(given: readonly ClassLike[], constraint: Annotation, type: Class, at?: Position): Check['test'] {
    if (given.length === 0) return undefined;
    const validated = (validator: Class): Class =>
      wrapperOf(Type.of(validator).as(ConstraintValidator)?.arg(1).raw ?? Class.forName(OBJECT));
    const validators = given.map((each) => Class.of(each));
    const fitting = validators.filter(
      (each) => type.is(validated(each)) || isUntold(type) || (isNumeric(type) && validated(each).name === 'js.number'),
    );
    if (fitting.length === 0)
      return () => misplaced(constraint, type, validators.map((each) => validated(each).simpleName).join(', '), at);
    const validator = this.make(
      fitting.sort((a, b) => validated(b).ancestors.size - validated(a).ancestors.size)[0],
    ) as ConstraintValidator;
    validator.initialize?.(constraint);
    return (value, context) => validator.isValid(value, context());
  }
}

function validatorsOf(constraint: Annotation): ClassLike[] | undefined {
  return constraint[ANNOTATION_TYPE].meta().find((each) => each[ANNOTATION_TYPE] === Constraint)?.validatedBy as
    ClassLike[] | undefined;
}

function isCrossParameter(constraint: Annotation): boolean {
  return (validatorsOf(constraint) ?? []).some((each) =>
    Class.of(each).annotation(SupportedValidationTarget)?.value.includes(ValidationTarget.PARAMETERS),
  );
}

/** A part has the groups and the payload of the whole, and the attributes that the whole overrides. */
function asPartOf(whole: Annotation, part: Annotation): Annotation {
  const overrides = whole[ANNOTATION_TYPE].onAttributes()
    .filter(
      ([, each]) =>
        each[ANNOTATION_TYPE] === OverridesAttribute &&
        Class.of(each.constraint as ClassLike).name === part[ANNOTATION_TYPE].javaName,
    )
    .map(([own, { name }]) => [(name as string) || own, whole[own]] as const);
  return { ...part, groups: whole.groups, payload: whole.payload, ...Object.fromEntries(overrides) };
}

const isUntold = (type: Class): boolean => type.name === OBJECT || type.declaration.erased === true;

function builtInTest(rule: Rule, constraint: Annotation, type: Class, at?: Position): Check['test'] {
  if (!rule.takes(type) && !isUntold(type)) return () => misplaced(constraint, type, rule.suits, at);
  const test = rule.test(constraint as never) as (value: unknown) => boolean;
  return (value) => {
    if (value === null) return !rule.refusesNull;
    return isUntold(type) && !rule.takes(Class.ofValue(value))
      ? misplaced(constraint, Class.ofValue(value), rule.suits, at)
      : test(value);
  };
}

function misplaced(constraint: Annotation, type: Class, suits: string, at?: Position): never {
  const { javaName } = constraint[ANNOTATION_TYPE];
  const name = javaName.replace(/.*[.$]/, '');
  throw explain(
    new UnexpectedTypeException(
      `HV000030: No validator could be found for constraint '${javaName}' validating type '${type.name}'`,
    ),
    misplacedConstraint(`@${name} is for ${suits}, and this is ${type.simpleName}`, {
      at,
      help: name.startsWith('Not') ? 'use @NotNull' : 'use another constraint, or change the type',
    }),
  );
}
