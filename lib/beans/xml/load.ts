import { basename } from 'node:path';
import { Diagnostic, explain, warn } from '../../source/diagnostic';
import { validate } from '../../source/grammar';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import { parseXml, readXml } from '../../source/xml';
import { BeanDefinitionStoreException, XmlBeanDefinitionStoreException } from '../exceptions';
import type { Container } from '../factory/container';
import { configNotFound } from '../problems';
import { missingFile, notFound } from '../resources/loader';
import type { SpringResource } from '../resources/resource';
import { beansGrammar } from './grammar';
import { invalidXml, XmlReader } from './reader';

/** Reads the bean files at a location, which may have wildcards. */
export function loadXml(
  container: Container,
  location: string | SpringResource,
  wantedBy: string,
  at?: Position,
  importers: readonly string[] = [],
): void {
  const { context } = container;
  container.guard(() => {
    const resources =
      typeof location === 'string'
        ? context.getResources(context.environment.resolveRequiredPlaceholders(location.trim()))
        : [location];
    if (resources.length === 0)
      warn(
        configNotFound(`no file matches ${location}`, {
          at,
          notes: [`wanted by ${wantedBy}`],
          help: 'check the folder and the pattern',
        }),
      );
    for (const resource of resources) {
      if (!resource.isReadable())
        throw missingFile(BeanDefinitionStoreException, notFound(resource, wantedBy, at, context.webRoot));
      const file = resource.file ?? resource.getDescription();
      if (importers.includes(file))
        throw invalidXml(`${basename(file)} imports itself`, at, 'remove this import, or narrow its pattern');
      container.files.add(file);
      const root = checked(() => (resource.file ? readXml(file) : parseXml(SourceFile.decode(file, resource.read()))));
      container.guard(() => checked(() => validate(root, beansGrammar, ['beans'])));
      new XmlReader(container, resource, [...importers, file]).read(root);
    }
  }, at);
}

/** Makes a mistake in the XML the exception that Spring has for it. */
export function checked<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Diagnostic ? explain(new XmlBeanDefinitionStoreException(error.message), error) : error;
  }
}
