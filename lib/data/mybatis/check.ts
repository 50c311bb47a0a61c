import { BeanDefinition, TypedStringValue } from '../../beans/definitions/definition';
import type { Container } from '../../beans/factory/container';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { Diagnostic, diagnosticOf } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import type { DataFindings } from '../check';
import { mapperFiles, ownClasses } from '../inference/evidence';
import { DriverManagerDataSource } from '../jdbc/data-source';
import { badMapper } from '../problems';
import { MyBatisConfiguration } from './configuration';
import { parameterMaker } from './mapper';
import type { ResultMap } from './model';
import { missingProperty, ParamMap, slotsOf, stepsOf } from './properties';
import { MapperFactoryBean, SqlSessionFactoryBean } from './spring';

/** The properties that say what is loaded. They are names of files and classes, and never beans of the app's. */
const LOADING = ['configLocation', 'mapperLocations', 'typeAliasesPackage', 'typeAliases', 'configurationProperties'];

async function configurationOf(container: Container, definition: BeanDefinition): Promise<MyBatisConfiguration> {
  const bean = new SqlSessionFactoryBean();
  bean.setDataSource(new DriverManagerDataSource());
  bean.setConfiguration(Object.assign(new MyBatisConfiguration(), { isOnlyChecked: true }));
  for (const { name, value } of definition.properties.getPropertyValues()) {
    const property =
      LOADING.includes(name) && !(value instanceof BeanDefinition) && Class.ofValue(bean).properties.get(name);
    if (property) property.set(bean, await container.value(value, property.type));
  }
  return bean.getObject().getConfiguration();
}

/** For a factory that code makes: every mapper file, and every class by its simple name. */
function guessedConfiguration(): MyBatisConfiguration {
  const configuration = new MyBatisConfiguration();
  for (const type of ownClasses()) configuration.getTypeAliasRegistry().registerAlias(type);
  for (const { source } of mapperFiles()) configuration.addMapperFile(source.path);
  return configuration;
}

function mappersIn(container: Container): Class[] {
  return container.names().flatMap((name) => {
    const definition = container.definition(name);
    if (!definition?.beanClass?.is(MapperFactoryBean)) return [];
    const named = definition.properties.get('mapperInterface');
    return definition.produces ?? (named instanceof TypedStringValue ? Class.find(named.text.trim()) : undefined) ?? [];
  });
}

/** What MyBatis would refuse at its start is an error. What fails only when it is called is a warning. */
export async function checkMappers(
  container: Container,
  factory: string,
  users: readonly Container[],
  { errors, warnings }: DataFindings,
): Promise<void> {
  const definition = container.definition(factory);
  if (!definition) return;
  const isWritten =
    definition.beanClass?.is(SqlSessionFactoryBean) && !definition.factoryMethodName && !definition.beanMethod;
  const certain = isWritten ? errors : warnings;
  const collect = async <T>(
    into: Diagnostic[],
    at: Position | undefined,
    work: () => Awaitable<T>,
  ): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      const diagnostic = diagnosticOf(error) ?? badMapper(String(error));
      into.push(diagnostic.at ? diagnostic : Diagnostic.from({ ...diagnostic.toJSON(), at }));
      return undefined;
    }
  };
  const configuration = await collect(certain, definition.at, () =>
    isWritten ? configurationOf(container, definition) : guessedConfiguration(),
  );
  if (!configuration) return;
  const mappers = users.flatMap(mappersIn);
  for (const type of mappers) await collect(certain, type.at, () => configuration.addMapper(type));
  const { statements, resultMaps } = configuration;
  for (const id of resultMaps.ids) await collect(certain, undefined, () => checkProperties(resultMaps.exactly(id)!()));
  for (const id of statements.ids) {
    const statement = await collect(certain, undefined, statements.exactly(id)!);
    await collect(warnings, statement?.at, () => statement?.resultMap?.());
  }
  // The methods of a common base have their statements in the mappers that extend it.
  for (const type of mappers.filter((base) => !mappers.some((other) => other !== base && other.is(base)))) {
    const isEmpty = !statements.ids.some((id) => id.startsWith(`${type.name}.`));
    for (const method of type.methods.filter(({ declaration }) => declaration.abstract || type.declaration.erased)) {
      const ids = [type, method.declaringClass].map(({ name }) => `${name}.${method.name}`);
      const make = ids.map((id) => statements.exactly(id)).find(Boolean);
      const statement = make && (await collect([], undefined, make));
      if (!make) warnings.push(configuration.noStatement(ids[0], method.at));
      if (!make && isEmpty) break;
      for (const name of statement?.source.names ?? [])
        await collect(warnings, statement!.at, () => checkName(name, method, configuration));
    }
  }
}

function checkProperties({ type, mappings }: ResultMap): void {
  const names = [...slotsOf(type).keys()];
  const wrong =
    type.isOwn && !type.is('java.util.Map')
      ? mappings.find(({ property }) => property && !names.includes(stepsOf(property)[0]))
      : undefined;
  if (!wrong) return;
  throw badMapper(`${type.simpleName} has no property "${wrong.property}"`, {
    at: wrong.at,
    help: didYouMean(wrong.property!, names) ?? `it has ${names.join(', ')}`,
  });
}

/** Throws what a call would, if no argument of the method can have that name. */
function checkName(name: string, method: Method, configuration: MyBatisConfiguration): void {
  const parameter = parameterMaker(method)([]);
  if (parameter instanceof ParamMap) {
    parameter.get(name);
    return;
  }
  const type = method.parameters[0]?.type.raw;
  const isBean =
    type?.isOwn && type.declaration.kind === 'class' && !type.is('java.util.Map') && !configuration.isSimple(type);
  if (isBean && !slotsOf(type).has(name)) throw missingProperty(type, 'getter', name);
}
