import { System } from '../../jdk/lang/system';
import { loggerNamed } from '../../libraries/logging/logger';
import type { MyBatisConfiguration } from './configuration';

/** Where a statement's SQL is printed, or `undefined` when the project's settings do not ask for it. */
export function statementLog(
  { settings: { logImpl, logPrefix } }: MyBatisConfiguration,
  id: string,
): ((line: string) => void) | undefined {
  if (/stdout/i.test(logImpl)) return (line) => System.out.println(line);
  if (/no_?logging/i.test(logImpl)) return undefined;
  const logger = loggerNamed(logPrefix + id);
  return logger.enabled('debug') ? (line) => logger.log('debug', line) : undefined;
}
