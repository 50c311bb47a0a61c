import { ClassPathXmlApplicationContext } from '../../lib/beans/context/contexts';
import { libraryExports } from '../../lib/reflect/catalogue';
import { Class } from '../../lib/reflect/class';
import { type Diagnostic, diagnosticOf, type Finding, onWarning } from '../../lib/source/diagnostic';
import { beansXml, useClasses } from '../support/app';
import type { Files } from '../support/files';

export const SCAN = '<context:component-scan base-package="app"/>';

/** A module that imports, on its first line, whatever it uses of 'beanery' and does not declare itself. */
export function script(body: string): string {
  const words = new Set(body.match(/\b([A-Z]\w+|int|long|double|annotation)\b/g));
  const names = [...words].filter(
    (word) => libraryExports().has(word) && !new RegExp(`(class|interface|enum|const) ${word}\\b`).test(body),
  );
  return `import { ${names.join(', ')} } from 'beanery';\n${body}`;
}

export let warnings: Finding[] = [];

/** A context that has yet to be refreshed. Both the beans and the classes, which are in `app`, start on line 2. */
export async function contextOf(beans: string, classes = '', files: Files = {}) {
  await useClasses({ 'beans.xml': beansXml(beans), 'app/all.ts': script(classes), ...files });
  const seen: Finding[] = (warnings = []);
  onWarning((finding) => seen.push(finding));
  return new ClassPathXmlApplicationContext(['beans.xml'], false);
}

export async function open(...given: Parameters<typeof contextOf>) {
  const context = await contextOf(...given);
  await context.refreshAsync();
  return Object.assign(context, { bean: (name: string): any => context.getBean(name) });
}

export async function failure(...given: Parameters<typeof contextOf>): Promise<Diagnostic> {
  const error = await open(...given).then(
    () => new Error('the context started'),
    (thrown: unknown) => thrown,
  );
  const diagnostic = diagnosticOf(error);
  if (!diagnostic) throw error;
  return diagnostic;
}

export const own = (name: string): any => Class.forName(`app.${name}`).jsClass;

/** `file:line`. */
export const placeOf = ({ at }: Finding) => `${at?.file.replace(/.*[\\/]/, '')}:${at?.line}`;

/** All that a diagnostic says. */
export const wordsOf = ({ message, help, notes = [] }: Finding) =>
  [message, ...notes.map((note) => (typeof note === 'string' ? note : note.text)), help].join('\n');
