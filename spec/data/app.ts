import { ClassPathXmlApplicationContext } from 'beanery';
import { closeDatabases } from '../../lib/data/engine/databases';
import { type Diagnostic, diagnosticOf, type Finding, onWarning } from '../../lib/source/diagnostic';
import { beansXml, useClasses } from '../support/app';
import type { Files } from '../support/files';

export const DATA_SOURCE = `<jdbc:embedded-database id="dataSource"><jdbc:script location="classpath:schema.sql"/></jdbc:embedded-database>
  <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate" p:dataSource-ref="dataSource"/>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager" p:dataSource-ref="dataSource"/>`;

/** A context with a database in memory, which `schema.sql` fills. */
export async function dataContext(files: Files, beans: string) {
  closeDatabases();
  await useClasses({ ...files, 'beans.xml': beansXml(DATA_SOURCE + beans) });
  const warnings: Finding[] = [];
  onWarning((finding) => warnings.push(finding));
  const context = new ClassPathXmlApplicationContext('beans.xml');
  return { context, warnings, bean: (name: string) => context.getBean(name) as any };
}

export async function failureOf(work: () => unknown): Promise<Error & { diagnostic?: Diagnostic }> {
  try {
    await work();
  } catch (error) {
    return Object.assign(error as Error, { diagnostic: diagnosticOf(error) });
  }
  throw new Error('it did not fail');
}
