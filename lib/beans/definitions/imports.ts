import { ClassLoader } from '../../jdk/lang/class-loader';
import type { JavaSet } from '../../jdk/util/collection';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import type { JavaMap } from '../../jdk/util/map';
import type { Annotated } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { AnnotationAttributes } from '../annotation-utils';
import { Conditional, everyUse, Profile } from '../annotations';
import type { Environment } from '../environment';
import type { BeanDefinitionRegistry } from '../factory/bean-factory';
import type { ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import type { Container } from '../factory/container';
import type { ResourceLoader } from '../resources/loader';
import { OBJECT } from './registry';
import { isConcrete } from './scan';

/** @java org.springframework.core.type.AnnotatedTypeMetadata */
export class AnnotatedTypeMetadata {
  /** @internal */
  constructor(private readonly annotated: Annotated) {}

  isAnnotated(annotationName: string): boolean {
    return this.annotated.annotation(annotationName) !== undefined;
  }

  getAnnotationAttributes(annotationName: string): JavaMap<string, unknown> | null {
    const found = this.annotated.annotation(annotationName);
    return found ? AnnotationAttributes.from(Object.entries(found)) : null;
  }
}

/** @java org.springframework.core.type.ClassMetadata */
export class ClassMetadata extends AnnotatedTypeMetadata {
  /** @internal */
  constructor(
    /** @internal */
    readonly type: Class,
  ) {
    super(type);
  }

  getClassName(): string {
    return this.type.name;
  }

  isInterface(): boolean {
    return this.type.declaration.kind === 'interface';
  }

  isAbstract(): boolean {
    return !isConcrete(this.type);
  }

  isConcrete(): boolean {
    return isConcrete(this.type);
  }

  getSuperClassName(): string {
    return this.type.superclass?.name ?? OBJECT;
  }

  getInterfaceNames(): string[] {
    return this.type.getInterfaces().map(({ name }) => name);
  }
}

/** @java org.springframework.core.type.AnnotationMetadata */
export class AnnotationMetadata extends ClassMetadata {
  getAnnotationTypes(): JavaSet<string> {
    return new LinkedHashSet([...this.type.declaration.annotations]);
  }

  hasAnnotation(annotationName: string): boolean {
    return this.type.declaration.annotations.includes(annotationName);
  }
}

/** @java org.springframework.context.annotation.ImportSelector @interface */
export abstract class ImportSelector {
  abstract selectImports(metadata: AnnotationMetadata): string[];
}

/** Asked after every other configuration class has been read. @java org.springframework.context.annotation.DeferredImportSelector @interface */
export abstract class DeferredImportSelector extends ImportSelector {}

/** @java org.springframework.context.annotation.ImportBeanDefinitionRegistrar @interface */
export abstract class ImportBeanDefinitionRegistrar {
  abstract registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void;
}

/** @java org.springframework.context.annotation.ConditionContext */
export class ConditionContext {
  /** @internal */
  constructor(private readonly container: Container) {}

  getEnvironment(): Environment {
    return this.container.context.getEnvironment();
  }

  getRegistry(): BeanDefinitionRegistry {
    return this.container.factory;
  }

  getBeanFactory(): ConfigurableListableBeanFactory {
    return this.container.factory;
  }

  getClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  getResourceLoader(): ResourceLoader {
    return this.container.context;
  }
}

/** @java org.springframework.context.annotation.Condition @interface */
export abstract class BeanCondition {
  abstract matches(context: ConditionContext, metadata: AnnotatedTypeMetadata): boolean;
}

/** `@Profile` and `@Conditional`. A check runs none of the user's conditions, and takes them to hold. */
export function conditionsHold(container: Container, annotated: Annotated): boolean {
  const profile = annotated.annotation(Profile);
  if (profile && !container.context.environment.acceptsProfiles(...profile.value)) return false;
  const conditions = container.problems
    ? []
    : everyUse(annotated.declaredAnnotations, Conditional).flatMap(({ value }) => value);
  return conditions.every((type) =>
    (Class.of(type).instantiate() as BeanCondition).matches(
      new ConditionContext(container),
      new AnnotatedTypeMetadata(annotated),
    ),
  );
}
