import { posix } from 'node:path';
import { AbstractApplicationContext } from '../../beans/context/abstract-context';
import { ApplicationContext } from '../../beans/context/application-context';
import { mapOf } from '../../beans/conversion/containers';
import { classesIn, registerClass, scanPackages } from '../../beans/definitions/scan';
import { splitList } from '../../beans/environment';
import { Aware } from '../../beans/lifecycle';
import { LookupSource } from '../../beans/property-sources';
import { AbstractResource, besides, type SpringResource } from '../../beans/resources/resource';
import { loadXml } from '../../beans/xml/load';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { elementsOf } from '../../jdk/util/interop';
import type { ClassLike } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class, noSuchClass } from '../../reflect/class';
import { enableStrands } from '../../reflect/strand';
import type { ServletContext } from '../../servlet/api/context';
import type { ServletConfig } from '../../servlet/api/servlet';
import { warn } from '../../source/diagnostic';
import { isFile } from '../../source/files';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import { addWebScopes } from './scopes';

/** @java org.springframework.web.context.WebApplicationContext @interface */
export abstract class WebApplicationContext extends ApplicationContext {
  static readonly ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE = 'org.springframework.web.context.WebApplicationContext.ROOT';
  static readonly SCOPE_REQUEST = 'request';
  static readonly SCOPE_SESSION = 'session';
  static readonly SCOPE_APPLICATION = 'application';

  abstract getServletContext(): ServletContext;
}

/** @java org.springframework.web.context.ServletContextAware @interface */
export abstract class ServletContextAware extends Aware {
  abstract setServletContext(servletContext: ServletContext): Awaitable<void>;
}

/** @java org.springframework.web.context.ServletConfigAware @interface */
export abstract class ServletConfigAware extends Aware {
  abstract setServletConfig(servletConfig: ServletConfig): Awaitable<void>;
}

/** @java org.springframework.web.context.support.ServletContextResource */
export class ServletContextResource extends AbstractResource {
  readonly #context: ServletContext;
  readonly #path: string;

  constructor(servletContext: ServletContext, path: string) {
    super();
    this.#context = servletContext;
    this.#path = posix.normalize(`/${path.replaceAll('\\', '/')}`);
  }

  /** @internal */
  override get file(): string | undefined {
    return this.#context.getRealPath(this.#path) ?? undefined;
  }

  getPath(): string {
    return this.#path;
  }

  getServletContext(): ServletContext {
    return this.#context;
  }

  override createRelative(path: string): SpringResource {
    return new ServletContextResource(this.#context, besides(this.#path, path));
  }

  getDescription(): string {
    return `ServletContext resource [${this.#path}]`;
  }
}

/** @java org.springframework.web.context.ConfigurableWebApplicationContext */
export abstract class ConfigurableWebApplicationContext
  extends AbstractApplicationContext
  implements WebApplicationContext
{
  /** Where `web.xml` or an initializer asks for this context. @internal */
  at?: Position;
  #servletContext!: ServletContext;
  #servletConfig: ServletConfig | null = null;
  #namespace: string | null = null;
  #locations: string[] | null = null;

  /** @internal */
  protected abstract loadLocations(locations: readonly string[] | null): void;

  getServletContext(): ServletContext {
    return this.#servletContext;
  }

  setServletContext(servletContext: ServletContext): void {
    this.#servletContext = servletContext;
    this.#addParameters('servletContext', servletContext);
  }

  getServletConfig(): ServletConfig | null {
    return this.#servletConfig;
  }

  setServletConfig(config: ServletConfig): void {
    this.#servletConfig = config;
    this.setServletContext(config.getServletContext());
    this.#addParameters('servletConfig', config);
  }

  #addParameters(name: string, owner: ServletContext | ServletConfig): void {
    this.environment
      .getPropertySources()
      .addFirst(new LookupSource(`${name}InitParams`, (key) => owner.getInitParameter(key)));
  }

  getNamespace(): string | null {
    return this.#namespace;
  }

  setNamespace(namespace: string): void {
    this.#namespace = namespace;
  }

  getConfigLocations(): string[] | null {
    return this.#locations;
  }

  setConfigLocation(locations: string): void {
    this.setConfigLocations(...splitList(locations));
  }

  setConfigLocations(...locations: string[]): void {
    this.#locations = locations;
  }

