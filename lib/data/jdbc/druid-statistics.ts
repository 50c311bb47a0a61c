import { MethodInterceptor, type MethodInvocation } from '../../beans/aop/api';
import type { long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { warn } from '../../source/diagnostic';
import { ignoredDatabaseSetting } from '../problems';

// These only watch what Druid's pool does, so an app answers the same without them. Each says that it is off.

export const warnOfStatistics = (): void =>
  warn(
    ignoredDatabaseSetting("Druid's statistics are not gathered", {
      help: '/__beanery shows the SQL of the last requests',
    }),
  );

/** @java com.alibaba.druid.filter.Filter */
export abstract class DruidFilter {
  constructor() {
    warnOfStatistics();
  }
}

/** @java com.alibaba.druid.filter.stat.StatFilter */
export class DruidStatFilter extends DruidFilter {
  setMergeSql(_value: boolean): void {}
  setLogSlowSql(_value: boolean): void {}
  setSlowSqlMillis(_value: long): void {}
}

/** @java com.alibaba.druid.filter.logging.LogFilter */
export abstract class DruidLogFilter extends DruidFilter {
  setDataSourceLogEnabled(_value: boolean): void {}
  setConnectionLogEnabled(_value: boolean): void {}
  setStatementLogEnabled(_value: boolean): void {}
  setResultSetLogEnabled(_value: boolean): void {}
  setStatementExecutableSqlLogEnable(_value: boolean): void {}
}

/** @java com.alibaba.druid.filter.logging.Log4jFilter */
export class DruidLog4jFilter extends DruidLogFilter {}

/** @java com.alibaba.druid.filter.logging.Slf4jLogFilter */
export class DruidSlf4jFilter extends DruidLogFilter {}

/** @java com.alibaba.druid.support.spring.stat.DruidStatInterceptor */
export class DruidStatInterceptor extends MethodInterceptor {
  constructor() {
    super();
    warnOfStatistics();
  }

  invoke(invocation: MethodInvocation): Awaitable<unknown> {
    return invocation.proceed();
  }
}
