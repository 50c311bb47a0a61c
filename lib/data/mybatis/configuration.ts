import { classesIn } from '../../beans/definitions/scan';
import { splitList } from '../../beans/environment';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { Enum } from '../../jdk/lang/enum';
import type { ClassLike, int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { Type } from '../../reflect/type';
import { type Diagnostic, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { shortPath } from '../../source/render';
import { didYouMean } from '../../source/suggest';
import { readXml, type XmlElement } from '../../source/xml';
import type { DataSource } from '../jdbc/data-source';
import { readerFor } from '../jdbc/values';
import { badMapper, unknownStatement } from '../problems';
import { TypeAliasRegistry } from './aliases';
import { MappedTypes } from './annotations';
import { JdbcTransactionFactory, MyBatisEnvironment } from './environment';
import { readMapperAnnotations } from './mapper-annotations';
import { readMapperXml } from './mapper-xml';
import { type MappedStatement, namespaceOf, once, type ResultMap } from './model';
import { PageInterceptor } from './paging';
import type { Interceptor } from './plugin';
import { MetaObject, MyBatisMappedStatement } from './plugin-api';
import { Plugins } from './plugins';
import { Registry } from './registry';
import { EnumTypeHandler, type JdbcType, makeHandler, TypeHandler } from './type-handlers';
import type { RowCache } from './row-cache';
import type { ExecutorType } from './session';

/** @java org.apache.ibatis.logging.stdout.StdOutImpl */
export class StdOutImpl {}
/** @java org.apache.ibatis.logging.log4j.Log4jImpl */
export class Log4jImpl {}
/** @java org.apache.ibatis.logging.slf4j.Slf4jImpl */
export class Slf4jImpl {}

/** @java org.apache.ibatis.session.AutoMappingBehavior */
export class AutoMappingBehavior extends Enum<AutoMappingBehavior> {
  static readonly NONE: AutoMappingBehavior = new AutoMappingBehavior();
  static readonly PARTIAL: AutoMappingBehavior = new AutoMappingBehavior();
  static readonly FULL: AutoMappingBehavior = new AutoMappingBehavior();
}

const DEFAULT_SETTINGS = {
  mapUnderscoreToCamelCase: 'false',
  useGeneratedKeys: 'false',
  cacheEnabled: 'true',
  callSettersOnNulls: 'false',
  returnInstanceForEmptyRow: 'false',
  autoMappingBehavior: 'PARTIAL',
  localCacheScope: 'SESSION',
  defaultStatementTimeout: '0',
  defaultEnumTypeHandler: '',
  defaultExecutorType: 'SIMPLE',
  logImpl: '',
  logPrefix: '',
};

/** They choose when or how something is fetched, and never what comes back. Everything here loads at once. */
const TUNING = `lazyLoadingEnabled aggressiveLazyLoading lazyLoadTriggerMethods multipleResultSetsEnabled useColumnLabel
  defaultFetchSize jdbcTypeForNull safeRowBoundsEnabled safeResultHandlerEnabled proxyFactory
  useActualParamName autoMappingUnknownColumnBehavior shrinkWhitespacesInSql`.split(/\s+/);

const isEnum = (type: Class): boolean => type.declaration.kind === 'enum' || type.is('java.lang.Enum');

export const isMapperType = ({ declaration, name }: Class): boolean =>
  !name.includes('$') &&
  (declaration.kind === 'interface' || (declaration.abstract === true && !declaration.at?.file.endsWith('.java')));

/** @java org.apache.ibatis.session.Configuration */
export class MyBatisConfiguration {
  /** @internal */
  readonly settings = { ...DEFAULT_SETTINGS };
  /** @internal */
  readonly variables = new Map<string, string>();
  /** @internal */
  readonly statements = new Registry<() => MappedStatement>('statement');
  /** @internal */
  readonly resultMaps = new Registry<() => ResultMap>('result map');
  /** @internal */
  readonly fragments = new Registry<XmlElement>('SQL fragment');
  /** By namespace. A name stands for the cache of that namespace. @internal */
  readonly caches = new Map<string, RowCache | string>();
  /** The namespace of each mapper file that is loaded. @internal */
  readonly files = new Map<string, string>();
  /** @internal */
  dataSource?: DataSource;
  /** Who commits: the session, Spring, or nobody. @internal */
  transactions: 'JDBC' | 'SPRING' | 'MANAGED' = 'JDBC';
  /** @internal */
  databaseId?: string;
  /** @internal */
  paging?: PageInterceptor;
  /** The app's own. @internal */
  plugins?: Plugins;
  /** Whether the app has a type handler for text, a number or a flag. @internal */
  handlesPrimitives = false;
  /** @internal */
  isOnlyChecked = false;
  readonly #aliases = new TypeAliasRegistry();
  readonly #mappers = new Set<Class>();
  /** Made on first use, so that a check runs no constructor of the app's. */
  readonly #handlers = new Map<Class, () => TypeHandler<unknown>>();

  constructor(environment?: MyBatisEnvironment) {
    this.dataSource = environment?.getDataSource();
  }

  getEnvironment(): MyBatisEnvironment | null {
    return this.dataSource ? new MyBatisEnvironment('default', new JdbcTransactionFactory(), this.dataSource) : null;
  }

  getMappedStatement(id: string): MyBatisMappedStatement {
    return new MyBatisMappedStatement(this.statement(id), this);
  }

  newMetaObject(object: unknown): MetaObject {
    return new MetaObject(object);
  }

  setDefaultExecutorType(type: ExecutorType): void {
    this.settings.defaultExecutorType = type.name();
  }

  /** A null needs no type in MySQL. */
  setJdbcTypeForNull(_type: JdbcType): void {}

  /** @internal */
  set(name: string, value: string, at?: Position): void {
    if (Object.hasOwn(this.settings, name)) Object.assign(this.settings, { [name]: value.trim() });
    else if (!TUNING.includes(name)) {
      throw badMapper(`MyBatis has no setting "${name}" here`, {
        at,
        help: didYouMean(name, [...Object.keys(this.settings), ...TUNING]) ?? 'remove it',
      });
    }
  }

  setMapUnderscoreToCamelCase(on: boolean): void {
    this.settings.mapUnderscoreToCamelCase = String(on);
  }

  isMapUnderscoreToCamelCase(): boolean {
    return this.settings.mapUnderscoreToCamelCase === 'true';
  }

  setAutoMappingBehavior(behavior: AutoMappingBehavior): void {
    this.settings.autoMappingBehavior = behavior.name();
  }

  setUseGeneratedKeys(on: boolean): void {
    this.settings.useGeneratedKeys = String(on);
  }

  setCacheEnabled(on: boolean): void {
    this.settings.cacheEnabled = String(on);
  }

  setCallSettersOnNulls(on: boolean): void {
    this.settings.callSettersOnNulls = String(on);
  }

  setDefaultStatementTimeout(seconds: int | null): void {
    this.settings.defaultStatementTimeout = String(seconds ?? 0);
  }

  setLogImpl(type: ClassLike): void {
    this.settings.logImpl = Class.of(type).name;
  }

  /** Everything is loaded at once, with the same result. */
  setLazyLoadingEnabled(_on: boolean): void {}
  setAggressiveLazyLoading(_on: boolean): void {}

  getTypeAliasRegistry(): TypeAliasRegistry {
    return this.#aliases;
  }

  /** @internal */
  resolveType(name: string, at: Position | undefined): Class {
    return this.#aliases.resolve(name, at);
  }

  addInterceptor(interceptor: Interceptor): void {
    if (interceptor instanceof PageInterceptor) this.paging = interceptor;
    else (this.plugins ??= new Plugins(this)).add(interceptor);
  }

  /** Without `javaType`, the handler's annotation or type argument says what it is for. @internal */
  addTypeHandler(handler: Class | TypeHandler<unknown>, javaType?: Class): void {
    const type = handler instanceof Class ? handler : Class.ofValue(handler);
    const handled = javaType
      ? [javaType]
      : (type.annotation(MappedTypes)?.value.map((each) => Class.of(each)) ?? [
          new Type(type).as(TypeHandler)!.arg(0).raw,
        ]);
    this.handlesPrimitives ||= handled.some(({ name }) => /^java\.lang\.(?!Object|Enum)/.test(name));
    for (const each of handled)
      this.#handlers.set(
        each,
        once(() => (handler instanceof Class ? makeHandler(handler, each) : handler)),
      );
  }

  /** @internal */
  addTypeHandlers(packages: string): void {
    for (const type of classesIn(splitList(packages)))
      if (type.is(TypeHandler) && !type.declaration.abstract) this.addTypeHandler(type);
  }

  /** The app's own handler for a class, or the one for enums. @internal */
  handlerFor(type: Class): TypeHandler<unknown> | undefined {
    if (!this.#handlers.has(type) && isEnum(type)) {
      const { defaultEnumTypeHandler } = this.settings;
      const handler = defaultEnumTypeHandler
        ? this.resolveType(defaultEnumTypeHandler, undefined)
        : Class.of(EnumTypeHandler);
      this.#handlers.set(
        type,
        once(() => makeHandler(handler, type)),
      );
    }
    if (this.#handlers.size === 0) return undefined;
    // A value comes with its own class, such as ArrayList, and a handler is for the declared one.
    const general = (): (() => TypeHandler<unknown>) | undefined =>
      [...this.#handlers].find(([handled]) => handled.name !== 'java.lang.Object' && type.is(handled))?.[1];
    return (this.#handlers.get(type) ?? general())?.();
  }

  /** Whether a value of it is one column's worth. @internal */
  isSimple(type: Class): boolean {
    return readerFor(type.name) !== undefined || this.#handlers.has(type) || isEnum(type);
  }

  /** @internal */
  addMapperFile(file: string): void {
    if (this.files.has(file)) return;
    const root = readXml(file);
    this.files.set(file, root.attribute('namespace') ?? '');
    readMapperXml(root, this);
    const type = Class.find(this.files.get(file)!);
    if (type?.isOwn) this.addMapper(type);
  }

  addMapper(mapper: ClassLike): void {
    const type = Class.of(mapper);
    if (this.#mappers.has(type)) return;
    this.#mappers.add(type);
    const file = classPath()?.resources.get(`${type.name.replaceAll('.', '/')}.xml`);
    if (file && ![...this.files.values()].includes(type.name)) this.addMapperFile(file);
    readMapperAnnotations(type, this);
  }

  addMappers(packages: string): void {
    for (const type of classesIn(splitList(packages)).filter(isMapperType)) this.addMapper(type);
  }

  hasMapper(mapper: ClassLike): boolean {
    return this.#mappers.has(Class.of(mapper));
  }

  /** @internal */
  cacheOf({ id }: MappedStatement): RowCache | undefined {
    if (this.caches.size === 0 || this.settings.cacheEnabled !== 'true') return undefined;
    const own = this.caches.get(namespaceOf(id));
    const cache = typeof own === 'string' ? this.caches.get(own) : own;
    return typeof cache === 'string' ? undefined : cache;
  }

  /** @internal */
  statement(id: string): MappedStatement {
    const statement = this.statements.find(id);
    if (statement) return statement();
    throw explain(
      new IllegalArgumentException(`Mapped Statements collection does not contain value for ${id}`),
      this.noStatement(id),
    );
  }

  /** Says what is loaded, and what is nearest. @internal */
  noStatement(id: string, at?: Position): Diagnostic {
    const namespace = namespaceOf(id);
    const files = [...this.files];
    const home = files.find(([, each]) => each === namespace);
    const simpleName = namespace.replace(/.*\./, '');
    const misnamed = files.find(([file]) => file.endsWith(`${simpleName}.xml`));
    const unloaded = [...(classPath()?.resources ?? [])].find(
      ([name, file]) => name.endsWith(`${simpleName}.xml`) && !this.files.has(file),
    );
    const siblings = this.statements.ids
      .filter((other) => namespaceOf(other) === namespace)
      .map((other) => other.slice(namespace.length + 1));
    const help =
      didYouMean(id.slice(namespace.length + 1), siblings) ??
      (home && `add a statement with that id to ${shortPath(home[0])}`) ??
      (simpleName && misnamed
        ? `${shortPath(misnamed[0])} has the namespace "${misnamed[1]}": make it "${namespace}"`
        : undefined) ??
      (simpleName && unloaded ? `${unloaded[0]} is not loaded: name it in mapperLocations or <mappers>` : undefined) ??
      didYouMean(id, this.statements.ids) ??
      'write the statement in a mapper file that mapperLocations or <mappers> names, or in an annotation';
    const loaded = files.map(([file]) => shortPath(file)).join(', ');
    return unknownStatement(`no mapper has the statement ${id}`, {
      at,
      notes: [loaded ? `mapper files loaded: ${loaded}` : 'no mapper file is loaded'],
      help,
    });
  }
}
