import { readFileSync } from 'node:fs';
import { ClassPathResource } from '../../beans/resources/resource';
import { PropertiesLoaderUtils } from '../../beans/resources/loader';
import { InputStreamReader, type Reader } from '../../jdk/io/reader';
import { InputStream } from '../../jdk/io/streams';
import { entriesOf } from '../../jdk/util/interop';
import type { Properties } from '../../jdk/util/properties';
import { classPath } from '../../reflect/class-path';
import { bufferOf } from '../../source/charsets';
import { SourceFile } from '../../source/source-file';
import { parseXml, type XmlElement } from '../../source/xml';
import { readConfigXml } from './config-xml';
import { MyBatisConfiguration } from './configuration';
import { DefaultSqlSession, ExecutorType, type SqlSession } from './session';

/** @java org.apache.ibatis.session.SqlSessionFactory */
export class SqlSessionFactory {
  readonly #configuration: MyBatisConfiguration;

  /** @internal */
  constructor(configuration: MyBatisConfiguration) {
    this.#configuration = configuration;
  }

  openSession(autoCommit?: boolean): SqlSession;
  openSession(type: ExecutorType, autoCommit?: boolean): SqlSession;
  openSession(...args: unknown[]): SqlSession {
    return new DefaultSqlSession(
      this.#configuration,
      args.includes(true),
      args.find((arg) => arg instanceof ExecutorType),
    );
  }

  getConfiguration(): MyBatisConfiguration {
    return this.#configuration;
  }
}

/** @java org.apache.ibatis.session.defaults.DefaultSqlSessionFactory */
export class DefaultSqlSessionFactory extends SqlSessionFactory {}

/** @java org.apache.ibatis.session.SqlSessionFactoryBuilder */
export class SqlSessionFactoryBuilder {
  build(xml: InputStream, environment?: string, properties?: Properties): SqlSessionFactory;
  build(xml: Reader, environment?: string, properties?: Properties): SqlSessionFactory;
  build(xml: InputStream, properties: Properties): SqlSessionFactory;
  build(xml: Reader, properties: Properties): SqlSessionFactory;
  build(configuration: MyBatisConfiguration): SqlSessionFactory;
  build(
    source: InputStream | Reader | MyBatisConfiguration,
    second?: string | Properties,
    third?: Properties,
  ): SqlSessionFactory {
    if (source instanceof MyBatisConfiguration) return new DefaultSqlSessionFactory(source);
    const configuration = new MyBatisConfiguration();
    const [environment, properties] = typeof second === 'object' && second ? [undefined, second] : [second, third];
    for (const [name, value] of (properties && entriesOf<string, string>(properties)) ?? [])
      configuration.variables.set(name, value);
    readConfigXml(documentIn(source), configuration, environment);
    return new DefaultSqlSessionFactory(configuration);
  }
}

/** A stream does not say where it comes from, so the file is found again by its content, for the sake of positions. */
function documentIn(source: InputStream | Reader): XmlElement {
  const chunks = function* (reader: Reader): Generator<string> {
    for (let chunk; (chunk = reader.readChunk()) !== null;) yield chunk;
  };
  const bytes =
    source instanceof InputStream ? bufferOf(source.readAllBytes()) : Buffer.from([...chunks(source)].join(''));
  const file = [...(classPath()?.resources.values() ?? [])].find(
    (path) => path.endsWith('.xml') && readFileSync(path).equals(bytes),
  );
  return parseXml(SourceFile.decode(file ?? 'mybatis-config.xml', bytes));
}

/** @java org.apache.ibatis.io.Resources */
export class Resources {
  static getResourceAsStream(name: string): InputStream {
    return new ClassPathResource(name).getInputStream();
  }

  static getResourceAsReader(name: string): Reader {
    return new InputStreamReader(Resources.getResourceAsStream(name));
  }

  static getResourceAsProperties(name: string): Properties {
    return PropertiesLoaderUtils.loadProperties(new ClassPathResource(name));
  }
}
