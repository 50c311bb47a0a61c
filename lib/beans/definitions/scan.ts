import { wholeRegexOf } from '../../jdk/util/regex/translate';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { type Annotated, ANNOTATION_TYPE } from '../../reflect/annotation';
import { Class, noSuchClass } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { decapitalize } from '../../reflect/property';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { DependsOn, Lazy, Lookup, Primary, Scope } from '../annotations';
import { typePattern } from '../aop/patterns';
import { splitList } from '../environment';
import { BeanDefinitionStoreException } from '../exceptions';
import type { Container } from '../factory/container';
import { duplicateBean, invalidBeanDefinition } from '../problems';
import { BeanDefinition } from './definition';
import { conditionsHold, MetadataReader, type TypeFilter } from './imports';

export { splitList } from '../environment';

const COMPONENT = 'org.springframework.stereotype.Component';
const NAMED = 'javax.inject.Named';

export type ClassFilter = (type: Class) => boolean;

export interface Scan {
  readonly packages: readonly string[];
  readonly at?: Position;
  readonly useDefaultFilters?: boolean;
  readonly include?: readonly ClassFilter[];
  readonly exclude?: readonly ClassFilter[];
  readonly lazyInit?: boolean;
  readonly scopedProxy?: boolean;
}

/** The app's classes in some packages and below, by name. A package may have `*` and `**` in it. Nothing is loaded. */
export function classesIn(packages: readonly string[]): Class[] {
  const names = [...(classPath()?.declarations.keys() ?? [])].sort();
  const found = packages.flatMap((name) => {
    const pattern = /[*?]/.test(name) ? new PathPattern(`${name.replaceAll('.', '/')}/**/*`) : undefined;
    const prefix = name && `${name.replace(/\.$/, '').replaceAll('/', '.')}.`;
    return names.filter((each) => (pattern ? pattern.matches(each.replaceAll('.', '/')) : each.startsWith(prefix)));
  });
  return [...new Set(found)].map((name) => Class.forName(name));
}

/** Whether an annotation is written on the class, or on one that is. The class is not loaded. */
export function isMarked(type: Class, annotationName: string): boolean {
  return type.declaration.annotations.some(
    (name) => name === annotationName || Class.find(name)?.annotation(annotationName) !== undefined,
  );
}

export const isComponent: ClassFilter = (type) => isMarked(type, COMPONENT) || isMarked(type, NAMED);
export const isConcrete: ClassFilter = ({ declaration }) =>
  declaration.kind === 'class' && !declaration.abstract && !/\$\d/.test(declaration.name);

/** `bookService`, `URLFilter`, `outer.Inner`. */
export function defaultBeanName(type: Class): string {
  return decapitalize(type.name.slice(type.name.lastIndexOf('.') + 1).replaceAll('$', '.'));
}

function componentName(type: Class): string {
  const names = type.declaredAnnotations
    .filter(
      ({ [ANNOTATION_TYPE]: { javaName } }) =>
        javaName === COMPONENT || javaName === NAMED || Class.find(javaName)?.annotation(COMPONENT),
    )
    .map(({ value }) => value);
  return (names.find((value) => typeof value === 'string' && value) as string | undefined) ?? defaultBeanName(type);
}

/** The filter that `<context:include-filter>` or `@Filter` describes. */
export function classFilter(kind: string, expression: string, at?: Position): ClassFilter {
  if (kind === 'regex') return (type) => wholeRegexOf(expression).test(type.name);
  if (kind === 'aspectj') return typePattern(expression);
  const other = Class.find(expression);
  if (!other) throw noSuchClass(expression, at);
  if (kind === 'annotation') return (type) => isMarked(type, other.name);
  if (kind === 'assignable') return (type) => type.is(other);
  if (kind !== 'custom')
    throw invalidBeanDefinition(`there is no filter of the type "${kind}"`, {
      at,
      help: 'the types are annotation, assignable, regex, aspectj and custom',
    });
  const filter = other.instantiate() as TypeFilter;
  return (type) => filter.match(new MetadataReader(type), null);
}

/** What `@Scope`, `@Lazy`, `@Primary` and `@DependsOn` say of a bean. */
export function describeBy(annotated: Annotated, definition: BeanDefinition): BeanDefinition {
  const scope = annotated.annotation(Scope);
  definition.scope = scope?.value || undefined;
  definition.scopedProxy = scope?.proxyMode
    ? !['NO', 'DEFAULT'].includes(String(scope.proxyMode))
    : definition.scopedProxy;
  definition.lazyInit = annotated.annotation(Lazy)?.value ?? definition.lazyInit;
  definition.primary = annotated.annotation(Primary) !== undefined;
  definition.dependsOn = [...(annotated.annotation(DependsOn)?.value ?? [])];
  return definition;
}

/** Registers a class that was named in so many words, unless its conditions fail. */
export function registerClass(container: Container, type: Class, name = componentName(type)): string | undefined {
  return conditionsHold(container, type)
    ? container.register(name, describeBy(type, new BeanDefinition(type, { at: type.at })))
    : undefined;
}

/** Registers the components in some packages, and returns the names that are new. */
export function scanPackages(container: Container, scan: Scan): string[] {
  const { at, useDefaultFilters = true, include = [], exclude = [], lazyInit = false, scopedProxy = false } = scan;
  const packages = scan.packages.flatMap((each) =>
    splitList(container.context.environment.resolvePlaceholders(each)).concat(each ? [] : ['']),
  );
  container.scans.push({ packages, at });
  const wanted = useDefaultFilters ? [isComponent, ...include] : include;
  const canBeMade = (type: Class): boolean =>
    isConcrete(type) || type.methods.some((method) => method.annotation(Lookup));
  const found = classesIn(packages).filter(
    (type) => wanted.some((test) => test(type)) && !exclude.some((test) => test(type)) && canBeMade(type),
  );

  const names: string[] = [];
  for (const type of found) {
    container.guard(() => {
      if (!conditionsHold(container, type)) return;
      const name = componentName(type);
      const other = container.written(name);
      if (other?.scanned && other.beanClass !== type) throw sameName(name, type, other);
      if (other) return;
      const definition = Object.assign(new BeanDefinition(type, { at: type.at, lazyInit }), {
        scanned: true,
        scopedProxy,
      });
      names.push(container.register(name, describeBy(type, definition)));
    }, type.at);
  }
  return names;
}

function sameName(name: string, type: Class, other: BeanDefinition): Error {
  const message = `${type.name} and ${other.className} would both be the bean "${name}"`;
  const diagnostic = duplicateBean(message, {
    at: type.at,
    notes: [{ text: 'the other is here', at: other.at! }],
    help: `give one a name of its own, as in @Component("${name}2")`,
  });
  return explain(new BeanDefinitionStoreException(message), diagnostic);
}
