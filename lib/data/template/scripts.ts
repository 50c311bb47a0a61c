import { randomUUID } from 'node:crypto';
import { BeanDefinition } from '../../beans/definitions/definition';
import type { Container } from '../../beans/factory/container';
import type { InitializingBean } from '../../beans/lifecycle';
import { DefaultResourceLoader, notFound } from '../../beans/resources/loader';
import type { SpringResource } from '../../beans/resources/resource';
import { NamespaceHandler } from '../../beans/xml/namespace';
import type { XmlReader } from '../../beans/xml/reader';
import { Enum } from '../../jdk/lang/enum';
import { now } from '../../reflect/awaitable';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import type { XmlElement } from '../../source/xml';
import { closeEngine } from '../engine/databases';
import { speaksStandardSql } from '../engine/route';
import { type DataSource, DriverManagerDataSource, UrlDataSource } from '../jdbc/data-source';
import { SQLException } from '../jdbc/exceptions';
import { failedSql } from '../problems';
import { splitScript } from '../sql/tokens';
import { DataSourceUtils } from '../transaction/current';
import { JDBC_GRAMMAR } from './grammar';

/** @java org.springframework.jdbc.datasource.init.DatabasePopulator */
export abstract class DatabasePopulator {
  abstract execute(dataSource: DataSource): Promise<void>;
}

/** @java org.springframework.jdbc.datasource.init.ResourceDatabasePopulator */
export class ResourceDatabasePopulator extends DatabasePopulator {
  /** Where the scripts are named. @internal */
  at?: Position;
  #scripts: SpringResource[];
  #encoding?: string;
  #separator?: string;
  #continuesOnError = false;
  #ignoresFailedDrops = false;

  constructor(...scripts: SpringResource[]) {
    super();
    this.#scripts = scripts;
  }

  addScript(script: SpringResource): void {
    this.#scripts.push(script);
  }

  addScripts(...scripts: SpringResource[]): void {
    this.#scripts.push(...scripts);
  }

  setScripts(...scripts: SpringResource[]): void {
    this.#scripts = scripts;
  }

  setSqlScriptEncoding(encoding: string | undefined): void {
    this.#encoding = encoding;
  }

  setSeparator(separator: string | undefined): void {
    this.#separator = separator;
  }

  setContinueOnError(continues: boolean): void {
    this.#continuesOnError = continues;
  }

  setIgnoreFailedDrops(ignores: boolean): void {
    this.#ignoresFailedDrops = ignores;
  }

