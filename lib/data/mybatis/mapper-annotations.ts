import { text } from '../../jdk/lang/objects';
import type { ClassLike } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Type } from '../../reflect/type';
import { validate } from '../../source/grammar';
import { SourceFile } from '../../source/source-file';
import { parseXml } from '../../source/xml';
import { badMapper } from '../problems';
import {
  type Arg,
  CacheNamespace,
  ConstructorArgs,
  Delete,
  DeleteProvider,
  Insert,
  InsertProvider,
  MapKey,
  type One,
  Options,
  Param,
  Result,
  ResultMap as NamedResultMap,
  Results,
  ResultType,
  Select,
  SelectKey,
  SelectProvider,
  StatementType,
  Update,
  UpdateProvider,
} from './annotations';
import type { MyBatisConfiguration } from './configuration';
import { type Reading, sqlSource } from './dynamic-sql';
import { MAPPER_GRAMMAR } from './grammar';
import {
  type MappedStatement,
  once,
  plainResultMap,
  type ResultMap,
  type ResultMapping,
  type SqlSource,
} from './model';
import { ParamMap } from './properties';
import { RowCache } from './row-cache';

type ResultAnnotation = ReturnType<typeof Result>['annotation'];
type ArgAnnotation = ReturnType<typeof Arg>['annotation'];
type NestedAnnotation = ReturnType<typeof One>['annotation'];

const FLUSHES: Record<string, boolean | undefined> = { TRUE: true, FALSE: false };

const KINDS = [
  ['select', Select, SelectProvider],
  ['insert', Insert, InsertProvider],
  ['update', Update, UpdateProvider],
  ['delete', Delete, DeleteProvider],
] as const;

/** Registers the statements that a mapper's methods carry. */
export function readMapperAnnotations(type: Class, configuration: MyBatisConfiguration): void {
  const namespace = type.name;
  const cache = type.annotation(CacheNamespace);
  if (cache) configuration.caches.set(namespace, new RowCache(cache.size, cache.flushInterval, !cache.readWrite));
  for (const method of type.methods) {
    const kind = KINDS.find(([, plain, provided]) => method.annotation(plain) ?? method.annotation(provided));
    if (!kind) continue;
    const [verb, written, provider] = [kind[0], method.annotation(kind[1]), method.annotation(kind[2])];
    const { at } = method;
    const id = `${namespace}.${method.name}`;
    const reading: Reading = { configuration, namespace, variables: configuration.variables, at };
    const ownResultMap = once(() => resultMapOf(method, reading));
    const resultsId = method.annotation(Results)?.id;
    if (resultsId) configuration.resultMaps.add(`${namespace}.${resultsId}`, ownResultMap, at);
    const statement = (): MappedStatement => {
      const [options, key, named] = [
        method.annotation(Options),
        method.annotation(SelectKey),
        method.annotation(NamedResultMap),
      ];
      const keyStatement = key && {
        id: `${id}!selectKey`,
        at,
        verb: 'select' as const,
        isKeyQuery: true,
        source: sourceOf(key.statement.join(' '), `${id}!selectKey`, reading),
        resultMap: once(() => plainResultMap(Class.of(key.resultType))),
        keyProperty: key.keyProperty,
      };
      return {
        id,
        at,
        verb,
        source: written
          ? sourceOf(written.value.join(' '), id, reading)
          : provided(Class.of(provider!.type), provider!.method, id, reading),
        resultMap: named ? () => configuration.resultMaps.get(named.value[0], namespace, at)() : ownResultMap,
        keyProperty: options?.keyProperty || undefined,
        useGeneratedKeys: options?.useGeneratedKeys,
        isCall: options?.statementType === StatementType.CALLABLE,
        useCache: options?.useCache,
        flushCache: FLUSHES[options?.flushCache?.name() ?? 'DEFAULT'],
        seconds: Math.max(options?.timeout ?? 0, 0) || undefined,
        selectKey: keyStatement && { before: key.before, statement: keyStatement },
      };
    };
    configuration.statements.add(id, once(statement), at);
  }
}

function sourceOf(sql: string, id: string, reading: Reading): SqlSource {
  if (!sql.trimStart().startsWith('<script>')) return sqlSource(sql, reading);
  try {
    const script = parseXml(new SourceFile(id, sql.trim().replace(/^<script>(.*)<\/script>$/s, '<sql>$1</sql>')));
    validate(script, MAPPER_GRAMMAR, ['sql']);
    return sqlSource(script, reading);
  } catch (error) {
    throw badMapper(`in the <script> of ${id}: ${(error as Error).message}`, {
      at: reading.at,
      help: 'a script is XML, so write < as &lt;',
    });
  }
}

function provided(provider: Class, name: string, id: string, reading: Reading): SqlSource {
  const method = provider.methods.find((each) => each.name === name);
  if (!method)
    throw badMapper(`${provider.simpleName} has no method ${name}`, {
      at: reading.at,
      help: 'name the method that returns the SQL',
    });
  return (parameter) => {
    const args = method.parameters.map((each) => {
      const takesAll =
        !(parameter instanceof ParamMap) || (method.parameters.length === 1 && each.type.raw.isInstance(parameter));
      const named = each.annotation(Param)?.value ?? each.name;
      return takesAll ? parameter : parameter.get(parameter.containsKey(named) ? named : each.index);
    });
    const sql = now(() => method.call(method.declaration.static ? null : provider.instantiate(), args));
    return sourceOf(text(sql), id, reading)(parameter);
  };
}

export const holdsMany = ({ raw }: Type): boolean =>
  (raw.component !== undefined && raw.name !== 'byte[]') || raw.is('java.lang.Iterable') || raw.name === 'js.Set';

/** The class that one row becomes. */
function rowClass(method: Method): Class {
  const { returns } = method;
  const given = method.annotation(ResultType)?.value;
  if (given && returns.name === 'void') return Class.of(given);
  if (method.annotation(MapKey)) return returns.arg(returns.name === 'js.Object' ? 0 : 1).raw;
  return holdsMany(returns) || returns.name === 'java.util.Optional' ? returns.arg(0).raw : returns.raw;
}

function resultMapOf(method: Method, { configuration, namespace, at }: Reading): ResultMap {
  const lone = method.annotation(Result);
  const results = (method.annotation(Results)?.value ??
    (lone ? [lone] : [])) as readonly unknown[] as readonly ResultAnnotation[];
  const classOf = (type: ClassLike | undefined): Class | undefined => type && Class.of(type);
  const mappings = results.map((result): ResultMapping => {
    const { select, resultMap, columnPrefix } = (result.one ?? result.many ?? {}) as Partial<NestedAnnotation>;
    return {
      at,
      property: result.property,
      column: result.column || undefined,
      isId: result.id,
      javaType: classOf(result.javaType),
      jdbcType: result.jdbcType?.name(),
      typeHandler: classOf(result.typeHandler),
      select: select ? (select.includes('.') ? select : `${namespace}.${select}`) : undefined,
      resultMap: resultMap ? () => configuration.resultMaps.get(resultMap, namespace, at)() : undefined,
      columnPrefix: columnPrefix || undefined,
    };
  });
  const written = (method.annotation(ConstructorArgs)?.value ?? []) as readonly unknown[] as readonly ArgAnnotation[];
  const args = written.map(({ name, column, id, javaType }) => ({
    at,
    property: name || undefined,
    column,
    isId: id,
    javaType: classOf(javaType),
  }));
  return { at, type: rowClass(method), args, mappings };
}
