import { toThrowable } from '../../jdk/lang/throwable';
import { attempt, type Awaitable, isPromise } from '../../reflect/awaitable';
import type { WebApp } from '../../servlet/container/web-app';
import { listFiles } from '../../source/files';
import { JasperException } from './api';
import { type CompiledPage, compilePage } from './compiler/compile';

/** An app's compiled pages and tag files, by path. */
export class Pages {
  static readonly #byApp = new WeakMap<WebApp, Pages>();
  readonly #app: WebApp;
  readonly #compiled = new Map<string, Awaitable<CompiledPage>>();
  /** In production a broken page is not compiled again for each request. */
  readonly #failures = new Map<string, unknown>();

  private constructor(app: WebApp) {
    this.#app = app;
  }

  static of(app: WebApp): Pages {
    return Pages.#byApp.get(app) ?? Pages.#byApp.set(app, new Pages(app)).get(app)!;
  }

  #isStale({ files }: CompiledPage): boolean {
    return (
      this.#app.reloading &&
      [...files].some(([path, modified]) => this.#app.roots.findFile(path)?.stats.mtimeMs !== modified)
    );
  }

  /** `undefined` when there is no such file. */
  get(path: string): Awaitable<CompiledPage> | undefined {
    const known = this.#compiled.get(path);
    if (known && (isPromise(known) || !this.#isStale(known))) return known;
    if (this.#failures.has(path)) throw this.#failures.get(path);
    this.#compiled.delete(path);
    if (!this.#app.roots.findFile(path)) return undefined;
    const compiling = attempt(
      () => compilePage(this.#app, path),
      (page) => this.#compiled.set(path, page) && page,
      (error) => {
        this.#compiled.delete(path);
        const failure = new JasperException(toThrowable(error));
        if (this.#app.production) this.#failures.set(path, failure);
        throw failure;
      },
    );
    this.#compiled.set(path, compiling);
    return compiling;
  }

  /** Every page and tag file in the web root. */
  paths(): string[] {
    const enter = (name: string, path: string): boolean =>
      !name.startsWith('.') && name !== 'node_modules' && path !== 'WEB-INF/classes';
    const files = this.#app.roots.folders.flatMap((folder) => listFiles(folder, enter));
    return [...new Set(files.filter((file) => /\.(jsp|tag)$/.test(file)).map((file) => `/${file}`))];
  }

  /** A page that is only ever included may not compile alone, so a failure waits for a request to that page. */
  async compileAll(): Promise<void> {
    for (const path of this.paths())
      await attempt(
        () => this.get(path),
        () => {},
        () => {},
      );
  }

  async destroy(): Promise<void> {
    for (const page of this.#compiled.values()) if (!isPromise(page)) await page.destroy?.();
    this.#compiled.clear();
  }
}
