import { BeanDefinition, RuntimeBeanReference } from '../../beans/definitions/definition';
import type { AnnotationMetadata, ImportBeanDefinitionRegistrar } from '../../beans/definitions/imports';
import type { BeanDefinitionRegistry } from '../../beans/factory/bean-factory';
import { classesIn, defaultBeanName } from '../../beans/definitions/scan';
import { splitList } from '../../beans/environment';
import type { Container } from '../../beans/factory/container';
import type { BeanDefinitionRegistryPostProcessor } from '../../beans/lifecycle';
import { NamespaceHandler } from '../../beans/xml/namespace';
import type { XmlReader } from '../../beans/xml/reader';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { XmlElement } from '../../source/xml';
import { badMapper } from '../problems';
import { MapperScan } from './annotations';
import { isMapperType } from './configuration';
import { SqlSessionFactory } from './factory';
import { MYBATIS_SPRING_GRAMMAR } from './grammar';
import { namespaceOf } from './model';
import { MapperFactoryBean, SqlSessionTemplate } from './spring';

interface Scan {
  at?: Position;
  packages: string[];
  annotation?: ClassLike;
  marker?: ClassLike;
  /** The name of a bean, or the factory or template itself. */
  sessions?: string | SqlSessionFactory | SqlSessionTemplate;
}

async function sessionsFor(container: Container, { sessions, at }: Scan): Promise<unknown> {
  if (sessions)
    return typeof sessions === 'string' ? container.value(new RuntimeBeanReference(sessions, at)) : sessions;
  const factories = [...(await container.beansOfType(SqlSessionFactory, { ancestors: true }))];
  const chosen =
    factories.length === 1 ? factories[0] : factories.find(([name]) => container.definition(name)?.primary);
  if (chosen) return chosen[1];
  throw badMapper(`the mappers need one SqlSessionFactory, and there are ${factories.length}`, {
    at,
    help:
      factories.length === 0
        ? 'declare a SqlSessionFactoryBean'
        : 'name one in sqlSessionFactoryBeanName or sqlSessionFactoryRef',
  });
}

/** Defines a bean for each mapper interface that the scan finds. */
function registerMappers(registry: Container, scan: Scan): void {
  const { at, packages, annotation, marker } = scan;
  const isMarked = (type: Class): boolean =>
    (!annotation && !marker) ||
    (annotation !== undefined && type.annotation(Class.of(annotation).name) !== undefined) ||
    (marker !== undefined && type.is(marker) && type !== Class.of(marker));
  const mappers = classesIn(packages).filter(
    (type) => isMapperType(type) && isMarked(type) && (!type.declaration.erased || type.methods.length > 0),
  );
  if (mappers.length === 0)
    warn(
      badMapper(`there is no mapper interface in ${packages.join(', ')}`, {
        at,
        help: 'check the name of the package',
      }),
    );
  for (const type of mappers) {
    const supplier = async (container: Container): Promise<MapperFactoryBean<unknown>> => {
      const [bean, sessions] = [new MapperFactoryBean(type), await sessionsFor(container, scan)];
      bean.setSqlSessionTemplate(
        sessions instanceof SqlSessionTemplate ? sessions : new SqlSessionTemplate(sessions as SqlSessionFactory),
      );
      return bean;
    };
    const name = defaultBeanName(type);
    if (!registry.has(name))
      registry.register(name, new BeanDefinition(MapperFactoryBean, { at: type.at, produces: type, supplier }));
  }
}

/** @java org.mybatis.spring.mapper.MapperScannerConfigurer */
export class MapperScannerConfigurer implements BeanDefinitionRegistryPostProcessor {
  readonly #scan: Omit<Scan, 'packages'> = {};
  #packages = '';
  #fillsPlaceholders = false;

  setBasePackage(packages: string): void {
    this.#packages = packages;
  }

  /** This runs before the context's placeholders are replaced, so only the environment can fill its own. */
  setProcessPropertyPlaceHolders(fills: boolean): void {
    this.#fillsPlaceholders = fills;
  }

  setAnnotationClass(annotation: ClassLike): void {
    this.#scan.annotation = annotation;
  }

  setMarkerInterface(marker: ClassLike): void {
    this.#scan.marker = marker;
  }

  setSqlSessionFactoryBeanName(name: string): void {
    this.#scan.sessions = name;
  }

  setSqlSessionTemplateBeanName(name: string): void {
    this.#scan.sessions = name;
  }

  setSqlSessionFactory(factory: SqlSessionFactory): void {
    this.#scan.sessions = factory;
  }

  postProcessBeanDefinitionRegistry({ container }: BeanDefinitionRegistry): void {
    const packages = this.#fillsPlaceholders
      ? container.context.environment.resolveRequiredPlaceholders(this.#packages)
      : this.#packages;
    registerMappers(container, { ...this.#scan, packages: splitList(packages) });
  }

  postProcessBeanFactory(): void {}
}

export class MapperRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ type }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const scan = type.annotation(MapperScan)!;
    const named = [
      ...scan.value.flatMap(splitList),
      ...scan.basePackageClasses.map((each) => namespaceOf(Class.of(each).name)),
    ];
    registerMappers(registry.container, {
      at: type.at,
      packages: named.length > 0 ? named : [namespaceOf(type.name)],
      annotation: scan.annotationClass,
      marker: scan.markerInterface,
      sessions: scan.sqlSessionTemplateRef || scan.sqlSessionFactoryRef,
    });
  }
}

/** @java org.mybatis.spring.config.NamespaceHandler */
export class MyBatisNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar = MYBATIS_SPRING_GRAMMAR;

  /** @internal */
  parse(element: XmlElement, { registry }: XmlReader): void {
    const classNamed = (attribute: string): Class | undefined =>
      element.attributes.has(attribute) ? Class.forName(element.attribute(attribute)!.trim()) : undefined;
    registerMappers(registry, {
      at: element.at,
      packages: splitList(element.requiredAttribute('base-package')),
      annotation: classNamed('annotation'),
      marker: classNamed('marker-interface'),
      sessions: element.attribute('template-ref') ?? element.attribute('factory-ref'),
    });
  }
}