  override getDisplayName(): string {
    return this.#namespace ? `WebApplicationContext for namespace '${this.#namespace}'` : 'Root WebApplicationContext';
  }

  override getApplicationName(): string {
    return this.#servletContext?.getContextPath() ?? '';
  }

  /** @internal */
  override get webRoot(): string | undefined {
    return this.#servletContext?.getRealPath('/') ?? undefined;
  }

  /** @internal */
  protected override resourceAt(path: string): SpringResource {
    // A build would have copied the class path there.
    const built = /^\/?WEB-INF\/classes\/(.*)/.exec(path);
    if (built) return super.resourceAt(built[1]);
    return this.#servletContext ? new ServletContextResource(this.#servletContext, path) : super.resourceAt(path);
  }

  /** @internal */
  protected loadDefinitions(): void {
    const { container } = this;
    const [servletContext, servletConfig] = [this.#servletContext, this.#servletConfig];
    if (servletContext) {
      const names = [...elementsOf<string>(servletContext.getInitParameterNames())!];
      container.addSingleton('servletContext', servletContext);
      container.addSingleton(
        'contextParameters',
        mapOf(
          Class.of(LinkedHashMap),
          names.map((name) => [name, servletContext.getInitParameter(name)]),
        ),
      );
    }
    if (servletConfig) container.addSingleton('servletConfig', servletConfig);
    container.postProcessors.push({
      async postProcessBeforeInitialization(bean) {
        if (bean instanceof ServletContextAware) await bean.setServletContext(servletContext);
        if (servletConfig && bean instanceof ServletConfigAware) await bean.setServletConfig(servletConfig);
        return bean;
      },
    });
    addWebScopes(container, servletContext);
    this.loadLocations(this.#locations);
  }

  /** @internal */
  override async define(): Promise<void> {
    await super.define();
    const { container } = this;
    if (container.names().some((name) => ['request', 'session'].includes(container.written(name)!.scope!)))
      enableStrands();
  }
}

/** @java org.springframework.web.context.support.XmlWebApplicationContext */
export class XmlWebApplicationContext extends ConfigurableWebApplicationContext {
  /** @internal */
  protected loadLocations(locations: readonly string[] | null): void {
    const servlet = this.getServletConfig()?.getServletName();
    const owner = servlet === undefined ? 'ContextLoaderListener' : `the servlet "${servlet}"`;
    const wantedBy = locations
      ? `the contextConfigLocation of ${owner}`
      : `${owner}, which has no contextConfigLocation ${servlet === undefined ? 'context-param' : 'init-param'} and so uses its default`;
    for (const location of locations ?? [`/WEB-INF/${this.getNamespace() ?? 'applicationContext'}.xml`]) {
      loadXml(
        this.container,
        location,
        wantedBy,
        this.at ??
          this.#placeInWebXml(locations ? location : servlet === undefined ? 'ContextLoaderListener' : `>${servlet}<`),
      );
    }
  }

  #placeInWebXml(words: string): Position | undefined {
    const { file } = this.getResource('/WEB-INF/web.xml');
    const source = file !== undefined && isFile(file) ? SourceFile.read(file) : undefined;
    const offset = source?.text.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length)).indexOf(words) ?? -1;
    return offset < 0 ? undefined : source!.at(offset, words.length);
  }
}

/** @java org.springframework.web.context.support.AnnotationConfigWebApplicationContext */
export class AnnotationConfigWebApplicationContext extends ConfigurableWebApplicationContext {
  readonly #classes = new Set<Class>();
  readonly #packages: string[] = [];

  register(...classes: ClassLike[]): void {
    for (const type of classes) this.#classes.add(Class.of(type));
  }

  scan(...packages: string[]): void {
    this.#packages.push(...packages);
  }

  /** A location is a class, or else a package. @internal */
  protected loadLocations(locations: readonly string[] | null): void {
    const { container } = this;
    container.annotationConfig = true;
    for (const type of this.#classes) registerClass(container, type);
    if (this.#packages.length > 0) scanPackages(container, { packages: this.#packages });
    for (const location of locations ?? []) {
      const type = Class.find(location);
      if (type) registerClass(container, type);
      else if (classesIn([location]).length > 0) scanPackages(container, { packages: [location] });
      else warn(noSuchClass(location));
    }
  }
}
