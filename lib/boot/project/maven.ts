import { dirname, join, resolve } from 'node:path';
import { SimpleDateFormat } from '../../jdk/text/date-format';
import { JavaDate } from '../../jdk/time/date';
import { TimeZone } from '../../jdk/time/time-zone';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { isFile, isFolder } from '../../source/files';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { readXml, type XmlElement } from '../../source/xml';
import { badSettings } from '../problems';
import type { BuildFile, ResourceFolder, ServerSettings } from './build-file';
import { subfolders } from './find';

const DEEPEST_PARENT = 10;
const SPRING_ARTIFACTS = ['spring-webmvc', 'spring-framework-bom', 'spring-web', 'spring-context', 'spring-core'];
const SERVER_PLUGIN = /^(tomcat\d*-maven-plugin|jetty(-ee\d+)?-maven-plugin|maven-jetty-plugin)$/;
const TEXT_RESOURCE = /\.(properties|xml|txt|ya?ml|json|sql|html?|conf|ini)$/;

/** The elements at a path such as `build/plugins/plugin`. */
function select(elements: readonly XmlElement[], path: string): XmlElement[] {
  return path.split('/').reduce((found, name) => found.flatMap((each) => each.childrenNamed(name)), [...elements]);
}

/** A pom with its parents and their default profiles. Whatever is nearest comes first. */
class Pom {
  readonly lineage: XmlElement[] = [];
  readonly #sections: XmlElement[];
  readonly #properties = new Map<string, string>();

  constructor(readonly folder: string) {
    for (let pom: XmlElement | undefined = readXml(join(folder, 'pom.xml')); pom; pom = parentOf(pom)) {
      if (this.lineage.push(pom) > DEEPEST_PARENT) break;
    }
    const isDefault = (profile: XmlElement): boolean =>
      profile.child('activation')?.childText('activeByDefault') === 'true';
    this.#sections = this.lineage.flatMap((pom) => [...select([pom], 'profiles/profile').filter(isDefault), pom]);
    for (const property of this.all('properties')
      .flatMap(({ children }) => children)
      .reverse()) {
      this.#properties.set(property.name, property.text.trim());
    }
    for (const name of ['basedir', 'project.basedir']) this.#properties.set(name, folder);
  }

