import { ArrayList } from '../../jdk/util/array-list';
import type { Collection, JavaSet } from '../../jdk/util/collection';
import { HashSet } from '../../jdk/util/hash-set';
import { type Awaitable, isPromise } from '../../reflect/awaitable';
import type { DynamicServletRegistration } from '../api/context';
import { MultipartConfigElement } from '../api/part';
import type { Servlet, ServletConfig } from '../api/servlet';
import { Holder, type Source } from './holder';

export class ServletHolder extends Holder<Servlet> implements DynamicServletRegistration, ServletConfig {
  /** Below zero, it starts with its first request. */
  loadOnStartup = -1;
  multipartConfig?: MultipartConfigElement;
  enabled = true;
  /** Makes one of the container's own, whose name and mappings the app may take over. */
  builtIn?: () => Source<Servlet>;
  /** It serves files of the web root, so a welcome file maps to it only if that file exists. */
  servesFiles = false;
  #starting?: Promise<Servlet>;

  check(): void {
    this.checkKind('servlet', 'service');
  }

  /** A start that fails is tried again by the next request. */
  start(): Awaitable<Servlet> {
    if (this.instance ?? this.#starting) return this.instance ?? this.#starting!;
    this.source = this.builtIn?.() ?? this.source;
    const config = this.builtIn
      ? undefined
      : this.type.annotation<{ location: string; maxFileSize: number; maxRequestSize: number }>(
          'javax.servlet.annotation.MultipartConfig',
        );
    if (config)
      this.multipartConfig ??= new MultipartConfigElement(
        config.location,
        config.maxFileSize,
        config.maxRequestSize,
        0,
      );
    const started = this.create();
    return isPromise(started)
      ? (this.#starting = (started as Promise<Servlet>).finally(() => (this.#starting = undefined)))
      : started;
  }

  getServletName(): string {
    return this.name;
  }

  addMapping(...patterns: string[]): JavaSet<string> {
    const taken = new HashSet<string>();
    for (const pattern of patterns) if (this.app.mapper.rivalFor(pattern, this)) taken.add(pattern);
    if (taken.isEmpty()) for (const pattern of patterns) this.app.mapper.add(pattern, this);
    return taken;
  }

  getMappings(): Collection<string> {
    return new ArrayList(this.app.mapper.patternsOf(this));
  }

  setLoadOnStartup(order: number): void {
    this.loadOnStartup = order;
  }

  setMultipartConfig(config: MultipartConfigElement): void {
    this.multipartConfig = config;
  }
}
