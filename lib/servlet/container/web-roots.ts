import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../../source/files';
import { normalise } from '../http/path';

export interface WebFile {
  readonly file: string;
  readonly stats: Stats;
}

const MOST_REMEMBERED = 10_000;
const TOOLING = /^\/(\.(?!well-known\/)|(package(-lock)?\.json|tsconfig\.json|README\.md|pom\.xml|[^/]*\.sql)$)/i;

/** The folders that an app's files are served from. The first that has a path wins. */
export class WebRoots {
  readonly folders: readonly string[];
  /** Files whose path is known to hold no link, so that asking again costs one `stat`. */
  readonly #checked = new Map<string, WebFile>();

  constructor(folders: readonly string[]) {
    this.folders = folders.map((folder) => (isFolder(folder) ? realpathSync.native(folder) : folder));
  }

  /**
   * A file or folder by its path in the context. The path must be its real one: that keeps out links, and the other
   * spellings that Windows and macOS would accept (`a.JSP`, `WEB-INF.`, `WEB-IN~1`).
   */
  find(path: string): WebFile | undefined {
    try {
      const known = this.#checked.get(path);
      const stats = known && statSync(known.file, { throwIfNoEntry: false });
      if (stats && stats.ino === known.stats.ino && stats.ctimeMs === known.stats.ctimeMs)
        return { file: known.file, stats };
      return this.#look(path);
    } catch {
      return undefined;
    }
  }

  #look(path: string): WebFile | undefined {
    const clean = /[\\\0]/.test(path) ? undefined : normalise(`/${path}`);
    if (clean === undefined) return undefined;
    for (const folder of this.folders) {
      const file = join(folder, clean.replace(/\/$/, ''));
      const stats = statSync(file, { throwIfNoEntry: false });
      if (!stats || !(stats.isDirectory() || (stats.isFile() && !clean.endsWith('/')))) continue;
      if (realpathSync.native(file).normalize() !== file.normalize()) continue;
      if (this.#checked.size >= MOST_REMEMBERED) this.#checked.clear();
      this.#checked.set(path, { file, stats });
      return { file, stats };
    }
    return undefined;
  }

  /** Where a web root is also the project's folder, the files beside the app are not part of it. */
  isTooling(path: string): boolean {
    if (!TOOLING.test(path)) return false;
    return Boolean(this.find('/.beanery') ?? (this.find('/package.json') && this.find('/tsconfig.json')));
  }

  findFile(path: string): WebFile | undefined {
    const found = this.find(path);
    return found?.stats.isFile() ? found : undefined;
  }

  /** Where a path is or would be on disk. */
  realPath(path: string): string | undefined {
    const clean = normalise(`/${path.replaceAll('\\', '/')}`);
    if (clean === undefined || this.folders.length === 0) return undefined;
    return join(this.folders.find((folder) => this.find(clean)?.file.startsWith(folder)) ?? this.folders[0], clean);
  }

  /** What a folder holds, as paths in the context. A folder's ends in a slash. */
  list(path: string): string[] | undefined {
    const prefix = normalise(`/${path}/`);
    if (prefix === undefined || !this.find(prefix)) return undefined;
    return this.folders
      .map((folder) => join(folder, prefix))
      .filter(isFolder)
      .flatMap((folder) => readdirSync(folder, { withFileTypes: true }))
      .map((entry) => prefix + entry.name + (entry.isDirectory() ? '/' : ''));
  }
}

/** What a client may never ask for by URL. */
export const isHidden = (path: string): boolean => /^\/(web-inf|meta-inf)(\/|$)/i.test(path);

/** What is never sent as it is, even after a forward: the source of a page, and our tools' folders. */
export const isNeverServed = (path: string): boolean =>
  /\.(jspx?|jspf|tagx?|eta)$|^\/node_modules(\/|$)|\/\.(beanery|git)(\/|$)/i.test(path);
