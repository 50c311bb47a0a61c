import { classPath } from '../../reflect/class-path';
import { toProperties } from '../../beans/resources/loader';
import { validate } from '../../source/grammar';
import { unsupported } from '../../source/problems';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { didYouMean } from '../../source/suggest';
import type { XmlElement } from '../../source/xml';
import { DriverManagerDataSource } from '../jdbc/data-source';
import { configure } from '../jdbc/pools';
import { badMapper } from '../problems';
import type { MyBatisConfiguration } from './configuration';
import { substitute } from './dynamic-sql';
import { PooledDataSource } from './environment';
import { MYBATIS_CONFIG_GRAMMAR } from './grammar';
import type { Interceptor } from './plugin';

/** Reads `mybatis-config.xml`. What `configuration` already has as variables wins over the file's own. */
export function readConfigXml(
  root: XmlElement,
  configuration: MyBatisConfiguration,
  environmentId?: string | null,
): void {
  validate(root, MYBATIS_CONFIG_GRAMMAR, ['configuration']);
  const { variables } = configuration;
  const text = (element: XmlElement, name: string): string => substitute(element.requiredAttribute(name), variables);
  const type = (element: XmlElement, name: string): ReturnType<typeof configuration.resolveType> =>
    configuration.resolveType(text(element, name), element.attributeAt(name));
  const propertiesIn = (element: XmlElement | undefined): [string, string][] =>
    element?.children.map((each) => [text(each, 'name'), text(each, 'value')]) ?? [];
  const section = (name: string): XmlElement[] => root.childrenNamed(name).flatMap(({ children }) => children);
  const resource = (element: XmlElement): string => resourceFile(text(element, 'resource'), element);

  const properties = root.child('properties');
  const fromFile = properties?.attributes.has('resource') ? parseProperties(SourceFile.read(resource(properties))) : [];
  for (const [name, value] of [...propertiesIn(properties), ...fromFile, ...variables]) variables.set(name, value);

  for (const each of section('settings')) configuration.set(text(each, 'name'), text(each, 'value'), each.at);
  const aliases = configuration.getTypeAliasRegistry();
  for (const each of section('typeAliases')) {
    if (each.name === 'package') aliases.registerAliases(text(each, 'name'));
    else if (each.attributes.has('alias')) aliases.registerAlias(text(each, 'alias'), type(each, 'type'));
    else aliases.registerAlias(type(each, 'type'));
  }
  for (const each of section('typeHandlers')) {
    if (each.name === 'package') configuration.addTypeHandlers(text(each, 'name'));
    else
      configuration.addTypeHandler(
        type(each, 'handler'),
        each.attributes.has('javaType') ? type(each, 'javaType') : undefined,
      );
  }
  for (const each of section('plugins')) {
    const plugin = type(each, 'interceptor');
    // A check runs none of the app's code.
    if (plugin.isOwn && configuration.isOnlyChecked) continue;
    const interceptor = plugin.instantiate() as Interceptor;
    interceptor.setProperties?.(toProperties(propertiesIn(each)));
    configuration.addInterceptor(interceptor);
  }
  const vendors = root.child('databaseIdProvider');
  if (vendors) configuration.databaseId = propertiesIn(vendors).find(([name]) => 'MySQL'.includes(name))?.[1];

  // Under Spring the data source is the bean's, whatever the file says.
  const environments = configuration.dataSource ? undefined : root.child('environments');
  if (environments) {
    const wanted = environmentId ?? text(environments, 'default');
    const environment = environments.children.find((each) => text(each, 'id') === wanted);
    const source = environment?.child('dataSource');
    if (!source)
      throw badMapper(`there is no environment "${wanted}" with a <dataSource>`, {
        at: environments.at,
        help: 'give default the id of an <environment>',
      });
    const kind = text(source, 'type').toUpperCase();
    if (kind !== 'POOLED' && kind !== 'UNPOOLED')
      throw unsupported(`beanery has no data source of the type ${kind}`, { at: source.at, help: 'use POOLED' });
    configuration.dataSource = configure(
      kind === 'POOLED' ? new PooledDataSource() : new DriverManagerDataSource(),
      propertiesIn(source),
    );
    if (environment!.child('transactionManager')?.attribute('type')?.toUpperCase() === 'MANAGED')
      configuration.transactions = 'MANAGED';
  }
  for (const each of section('mappers')) {
    if (each.name === 'package') configuration.addMappers(text(each, 'name'));
    else if (each.attributes.has('class')) configuration.addMapper(type(each, 'class'));
    else configuration.addMapperFile(resource(each));
  }
}

function resourceFile(name: string, element: XmlElement): string {
  const resources = classPath()?.resources;
  const file = resources?.get(
    name
      .trim()
      .replaceAll('\\', '/')
      .replace(/^\.?\//, ''),
  );
  if (file) return file;
  throw badMapper(`there is no resource ${name} on the class path`, {
    at: element.attributeAt('resource'),
    help: didYouMean(name, resources?.keys() ?? []) ?? 'write its path from the root of the class path, with slashes',
  });
}