  async execute(dataSource: DataSource): Promise<void> {
    const dialect =
      dataSource instanceof UrlDataSource && speaksStandardSql(dataSource.getUrl()) ? 'standard' : 'mysql';
    const connection = await DataSourceUtils.getConnection(dataSource);
    try {
      for (const resource of this.#scripts) {
        if (!resource.exists()) throw notFound(resource, 'the database initializer', this.at);
        const script = SourceFile.decode(resource.file ?? resource.getDescription(), resource.read(), this.#encoding);
        for (const { sql, start, tokens } of splitScript(script.text, dialect, this.#separator)) {
          try {
            await connection.run(sql, []);
          } catch (error) {
            if (!(error instanceof SQLException)) throw error;
            if (this.#continuesOnError || (this.#ignoresFailedDrops && tokens[0].key === 'drop')) continue;
            throw failedSql(error.message, {
              at: script.at(start, tokens[0].text.length),
              help: 'correct the statement in this file',
            });
          }
        }
      }
    } finally {
      DataSourceUtils.releaseConnection(connection, dataSource);
    }
  }
}

/** @java org.springframework.jdbc.datasource.init.DatabasePopulatorUtils */
export class DatabasePopulatorUtils {
  static execute(populator: DatabasePopulator, dataSource: DataSource): Promise<void> {
    return populator.execute(dataSource);
  }
}

/** @java org.springframework.jdbc.datasource.init.DataSourceInitializer */
export class DataSourceInitializer implements InitializingBean {
  #dataSource?: DataSource;
  #populator?: DatabasePopulator;
  #enabled = true;

  setDataSource(dataSource: DataSource): void {
    this.#dataSource = dataSource;
  }

  setDatabasePopulator(populator: DatabasePopulator): void {
    this.#populator = populator;
  }

  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
  }

  async afterPropertiesSet(): Promise<void> {
    if (this.#enabled) await this.#populator?.execute(this.#dataSource!);
  }
}

/** @java org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType */
export class EmbeddedDatabaseType extends Enum<EmbeddedDatabaseType> {
  static readonly HSQL: EmbeddedDatabaseType = new EmbeddedDatabaseType();
  static readonly H2: EmbeddedDatabaseType = new EmbeddedDatabaseType();
  static readonly DERBY: EmbeddedDatabaseType = new EmbeddedDatabaseType();
}

/** @java org.springframework.jdbc.datasource.embedded.EmbeddedDatabase */
export class EmbeddedDataSource extends DriverManagerDataSource {
  shutdown(): void {
    closeEngine(`embedded:${this.getUrl()!.replace('jdbc:h2:', '')}`);
  }
}

/** @java org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder */
export class EmbeddedDatabaseBuilder {
  readonly #populator = new ResourceDatabasePopulator();
  #name = 'testdb';

  /** One engine serves all three. */
  setType(_type: EmbeddedDatabaseType): EmbeddedDatabaseBuilder {
    return this;
  }

  setName(name: string): EmbeddedDatabaseBuilder {
    this.#name = name;
    return this;
  }

  generateUniqueName(generates: boolean): EmbeddedDatabaseBuilder {
    return generates ? this.setName(randomUUID()) : this;
  }

  addScript(location: string): EmbeddedDatabaseBuilder {
    return this.addScripts(location);
  }

  addScripts(...locations: string[]): EmbeddedDatabaseBuilder {
    this.#populator.addScripts(...locations.map((location) => new DefaultResourceLoader().getResource(location)));
    return this;
  }

  addDefaultScripts(): EmbeddedDatabaseBuilder {
    return this.addScripts('schema.sql', 'data.sql');
  }

  setScriptEncoding(encoding: string): EmbeddedDatabaseBuilder {
    this.#populator.setSqlScriptEncoding(encoding);
    return this;
  }

  ignoreFailedDrops(ignores: boolean): EmbeddedDatabaseBuilder {
    this.#populator.setIgnoreFailedDrops(ignores);
    return this;
  }

  build(): EmbeddedDataSource {
    const dataSource = new EmbeddedDataSource(`jdbc:h2:mem:${this.#name}`);
    now(() => this.#populator.execute(dataSource));
    return dataSource;
  }
}

/** @java org.springframework.jdbc.config.JdbcNamespaceHandler */
export class JdbcNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar = JDBC_GRAMMAR;

  /** @internal */
  parse(element: XmlElement, reader: XmlReader): BeanDefinition {
    const { at } = element;
    const setting = async (container: Container, of: XmlElement, name: string): Promise<string | undefined> =>
      of.attributes.has(name) ? String(await container.value(reader.text(of, name))) : undefined;
    const fill = async (container: Container, dataSource: DataSource): Promise<void> => {
      const ignored = await setting(container, element, 'ignore-failures');
      for (const script of element.children) {
        script.requiredAttribute('location');
        const resources = container.context.getResources((await setting(container, script, 'location'))!);
        const populator = Object.assign(new ResourceDatabasePopulator(...resources), { at: script.at });
        populator.setSqlScriptEncoding(script.attribute('encoding'));
        populator.setSeparator(script.attribute('separator') ?? element.attribute('separator'));
        populator.setContinueOnError(ignored === 'ALL');
        populator.setIgnoreFailedDrops(ignored === 'DROPS');
        await populator.execute(dataSource);
      }
    };
    if (element.name === 'embedded-database') {
      const name =
        element.attribute('generate-name') === 'true'
          ? randomUUID()
          : (element.attribute('database-name') ?? element.attribute('id'));
      const supplier = async (container: Container): Promise<DataSource> => {
        const dataSource = new EmbeddedDataSource(`jdbc:h2:mem:${name ?? 'testdb'}`);
        await fill(container, dataSource);
        return dataSource;
      };
      return new BeanDefinition(EmbeddedDataSource, { at, supplier });
    }
    const supplier = async (container: Container): Promise<DataSourceInitializer> => {
      const dataSource = (await container.bean(element.attribute('data-source') ?? 'dataSource')) as DataSource;
      if ((await setting(container, element, 'enabled')) !== 'false') await fill(container, dataSource);
      return new DataSourceInitializer();
    };
    return new BeanDefinition(DataSourceInitializer, { at, supplier });
  }
}
