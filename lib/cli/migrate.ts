import { copyFileSync, existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { classPathParts } from '../boot/project/class-path-parts';
import { describeProject, type Project } from '../boot/project/project';
import { openStateFolder } from '../boot/project/state';
import { translateJava } from '../compiler/java/translate';
import { isJava, scriptDeclarations } from '../compiler/loader/compile';
import { Diagnostic } from '../source/diagnostic';
import { isOwnFolder, listFiles } from '../source/files';
import { render } from '../source/render';
import { say } from '../source/terminal';
import { chooseModule } from './choose-module';
import { flagValue, type Invocation, UsageError } from './command';
import { formatTypeScript, progress, readme } from './migrate-text';
import { fillNewFolder, refuseUnlessEmpty } from './new-folder';
import { writeProjectFiles } from './project-files';

const CLASSES = join('WEB-INF', 'classes');
/** What only a JVM has a use for. */
const FOR_THE_JVM = /\.(java|class)$|^WEB-INF\/lib\/.*\.jar$/;

export async function migrate(invocation: Invocation): Promise<number> {
  const out = flagValue(invocation, 'out');
  if (!out) throw new UsageError('migrate needs a folder for the result', 'add --out DIR');
  refuseUnlessEmpty(out);
  const root = await chooseModule(invocation.target);
  if ([root, invocation.target ?? '.'].some((source) => isInside(out, source))) {
    throw new UsageError(`${out} is inside the project, which migrate leaves as it is`, 'name a folder outside it');
  }

  const project = describeProject(root);
  const { sources, resources } = classPathParts(project, openStateFolder(root, { inProject: false }));
  const declarations = new Map(scriptDeclarations(sources).map((each) => [each.name, each]));
  const translations = await translateJava(
    sources.filter(isJava).map(({ source }) => source),
    { declarations },
  );
  const errors = translations.flatMap((each) => each.errors).map((each) => Diagnostic.from(each));
  if (errors.length > 0) throw new AggregateError(errors, errors[0].message);
  const warnings = translations.flatMap((each) => each.warnings);
  const gaps = warnings.filter(({ code }) => code === 'unsupported');

  await fillNewFolder(out, async (draft) => {
    const place = (...parts: string[]): string => {
      mkdirSync(dirname(join(draft, ...parts)), { recursive: true });
      return join(draft, ...parts);
    };
    for (const [name, file] of webFiles(project)) copyFileSync(file, place(name));
    for (const [name, file] of resources) copyFileSync(file, place(CLASSES, name));
    for (const { module, source } of sources.filter((each) => !isJava(each))) {
      copyFileSync(source.path, place(CLASSES, dirname(module), basename(source.path)));
    }
    for (const [index, { module, code }] of translations.entries()) {
      progress(index, translations.length);
      writeFileSync(place(CLASSES, `${module}.ts`), await formatTypeScript(code));
    }
    const { port, contextPath, uriEncoding, springVersion, mysqlDriverVersion } = project;
    const name = basename(resolve(root));
    writeProjectFiles(draft, {
      name,
      settings: { port, contextPath, uriEncoding, springVersion, mysqlDriverVersion },
      strictNullChecks: false,
    });
    writeFileSync(place('README.md'), readme(name, gaps));
  });

  for (const warning of warnings) say(render(warning, 'warning'));
  say(
    `Migrated ${translations.length} Java ${translations.length === 1 ? 'file' : 'files'}. To serve the result: beanery run ${out}`,
  );
  if (gaps.length > 0) say(`${gaps.length} of the places above could not be translated. The README lists them too.`);
  return gaps.length > 0 ? 1 : 0;
}

/** By their names in the webapp. Of two web roots the first wins; the class path is put together apart. */
function webFiles({ webRoots }: Project): Map<string, string> {
  const enter = (name: string, path: string): boolean =>
    (isOwnFolder(name) || name === '.well-known') && path !== 'WEB-INF/classes';
  const files = webRoots
    .toReversed()
    .flatMap((webRoot) => listFiles(webRoot, enter).map((name) => [name, join(webRoot, name)] as const));
  return new Map(files.filter(([name]) => !FOR_THE_JVM.test(name)));
}

/** With links followed, as far as the path exists. */
function isInside(path: string, folder: string): boolean {
  const real = (each: string): string =>
    existsSync(each) ? realpathSync.native(each) : join(real(dirname(each)), basename(each));
  const way = relative(real(resolve(folder)), real(resolve(path)));
  return !/^\.\.($|[\\/])/.test(way) && !isAbsolute(way);
}
