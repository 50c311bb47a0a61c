import type { InitializingBean } from '../../beans/lifecycle';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Awaitable } from '../../reflect/awaitable';
import type { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';
import { DataSourceUtils } from '../transaction/current';
import { JdbcTemplate } from './jdbc-template';
import { NamedParameterJdbcTemplate } from './named-parameters';

/** @java org.springframework.jdbc.core.support.JdbcDaoSupport */
export abstract class JdbcDaoSupport implements InitializingBean {
  #template: JdbcTemplate | null = null;

  setDataSource(dataSource: DataSource): void {
    this.#template = new JdbcTemplate(dataSource);
  }

  getDataSource(): DataSource | null {
    return this.#template?.getDataSource() ?? null;
  }

  setJdbcTemplate(template: JdbcTemplate): void {
    this.#template = template;
  }

  getJdbcTemplate(): JdbcTemplate {
    return this.#template!;
  }

  protected getConnection(): Awaitable<Connection> {
    return DataSourceUtils.getConnection(this.getDataSource()!);
  }

  afterPropertiesSet(): void {
    if (!this.#template) throw new IllegalArgumentException("'dataSource' or 'jdbcTemplate' is required");
  }
}

/** @java org.springframework.jdbc.core.namedparam.NamedParameterJdbcDaoSupport */
export class NamedParameterJdbcDaoSupport extends JdbcDaoSupport {
  getNamedParameterJdbcTemplate(): NamedParameterJdbcTemplate {
    return new NamedParameterJdbcTemplate(this.getJdbcTemplate());
  }
}
