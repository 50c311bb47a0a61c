import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Catalogue } from '../../reflect/catalogue';
import type { ClassDeclaration } from '../../reflect/declarations';
import { isFile, listFiles } from '../../source/files';
import { SourceFile } from '../../source/source-file';
import { Linker } from '../typescript/link';
import { type Outline, readOutline } from '../typescript/outline';
import { transpile } from '../typescript/transpile';
import { apiModule, apiTypes, type Export } from './api';

type State = Record<string, { readonly hash: string; readonly outline?: Outline }>;

/** No value of these rooms' classes ever reaches an app, so they need no declarations. */
const TOOL_ROOMS = /^lib\/(source|compiler|cli)\//;
const BUILDER = /^lib\/compiler\/(typescript|catalogue)\//;

const hashOf = (content: string | Buffer): string => createHash('sha1').update(content).digest('hex');

/** Compiles what has changed in `lib` into `.build`, and writes the catalogue and the `'beanery'` module. */
export function build(root: string): void {
  const out = (file: string): string => join(root, '.build', file);
  const write = (file: string, content: string | Buffer): void => {
    mkdirSync(dirname(out(file)), { recursive: true });
    // A running server keeps reading the file that it opened.
    rmSync(out(file), { force: true });
    writeFileSync(out(file), content);
  };
  const files = new Map(
    listFiles(join(root, 'lib')).map((file) => [`lib/${file}`, readFileSync(join(root, 'lib', file))]),
  );
  const builder = hashOf(Buffer.concat([...files].filter(([file]) => BUILDER.test(file)).map(([, bytes]) => bytes)));
  const before = isFile(out('.state')) ? (JSON.parse(readFileSync(out('.state'), 'utf8')) as State) : {};
  const state: State = {};

  for (const [file, bytes] of files) {
    const hash = hashOf(builder + hashOf(bytes));
    if (before[file]?.hash === hash) state[file] = before[file];
    else if (/(?<!\.d)\.ts$/.test(file)) {
      const { outline, code } = compile(file, new SourceFile(join(root, file), bytes.toString()));
      write(`${outline.module}.js`, code);
      state[file] = { hash, outline };
    } else {
      write(file, bytes);
      state[file] = { hash };
    }
  }
  for (const file of Object.keys(before)) if (!state[file]) rmSync(out(file.replace(/\.ts$/, '.js')), { force: true });

  const outlines = Object.values(state).flatMap(({ outline }) => outline ?? []);
  const linker = new Linker(outlines, () => undefined);
  const classes = outlines.flatMap((outline) => linker.link(outline));
  const exports = exportsOf(outlines, classes);
  refuseDuplicates('Java name', classes);
  refuseDuplicates("name in 'beanery'", exports);
  const lines = classes.map((declaration) => `${JSON.stringify(declaration)}\n`);
  let end = 0;
  const startOf = (line: string): number => (end += Buffer.byteLength(line)) - Buffer.byteLength(line);
  const catalogue: Catalogue = {
    stamp: hashOf(JSON.stringify(Object.values(state).map(({ hash }) => hash))),
    classes: Object.fromEntries(classes.map(({ name }, index) => [name, startOf(lines[index])])),
  };
  if (JSON.stringify(before) !== JSON.stringify(state)) rmSync(out('modules.pack'), { force: true });
  write('catalogue.json', JSON.stringify(catalogue));
  write('declarations.jsonl', lines.join(''));
  write('exports.json', JSON.stringify(exports.map(({ name, ...rest }) => [name, rest])));
  write('api.js', apiModule(exports));
  write('api.d.ts', apiTypes(exports));
  write('.state', JSON.stringify(state));
}

function compile(file: string, source: SourceFile): { outline: Outline; code: string } {
  const module = file.slice(0, -'.ts'.length);
  const whole = readOutline(source, { module });
  const outline = TOOL_ROOMS.test(file) ? { ...whole, scope: {}, classes: [], bindings: [] } : whole;
  const runtime = `./${posix.relative(posix.dirname(module), 'lib/reflect/binding')}`;
  return { outline, code: transpile(source, outline, { runtime, isOwn: false }).code };
}

function exportsOf(outlines: readonly Outline[], classes: readonly ClassDeclaration[]): Export[] {
  const named = classes.flatMap(({ export: name, name: javaName, module, internal, erased }) =>
    name && !internal ? [{ name, javaName, module, typeOnly: erased === true }] : [],
  );
  const others = outlines.flatMap(({ module, published }) =>
    Object.entries(published).map(([name, typeOnly]) => ({ name, module, typeOnly })),
  );
  const isNamed = new Set(named.map(({ module, name }) => `${module} ${name}`));
  return [...named, ...others.filter(({ module, name }) => !isNamed.has(`${module} ${name}`))];
}

function refuseDuplicates(what: string, items: readonly { name: string; module: string }[]): void {
  const modules = new Map<string, string>();
  for (const { name, module } of items) {
    if (modules.has(name)) throw new Error(`${modules.get(name)} and ${module} both take the ${what} ${name}`);
    modules.set(name, module);
  }
}
