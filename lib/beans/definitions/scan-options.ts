import type { JavaSet } from '../../jdk/util/collection';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import type { JavaPattern } from '../../jdk/util/regex/pattern';
import { wholeRegexOf } from '../../jdk/util/regex/translate';
import type { ClassLike } from '../../reflect/aliases';
import { Class, noSuchClass } from '../../reflect/class';
import type { Position } from '../../source/position';
import { typePattern } from '../aop/patterns';
import type { BeanDefinitionRegistry } from '../factory/bean-factory';
import type { Container } from '../factory/container';
import { invalidBeanDefinition } from '../problems';
import { FileSystemResource, type SpringResource } from '../resources/resource';
import { BeanDefinition } from './definition';
import { AnnotationMetadata, type ClassMetadata } from './imports';
import {
  classesIn,
  type ClassFilter,
  defaultBeanName,
  givenName,
  isComponent,
  isConcrete,
  isMarked,
  ownCode,
} from './scan';

/** @java org.springframework.core.type.classreading.MetadataReader */
export class MetadataReader {
  /** @internal */
  constructor(/** @internal */ readonly type: Class) {}

  /** The source, since there is no class file. */
  getResource(): SpringResource {
    return new FileSystemResource(this.type.at?.file ?? '');
  }

  getClassMetadata(): ClassMetadata {
    return this.getAnnotationMetadata();
  }

  getAnnotationMetadata(): AnnotationMetadata {
    return new AnnotationMetadata(this.type);
  }
}

/** @java org.springframework.core.type.classreading.MetadataReaderFactory @interface */
export abstract class MetadataReaderFactory {}

/** @java org.springframework.core.type.filter.TypeFilter @interface */
export abstract class TypeFilter {
  abstract match(reader: MetadataReader, factory: MetadataReaderFactory | null): boolean;
}

/** @java org.springframework.core.type.filter.AnnotationTypeFilter */
export class AnnotationTypeFilter extends TypeFilter {
  constructor(private readonly marker: ClassLike) {
    super();
  }

  match({ type }: MetadataReader, _factory: MetadataReaderFactory | null): boolean {
    return isMarked(type, Class.of(this.marker).name);
  }
}

/** @java org.springframework.core.type.filter.AssignableTypeFilter */
export class AssignableTypeFilter extends TypeFilter {
  constructor(private readonly ancestor: ClassLike) {
    super();
  }

  match({ type }: MetadataReader, _factory: MetadataReaderFactory | null): boolean {
    return type.is(this.ancestor);
  }
}

/** @java org.springframework.core.type.filter.RegexPatternTypeFilter */
export class RegexPatternTypeFilter extends TypeFilter {
  constructor(private readonly pattern: JavaPattern) {
    super();
  }

  match({ type }: MetadataReader, _factory: MetadataReaderFactory | null): boolean {
    return this.pattern.matcher(type.name).matches();
  }
}

/** The filter that `<context:include-filter>` or `@Filter` describes. */
export function classFilter(container: Container, kind: string, expression: string, at?: Position): ClassFilter {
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
  const filter = ownCode<TypeFilter>(container, other);
  return (type) => filter?.match(new MetadataReader(type), null) ?? false;
}

/** @java org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider */
export class ClassPathScanningCandidateComponentProvider {
  readonly #include: TypeFilter[];
  readonly #exclude: TypeFilter[] = [];

  constructor(useDefaultFilters: boolean) {
    this.#include = useDefaultFilters ? [{ match: ({ type }) => isComponent(type) }] : [];
  }

  addIncludeFilter(filter: TypeFilter): void {
    this.#include.push(filter);
  }

  addExcludeFilter(filter: TypeFilter): void {
    this.#exclude.push(filter);
  }

  findCandidateComponents(basePackage: string): JavaSet<BeanDefinition> {
    const passes = (filters: TypeFilter[], type: Class): boolean =>
      filters.some((filter) => filter.match(new MetadataReader(type), null));
    const found = classesIn([basePackage]).filter(
      (type) => !passes(this.#exclude, type) && passes(this.#include, type) && isConcrete(type),
    );
    return new LinkedHashSet(found.map((type) => new BeanDefinition(type, { at: type.at })));
  }
}

/** @java org.springframework.beans.factory.support.BeanNameGenerator @interface */
export abstract class BeanNameGenerator {
  abstract generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string;
}

/** @java org.springframework.context.annotation.AnnotationBeanNameGenerator */
export class AnnotationBeanNameGenerator extends BeanNameGenerator {
  generateBeanName(definition: BeanDefinition, _registry: BeanDefinitionRegistry): string {
    return givenName(definition.beanClass!) ?? this.buildDefaultBeanName(definition);
  }

  protected buildDefaultBeanName(definition: BeanDefinition): string {
    return defaultBeanName(definition.beanClass!);
  }
}

/** @java org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator */
export class FullyQualifiedAnnotationBeanNameGenerator extends AnnotationBeanNameGenerator {
  protected override buildDefaultBeanName(definition: BeanDefinition): string {
    return definition.className!;
  }
}
