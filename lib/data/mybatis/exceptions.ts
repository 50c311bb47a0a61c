import { RuntimeException } from '../../jdk/lang/exceptions';
import { explain } from '../../source/diagnostic';
import { badMapper } from '../problems';
import { UncategorizedDataAccessException } from '../template/exceptions';
import type { MappedStatement } from './model';

/** @java org.apache.ibatis.exceptions.PersistenceException */
export class PersistenceException extends RuntimeException {}
/** @java org.apache.ibatis.binding.BindingException */
export class BindingException extends PersistenceException {}
/** @java org.apache.ibatis.builder.BuilderException */
export class BuilderException extends PersistenceException {}
/** @java org.apache.ibatis.executor.ExecutorException */
export class ExecutorException extends PersistenceException {}
/** @java org.apache.ibatis.reflection.ReflectionException */
export class ReflectionException extends PersistenceException {}
/** @java org.apache.ibatis.exceptions.TooManyResultsException */
export class TooManyResultsException extends PersistenceException {}
/** @java org.apache.ibatis.type.TypeException */
export class TypeException extends PersistenceException {}
/** @java org.mybatis.spring.MyBatisSystemException */
export class MyBatisSystemException extends UncategorizedDataAccessException {}

/** MyBatis's exception, with an explanation at the statement. */
export const refusal = (
  Exception: typeof ExecutorException,
  message: string,
  statement: MappedStatement,
  help: string,
): Error => explain(new Exception(message), badMapper(message, { at: statement.at, help }));
