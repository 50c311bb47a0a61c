import type { Annotated, Annotation, AnnotationType } from '../../reflect/annotation';
import type { Class } from '../../reflect/class';
import { Constructor, Field, Method, Parameter } from '../../reflect/members';
import { decapitalize, type Property } from '../../reflect/property';
import { Type } from '../../reflect/type';
import { warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { Autowired, Bean, Inject, Nullable, Resource, Value } from '../annotations';
import { isSimpleType } from '../conversion/scalars';
import type { BeanDefinition } from '../definitions/definition';
import { OBJECT } from '../definitions/registry';
import { Aware } from '../lifecycle';
import { ignoredInjection } from '../problems';
import type { Container } from './container';

/** One thing that a bean needs. */
export interface Dependency {
  readonly type: Type;
  /** The name of the field or parameter, which settles a tie. */
  readonly name?: string;
  /** How an error names it: `the field BookController.service`. */
  readonly label: string;
  readonly at?: Position;
  readonly annotations: readonly Annotated[];
  readonly required: boolean;
  /** Whether it takes null when there is no bean. Otherwise its member is left alone. */
  readonly nullable?: boolean;
  /** Whether a collection may do without beans, as where there is no other way to make the bean. */
  readonly mayBeEmpty?: boolean;
  /** It is needed at last, though marked `@Lazy`. */
  readonly eager?: boolean;
  /** The bean of this name is taken if there is one; `only` if no other will do. */
  readonly byName?: { readonly name: string; readonly only: boolean };
}

export interface Injection {
  readonly member: Field | Method | Property;
  readonly dependencies: readonly Dependency[];
}

export function dependencyOf(point: Field | Parameter, required = true): Dependency {
  const { name, type, at, declaration } = point;
  const member = point instanceof Field ? point : point.method;
  const owner = member.declaringClass.simpleName;
  const nullable =
    point instanceof Parameter &&
    !!(point.declaration.optional || point.annotation(Nullable) || point.annotation(Autowired)?.required === false);
  const resource = member instanceof Constructor ? point.annotation(Resource) : member.annotation(Resource);
  const ownName = member instanceof Method ? decapitalize(member.name.replace(/^set(?=.)/, '')) : name;
  // Where JavaScript gives no type, the name is all there is.
  const byName =
    resource || declaration.untyped
      ? { name: resource?.name || (resource ? ownName : name), only: !!resource?.name || !!declaration.untyped }
      : undefined;
  return {
    type: resource?.type ? Type.of(resource.type) : type,
    name,
    label:
      point instanceof Field
        ? `the field ${owner}.${name}`
        : `the parameter "${name}" of ${member instanceof Method ? `${owner}.${member.name}` : `the constructor of ${owner}`}`,
    at,
    // A setter's annotations count for its parameter; those of a `@Bean` method are about its result.
    annotations: member instanceof Method && !member.annotation(Bean) ? [point, member] : [point],
    required: required && !nullable && !point.annotation(Nullable),
    nullable,
    mayBeEmpty:
      member instanceof Constructor
        ? member.declaringClass.constructors.length === 1 || member.annotation(Autowired)?.required
        : member.annotation(Bean) !== undefined,
    byName,
  };
}

export function annotationOn<A>({ annotations }: Dependency, type: AnnotationType<A>): Annotation<A> | undefined {
  return annotations.map((each) => each.annotation(type)).find(Boolean);
}

export function superclassFirst<M extends Field | Method>(members: readonly M[]): M[] {
  return members.toSorted((a, b) => a.declaringClass.ancestors.size - b.declaringClass.ancestors.size);
}

const known = new WeakMap<Class, readonly Injection[]>();

export function annotatedInjections(type: Class): readonly Injection[] {
  return known.get(type) ?? known.set(type, findAnnotated(type)).get(type)!;
}

/** `@Resource` before the rest; a superclass before its subclass; fields before methods. */
function findAnnotated(type: Class): Injection[] {
  const members = superclassFirst(
    [...type.fields, ...type.methods].filter((member) => member.declaredAnnotations.length > 0),
  );
  const wired = members.filter(
    (member) =>
      !member.annotation(Bean) &&
      (member.annotation(Autowired) ?? member.annotation(Inject) ?? member.annotation(Value)),
  );
  return [...members.filter((member) => member.annotation(Resource)), ...wired].flatMap((member) => {
    if (member.declaration.static) {
      warn(
        ignoredInjection(`${type.simpleName}.${member.name} is static, so nothing is injected into it`, {
          at: member.at,
          help: 'remove "static", or assign the field in an annotated setter',
        }),
      );
      return [];
    }
    const required = member.annotation(Autowired)?.required ?? true;
    const points = member instanceof Field ? [member] : member.parameters;
    return { member, dependencies: points.map((point) => dependencyOf(point, required)) };
  });
}

/** The members that get something by annotation, or by `autowire="byName"` or `"byType"`. */
export function injectionsOf(
  container: Container,
  type: Class,
  { autowire, properties }: BeanDefinition,
): readonly Injection[] {
  const isSetInXml = ({ member }: Injection): boolean =>
    member instanceof Method && /^set./.test(member.name) && properties.contains(decapitalize(member.name.slice(3)));
  const annotated = container.annotationConfig ? annotatedInjections(type).filter((each) => !isSetInXml(each)) : [];
  if (autowire !== 'byName' && autowire !== 'byType') return annotated;

  const open = [...type.properties.values()].filter((property) => {
    const isTold = property.setter?.overridden.some(({ declaringClass }) => declaringClass.is(Aware));
    return (
      property.writable &&
      !isTold &&
      !properties.contains(property.name) &&
      !isSimpleType(property.type.raw) &&
      (autowire === 'byName' || property.type.name !== OBJECT)
    );
  });
  const automatic = open.map((property) => {
    const { name, at } = property;
    const byName = autowire === 'byName' ? { name, only: true } : undefined;
    return {
      member: property,
      dependencies: [
        {
          type: property.type,
          label: `the property ${type.simpleName}.${name}`,
          at,
          annotations: [],
          required: false,
          byName,
        },
      ],
    };
  });
  return [...annotated, ...automatic];
}
