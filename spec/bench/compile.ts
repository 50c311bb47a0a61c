// Times the compiler against javac on a generated project, each in a new process.
//   node -r ./spec/support/register.js spec/bench/compile.ts [lines]
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, writeFiles } from '../support/files';

const CLASSES = 'WEB-INF/classes';
const FIELDS = ['name', 'title', 'owner', 'city', 'note', 'code', 'email', 'phone'];

/** An entity, an interface and a service, which uses the one before it. */
function slice(n: number): Record<string, string> {
  const head = `package shop.part${n};\n\nimport java.util.*;\nimport shop.part${Math.max(0, n - 1)}.*;\n\n`;
  const capital = (field: string) => field[0].toUpperCase() + field.slice(1);
  const accessors = FIELDS.map(
    (field) => `  private String ${field};

  public String get${capital(field)}() {
    return ${field};
  }

  public void set${capital(field)}(String ${field}) {
    this.${field} = ${field};
  }
`,
  );
  const finders = FIELDS.map(
    (field) => `  /** Those whose ${field} has the text. */
  public List<Item${n}> findBy${capital(field)}(String text, int limit) {
    List<Item${n}> found = new ArrayList<>();
    for (Item${n} item : items.values()) {
      if (item.get${capital(field)}() != null && item.get${capital(field)}().contains(text.trim())) found.add(item);
    }
    found.sort(Comparator.comparing(Item${n}::get${capital(field)}));
    if (found.isEmpty() && earlier.findBy${capital(field)}(text, limit - 1).size() > limit * 2) {
      throw new IllegalStateException("too many for " + text + ": " + limit);
    }
    return found.subList(0, Math.min(limit, found.size()));
  }
`,
  );
  const signatures = FIELDS.map((field) => `  List<Item${n}> findBy${capital(field)}(String text, int limit);\n`);
  const folder = `${CLASSES}/shop/part${n}`;
  return {
    [`${folder}/Item${n}.java`]: `${head}public class Item${n} {\n${accessors.join('\n')}}\n`,
    [`${folder}/Store${n}.java`]: `${head}public interface Store${n} {\n${signatures.join('\n')}}\n`,
    [`${folder}/Service${n}.java`]: `${head}public class Service${n} implements Store${n} {
  private final Map<Long, Item${n}> items = new HashMap<>();
  private Store${Math.max(0, n - 1)} earlier;

${finders.join('\n')}}\n`,
  };
}

function time(command: string, args: string[], cwd: string): number {
  const start = performance.now();
  execFileSync(command, args, { cwd, stdio: 'inherit' });
  return Math.round(performance.now() - start);
}

const built = (module: string) => JSON.stringify(join(__dirname, '..', '..', '.build', 'lib', module));
/** From Java to modules that are ready to run, as a start does it. */
const COMPILE = `const root = process.cwd();
  require(${built('boot/load')}).compileProject(root, require(${built('boot/project/state')}).openStateFolder(root, { inProject: true }))
    .then(({ classPath }) => { if (classPath.program.errors.length > 0) throw new Error(classPath.program.errors[0].message); });`;

function measure(wanted: number): Record<string, number> {
  const count = (files: Record<string, string>) => Object.values(files).join('').split('\n').length;
  const files = Object.assign(
    {},
    ...Array.from({ length: Math.ceil(wanted / count(slice(0))) }, (_, n) => slice(n)),
  ) as Record<string, string>;
  const root = folderWith({ ...files, 'WEB-INF/web.xml': '<web-app/>', 'sources.txt': Object.keys(files).join('\n') });
  const javac = time('javac', ['-d', folderWith(), '@sources.txt'], root);
  const cold = time(process.execPath, ['-e', COMPILE], root);
  const edited = `${CLASSES}/shop/part0/Service0.java`;
  writeFiles(root, { [edited]: files[edited].replace('too many', 'far too many') });
  return {
    lines: count(files),
    'javac ms': javac,
    'beanery ms': cold,
    'after an edit ms': time(process.execPath, ['-e', COMPILE], root),
  };
}

const lines = Number(process.argv[2] ?? 25_000);
console.table([measure(lines / 10), measure(lines)]);
