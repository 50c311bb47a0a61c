import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, isFolder, isOwnFolder, listFiles } from '../../source/files';
import { unsupported } from '../../source/problems';
import { SourceFile } from '../../source/source-file';
import { noProject, sourcesNeeded } from '../problems';

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
const USUAL_WEB_ROOTS = ['src/main/webapp', 'web', 'WebContent', 'WebRoot', 'webapp'];
const OUTPUT_FOLDERS = /^(target|out|build|bin|classes|dist)$/;
const INITIALIZER = /(extends|implements)[\s\w.,]*(ServletInitializer|WebApplicationInitializer)\b/;
const DEEPEST_MODULE = 6;
const DEEPEST_WEB_ROOT = 3;

/** Not a tool's folder, and not what a build wrote. */
export const isSourceFolder = (name: string): boolean => isOwnFolder(name) && !OUTPUT_FOLDERS.test(name);

export function subfolders(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const names = entries.filter((entry) => entry.isDirectory() && isSourceFolder(entry.name)).map(({ name }) => name);
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

export const hasBuildFile = (folder: string): boolean => BUILD_FILES.some((name) => isFile(join(folder, name)));
export const isWebapp = (folder: string): boolean => isFolder(join(folder, 'WEB-INF'));
export const isProject = (folder: string): boolean => hasBuildFile(folder) || isFolder(join(folder, 'src'));
const hasIndexPage = (folder: string): boolean =>
  ['jsp', 'eta', 'html'].some((extension) => isFile(join(folder, `index.${extension}`)));

/** A module's web roots by their usual names or else by their `WEB-INF`, the one with a `web.xml` first. */
export function webRootsOf(module: string): string[] {
  const search = (folder: string, depth: number): string[] =>
    subfolders(folder)
      .filter((child) => !isProject(child) || (isWebapp(child) && !hasBuildFile(child)))
      .flatMap((child) => (isWebapp(child) ? child : depth < DEEPEST_WEB_ROOT ? search(child, depth + 1) : []));
  const usual = USUAL_WEB_ROOTS.map((name) => join(module, name)).filter(
    (folder, index) =>
      isWebapp(folder) || (index === 0 ? isFolder(folder) : hasIndexPage(folder) && !hasBuildFile(folder)),
  );
  const found = usual.length > 0 ? usual : isWebapp(module) ? [module] : search(module, 1);
  return found.length > 1 ? found.sort((a, b) => weight(b) - weight(a)) : found;
}

/** An IDE's empty `web.xml` often stands beside the real one. */
function weight(webRoot: string): number {
  const descriptor = join(webRoot, 'WEB-INF', 'web.xml');
  return isFile(descriptor) ? 1 + Number(readFileSync(descriptor, 'latin1').includes('servlet-mapping>')) : 0;
}

function hasInitializer(module: string): boolean {
  const sources = join(module, 'src');
  return listFiles(sources, (name, path) => isOwnFolder(name) && path !== 'test').some(
    (file) => /\.(java|ts)$/.test(file) && INITIALIZER.test(readFileSync(join(sources, file), 'latin1')),
  );
}

function modulesIn(folder: string, depth: number): string[] {
  if (isWebapp(folder)) return [folder];
  const nested = (): string[] =>
    depth < DEEPEST_MODULE ? subfolders(folder).flatMap((child) => modulesIn(child, depth + 1)) : [];
  if (!isProject(folder)) return nested();
  const webRoots = webRootsOf(folder);
  if (webRoots.some((webRoot) => isFile(join(webRoot, 'WEB-INF', 'web.xml'))) || hasInitializer(folder))
    return [folder];
  const others = nested().filter((module) => !webRoots.includes(module));
  return others.length === 0 && webRoots.length > 0 ? [folder] : others;
}

/** The module that a web root belongs to, for a user who names `src/main/webapp` itself. */
function moduleAround(webRoot: string): string | undefined {
  const depthOf = (name: string): number => name.split('/').length;
  return USUAL_WEB_ROOTS.map((name) => [name, resolve(webRoot, '../'.repeat(depthOf(name)))])
    .filter(([name, module]) => join(module, name) === webRoot && isFolder(join(module, 'src')))
    .map(([, module]) => module)
    .find((module) => listFiles(join(module, 'src')).some((file) => file.endsWith('.java')));
}

/** The web modules at or below a path. There is at least one. It reads no XML, so it needs no cache. */
export function findModules(path: string): string[] {
  const given = resolve(path);
  const folder = BUILD_FILES.some((name) => given === join(dirname(given), name)) ? dirname(given) : given;
  const needsSources = (archive: string): Error =>
    sourcesNeeded(`${archive} holds compiled classes, which need a JVM`, {
      help: 'run the project that it was built from: the folder with pom.xml or src',
    });
  if (/\.[wj]ar$/i.test(folder) && isFile(folder)) throw needsSources(path);
  if (!isFolder(folder)) {
    throw noProject(`${path} is not a folder`, { help: "give the project's folder, with quotes if it has spaces" });
  }
  if (isWebapp(folder)) return [moduleAround(folder) ?? folder];
  const modules = modulesIn(folder, 0);
  if (modules.length > 0) return modules;
  if (hasIndexPage(folder)) return [folder];
  const archive = readdirSync(folder).find((name) => /\.(war|class)$/i.test(name));
  if (archive) throw needsSources(archive.endsWith('.class') ? path : archive);
  const boot = springBootIn(folder);
  if (boot) throw boot;
  throw noProject(`there is no web project in ${folder}`, {
    notes: [
      'beanery looks for a folder with WEB-INF, such as src/main/webapp, web or WebContent, or for an initializer class',
    ],
    help: 'name the project\'s folder, or make a new one with "beanery init DIR"',
  });
}

function springBootIn(folder: string): Error | undefined {
  const files = BUILD_FILES.map((name) => join(folder, name)).filter(isFile);
  const build = files.map((file) => SourceFile.read(file)).find(({ text }) => text.includes('spring-boot'));
  return (
    build &&
    unsupported('this is a Spring Boot project, and beanery runs classic Spring MVC', {
      at: build.at(build.text.indexOf('spring-boot'), 'spring-boot'.length),
      help: 'run it on a JVM, or give it a web.xml or an initializer class in place of Boot',
    })
  );
}
