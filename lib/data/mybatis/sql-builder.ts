import { text } from '../../jdk/lang/objects';
import type { int, long } from '../../reflect/aliases';

type Verb = 'select' | 'insert' | 'update' | 'delete';

/**
 * Builds a statement from its clauses, in any order.
 * @java org.apache.ibatis.jdbc.SQL
 */
export class SQL {
  #verb: Verb = 'select';
  #distinct = false;
  readonly #clauses = new Map<string, string[]>();
  /** The clause that `AND` and `OR` go on with. */
  #condition = 'WHERE';

  #add(clause: string, parts: string[], verb = this.#verb): SQL {
    this.#verb = verb;
    if (clause === 'WHERE' || clause === 'HAVING') this.#condition = clause;
    this.#clauses.set(clause, [...(this.#clauses.get(clause) ?? []), ...parts]);
    return this;
  }

  SELECT(...columns: string[]): SQL {
    return this.#add('SELECT', columns, 'select');
  }

  SELECT_DISTINCT(...columns: string[]): SQL {
    this.#distinct = true;
    return this.SELECT(...columns);
  }

  INSERT_INTO(table: string): SQL {
    return this.#add('INSERT INTO', [table], 'insert');
  }

  UPDATE(table: string): SQL {
    return this.#add('UPDATE', [table], 'update');
  }

  DELETE_FROM(table: string): SQL {
    return this.#add('DELETE FROM', [table], 'delete');
  }

  VALUES(columns: string, values: string): SQL {
    return this.INTO_COLUMNS(columns).INTO_VALUES(values);
  }

  INTO_COLUMNS(...parts: string[]): SQL {
    return this.#add('columns', parts);
  }

  INTO_VALUES(...parts: string[]): SQL {
    return this.#add('values', parts);
  }

  SET(...parts: string[]): SQL {
    return this.#add('SET', parts);
  }

  FROM(...parts: string[]): SQL {
    return this.#add('FROM', parts);
  }

  WHERE(...parts: string[]): SQL {
    return this.#add('WHERE', parts);
  }

  GROUP_BY(...parts: string[]): SQL {
    return this.#add('GROUP BY', parts);
  }

  HAVING(...parts: string[]): SQL {
    return this.#add('HAVING', parts);
  }

  ORDER_BY(...parts: string[]): SQL {
    return this.#add('ORDER BY', parts);
  }

  JOIN(...joins: string[]): SQL {
    return this.#add(
      'joins',
      joins.map((join) => `JOIN ${join}`),
    );
  }

  INNER_JOIN(...joins: string[]): SQL {
    return this.#add(
      'joins',
      joins.map((join) => `INNER JOIN ${join}`),
    );
  }

  LEFT_OUTER_JOIN(...joins: string[]): SQL {
    return this.#add(
      'joins',
      joins.map((join) => `LEFT OUTER JOIN ${join}`),
    );
  }

  RIGHT_OUTER_JOIN(...joins: string[]): SQL {
    return this.#add(
      'joins',
      joins.map((join) => `RIGHT OUTER JOIN ${join}`),
    );
  }

  AND(): SQL {
    return this.#add(this.#condition, ['AND']);
  }

  OR(): SQL {
    return this.#add(this.#condition, ['OR']);
  }

  LIMIT(amount: int): SQL;
  LIMIT(amount: string): SQL;
  LIMIT(amount: int | string): SQL {
    return this.#add('LIMIT', [text(amount)]);
  }

  OFFSET(amount: long): SQL;
  OFFSET(amount: string): SQL;
  OFFSET(amount: long | string): SQL {
    return this.#add('OFFSET', [text(amount)]);
  }

  #write(clause: string): string | undefined {
    const parts = this.#clauses.get(clause);
    if (!parts || clause === 'joins') return parts?.join('\n');
    const list = parts.join(', ');
    if (clause === 'columns' || clause === 'values') return clause === 'columns' ? ` (${list})` : `VALUES (${list})`;
    if (clause !== 'WHERE' && clause !== 'HAVING')
      return `${clause}${clause === 'SELECT' && this.#distinct ? ' DISTINCT' : ''} ${list}`;
    return `${clause} (${parts.join(' AND ').replace(/ AND (AND|OR) AND /g, ') \n$1 (')})`;
  }

  toString(): string {
    return ORDER[this.#verb].flatMap((clause) => this.#write(clause) ?? []).join('\n');
  }
}

const ORDER: Record<Verb, string[]> = {
  select: ['SELECT', 'FROM', 'joins', 'WHERE', 'GROUP BY', 'HAVING', 'ORDER BY', 'LIMIT', 'OFFSET'],
  insert: ['INSERT INTO', 'columns', 'values'],
  update: ['UPDATE', 'joins', 'SET', 'WHERE', 'LIMIT'],
  delete: ['DELETE FROM', 'WHERE', 'LIMIT'],
};
