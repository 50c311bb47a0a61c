import { proxyClass } from '../../jdk/lang/proxy';
import { entriesOf } from '../../jdk/util/interop';
import { Optional } from '../../jdk/util/optional';
import { now } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { explain } from '../../source/diagnostic';
import { badMapper } from '../problems';
import { MapKey, Param } from './annotations';
import type { MyBatisConfiguration } from './configuration';
import { BindingException } from './exceptions';
import { holdsMany } from './mapper-annotations';
import { ParamMap, wrapCollection } from './properties';
import { collectionOf } from './results';
import { MyBatisCursor, ResultHandler, RowBounds } from './result-api';
import type { SqlSession } from './session';

type Call = (session: SqlSession, args: unknown[]) => Promise<unknown>;
type MapperMaker = (session: SqlSession) => unknown;

const makers = new WeakMap<MyBatisConfiguration, Map<Class, MapperMaker>>();

/** An object of a mapper interface, whose methods run their statements in `session`. */
export function mapperOf<T>(type: Class<T>, session: SqlSession): T {
  const configuration = session.getConfiguration();
  if (!configuration.hasMapper(type)) {
    const message = `Type ${type.toString()} is not known to the MapperRegistry.`;
    throw explain(
      new BindingException(message),
      badMapper(message, {
        at: type.at,
        help: "name it in <mappers>, and make its full name its XML file's namespace",
      }),
    );
  }
  const known = makers.get(configuration) ?? makers.set(configuration, new Map()).get(configuration)!;
  if (!known.has(type)) known.set(type, implement(type, configuration));
  return known.get(type)!(session) as T;
}

function implement(type: Class, configuration: MyBatisConfiguration): MapperMaker {
  const sessions = new WeakMap<object, SqlSession>();
  const Mapper = proxyClass([type]);
  // A TypeScript interface has no methods of its own to inherit.
  if (type.jsClass) Object.setPrototypeOf(Mapper.prototype, type.jsClass.prototype as object);
  for (const method of type.methods) {
    const { key, abstract, blocks, static: isStatic } = method.declaration;
    const ids = [type, method.declaringClass].map(({ name }) => `${name}.${method.name}`);
    if (isStatic || (!abstract && !type.declaration.erased && !configuration.statements.exactly(ids[0]))) continue;

    let run: Call = async (session, args) => (run = prepare(method, ids, configuration))(session, args);
    Reflect.set(Mapper.prototype, key, function (this: object, ...given: unknown[]) {
      const args = method.declaration.parameters.at(-1)?.rest
        ? [...given.slice(0, method.parameters.length - 1), given.slice(method.parameters.length - 1)]
        : given;
      return blocks ? run(sessions.get(this)!, args) : now(() => run(sessions.get(this)!, args));
    });
  }
  return (session) => {
    const mapper = Reflect.construct(type.jsClass ?? Object, [], Mapper) as object;
    sessions.set(mapper, session);
    return mapper;
  };
}

function prepare(method: Method, ids: readonly string[], configuration: MyBatisConfiguration): Call {
  const id = ids.find((each) => configuration.statements.exactly(each));
  if (!id)
    throw explain(
      new BindingException(`Invalid bound statement (not found): ${ids[0]}`),
      configuration.noStatement(ids[0], method.at),
    );
  const { returns } = method;
  const parameterOf = parameterMaker(method);
  const refuse = (message: string, help: string): Error =>
    explain(
      new BindingException(`Mapper method '${id}' ${message}`),
      badMapper(`${method.name} ${message}`, { at: method.at, help }),
    );
  if (configuration.statement(id).verb !== 'select') {
    const isFlag = /^(boolean|java\.lang\.Boolean)$/.test(returns.name);
    if (!isFlag && !/^(void|int|long|js\.number|java\.lang\.(Integer|Long|Void|Object))$/.test(returns.name)) {
      throw refuse(
        `has an unsupported return type: ${returns.toString()}`,
        'a change returns int, long, boolean or nothing',
      );
    }
    return async (session, args) => {
      const count = await session.update(id, parameterOf(args));
      return isFlag ? count > 0 : count;
    };
  }
  const handler = method.parameters.find(({ type }) => type.raw.is(ResultHandler));
  if (handler)
    return (session, args) => session.select(id, parameterOf(args), args[handler.index] as ResultHandler<unknown>);
  const boundsIn = (args: unknown[]): RowBounds | undefined => args.find((arg) => arg instanceof RowBounds);
  if (returns.raw.is(MyBatisCursor))
    return (session, args) => session.selectCursor(id, parameterOf(args), boundsIn(args));
  if (holdsMany(returns))
    return async (session, args) =>
      collectionOf(returns, await session.selectList(id, parameterOf(args), boundsIn(args)));
  const key = method.annotation(MapKey)?.value;
  if (key) {
    return async (session, args) => {
      const map = await session.selectMap<string, unknown>(id, parameterOf(args), key, boundsIn(args));
      return returns.name === 'js.Map'
        ? new Map(entriesOf(map))
        : returns.name === 'js.Object'
          ? Object.fromEntries(entriesOf(map)!)
          : map;
    };
  }
  const isPrimitive =
    returns.name !== 'void' && !returns.name.includes('.') && !returns.raw.isOwn && !returns.raw.component;
  if (!isPrimitive && returns.name !== 'java.util.Optional' && returns.name !== 'js.number')
    return (session, args) => session.selectOne(id, parameterOf(args));
  return async (session, args) => {
    const result = await session.selectOne(id, parameterOf(args));
    if (returns.name === 'java.util.Optional') return Optional.ofNullable(result);
    if (!isPrimitive) return result === null ? null : Number(result);
    if (result === null)
      throw refuse(
        `attempted to return null from a method with a primitive return type (${returns.name}).`,
        'declare the boxed type, such as Integer',
      );
    return typeof result === 'object' ? result.valueOf() : result;
  };
}

/** One argument with no `@Param` stands for itself. Otherwise the arguments go by name. */
export function parameterMaker(method: Method): (args: unknown[]) => unknown {
  const parameters = method.parameters.filter(({ type }) => !type.raw.is(RowBounds) && !type.raw.is(ResultHandler));
  const names = parameters.map((parameter) => parameter.annotation(Param)?.value ?? parameter.name);
  if (parameters.length === 0) return () => null;
  if (parameters.length === 1 && !parameters[0].annotation(Param))
    return (args) => wrapCollection(args[parameters[0].index] ?? null, names[0]);
  return (args) => {
    const map = new ParamMap();
    map.args = parameters.map(({ index }) => args[index] ?? null);
    map.args.forEach((value, index) => map.put(`param${index + 1}`, value));
    map.args.forEach((value, index) => map.put(names[index], value));
    return map;
  };
}
