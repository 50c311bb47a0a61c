import type { JavaNumber } from '../../jdk/lang/boxes';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike } from '../../reflect/aliases';
import { InvalidDataAccessApiUsageException } from './exceptions';

/**
 * @java org.springframework.jdbc.support.KeyHolder
 * @interface
 */
export abstract class KeyHolder {
  abstract getKeyList(): List<JavaMap<string, unknown>>;

  getKeys(): JavaMap<string, unknown> | null {
    const rows = this.getKeyList();
    if (rows.size() > 1)
      throw new InvalidDataAccessApiUsageException(`There are keys of ${rows.size()} rows, so ask for the key list`);
    return rows.isEmpty() ? null : rows.get(0);
  }

  getKey(): JavaNumber | number | null {
    const [key = null] = this.getKeys()?.values() ?? [];
    return key as number | null;
  }

  getKeyAs<T>(_type: ClassLike<T>): T | null {
    return this.getKey() as T | null;
  }
}

/** @java org.springframework.jdbc.support.GeneratedKeyHolder */
export class GeneratedKeyHolder extends KeyHolder {
  readonly #rows = new ArrayList<JavaMap<string, unknown>>();

  getKeyList(): List<JavaMap<string, unknown>> {
    return this.#rows;
  }
}
