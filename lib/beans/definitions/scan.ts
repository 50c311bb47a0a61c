import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import type { ClassLike } from '../../reflect/aliases';
import { type Annotated, ANNOTATION_TYPE } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { decapitalize } from '../../reflect/property';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { DependsOn, Description, Lazy, Lookup, Primary, Scope, ScopedProxyMode } from '../annotations';
import { splitList } from '../environment';
import { BeanDefinitionStoreException } from '../exceptions';
import type { Container } from '../factory/container';
import { duplicateBean } from '../problems';
import { BeanDefinition } from './definition';
import { conditionsHold } from './imports';
import type { BeanNameGenerator } from './scan-options';

const COMPONENT = 'org.springframework.stereotype.Component';
const NAMED = 'javax.inject.Named';
const EVERY_CLASS = '**/*.class';

export type ClassFilter = (type: Class) => boolean;

export interface Scan {
  readonly packages: readonly string[];
  readonly at?: Position;
  readonly useDefaultFilters?: boolean;
  readonly include?: readonly ClassFilter[];
  readonly exclude?: readonly ClassFilter[];
  readonly lazyInit?: boolean;
  readonly scopedProxy?: boolean;
  readonly nameGenerator?: ClassLike | string;
  /** For the class files below each package. */
  readonly resourcePattern?: string;
}

/** The app's classes in some packages, in the order of their class files. A package may have wildcards. Nothing is loaded. */
export function classesIn(packages: readonly string[], filePattern = EVERY_CLASS): Class[] {
  const files = Array.from(
    classPath()?.declarations.keys() ?? [],
    (name) => `${name.replaceAll('.', '/')}.class`,
  ).sort();
  const found = packages.flatMap((name) => {
    const folder = name && `${name.replace(/\.$/, '').replaceAll('.', '/')}/`;
    const pattern =
      /[*?]/.test(name) || filePattern !== EVERY_CLASS ? new PathPattern(folder + filePattern) : undefined;
    return files.filter((file) => (pattern ? pattern.matches(file) : file.startsWith(folder)));
  });
  return [...new Set(found)].map((file) => Class.forName(file.replace(/\.class$/, '').replaceAll('/', '.')));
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

/** The name that an annotation gives a component. */
export function givenName(type: Class): string | undefined {
  const names = type.declaredAnnotations
    .filter(
      ({ [ANNOTATION_TYPE]: { javaName } }) =>
        javaName === COMPONENT || javaName === NAMED || Class.find(javaName)?.annotation(COMPONENT),
    )
    .map(({ value }) => value);
  return names.find((value) => typeof value === 'string' && value) as string | undefined;
}

const componentName = (type: Class): string => givenName(type) ?? defaultBeanName(type);

export const isProxied = (mode: ScopedProxyMode | undefined): boolean | undefined =>
  mode && mode !== ScopedProxyMode.DEFAULT ? mode !== ScopedProxyMode.NO : undefined;

/** What `@Scope`, `@Lazy`, `@Primary` and `@DependsOn` say of a bean. */
export function describeBy(annotated: Annotated, definition: BeanDefinition): BeanDefinition {
  const scope = annotated.annotation(Scope);
  definition.scope = scope?.value || undefined;
  definition.scopedProxy = isProxied(scope?.proxyMode) ?? definition.scopedProxy;
  definition.lazyInit = annotated.annotation(Lazy)?.value ?? definition.lazyInit;
  definition.description = annotated.annotation(Description)?.value;
  definition.primary = annotated.annotation(Primary) !== undefined;
  definition.dependsOn = [...(annotated.annotation(DependsOn)?.value ?? [])];
  return definition;
}

/** An object of a class that takes part in loading. A check runs none of the user's, and notes that it knows less. */
export function ownCode<T>(container: Container, type: Class): T | undefined {
  if (!type.isOwn || !container.problems) return now(() => container.adopt(type.instantiate() as T));
  container.isIncomplete = true;
  return undefined;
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
  const found = classesIn(packages, scan.resourcePattern).filter(
    (type) => wanted.some((test) => test(type)) && !exclude.some((test) => test(type)) && canBeMade(type),
  );

  const names: string[] = [];
  const generatorType = typeof scan.nameGenerator === 'string' ? Class.forName(scan.nameGenerator) : scan.nameGenerator;
  const generator = generatorType && ownCode<BeanNameGenerator>(container, Class.of(generatorType));
  for (const type of found) {
    container.guard(() => {
      if (!conditionsHold(container, type)) return;
      const name = generator?.generateBeanName(new BeanDefinition(type), container.factory) ?? componentName(type);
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
