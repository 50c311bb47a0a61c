import type { ApplicationContext } from '../beans/context/application-context';
import { classPath } from '../reflect/class-path';
import type { Diagnostic } from '../source/diagnostic';
import { checkMappers } from './mybatis/check';
import { warnOfIdleAnnotations } from './transaction/pitfalls';

export interface DataFindings {
  readonly errors: Diagnostic[];
  readonly warnings: Diagnostic[];
}

/**
 * What is wrong with the data access of contexts that are defined but not refreshed. It runs none of the app's code,
 * and opens no connection. Warnings about transactions go to `warn`, as they do at a start.
 */
export async function checkData(contexts: readonly ApplicationContext[]): Promise<DataFindings> {
  const findings: DataFindings = { errors: [], warnings: [] };
  const containers = contexts.map(({ container }) => container);
  if (classPath()?.libraryClasses.has('org.springframework.transaction.annotation.Transactional')) {
    for (const container of containers) if (!container.isIncomplete) warnOfIdleAnnotations(container);
  }
  const factories = containers.flatMap((container) =>
    container.namesOfType('org.apache.ibatis.session.SqlSessionFactory').map((name) => ({ container, name })),
  );
  for (const { container, name } of factories)
    await checkMappers(container, name, factories.length === 1 ? containers : [], findings);
  return findings;
}
