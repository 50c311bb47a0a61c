// Asks a JDK what its everyday packages and classes have that the catalogue lacks, and writes that down for the compiler.
//   node -r ./spec/support/register.js spec/differential/jdk-gaps.ts
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtIn, findInLibrary } from '../../lib/compiler/java/2-declare/declared-class';
import { findField, findMethods } from '../../lib/compiler/java/2-declare/relations';
import { folderWith } from '../support/files';

const PACKAGES = 'lang util io math text time sql util.function util.stream util.regex'.split(' ');
const CLASSES = `lang.Object lang.String lang.Integer lang.Long lang.Double lang.Math lang.System io.PrintStream
  util.Collection util.List util.ArrayList util.Set util.HashSet util.Map util.HashMap util.Date`.split(/\s+/);

const ASK = `import java.nio.file.*; import java.lang.reflect.*;
class Ask { public static void main(String[] names) throws Exception {
  FileSystem jrt = FileSystems.getFileSystem(java.net.URI.create("jrt:/"));
  for (String name : names) {
    System.out.print(name);
    Path folder = jrt.getPath("modules", name.equals("java.sql") ? name : "java.base", name.replace('.', '/'));
    if (Files.isDirectory(folder)) for (Path file : Files.newDirectoryStream(folder, "*.class")) {
      String simple = file.getFileName().toString().replace(".class", "");
      if (simple.matches("\\\\w+") && Modifier.isPublic(Class.forName(name + "." + simple, false, ClassLoader.getSystemClassLoader()).getModifiers()))
        System.out.print(" " + simple);
    } else {
      for (Field field : Class.forName(name).getFields()) System.out.print(" " + field.getName());
      for (Method method : Class.forName(name).getMethods())
        if (!method.isBridge()) System.out.print(" " + method.getName() + "/" + (method.isVarArgs() ? "" : method.getParameterCount()));
    }
    System.out.println();
  }
} }`;

function isGap(owner: string, entry: string, all: readonly string[]): boolean {
  if (!/[A-Z]/.test(owner)) return !findInLibrary(`${owner}.${entry}`);
  const [name, count] = entry.split('/');
  if (count === undefined) return !findField(builtIn(owner), name);
  const isOverloaded = count === '' || all.indexOf(entry) !== all.lastIndexOf(entry);
  return (
    isOverloaded || !findMethods(builtIn(owner), name).some(({ parameters }) => parameters.length === Number(count))
  );
}

const names = [...PACKAGES, ...CLASSES].map((name) => `java.${name}`);
const answer = execFileSync('java', ['Ask.java', ...names], { cwd: folderWith({ 'Ask.java': ASK }), encoding: 'utf8' });
const rows = answer
  .trim()
  .split(/\r?\n/)
  .map((line) => {
    const [owner, ...all] = line.split(' ');
    const gaps = [...new Set(all)]
      .filter((entry) => isGap(owner, entry, all))
      .sort()
      .join(' ');
    return `  '${owner}': \`${gaps.replace(/(.{90}\S*) /g, '$1\n    ')}\`,\n`;
  });
writeFileSync(
  join(__dirname, '..', '..', 'lib', 'compiler', 'java', '2-declare', 'jdk-gaps.ts'),
  `// Written by spec/differential/jdk-gaps.ts.

/**
 * What Java 17 has in these packages and classes that the catalogue may lack: classes, fields, and methods with their count of
 * parameters. Any other name that is missing there is its author's slip.
 */
export const JDK_GAPS: Readonly<Record<string, string | undefined>> = {\n${rows.join('')}};\n`,
);
