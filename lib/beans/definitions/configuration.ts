import type { AnnotationOf } from '../../jdk/operators/casts';
import type { Annotation } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import type { Method } from '../../reflect/members';
import {
  Bean,
  Component,
  ComponentScan,
  type ComponentScanFilter,
  ComponentScans,
  everyUse,
  Import,
  ImportResource,
  Lazy,
  PropertySource,
} from '../annotations';
import { BeanDefinitionStoreException } from '../exceptions';
import type { Container } from '../factory/container';
import { duplicateBean } from '../problems';
import { FilePropertySource } from '../property-sources';
import { missingFile, notFound, readProperties } from '../resources/loader';
import { loadXml } from '../xml/load';
import { BeanDefinition } from './definition';
import {
  AnnotationMetadata,
  conditionsHold,
  DeferredImportSelector,
  ImportBeanDefinitionRegistrar,
  ImportSelector,
} from './imports';
import {
  type ClassFilter,
  describeBy,
  givenName,
  isComponent,
  isConcrete,
  isProxied,
  ownCode,
  registerClass,
  scanPackages,
} from './scan';
import { classFilter } from './scan-options';

/** A class whose annotations define beans. One that is only imported has no name until it is registered. */
interface ConfigurationClass {
  readonly type: Class;
  name?: string;
  readonly importer?: Class;
  readonly registrars: [ImportBeanDefinitionRegistrar, Class][];
}

const FILTER_KINDS: Readonly<Record<string, string>> = { ASSIGNABLE_TYPE: 'assignable' };

/** The bean's name, then its aliases. */
export function beanNamesOf(method: Method): readonly string[] {
  const { name } = method.annotation(Bean)!;
  return name.length > 0 ? name : [method.name];
}

/** Turns `@Bean`, `@ComponentScan`, `@Import` and the rest into the same definitions that XML gives. */
export function readConfigurationClasses(container: Container): void {
  const reader = new ConfigurationReader(container);
  const seen = new Set<string>();
  // What one round loads, such as an XML file, may hold more configuration classes.
  for (
    let names;
    container.annotationConfig && (names = container.names().filter((name) => !seen.has(name))).length > 0;
  ) {
    for (const name of names) seen.add(name);
    for (const name of names) reader.readBean(name);
    reader.registerAll();
  }
}

class ConfigurationReader {
  readonly #known = new Map<Class, ConfigurationClass>();
  /** What a class scans and imports comes before it, so its own beans override theirs. */
  #finished: ConfigurationClass[] = [];
  /** The name of the property source that the next one must come before. */
  #lastSource?: string;
  readonly #deferred: (() => void)[] = [];

  constructor(private readonly container: Container) {}

  readBean(name: string): void {
    const { beanClass, factoryMethodName, abstract } = this.container.written(name)!;
    const mayDefine =
      beanClass && !factoryMethodName && !abstract && (beanClass.isOwn || beanClass.declaration.annotations.length > 0);
    if (mayDefine && definesBeans(beanClass)) this.#read(beanClass, name);
  }