  all(path: string): XmlElement[] {
    return select(this.#sections, path);
  }

  property(name: string): string | undefined {
    if (name === 'maven.build.timestamp') return buildTime(this.property(`${name}.format`));
    const own = /^(?:project|pom)\.(.+)/.exec(name)?.[1].replaceAll('.', '/');
    return this.#properties.get(name) ?? (own && (this.all(own)[0] ?? this.all(`parent/${own}`)[0])?.text.trim());
  }

  /** A reference that nothing defines stays as written, for Spring to fill in. */
  interpolate(text: string, extra?: ReadonlyMap<string, string>, depth = 0): string {
    return text.replace(/\$\{([^{}]+)\}/g, (whole, name: string) => {
      const value = this.property(name) ?? extra?.get(name);
      return value === undefined || depth > DEEPEST_PARENT ? whole : this.interpolate(value, extra, depth + 1);
    });
  }

  texts(path: string, from: readonly XmlElement[] = this.#sections): string[] {
    return select(from, path).map(({ text }) => this.interpolate(text.trim()));
  }

  paths(path: string, from?: readonly XmlElement[]): string[] {
    return this.texts(path, from).map((text) => resolve(this.folder, text.replaceAll('\\', '/')));
  }

  configurationOf(plugin: RegExp): XmlElement[] {
    const plugins = [...this.all('build/plugins/plugin'), ...this.all('build/pluginManagement/plugins/plugin')];
    return select(
      plugins.filter((each) => plugin.test(each.childText('artifactId') ?? '')),
      'configuration',
    );
  }
}

function buildTime(pattern = "yyyy-MM-dd'T'HH:mm:ss'Z'"): string {
  const format = new SimpleDateFormat(pattern);
  format.setTimeZone(TimeZone.getTimeZone('UTC'));
  return format.format(new JavaDate());
}

function parentOf(pom: XmlElement): XmlElement | undefined {
  const parent = pom.child('parent');
  if (!parent) return undefined;
  const named = resolve(dirname(pom.source.path), parent.childText('relativePath') || '..');
  // A parent that is installed rather than found by path is usually a neighbour.
  const candidates = function* (): Generator<string> {
    yield isFolder(named) ? join(named, 'pom.xml') : named;
    for (const folder of subfolders(dirname(dirname(pom.source.path)))) yield join(folder, 'pom.xml');
  };
  for (const file of candidates()) {
    const found = file === pom.source.path ? undefined : readOthersPom(file);
    if (found?.childText('artifactId') === parent.childText('artifactId')) return found;
  }
  return undefined;
}

/** Another module's broken pom is no reason not to run this one. */
function readOthersPom(file: string): XmlElement | undefined {
  try {
    return isFile(file) ? readXml(file) : undefined;
  } catch {
    return undefined;
  }
}

export function readMaven(folder: string): BuildFile | undefined {
  if (!isFile(join(folder, 'pom.xml'))) return undefined;
  const pom = new Pom(folder);
  const used = pom.all('dependencies/dependency').filter((each) => each.childText('scope') !== 'test');
  const dependencies = used.map((each) => ({
    group: pom.texts('groupId', [each])[0] ?? '',
    artifact: pom.texts('artifactId', [each])[0] ?? '',
    version: versionOf(pom, each.childText('artifactId')),
    at: (each.child('artifactId') ?? each).at,
  }));
  const ownGroup = pom.property('project.groupId')?.split('.', 2).join('.') ?? '';
  const wanted = dependencies.filter(
    ({ group }) => group.startsWith(ownGroup) && !/^org\.(springf|apache)/.test(group),
  );
  const modules = wanted.length > 0 ? modulesAround(pom) : new Map<string, string>();
  return {
    settings: settingsOf(pom),
    webRoots: pom.paths('warSourceDirectory', pom.configurationOf(/^maven-war-plugin$/)),
    sourceFolders: pom.paths('build/sourceDirectory').slice(0, 1),
    resourceFolders: resourcesOf(pom),
    sourceEncoding:
      pom.texts('encoding', pom.configurationOf(/^maven-compiler-plugin$/))[0] ??
      pom.property('project.build.sourceEncoding'),
    dependencies,
    siblings: wanted.flatMap(({ artifact }) => modules.get(artifact) ?? []),
  };
}

function versionOf(pom: Pom, artifact: string | undefined): string | undefined {
  const declared = [...pom.all('dependencies/dependency'), ...pom.all('dependencyManagement/dependencies/dependency')];
  return pom.texts(
    'version',
    declared.filter((each) => each.childText('artifactId') === artifact),
  )[0];
}

function settingsOf(pom: Pom): ServerSettings {
  const server = pom.configurationOf(SERVER_PLUGIN);
  const first = (paths: string[], ...properties: string[]): string | undefined =>
    [...paths.flatMap((path) => pom.texts(path, server)), ...properties.map((name) => pom.property(name))].find(
      Boolean,
    );
  const portPaths = ['port', 'httpConnector/port', 'connectors/connector/port'];
  const port = first(portPaths, 'maven.tomcat.port', 'jetty.http.port', 'jetty.port');
  if (port !== undefined && !/^\d{1,5}$/.test(port)) {
    const at = portPaths.flatMap((path) => select(server, path))[0]?.at;
    throw badSettings(`"${port}" is not a port`, { at, help: 'write a number from 1 to 65535' });
  }
  const versions = SPRING_ARTIFACTS.map((name) => versionOf(pom, name));
  return {
    port: port === undefined ? undefined : Number(port),
    contextPath: first(['path', 'contextPath', 'webApp/contextPath', 'webAppConfig/contextPath'], 'maven.tomcat.path'),
    uriEncoding: first(['uriEncoding'], 'maven.tomcat.uriEncoding'),
    springVersion: [...versions, pom.property('spring.version')].find((version) => /^\d/.test(version ?? '')),
  };
}

function resourcesOf(pom: Pom): ResourceFolder[] {
  const fromFiles = new Map(
    pom
      .paths('build/filters/filter')
      .filter(isFile)
      .flatMap((file) => [...parseProperties(SourceFile.read(file))]),
  );
  return select(pom.all('build/resources').slice(0, 1), 'resource').flatMap((resource) => {
    const [folder] = pom.paths('directory', [resource]);
    const [prefix] = pom.texts('targetPath', [resource]).filter((path) => /^\w[\w/-]*$/.test(path));
    const matches = (patterns: string[], name: string): boolean =>
      patterns.some((pattern) => new PathPattern(`/${pattern.replace(/^\//, '')}`).matches(`/${name}`));
    const [includes, excludes] = [pom.texts('includes/include', [resource]), pom.texts('excludes/exclude', [resource])];
    const filter: ResourceFolder['filter'] = (name, read) => {
      if (!TEXT_RESOURCE.test(name) || matches(excludes, name)) return undefined;
      if (includes.length > 0 && !matches(includes, name)) return undefined;
      const text = read();
      const marked = text.replace(/@([\w.-]+)@/g, (whole, key: string) =>
        (pom.property(key) ?? fromFiles.get(key)) === undefined ? whole : `\${${key}}`,
      );
      const filtered = pom.interpolate(marked, fromFiles);
      return filtered === text ? undefined : filtered;
    };
    const isFiltered = pom.texts('filtering', [resource])[0] === 'true';
    return folder ? { folder, prefix, filter: isFiltered ? filter : undefined } : [];
  });
}

/** The folders of the other modules, by artifact: those that the parents list, and the neighbours. */
function modulesAround(pom: Pom): Map<string, string> {
  const modules = new Map<string, string>();
  const seen = new Set([pom.folder]);
  const listed = (parent: XmlElement): string[] =>
    select([parent], 'modules/module').map(({ text }) => resolve(dirname(parent.source.path), text.trim()));
  const visit = (folder: string): void => {
    const module = seen.has(folder) ? undefined : readOthersPom(join(folder, 'pom.xml'));
    seen.add(folder);
    if (!module) return;
    modules.set(module.childText('artifactId') ?? '', folder);
    listed(module).forEach(visit);
  };
  [...subfolders(dirname(pom.folder)), ...pom.lineage.flatMap(listed)].forEach(visit);
  return modules;
}
