import { join, posix } from 'node:path';
import { FileNotFoundException } from '../../jdk/io/exceptions';
import { JavaFile } from '../../jdk/io/file';
import type { Throwable } from '../../jdk/lang/throwable';
import type { JavaURL } from '../../jdk/net/url';
import { Charset } from '../../jdk/nio/charset';
import { Properties } from '../../jdk/util/properties';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { classPath } from '../../reflect/class-path';
import { type Diagnostic, explain } from '../../source/diagnostic';
import { listFiles } from '../../source/files';
import type { Position } from '../../source/position';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { nearest } from '../../source/suggest';
import { parseXml } from '../../source/xml';
import { configNotFound } from '../problems';
import { ClassPathResource, FileSystemResource, type SpringResource, UrlResource } from './resource';

/** @java org.springframework.core.io.ResourceLoader @interface */
export abstract class ResourceLoader {
  static readonly CLASSPATH_URL_PREFIX = 'classpath:';

  abstract getResource(location: string): SpringResource;
}

/** @java org.springframework.core.io.support.ResourcePatternResolver @interface */
export abstract class ResourcePatternResolver extends ResourceLoader {
  static readonly CLASSPATH_ALL_URL_PREFIX = 'classpath*:';

  abstract getResources(pattern: string): SpringResource[];
}

/** The resource of a location that says where it is. A bare path means something else to each context. */
export function prefixedResource(location: string): SpringResource | undefined {
  const [, prefix, rest] = /^(classpath\*?|file|https?|ftp|jar):(.*)$/s.exec(location) ?? [];
  if (!prefix) return undefined;
  return prefix.startsWith('classpath') ? new ClassPathResource(rest) : new UrlResource(location);
}

/** @java org.springframework.core.io.DefaultResourceLoader */
export class DefaultResourceLoader extends ResourceLoader {
  getResource(location: string): SpringResource {
    return prefixedResource(location) ?? new ClassPathResource(location);
  }
}

/** @java org.springframework.core.io.support.PathMatchingResourcePatternResolver */
export class PathMatchingResourcePatternResolver extends ResourcePatternResolver {
  readonly #loader: ResourceLoader;

  constructor(loader?: ResourceLoader) {
    super();
    this.#loader = loader ?? new DefaultResourceLoader();
  }

  getResource(location: string): SpringResource {
    return this.#loader.getResource(location);
  }

  /** A location without wildcards gives its resource whether or not that exists, unless it is `classpath*:`. */
  getResources(pattern: string): SpringResource[] {
    const everywhere = pattern.startsWith('classpath*:');
    const location = pattern.replace(/^classpath\*:/, 'classpath:');
    const wildcard = location.search(/[*?]/);
    if (wildcard < 0) return [this.getResource(location)].filter((resource) => !everywhere || resource.exists());

    const split = Math.max(location.lastIndexOf('/', wildcard), location.lastIndexOf(':', wildcard)) + 1;
    const folder = this.getResource(location.slice(0, split));
    const wanted = new PathPattern(location.slice(split));
    return pathsUnder(folder)
      .filter((path) => wanted.matches(path))
      .map((path) => this.getResource(location.slice(0, split) + path));
  }
}

function pathsUnder(folder: SpringResource): string[] {
  if (!(folder instanceof ClassPathResource)) return folder.file === undefined ? [] : listFiles(folder.file);
  const prefix = folder.getPath();
  const names = [...(classPath()?.resources.keys() ?? [])];
  return names
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length))
    .sort();
}

/** The entries of a properties file, which Java reads as ISO-8859-1 unless told otherwise. */
export function readProperties(resource: SpringResource, encoding?: string | null): Map<string, string> {
  const [name, content] = [resource.file ?? resource.getDescription(), resource.read()];
  if (!name.endsWith('.xml'))
    return parseProperties(SourceFile.decode(name, content, Charset.forName(encoding || 'ISO-8859-1').name()));
  const entries = parseXml(SourceFile.decode(name, content)).childrenNamed('entry');
  return new Map(entries.map((entry) => [entry.requiredAttribute('key'), entry.text]));
}

export function toProperties(
  entries: Iterable<readonly [unknown, unknown]>,
  properties = new Properties(),
): Properties {
  for (const [key, value] of entries) properties.put(key, value);
  return properties;
}

/** @java org.springframework.core.io.support.PropertiesLoaderUtils */
export abstract class PropertiesLoaderUtils {
  static loadProperties(resource: SpringResource): Properties {
    return toProperties(readProperties(resource));
  }

  static fillProperties(properties: Properties, resource: SpringResource): void {
    toProperties(readProperties(resource), properties);
  }

  static loadAllProperties(name: string): Properties {
    const resource = new ClassPathResource(name);
    return toProperties(resource.exists() ? readProperties(resource) : []);
  }
}

/** @java org.springframework.util.ResourceUtils */
export abstract class ResourceUtils {
  static readonly CLASSPATH_URL_PREFIX = 'classpath:';
  static readonly FILE_URL_PREFIX = 'file:';

  static getFile(location: string): JavaFile {
    return prefixedResource(location)?.getFile() ?? new JavaFile(location);
  }

  static getURL(location: string): JavaURL {
    return (prefixedResource(location) ?? new FileSystemResource(location)).getURL();
  }
}

/** Says who wanted a file, where it was looked for, and which files of its kind there are. */
export function notFound(
  resource: SpringResource,
  wantedBy: string,
  at: Position | undefined,
  webRoot?: string,
): Diagnostic {
  const name = resource.getFilename() ?? '';
  const isOfKind = (path: string): boolean =>
    path.endsWith(posix.extname(name) || '.xml') && !/(^|\/)(web|pom)\.xml$/.test(path);
  const onClassPath = [...(classPath()?.resources.keys() ?? [])].map((path) => `classpath:${path}`);
  const inWebRoot = webRoot ? listFiles(join(webRoot, 'WEB-INF')).map((path) => `/WEB-INF/${path}`) : [];
  const existing = [...onClassPath, ...inWebRoot].filter(isOfKind);
  const nameOf = (location: string): string => location.replace(/.*[:/]/, '');
  const meant = existing.some((each) => nameOf(each) === name) ? name : nearest(name, existing.map(nameOf));
  const tried =
    resource instanceof ClassPathResource
      ? (classPath()?.roots ?? []).map((root) => join(root, resource.getPath()))
      : [resource.file];
  return configNotFound(`${resource.getDescription()} does not exist`, {
    at,
    notes: [
      `wanted by ${wantedBy}`,
      `tried ${tried.join(', ')}`,
      ...(existing.length > 0 ? [`there are ${existing.slice(0, 12).join(', ')}`] : []),
    ],
    help: meant
      ? `did you mean "${existing.find((each) => nameOf(each) === meant)}"?`
      : 'create the file, or name one that exists',
  });
}

/** The exception that Spring gives for a file of its configuration that is not there. */
export function missingFile(Failure: new (message: string, cause: Throwable) => Error, diagnostic: Diagnostic): Error {
  return explain(
    new Failure('Could not load the configuration', new FileNotFoundException(diagnostic.message)),
    diagnostic,
  );
}
