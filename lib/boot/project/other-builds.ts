import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, listFiles } from '../../source/files';
import { SourceFile } from '../../source/source-file';
import { didYouMean } from '../../source/suggest';
import { badSettings } from '../problems';
import type { BuildFile, ServerSettings } from './build-file';

const readIfThere = (folder: string, names: readonly string[]): SourceFile[] =>
  names
    .map((name) => join(folder, name))
    .filter(isFile)
    .map((file) => SourceFile.read(file));
const captures = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]);

/** A build script is a program, so this reads only the forms that tutorials write. */
export function readGradle(folder: string): BuildFile | undefined {
  const scripts = ['build.gradle', 'build.gradle.kts'];
  const [script] = readIfThere(folder, scripts);
  if (!script) return undefined;
  const around = [folder, dirname(folder)].flatMap((each) => readIfThere(each, [...scripts, 'gradle.properties']));
  const uncommented = ({ text }: SourceFile): string => text.replace(/^\s*\/\/.*/gm, '');
  const [own, all] = [uncommented(script), around.map(uncommented).join('\n')];
  const written =
    /spring-(?:webmvc|framework-bom)(?::|['"]\s*,\s*version\s*[:=]\s*['"]?|['"]\s*\+\s*)(?:\$\{?)?([\w.]+)/.exec(
      all,
    )?.[1];
  const variable = written?.replace(/.*\./, '');
  const port = /httpPort\s*=?\s*(\d+)/.exec(own)?.[1];
  return {
    settings: {
      springVersion: /^\d/.test(written ?? '')
        ? written
        : variable && new RegExp(`\\b${variable}\\s*[=:]\\s*['"]?(\\d[\\w.]+)`).exec(all)?.[1],
      port: port ? Number(port) : undefined,
      contextPath: /contextPath\s*=?\s*['"]([^'"$]*)['"]/.exec(own)?.[1],
    },
    webRoots: captures(own, /webAppDir(?:Name|ectory)\W+(?:file\W+)?([\w/.-]+)/g).map((path) => resolve(folder, path)),
    dependencies: Array.from(
      script.text.matchAll(/^\s*(?!test|\/\/)\w+\W+([\w.-]+):([\w.-]+)(?=:(\d[\w.]*)|)/gm),
      (match) => ({
        group: match[1],
        artifact: match[2],
        version: match[3],
        at: script.at(match.index + match[0].length - match[2].length, match[2].length),
      }),
    ),
    siblings: captures(own, /project\(\s*['"]:?([\w:.-]+)['"]/g).map((path) =>
      join(dirname(folder), ...path.split(':')),
    ),
  };
}

/** The source folders that Eclipse's `.classpath` or IDEA's `.iml` marks. */
export function readIde(folder: string): BuildFile | undefined {
  const names = readdirSync(folder).filter((name) => name === '.classpath' || name.endsWith('.iml'));
  const files = readIfThere(folder, names);
  const tags = files.flatMap(({ text }) => text.match(/<(classpathentry|sourceFolder)\b[^>]*>/g) ?? []);
  const paths = tags
    .filter((tag) => /kind="src"|^<sourceFolder/.test(tag) && !/isTestSource="true"|test-resource|generated/.test(tag))
    .flatMap((tag) => captures(tag, /(?:\bpath="|\$MODULE_DIR\$\/)([^"/][^"]*)"/g))
    .filter((path) => !/(^|\/)(tests?|target|build|\.\.)(\/|$)/.test(path));
  // The jars themselves are seldom committed, but the IDE remembers their names.
  const libraries = [...files.map(({ text }) => text), ...listFiles(join(folder, '.idea', 'libraries'))].join('\n');
  const springVersion = /spring[-_]webmvc[-_:](\d+[._]\d+[._]\d+)/.exec(libraries)?.[1].replaceAll('_', '.');
  return { sourceFolders: paths.map((path) => resolve(folder, path)), settings: { springVersion } };
}

const SETTING_TYPES: Readonly<Record<keyof ServerSettings, string>> = {
  port: 'number',
  contextPath: 'string',
  uriEncoding: 'string',
  springVersion: 'string',
  mysqlDriverVersion: 'string',
};

/** The `"beanery"` key of `package.json`, which says for a plain webapp what a pom says for a Maven one. */
export function readPackage(folder: string): BuildFile | undefined {
  const [file] = readIfThere(folder, ['package.json']);
  if (!file?.text.includes('"beanery"')) return undefined;
  let settings: ServerSettings | undefined;
  try {
    settings = (JSON.parse(file.text) as { beanery?: ServerSettings }).beanery;
  } catch (error) {
    const { message } = error as Error;
    throw badSettings(message, {
      at: file.at(Number(/position (\d+)/.exec(message)?.[1] ?? 0)),
      help: 'correct the JSON',
    });
  }
  for (const [name, value] of Object.entries(settings ?? {})) {
    const type = SETTING_TYPES[name as keyof ServerSettings] as string | undefined;
    if (typeof value === type) continue;
    const names = Object.keys(SETTING_TYPES);
    throw badSettings(type ? `"${name}" must be a ${type}` : `there is no setting "${name}"`, {
      at: file.at(file.text.lastIndexOf(`"${name}"`), name.length + 2),
      help: didYouMean(name, names) ?? `the settings are ${names.join(', ')}`,
    });
  }
  return { settings };
}
