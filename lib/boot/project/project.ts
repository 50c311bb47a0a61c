import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { isFolder, isOwnFolder, listFiles } from '../../source/files';
import { showPathsFrom } from '../../source/render';
import type { BuildFile, Dependency, ResourceFolder, ServerSettings } from './build-file';
import { hasBuildFile, isProject, isSourceFolder, subfolders, webRootsOf } from './find';
import { readMaven } from './maven';
import { readGradle, readIde, readPackage } from './other-builds';

const USUAL_RESOURCE_FOLDERS = ['src/main/resources', 'src/resources', 'resources', 'resource', 'config', 'conf'];
/** In `src/main`, a folder that only the author's IDE knew as a resource folder. */
const RESOURCE_FOLDER = /^(res|conf)/i;

/** Where the parts of one web module are. Every folder exists. */
export interface Project extends ServerSettings {
  readonly root: string;
  /** A file is looked for in each in turn. There may be none. */
  readonly webRoots: readonly string[];
  /** Classes and the resources beside them, its sibling modules' too. */
  readonly sourceFolders: readonly string[];
  readonly resourceFolders: readonly ResourceFolder[];
  readonly sourceEncoding?: string;
  readonly dependencies: readonly Dependency[];
}

/** Reads what the build files of one of `findModules`' folders say, and fills in the rest by convention. */
export function describeProject(root: string): Project {
  showPathsFrom(root);
  const builds = buildFilesOf(root);
  const found = existing([...builds.flatMap(({ webRoots = [] }) => webRoots), ...webRootsOf(root)]);
  const webRoots = found.length > 0 || isProject(root) ? found : [root];

  const modules = new Map([[root, builds]]);
  for (const [, each] of modules) {
    for (const sibling of existing(each.flatMap(({ siblings = [] }) => siblings))) {
      if (!modules.has(sibling)) modules.set(sibling, buildFilesOf(sibling));
    }
  }
  const all = [...modules.values()].flat();
  // In a plain webapp every folder but WEB-INF is for the browser.
  const layouts = webRoots.includes(root) && !isProject(root) ? [] : [...modules];
  const setting = <K extends keyof ServerSettings>(name: K, among = builds): ServerSettings[K] =>
    among.map(({ settings }) => settings?.[name]).find((value) => value !== undefined);
  const jars = jarsIn([...webRoots.map((each) => join(each, 'WEB-INF')), root]);
  const dependencies = [...all.flatMap((build) => build.dependencies ?? []), ...jars];
  const versionOf = (artifact: RegExp): string | undefined =>
    dependencies.find((each) => artifact.test(each.artifact))?.version;
  return {
    root,
    webRoots,
    sourceFolders: layouts.flatMap(([module, files]) => sourceFoldersOf(module, files, webRoots)),
    resourceFolders: layouts
      .flatMap(([module, files]) => [
        ...files.flatMap(({ resourceFolders = [] }) => resourceFolders),
        ...USUAL_RESOURCE_FOLDERS.map((name) => ({ folder: join(module, name) })),
        ...subfolders(join(module, 'src/main'))
          .filter((folder) => RESOURCE_FOLDER.test(basename(folder)))
          .map((folder) => ({ folder })),
      ])
      .filter(({ folder }) => isFolder(folder) && folder !== root),
    sourceEncoding: builds.find(({ sourceEncoding }) => sourceEncoding)?.sourceEncoding,
    dependencies,
    port: setting('port'),
    contextPath: setting('contextPath'),
    uriEncoding: setting('uriEncoding'),
    springVersion:
      setting('springVersion', all) ??
      versionOf(/^(spring-webmvc|org\.springframework\.web\.servlet)$/) ??
      (hasBuildFile(root) || layouts.length === 0 ? undefined : versionOfSchemas(root)),
    mysqlDriverVersion: setting('mysqlDriverVersion') ?? versionOf(/^mysql-connector-j(ava)?$/),
  };
}

const existing = (folders: readonly string[]): string[] => [...new Set(folders)].filter(isFolder);

function buildFilesOf(folder: string): BuildFile[] {
  return [readPackage, readMaven, readGradle, readIde].flatMap((read) => read(folder) ?? []);
}

function sourceFoldersOf(module: string, builds: readonly BuildFile[], webRoots: readonly string[]): string[] {
  const named = existing([...builds.flatMap(({ sourceFolders = [] }) => sourceFolders), join(module, 'src/main/java')]);
  const innermost = named.filter((folder) => !named.some((other) => other.startsWith(folder + sep)));
  const classFolders = innermost.filter((folder) => !/resources?$/.test(folder));
  if (classFolders.some((folder) => listFiles(folder).some((file) => /\.(java|ts)$/.test(file)))) return innermost;

  // Java that lies anywhere else shows its source folder by its package.
  const enter = (name: string, path: string): boolean => {
    if (path.startsWith('src/') ? !isOwnFolder(name) : !isSourceFolder(name)) return false;
    return (
      !/^(src\/)?tests?$/.test(path) &&
      !webRoots.includes(join(module, path)) &&
      name !== 'WEB-INF' &&
      !isProject(join(module, path))
    );
  };
  const roots = listFiles(module, enter)
    .filter((file) => file.endsWith('.java'))
    .map((file) => {
      const [, name = ''] = /^\s*package\s+([\w.]+)/m.exec(readFileSync(join(module, file), 'latin1')) ?? [];
      const folder = dirname(join(module, file));
      return name && folder.endsWith(sep + join(...name.split('.')))
        ? resolve(folder, '../'.repeat(name.split('.').length))
        : folder;
    });
  const plainSrc = isFolder(join(module, 'src/main')) ? [] : [join(module, 'src')];
  return existing([...innermost, ...roots, ...plainSrc]);
}

/** The jars in `lib` folders, which are all that a project without a build file says of its libraries. */
function jarsIn(folders: readonly string[]): Dependency[] {
  return folders.flatMap((folder) =>
    listFiles(join(folder, 'lib')).flatMap((path) => {
      const [, artifact, version] = /([^/]+?)(?:-(\d[\w.]*)[^/]*)?\.jar$/.exec(path) ?? [];
      return artifact ? { group: '', artifact, version } : [];
    }),
  );
}

/** All that an IDE project without its jars says of Spring: the IDE wrote its version into the schemas' names. */
function versionOfSchemas(root: string): string | undefined {
  const files = listFiles(root, isSourceFolder).filter((file) => file.endsWith('.xml'));
  const named = files.flatMap(
    (file) =>
      readFileSync(join(root, file), 'latin1').match(/(?<=spring-(mvc|context|beans)-)[34]\.\d(?=\.xsd)/g) ?? [],
  );
  // Tutorials copy older schema names, so this shows only the era.
  return named.length > 0 ? '4.3' : undefined;
}
