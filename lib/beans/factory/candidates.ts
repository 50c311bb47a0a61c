import { equals, text } from '../../jdk/lang/objects';
import { type Annotation, ANNOTATION_TYPE, type AnnotationType } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { InjectQualifier, Named, Priority, Qualifier } from '../annotations';
import { isAssignable } from '../conversion/bean-utils';
import { wrapperOf } from '../conversion/scalars';
import { OBJECT } from '../definitions/registry';
import type { Container } from './container';
import { severalBeans } from './failures';
import type { Dependency } from './injections';

/** A bean of a container or of one of its ancestors. */
export interface Candidate {
  readonly container: Container;
  readonly name: string;
}

const isCalled = ({ container, name }: Candidate, wanted: string): boolean => container.canonical(wanted) === name;

/** The beans of a type, here and in the ancestors, that a dependency's qualifiers admit. */
export function candidatesOf(container: Container, type: Type, dependency: Dependency): Candidate[] {
  const candidates: Candidate[] = [];
  for (let owner: Container | undefined = container; owner; owner = owner.parent) {
    for (const name of owner.namesOfType(type.raw)) {
      if (container.ownerOf(name) === owner && owner.definition(name)?.autowireCandidate !== false)
        candidates.push({ container: owner, name });
    }
  }
  const qualifiers = qualifiersOf(dependency);
  const qualified = candidates.filter((candidate) =>
    qualifiers.every((qualifier) => isQualified(candidate, qualifier)),
  );
  if (type.args.length === 0) return qualified;
  const typeOf = ({ container: owner, name }: Candidate): Type =>
    owner.declaredType(name)?.as(type.raw) ?? owner.typeOf(name)!.as(wrapperOf(type.raw))!;
  const fitting = qualified.filter((candidate) => isAssignable(typeOf(candidate), type));
  const known = fitting.filter((candidate) => typeOf(candidate).args.some((arg) => arg.name !== OBJECT));
  return known.length > 0 && type.args.some((arg) => arg.name !== OBJECT) ? known : fitting;
}

export function qualifiersOf({ annotations }: Dependency): Annotation[] {
  const isQualifier = (type: AnnotationType): boolean =>
    type === Qualifier || type === Named || type === InjectQualifier;
  return annotations
    .flatMap((each) => each.annotations)
    .filter(
      ({ [ANNOTATION_TYPE]: type }) =>
        isQualifier(type) || type.meta().some((meta) => isQualifier(meta[ANNOTATION_TYPE])),
    );
}

/** By an annotation on the bean, a `<qualifier>` or its name; or else by the `@Qualifier("…")` on the qualifier. */
function isQualified(candidate: Candidate, qualifier: Annotation): boolean {
  const type = qualifier[ANNOTATION_TYPE];
  const definition = candidate.container.definition(candidate.name);
  const keys = Object.keys(qualifier);
  const own = [definition?.beanMethod, candidate.container.targetClass(candidate.name)].map((each) =>
    each?.annotation(type as AnnotationType<Record<string, unknown>>),
  );
  if (own.some((each) => each && keys.every((key) => equals(each[key], qualifier[key])))) return true;

  const written = definition?.qualifiers.find(
    ({ typeName = Qualifier.javaName }) => typeName === type.javaName || typeName === Class.of(type).simpleName,
  );
  const defaults = type().annotation as Annotation;
  if (written && keys.every((key) => text(written.attributes[key] ?? defaults[key]) === text(qualifier[key])))
    return true;
  if (typeof qualifier.value === 'string' && isCalled(candidate, qualifier.value)) return true;
  return type.meta().some((meta) => meta[ANNOTATION_TYPE] === Qualifier && meta.value && isQualified(candidate, meta));
}

/** The primary one, the one with the first priority, or the one that is named as the field is. */
export function choose(container: Container, candidates: readonly Candidate[], dependency: Dependency): Candidate {
  const primary = candidates.filter((each) => each.container.definition(each.name)?.primary);
  const nearest = primary.filter((each) => each.container === primary[0].container);
  const priority = (each: Candidate): number =>
    each.container.targetClass(each.name)?.annotation(Priority)?.value ?? Infinity;
  const first = Math.min(...candidates.map(priority));
  const chosen =
    primary.length > 0
      ? nearest
      : candidates.filter((each) =>
          first < Infinity ? priority(each) === first : isCalled(each, dependency.name ?? ''),
        );
  if (chosen.length === 1) return chosen[0];
  throw severalBeans(container, dependency, chosen.length > 0 ? chosen : candidates);
}