  #read(type: Class, name?: string, importer?: Class): void {
    const known = this.#known.get(type);
    if (known) known.name ??= name;
    if (known) return;
    this.container.guard(() => {
      if (!conditionsHold(this.container, type)) return;
      const configuration: ConfigurationClass = { type, name, importer, registrars: [] };
      this.#known.set(type, configuration);
      if (isComponent(type)) for (const nested of nestedConfigurations(type)) this.#read(nested, undefined, type);
      const { annotations } = type;
      for (const source of everyUse(annotations, PropertySource)) this.#addPropertySource(source, type);
      for (const scan of everyUse(annotations, ComponentScan)) this.#scan(scan, type);
      for (const imported of everyUse(annotations, Import).flatMap(({ value }) => value))
        this.#import(Class.of(imported), configuration);
      this.#finished.push(configuration);
    }, type.at);
  }

  #addPropertySource(
    { value, name, encoding, ignoreResourceNotFound }: AnnotationOf<typeof PropertySource>,
    { at }: Class,
  ): void {
    const { context } = this.container;
    const sources = context.environment.getPropertySources();
    for (const location of value) {
      const resource = context.getResource(context.environment.resolvePlaceholders(location));
      if (!resource.exists() && ignoreResourceNotFound) continue;
      if (!resource.exists())
        throw missingFile(BeanDefinitionStoreException, notFound(resource, '@PropertySource', at, context.webRoot));
      const source = new FilePropertySource(
        name && value.length === 1 ? name : resource.getDescription(),
        readProperties(resource, encoding),
        at,
      );
      if (this.#lastSource === undefined || this.#lastSource === source.getName()) sources.addLast(source);
      else sources.addBefore(this.#lastSource, source);
      this.#lastSource = source.getName();
    }
  }

  #scan(scan: AnnotationOf<typeof ComponentScan>, type: Class): void {
    const packageOf = ({ name }: Class): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
    const named = [...scan.basePackages, ...scan.basePackageClasses.map((each) => packageOf(Class.of(each)))];
    const filters = (given: readonly Annotation[]): ClassFilter[] =>
      (given as AnnotationOf<typeof ComponentScanFilter>[]).flatMap((filter) => {
        const kind = String(filter.type ?? 'ANNOTATION');
        return [...filter.classes.map((each) => Class.of(each).name), ...filter.pattern].map((each) =>
          classFilter(this.container, FILTER_KINDS[kind] ?? kind.toLowerCase(), each, type.at),
        );
      });
    const names = scanPackages(this.container, {
      ...scan,
      scopedProxy: isProxied(scan.scopedProxy),
      packages: named.length > 0 ? named : [packageOf(type)],
      at: type.at,
      include: filters(scan.includeFilters),
      exclude: [(each) => each === type, ...filters(scan.excludeFilters)],
    });
    for (const name of names) this.readBean(name);
  }

  #import(type: Class, importer: ConfigurationClass): void {
    const isCode = type.is(ImportSelector) || type.is(ImportBeanDefinitionRegistrar);
    if (!isCode) return this.#read(type, undefined, importer.type);
    const object = ownCode<ImportSelector | ImportBeanDefinitionRegistrar>(this.container, type);
    if (object instanceof ImportBeanDefinitionRegistrar) return void importer.registrars.push([object, importer.type]);
    const select = (): void => {
      for (const name of object?.selectImports(new AnnotationMetadata(importer.type)) ?? [])
        this.#import(Class.forName(name), importer);
    };
    if (type.is(DeferredImportSelector)) this.#deferred.push(select);
    else select();
  }

  registerAll(): void {
    while (this.#deferred.length > 0) this.#deferred.shift()!();
    const { container } = this;
    for (const { type, name: given, importer, registrars } of this.#finished.splice(0)) {
      const name = given ?? registerClass(container, type, givenName(type) ?? type.name)!;
      container.written(name)!.importer = importer;
      for (const method of type.methods)
        if (method.annotation(Bean)) container.guard(() => this.#registerMethod(method, type, name), method.at);
      for (const location of everyUse(type.annotations, ImportResource).flatMap(({ locations }) => locations))
        loadXml(container, location, '@ImportResource', type.at);
      for (const [registrar, holder] of registrars)
        container.guard(
          () => registrar.registerBeanDefinitions(new AnnotationMetadata(holder), container.factory),
          type.at,
        );
    }
  }

  #registerMethod(method: Method, owner: Class, ownerName: string): void {
    const { container } = this;
    if (!conditionsHold(container, method)) return;
    const { initMethod, destroyMethod, autowireCandidate } = method.annotation(Bean)!;
    const [name, ...aliases] = beanNamesOf(method);
    const { at } = method;
    const other = container.written(name);
    if (name === ownerName)
      throw duplicateBean(`the @Bean method "${name}" has the name of its own class's bean`, {
        at,
        help: 'rename one of them',
      });
    // XML overrides a method, and the first of a class's overloads stays.
    if (other && !other.scanned && (other.beanMethod ? other.factoryBeanName === ownerName : other.at !== undefined))
      return;
    const definition = new BeanDefinition(method.declaration.static ? owner : undefined, {
      at,
      factoryMethodName: method.name,
      lazyInit: owner.annotation(Lazy)?.value ?? false,
    });
    Object.assign(definition, {
      beanMethod: method,
      factoryBeanName: method.declaration.static ? undefined : ownerName,
      autowire: 'constructor',
      autowireCandidate,
      initMethod: initMethod ? { name: initMethod, at } : undefined,
      destroyMethod: { name: destroyMethod, at },
    } satisfies Partial<BeanDefinition>);
    container.register(name, describeBy(method, definition));
    for (const alias of aliases) container.alias(name, alias);
  }
}

function nestedConfigurations({ name }: Class): Class[] {
  const nested = [...(classPath()?.declarations.keys() ?? [])].filter(
    (each) => each.startsWith(`${name}$`) && !each.includes('$', name.length + 1),
  );
  const members = nested.map((each) => Class.forName(each)).filter((type) => isConcrete(type) && definesBeans(type));
  // A class file lists its members last first.
  return members.sort((a, b) => b.at!.line - a.at!.line);
}

function definesBeans(type: Class): boolean {
  const markers = [Component, ComponentScan, ComponentScans, Import, ImportResource];
  return (
    markers.some(({ javaName }) => type.annotation(javaName)) || type.methods.some((method) => method.annotation(Bean))
  );
}
