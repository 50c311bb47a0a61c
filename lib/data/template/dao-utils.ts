import type { Collection } from '../../jdk/util/collection';
import type { int, long } from '../../reflect/aliases';
import { EmptyResultDataAccessException, IncorrectResultSizeDataAccessException } from './exceptions';

/** @java org.springframework.dao.support.DataAccessUtils */
export class DataAccessUtils {
  static singleResult<T>(results: Collection<T> | null): T | null {
    return results?.size() ? DataAccessUtils.nullableSingleResult(results) : null;
  }

  static nullableSingleResult<T>(results: Collection<T> | null): T {
    if (!results?.size()) throw new EmptyResultDataAccessException(1);
    if (results.size() > 1) throw new IncorrectResultSizeDataAccessException(1, results.size());
    return results.iterator().next();
  }

  static requiredSingleResult<T>(results: Collection<T> | null): T {
    return DataAccessUtils.nullableSingleResult(results);
  }

  static intResult(results: Collection<unknown> | null): int {
    return Math.trunc(Number(DataAccessUtils.nullableSingleResult(results)));
  }

  static longResult(results: Collection<unknown> | null): long {
    return DataAccessUtils.intResult(results);
  }
}
