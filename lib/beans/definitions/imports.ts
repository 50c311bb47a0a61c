import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { JavaMap } from '../../jdk/util/map';
import type { Annotated } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { Conditional, everyUse, Profile } from '../annotations';
import { mapOf } from '../conversion/containers';
import type { Environment } from '../environment';
import type { BeanDefinitionRegistry, ConfigurableListableBeanFactory } from '../factory/bean-factory';
import type { Container } from '../factory/container';
import type { ResourceLoader } from '../resources/loader';

/** @java org.springframework.core.type.AnnotatedTypeMetadata */
export class AnnotatedTypeMetadata {
  /** @internal */
  constructor(private readonly annotated: Annotated) {}

  isAnnotated(annotationName: string): boolean {
    return this.annotated.annotation(annotationName) !== undefined;
  }

  getAnnotationAttributes(annotationName: string): JavaMap<string, unknown> | null {
    const found = this.annotated.annotation(annotationName);
    return found ? (mapOf(Class.of(LinkedHashMap), Object.entries(found)) as JavaMap<string, unknown>) : null;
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
}

/** @java org.springframework.core.type.AnnotationMetadata */
export class AnnotationMetadata extends ClassMetadata {
  hasAnnotation(annotationName: string): boolean {
    return this.type.declaration.annotations.includes(annotationName);
  }
}

/** @java org.springframework.core.type.classreading.MetadataReader */
export class MetadataReader {
  /** @internal */
  constructor(private readonly type: Class) {}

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

/** @java org.springframework.context.annotation.ImportSelector @interface */
export abstract class ImportSelector {
  abstract selectImports(metadata: AnnotationMetadata): string[];
}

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
