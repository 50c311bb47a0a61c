import {
  AnnotationConfigWebApplicationContext,
  type ConfigurableWebApplicationContext,
  XmlWebApplicationContext,
} from '../../mvc/context/web-context';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { SourceFile } from '../../source/source-file';

const COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\*[^]*?\*\/|\/\/.*/g;
const IMPORT = /^\s*import\b[^;]*;/gm;
const ROOT_CLASSES = /getRootConfigClasses\s*\([^]*?\breturn\b[^;]*/;

/**
 * The contexts that the app's initializers would make, each the parent of the next. An initializer is code, which a
 * check may not run, so this goes by the XML files, packages and classes that its source names.
 */
export function contextsOfInitializers(): ConfigurableWebApplicationContext[] {
  const own = [...classPath()!.declarations.keys()].map((name) => Class.forName(name));
  const isInitializer = (type: Class): boolean => type.is('org.springframework.web.WebApplicationInitializer');
  const code = own
    .filter(isInitializer)
    .map((type) => SourceFile.read(type.at!.file).text.replace(COMMENT, '$1').replace(IMPORT, ''))
    .join('\n');
  const classesIn = (text: string): Class[] => {
    const words = new Set(text.split(/[^\p{L}\d_$]+/u));
    return own.filter(
      (type) => !isInitializer(type) && type.declaration.annotations.length > 0 && words.has(type.simpleName),
    );
  };
  const contexts: ConfigurableWebApplicationContext[] = [];
  const texts = Array.from(code.matchAll(/["']([^"'\n]+)["']/g), ([, text]) => text);
  const files = texts.filter((text) => text.endsWith('.xml'));
  const packages = texts.filter((text) => text.includes('.') && own.some(({ name }) => name.startsWith(`${text}.`)));
  if (files.length > 0) {
    contexts.push(new XmlWebApplicationContext());
    contexts[0].setConfigLocation(files.join());
  }
  if (packages.length > 0) {
    const context = new AnnotationConfigWebApplicationContext();
    context.scan(...packages);
    contexts.push(context);
  }
  for (const classes of [classesIn(ROOT_CLASSES.exec(code)?.[0] ?? ''), classesIn(code.replace(ROOT_CLASSES, ''))]) {
    if (classes.length === 0) continue;
    const context = new AnnotationConfigWebApplicationContext();
    context.register(...classes);
    contexts.push(context);
  }
  return contexts;
}
