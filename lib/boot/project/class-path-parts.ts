import { isUtf8 } from 'node:buffer';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import type { ClassPathParts } from '../../compiler/loader/app-class-path';
import type { ClassSource } from '../../compiler/loader/compile';
import { canonicalCharset, encode } from '../../source/charsets';
import { isFolder, isOwnFolder, listFiles } from '../../source/files';
import { shortPath } from '../../source/render';
import { SourceFile, unicodeMark } from '../../source/source-file';
import { sourcesNeeded } from '../problems';
import type { Project } from './project';

const CLASS_SOURCE = /(?<!\.d|\.min|-info)\.(java|[cm]?[jt]s)$/;
const BROWSER_SCRIPT = /^(static|public|assets|templates|js|webjars|META-INF)\/.*\.[cm]?js$/;
const MAC_METADATA = /(^|\/)\._/;

const isClassSource = (name: string): boolean => CLASS_SOURCE.test(name) && !BROWSER_SCRIPT.test(name);

/** A project's class sources and resources. Resources that Maven would filter are copied into `stateFolder`. */
export function classPathParts(project: Project, stateFolder: string): ClassPathParts {
  const sources = new Map<string, string>();
  const resources = new Map<string, string>();
  const filesOf = (folder: string): string[] =>
    listFiles(folder, (name, path) => isOwnFolder(name) && !project.webRoots.includes(join(folder, path))).filter(
      (name) => !MAC_METADATA.test(name),
    );
  const add = (folder: string, name: string): void => {
    const file = join(folder, name);
    if (isClassSource(name)) sources.set(file, name);
    if (!/\.(java|class|[cm]?ts)$/.test(name) && !resources.has(name)) resources.set(name, file);
  };

  for (const { folder, prefix = '', filter } of project.resourceFolders) {
    for (const name of filesOf(folder).filter((each) => !/\.(java|class)$/.test(each))) {
      const [file, target] = [join(folder, name), posix.join(prefix, name)];
      const filtered =
        filter && filteredCopy(file, (read) => filter(name, read), join(stateFolder, 'cache', 'filtered', target));
      if (filtered || !resources.has(target)) resources.set(target, filtered ?? file);
    }
  }
  for (const folder of project.sourceFolders) {
    // As on a class path, a module's class hides the one of the same name in a module that it depends on.
    const hidden = new Set(folder.startsWith(project.root + sep) ? [] : sources.values());
    for (const name of filesOf(folder)) if (!hidden.has(name)) add(folder, name);
  }

  const hasSourcesElsewhere = sources.size > 0;
  const taken = new Set([...sources.values()].map(moduleOf));
  const classFolders = project.webRoots.map((webRoot) => join(webRoot, 'WEB-INF', 'classes')).filter(isFolder);
  for (const folder of classFolders) {
    const names = filesOf(folder);
    const isBuildOutput = names.some((name) => name.endsWith('.class'));
    const isStale = (name: string): boolean =>
      hasSourcesElsewhere && (taken.has(moduleOf(name)) || (isBuildOutput && !/\.[cm]?[jt]s$/.test(name)));
    for (const name of names) if (!isStale(name)) add(folder, name);
    if (isBuildOutput && sources.size === 0) {
      throw sourcesNeeded(`${shortPath(folder)} holds only compiled classes, which need a JVM`, {
        help: 'run the project that they were built from, or put the .java files beside them',
      });
    }
  }

  return {
    roots: [
      ...new Set([...project.resourceFolders.map(({ folder }) => folder), ...project.sourceFolders, ...classFolders]),
    ],
    sources: [...sources].map(([file, name]): ClassSource => ({
      module: moduleOf(name),
      source: readSource(file, project),
    })),
    resources,
  };
}

const moduleOf = (name: string): string => name.replace(CLASS_SOURCE, '');

/** The pom's encoding settles what is not UTF-8; it is too often wrong to overrule bytes that are. */
function readSource(file: string, { sourceEncoding }: Project): SourceFile {
  const bytes = readFileSync(file);
  const declared = sourceEncoding && !isUtf8(bytes) ? canonicalCharset(sourceEncoding) : undefined;
  return SourceFile.decode(file, bytes, declared === 'UTF-8' ? undefined : declared);
}

/** Bytes pass through as they are, so the copy keeps the file's encoding. */
function filteredCopy(
  file: string,
  filter: (read: () => string) => string | undefined,
  copy: string,
): string | undefined {
  let charset = 'UTF-8';
  const text = filter(() => {
    const bytes = readFileSync(file);
    if (!isUtf8(bytes) && !unicodeMark(bytes)) charset = 'ISO-8859-1';
    return SourceFile.decode(file, bytes, charset).text;
  });
  if (text === undefined) return undefined;
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, encode(text, charset));
  return copy;
}
