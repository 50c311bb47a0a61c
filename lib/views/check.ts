import { join } from 'node:path';
import { classPath } from '../reflect/class-path';
import { Diagnostic } from '../source/diagnostic';
import { listFiles } from '../source/files';
import { SourceFile } from '../source/source-file';
import { compilePage } from './eta/compile';
import { FreeMarkerConfiguration } from './freemarker/configuration';
import { Settings } from './freemarker/settings';
import { FreeMarkerTemplate } from './freemarker/template';
import { deferredDuring } from './thymeleaf/deferred';
import { Template } from './thymeleaf/template';

type Compilation = () => unknown;

const ENGINES: readonly (readonly [files: RegExp, compile: (source: SourceFile) => unknown])[] = [
  [/\.eta$/, (source) => compilePage(source)],
  [
    /\.ftl[hx]?$/,
    (source) => new FreeMarkerTemplate(source.path, source, new FreeMarkerConfiguration(), new Settings()),
  ],
  [/\.html$/, (source) => /\sth:[a-z]+=/.test(source.text) && new Template(source.path, source, 'html').piece('')],
];

/** The mistakes in the Eta, FreeMarker and Thymeleaf templates of the web roots and the class path. */
export function checkTemplates(webRoots: readonly string[]): Diagnostic[] {
  const inRoots = webRoots.flatMap((root) => listFiles(root).map((name) => join(root, name)));
  const files = new Set([...inRoots, ...(classPath()?.resources.values() ?? [])]);
  const pending = [...files].flatMap((file) =>
    ENGINES.filter(([names]) => names.test(file)).map(
      ([, compile]): Compilation =>
        () =>
          compile(SourceFile.read(file)),
    ),
  );
  const found = new Map<string, Diagnostic>();
  for (const compile of pending) {
    try {
      pending.push(...deferredDuring(compile));
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      found.set(JSON.stringify(error), error);
    }
  }
  return [...found.values()];
}
