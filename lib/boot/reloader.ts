import { type FSWatcher, watch } from 'chokidar';
import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { join, relative, sep } from 'node:path';
import { warmUpCompilers } from '../compiler/loader/compile';
import { isLocal } from '../servlet/http/origin';
import { type Finding, forgetWarnings } from '../source/diagnostic';
import { isOwnFolder } from '../source/files';
import { render, shortPath } from '../source/render';
import { say } from '../source/terminal';
import { type ApplicationOptions, openApplication } from './application';
import type { Deployment } from './deploy';
import { findingsOf } from './failure';
import { compileProject, type LoadedProject } from './load';
import { startFailurePage } from './pages/error-page';
import type { Project } from './project/project';

/** An editor's save is several events, and "save all" several files. */
const QUIET_MS = 30;
const DRAIN_MS = 2000;
/** Pages and static files are read afresh by whoever serves them; only these need a new start. */
const CONFIGURATION = /\.(java|[cm]?[jt]s|xml|properties|tld|json|gradle|kts)$/;
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'package.json'];

/** An app that starts again whenever its sources are saved, behind one listener and with the same sessions. */
export class Reloader {
  deployment?: Deployment;
  #failure: readonly Finding[] = [];
  #work: Promise<void> | undefined;
  #changed?: string;
  #timer?: NodeJS.Timeout;
  #watcher?: FSWatcher;
  #inFlight = 0;
  readonly #root: string;
  readonly #options: ApplicationOptions;

  private constructor(root: string, options: ApplicationOptions) {
    this.#root = root;
    this.#options = { ...options, sessions: new Map() };
  }

  /** A project that is broken from the start is served as its diagnostic too, until it is mended. */
  static async open(loaded: LoadedProject, options: ApplicationOptions): Promise<Reloader> {
    const reloader = new Reloader(loaded.project.root, options);
    const watching = reloader.#watch(loaded.project);
    await (reloader.#work = reloader.#start(() => Promise.resolve(loaded)));
    reloader.#work = undefined;
    await Promise.all([watching, warmUpCompilers(loaded.classPath.program)]);
    return reloader;
  }

  readonly listener: RequestListener = (request, response) => {
    if (this.#work) return void this.#work.then(() => this.listener(request, response));
    if (!this.deployment) {
      response.writeHead(500, { 'content-type': 'text/html;charset=utf-8' });
      return void response.end(startFailurePage(isLocal(request) ? this.#failure : []));
    }
    this.#inFlight++;
    response.once('close', () => this.#inFlight--);
    this.deployment.listener(request, response);
  };

  async #watch({ root, webRoots, sourceFolders, resourceFolders }: Project): Promise<void> {
    const folders = [
      ...webRoots.map((webRoot) => join(webRoot, 'WEB-INF')),
      ...sourceFolders,
      ...resourceFolders.map(({ folder }) => folder),
    ];
    const ignored = (path: string): boolean =>
      relative(root, path)
        .split(sep)
        .some((name) => name !== '..' && !isOwnFolder(name));
    this.#watcher = watch([...folders, ...BUILD_FILES.map((name) => join(root, name))], {
      ignoreInitial: true,
      ignored,
    })
      .on('error', (error) => say(`cannot watch for changes: ${String(error)}`))
      .on('all', (_event, path) => {
        if (!CONFIGURATION.test(path) && this.deployment) return;
        this.#changed = path;
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.#reloadSoon(), QUIET_MS);
      });
    await once(this.#watcher, 'ready');
  }

  #reloadSoon(): void {
    if (this.#work) return void this.#work.then(() => this.#reloadSoon());
    const changed = this.#changed;
    if (changed === undefined) return;
    this.#changed = undefined;
    this.#work = this.#reload(changed).finally(() => (this.#work = undefined));
  }

  async #reload(changed: string): Promise<void> {
    const began = performance.now();
    while (this.#inFlight > 0 && performance.now() - began < DRAIN_MS)
      await new Promise((resolve) => setTimeout(resolve, 5));
    await this.deployment?.stop({ keepSessions: true });
    this.deployment = undefined;
    forgetWarnings();
    await this.#start(() => compileProject(this.#root, this.#options.stateFolder));
    if (this.deployment) say(`reloaded for ${shortPath(changed)} in ${Math.round(performance.now() - began)} ms`);
  }

  async #start(compile: () => Promise<LoadedProject>): Promise<void> {
    try {
      this.deployment = await openApplication(await compile(), this.#options);
    } catch (error) {
      this.#failure = findingsOf(error);
      say([...this.#failure.map((finding) => render(finding, 'error')), 'waiting for the next save'].join('\n\n'));
    }
  }

  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    this.#changed = undefined;
    await this.#watcher?.close();
    await this.#work;
    await this.deployment?.stop();
  }
}
