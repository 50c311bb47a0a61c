import { didYouMean } from '../source/suggest';
import { callerPosition } from './frames';
import { unknownAnnotationAttribute } from './problems';

export const ANNOTATION_TYPE: unique symbol = Symbol('annotation type');

/** An annotation in use: every attribute, with the defaults filled in. */
export type Annotation<A = Record<string, unknown>> = Readonly<A> & { readonly [ANNOTATION_TYPE]: AnnotationType };

/** Also what stands for a nested annotation in an attribute. */
export interface Decorator<A = unknown> {
  (target: object, key?: string | symbol, descriptorOrIndex?: unknown): void;
  readonly annotation: Annotation<A>;
}

type Given<T> = T extends readonly (infer E)[] ? Given<E> | readonly Given<E>[] : T extends Annotation ? Decorator : T;
type Attributes<A> = { readonly [K in keyof A]?: Given<A[K]> };

/** Takes the annotation's value, or one object of attributes. */
export interface AnnotationType<A = unknown> {
  (
    given?: unknown extends A ? unknown : Attributes<A> | (A extends { value: infer V } ? Given<V> : never),
  ): Decorator<A>;
  readonly javaName: string;
  /** The annotations on this annotation. */
  readonly meta: () => readonly Annotation[];
  /** The annotations on its attributes. */
  readonly onAttributes: () => readonly (readonly [attribute: string, annotation: Annotation])[];
  /** The attribute that `value` is another name for. */
  readonly alias?: string;
}

export interface AnnotationOptions<A> {
  /** The attribute that `value` is another name for. Both are filled in. */
  readonly alias?: keyof A & string;
  /** The annotations on this annotation, such as `Component` on `Service`. */
  readonly meta?: () => readonly Decorator[];
  /** The annotations on its attributes, such as `AliasFor`. */
  readonly onAttributes?: () => Readonly<Record<string, readonly Decorator[]>>;
}

/** By class or prototype, then by member (`''` for the class), with `#index` for a parameter. */
const written = new WeakMap<object, Map<string, Annotation[]>>();

/**
 * Declares an annotation. `defaults` lists every attribute, with `undefined` for one that has no default.
 * An attribute whose default is an array also takes a single element.
 * @public
 */
export function annotation<A extends object = object>(
  javaName: string,
  defaults: { readonly [K in keyof A]: A[K] | undefined },
  { alias, meta, onAttributes }: AnnotationOptions<A> = {},
): AnnotationType<A> {
  const known = defaults as Record<string, unknown>;
  const make = (given?: unknown): Decorator => {
    const values: Record<string, unknown> = { ...known, [ANNOTATION_TYPE]: type };
    const isAttributes = given instanceof Object && Object.getPrototypeOf(given) === Object.prototype;
    for (const [name, value] of Object.entries(isAttributes ? given : { value: given })) {
      if (value === undefined) continue;
      if (!Object.hasOwn(known, name)) throw noSuchAttribute(javaName, name, Object.keys(known));
      values[name] = Array.isArray(known[name]) || Array.isArray(value) ? [value].flat().map(unwrap) : unwrap(value);
      if (alias && (name === 'value' || name === alias)) values.value = values[alias] = values[name];
      for (const [own, other] of aliasesIn(type, javaName)) if (own === name) values[other] = values[name];
    }
    const decorate = (target: object, key: string | symbol = '', index?: unknown): void => {
      const members = written.get(target) ?? written.set(target, new Map()).get(target)!;
      const slot = typeof index === 'number' ? `${String(key)}#${index}` : String(key);
      // Decorators run bottom up.
      members.set(slot, [values as Annotation, ...(members.get(slot) ?? [])]);
    };
    return Object.assign(decorate, { annotation: values as Annotation });
  };
  Object.defineProperty(make, Symbol.hasInstance, { value: (value?: Annotation) => value?.[ANNOTATION_TYPE] === type });
  let metaAnnotations: Annotation[] | undefined;
  let ofAttributes: ReturnType<AnnotationType['onAttributes']> | undefined;
  const type: AnnotationType = Object.assign(make, {
    javaName,
    alias,
    onAttributes: () =>
      (ofAttributes ??= Object.entries(onAttributes?.() ?? {}).flatMap(([name, all]) =>
        all.map((each) => [name, each.annotation as Annotation] as const),
      )),
    meta: () => (metaAnnotations ??= (meta?.() ?? []).map((decorator) => decorator.annotation as Annotation)),
  });
  return type as AnnotationType<A>;
}

const unwrap = (value: unknown): unknown =>
  typeof value === 'function' && Object.hasOwn(value, 'annotation') ? (value as Decorator).annotation : value;

function noSuchAttribute(javaName: string, name: string, known: string[]): Error {
  return unknownAnnotationAttribute(`@${javaName.replace(/.*[.$]/, '')} has no attribute "${name}"`, {
    at: callerPosition(),
    help: didYouMean(name, known) ?? (known.length > 0 ? `it has ${known.join(', ')}` : 'it takes none'),
  });
}

export function writtenAnnotations(target: object | undefined, slot: string): readonly Annotation[] {
  return (target && written.get(target)?.get(slot)) ?? [];
}

/** Anything that annotations stand on. */
export abstract class Annotated {
  /** As written on this very element. @internal */
  abstract get declaredAnnotations(): readonly Annotation[];

  /** With those of what it extends or overrides, nearest first. @internal */
  get annotations(): readonly Annotation[] {
    return this.declaredAnnotations;
  }

  /**
   * Finds an annotation as Spring does: written here, inherited, or on an annotation that is, whose attributes then
   * override those of the same name. Asking by Java name does not load the annotation's module.
   * @internal
   */
  annotation<A = Record<string, unknown>>(type: AnnotationType<A> | string): Annotation<A> | undefined {
    const annotations = this.annotations;
    if (annotations.length === 0) return undefined;
    return findAnnotation(annotations, typeof type === 'string' ? type : type.javaName, []) as Annotation<A>;
  }
}

function findAnnotation(among: readonly Annotation[], name: string, path: AnnotationType[]): Annotation | undefined {
  for (const candidate of among) {
    const type = candidate[ANNOTATION_TYPE];
    if (type.javaName === name) return candidate;
    const found = path.includes(type) ? undefined : findAnnotation(type.meta(), name, [...path, type]);
    if (!found) continue;
    const aliased = aliasesIn(type, name).map(([own, other]) => [other, candidate[own]] as const);
    const { alias } = found[ANNOTATION_TYPE];
    const merged: Record<string, unknown> = { ...found };
    for (const [key, value] of [...Object.entries(candidate), ...aliased]) {
      if (!Object.hasOwn(found, key) || isBlank(value)) continue;
      merged[key] = Array.isArray(found[key]) ? [value].flat() : value;
      if (alias && (key === 'value' || key === alias)) merged.value = merged[alias] = merged[key];
    }
    return merged as Annotation;
  }
  return undefined;
}

/** The attributes of `type` that `@AliasFor` ties to those of an annotation, which may be `type` itself. */
function aliasesIn(type: AnnotationType, target: string): (readonly [own: string, other: string])[] {
  return type.onAttributes().flatMap(([own, use]) => {
    if (use[ANNOTATION_TYPE].javaName !== 'org.springframework.core.annotation.AliasFor') return [];
    const named = (use.annotation ?? type) as { javaName?: string; name: string };
    return (named.javaName ?? named.name) === target ? [[own, (use.attribute as string) || own] as const] : [];
  });
}

const isBlank = (value: unknown): boolean =>
  value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
