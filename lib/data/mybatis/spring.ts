import type { DisposableBean, FactoryBean, InitializingBean } from '../../beans/lifecycle';
import { notFound } from '../../beans/resources/loader';
import type { SpringResource } from '../../beans/resources/resource';
import { IllegalArgumentException, UnsupportedOperationException } from '../../jdk/lang/exceptions';
import { entriesOf } from '../../jdk/util/interop';
import type { Properties } from '../../jdk/util/properties';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { readXml } from '../../source/xml';
import type { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { SQLException } from '../jdbc/exceptions';
import { translate } from '../template/exceptions';
import { currentStatus, DataSourceUtils, transactionOn } from '../transaction/current';
import { TransactionException } from '../transaction/exceptions';
import { diagnosticOf, explain } from '../../source/diagnostic';
import { readConfigXml } from './config-xml';
import { MyBatisConfiguration } from './configuration';
import { MyBatisSystemException, PersistenceException } from './exceptions';
import { Executor } from './executor';
import { DefaultSqlSessionFactory, SqlSessionFactory } from './factory';
import type { Interceptor } from './plugin';
import { type ExecutorType, SqlSession } from './session';
import type { TypeHandler } from './type-handlers';

function fileOf(resource: SpringResource): string {
  if (!resource.exists() || !resource.file) throw notFound(resource, 'SqlSessionFactoryBean', undefined);
  return resource.file;
}

/** @java org.mybatis.spring.SqlSessionFactoryBean */
export class SqlSessionFactoryBean implements FactoryBean<SqlSessionFactory>, InitializingBean {
  #configuration = new MyBatisConfiguration();
  #dataSource?: DataSource;
  #configLocation?: SpringResource;
  #mapperLocations: SpringResource[] = [];
  /** What has been asked for, to apply to whichever configuration is set in the end. */
  readonly #steps: ((configuration: MyBatisConfiguration) => void)[] = [];
  #failFast = false;
  #factory?: SqlSessionFactory;

  setDataSource(dataSource: DataSource): void {
    this.#dataSource = dataSource;
  }

  setConfiguration(configuration: MyBatisConfiguration): void {
    this.#configuration = configuration;
  }

  setConfigLocation(location: SpringResource): void {
    this.#configLocation = location;
  }

  setMapperLocations(...locations: SpringResource[]): void {
    this.#mapperLocations = locations;
  }

  setConfigurationProperties(properties: Properties): void {
    this.#steps.push(({ variables }) =>
      [...entriesOf<string, string>(properties)!].forEach(([name, value]) => variables.set(name, value)),
    );
  }

  setTypeAliasesPackage(packages: string): void {
    this.#steps.push((configuration) => configuration.getTypeAliasRegistry().registerAliases(packages));
  }

  setTypeAliases(...types: ClassLike[]): void {
    this.#steps.push((configuration) =>
      types.forEach((type) => configuration.getTypeAliasRegistry().registerAlias(type)),
    );
  }

  /** It only narrows which classes get an alias, and more aliases do no harm. */
  setTypeAliasesSuperType(_type: ClassLike): void {}

  setFailFast(failFast: boolean): void {
    this.#failFast = failFast;
  }

  setTypeHandlersPackage(packages: string): void {
    this.#steps.push((configuration) => configuration.addTypeHandlers(packages));
  }

  setTypeHandlers(...handlers: TypeHandler<unknown>[]): void {
    this.#steps.push((configuration) => handlers.forEach((handler) => configuration.addTypeHandler(handler)));
  }

  setPlugins(...plugins: Interceptor[]): void {
    this.#steps.push((configuration) => plugins.forEach((plugin) => configuration.addInterceptor(plugin)));
  }

  addPlugins(...plugins: Interceptor[]): void {
    this.setPlugins(...plugins);
  }

  afterPropertiesSet(): void {
    if (this.#factory) return;
    if (!this.#dataSource) throw new IllegalArgumentException("Property 'dataSource' is required");
    const configuration = Object.assign(this.#configuration, {
      dataSource: this.#dataSource,
      transactions: 'SPRING' as const,
    });
    for (const step of this.#steps) step(configuration);
    if (this.#configLocation) readConfigXml(readXml(fileOf(this.#configLocation)), configuration);
    for (const location of this.#mapperLocations) configuration.addMapperFile(fileOf(location));
    for (const id of this.#failFast ? configuration.statements.ids : []) configuration.statement(id).resultMap?.();
    this.#factory = new DefaultSqlSessionFactory(configuration);
  }

  getObject(): SqlSessionFactory {
    this.afterPropertiesSet();
    return this.#factory!;
  }

  getObjectType(): Class {
    return Class.of(SqlSessionFactory);
  }
}

/** Spring's exception for MyBatis's. */
function translated(error: unknown): unknown {
  if (!(error instanceof PersistenceException)) return error;
  const inner = error.cause instanceof PersistenceException ? error.cause : error;
  const { cause } = inner;
  if (cause instanceof TransactionException) return cause;
  const exception =
    cause instanceof SQLException
      ? (translate(cause, `${inner.getMessage()}\n`) as Error)
      : new MyBatisSystemException(null, inner);
  const diagnostic = diagnosticOf(error);
  return diagnostic ? explain(exception, diagnostic) : exception;
}

const managed = (what: string): Error =>
  new UnsupportedOperationException(`Manual ${what} is not allowed over a Spring managed SqlSession`);

/** @java org.mybatis.spring.SqlSessionTemplate */
export class SqlSessionTemplate extends SqlSession implements DisposableBean {
  readonly #factory: SqlSessionFactory;

  constructor(sqlSessionFactory: SqlSessionFactory, executorType?: ExecutorType) {
    super();
    this.executorType = executorType;
    this.#factory = sqlSessionFactory;
  }

  /** A transaction has one executor. Outside of one, each call has its own. @internal */
  protected async use<T>(work: (executor: Executor) => Awaitable<T>): Promise<T> {
    const configuration = this.getConfiguration();
    const dataSource = configuration.dataSource!;
    let own: Connection | undefined;
    const shared = this.#shared();
    const executor =
      shared ??
      new Executor(
        configuration,
        () => own ?? after(DataSourceUtils.getConnection(dataSource), (connection) => (own = connection)),
      );
    try {
      const result = await work(executor);
      if (own && !own.getAutoCommit()) await own.commit();
      return result;
    } catch (error) {
      throw translated(error);
    } finally {
      own?.close();
      if (!shared) executor.settle();
    }
  }

  #shared(): Executor | undefined {
    const configuration = this.getConfiguration();
    const dataSource = configuration.dataSource!;
    const transaction = transactionOn(dataSource);
    if (transaction && !transaction.resources.has(configuration)) {
      const executor = new Executor(configuration, () => DataSourceUtils.getConnection(dataSource));
      transaction.resources.set(configuration, executor);
      currentStatus(dataSource)!.scope.synchronizations.push({ afterCompletion: () => executor.settle() });
    }
    return transaction?.resources.get(configuration) as Executor | undefined;
  }

  getSqlSessionFactory(): SqlSessionFactory {
    return this.#factory;
  }

  getConfiguration(): MyBatisConfiguration {
    return this.#factory.getConfiguration();
  }

  clearCache(): void {
    this.#shared()?.clearCache();
  }

  commit(_force?: boolean): Promise<void> {
    throw managed('commit');
  }

  rollback(_force?: boolean): Promise<void> {
    throw managed('rollback');
  }

  close(): void {
    throw managed('close');
  }

  /** Keeps the container from calling `close`. */
  destroy(): void {}
}

/** @java org.mybatis.spring.support.SqlSessionDaoSupport */
export abstract class SqlSessionDaoSupport implements InitializingBean {
  #template?: SqlSessionTemplate;

  setSqlSessionFactory(factory: SqlSessionFactory): void {
    if (this.#template?.getSqlSessionFactory() !== factory) this.#template = new SqlSessionTemplate(factory);
  }

  setSqlSessionTemplate(template: SqlSessionTemplate): void {
    this.#template = template;
  }

  getSqlSession(): SqlSession {
    return this.#template!;
  }

  getSqlSessionFactory(): SqlSessionFactory | null {
    return this.#template?.getSqlSessionFactory() ?? null;
  }

  getSqlSessionTemplate(): SqlSessionTemplate {
    return this.#template!;
  }

  afterPropertiesSet(): void {
    if (!this.#template)
      throw new IllegalArgumentException("Property 'sqlSessionFactory' or 'sqlSessionTemplate' are required");
  }
}

/** @java org.mybatis.spring.mapper.MapperFactoryBean */
export class MapperFactoryBean<T> extends SqlSessionDaoSupport implements FactoryBean<T> {
  #type?: Class<T>;

  constructor(mapperInterface?: ClassLike<T>) {
    super();
    this.#type = mapperInterface && Class.of(mapperInterface);
  }

  setMapperInterface(mapperInterface: ClassLike<T>): void {
    this.#type = Class.of(mapperInterface);
  }

  override afterPropertiesSet(): void {
    super.afterPropertiesSet();
    if (!this.#type) throw new IllegalArgumentException("Property 'mapperInterface' is required");
    this.getSqlSession().getConfiguration().addMapper(this.#type);
  }

  getObject(): T {
    return this.getSqlSession().getMapper(this.#type!);
  }

  getObjectType(): Class | null {
    return this.#type ?? null;
  }
}
