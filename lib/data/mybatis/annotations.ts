import { Import } from '../../beans/annotations';
import type { ClassLike, int } from '../../reflect/aliases';
import { type Annotation, annotation } from '../../reflect/annotation';
import { Enum } from '../../jdk/lang/enum';
import { MapperRegistrar } from './scanning';
import type { JdbcType } from './type-handlers';

/** @java org.apache.ibatis.mapping.FetchType */
export class FetchType extends Enum<FetchType> {
  static readonly LAZY: FetchType = new FetchType();
  static readonly EAGER: FetchType = new FetchType();
  static readonly DEFAULT: FetchType = new FetchType();
}

/** @java org.apache.ibatis.annotations.Options$FlushCachePolicy */
export class FlushCachePolicy extends Enum<FlushCachePolicy> {
  static readonly DEFAULT: FlushCachePolicy = new FlushCachePolicy();
  static readonly TRUE: FlushCachePolicy = new FlushCachePolicy();
  static readonly FALSE: FlushCachePolicy = new FlushCachePolicy();
}

/** @java org.apache.ibatis.mapping.StatementType */
export class StatementType extends Enum<StatementType> {
  static readonly STATEMENT: StatementType = new StatementType();
  static readonly PREPARED: StatementType = new StatementType();
  static readonly CALLABLE: StatementType = new StatementType();
}

export const Mapper = annotation('org.apache.ibatis.annotations.Mapper', {});
export const Param = annotation<{ value: string }>('org.apache.ibatis.annotations.Param', { value: undefined });
export const MapKey = annotation<{ value: string }>('org.apache.ibatis.annotations.MapKey', { value: undefined });
export const Alias = annotation<{ value: string }>('org.apache.ibatis.type.Alias', { value: undefined });
export const MappedTypes = annotation<{ value: ClassLike[] }>('org.apache.ibatis.type.MappedTypes', { value: [] });
export const MappedJdbcTypes = annotation<{ value: JdbcType[]; includeNullJdbcType: boolean }>(
  'org.apache.ibatis.type.MappedJdbcTypes',
  { value: [], includeNullJdbcType: false },
);

export const Select = annotation<{ value: string[] }>('org.apache.ibatis.annotations.Select', { value: [] });
export const Insert = annotation<{ value: string[] }>('org.apache.ibatis.annotations.Insert', { value: [] });
export const Update = annotation<{ value: string[] }>('org.apache.ibatis.annotations.Update', { value: [] });
export const Delete = annotation<{ value: string[] }>('org.apache.ibatis.annotations.Delete', { value: [] });

export const SelectProvider = annotation<{ value: ClassLike; type: ClassLike; method: string }>(
  'org.apache.ibatis.annotations.SelectProvider',
  { value: undefined, type: undefined, method: 'provideSql' },
  { alias: 'type' },
);
export const InsertProvider = annotation<{ value: ClassLike; type: ClassLike; method: string }>(
  'org.apache.ibatis.annotations.InsertProvider',
  { value: undefined, type: undefined, method: 'provideSql' },
  { alias: 'type' },
);
export const UpdateProvider = annotation<{ value: ClassLike; type: ClassLike; method: string }>(
  'org.apache.ibatis.annotations.UpdateProvider',
  { value: undefined, type: undefined, method: 'provideSql' },
  { alias: 'type' },
);
export const DeleteProvider = annotation<{ value: ClassLike; type: ClassLike; method: string }>(
  'org.apache.ibatis.annotations.DeleteProvider',
  { value: undefined, type: undefined, method: 'provideSql' },
  { alias: 'type' },
);

export const Options = annotation<{
  useGeneratedKeys: boolean;
  keyProperty: string;
  keyColumn: string;
  statementType: StatementType;
  useCache: boolean;
  flushCache: FlushCachePolicy;
  timeout: int;
  fetchSize: int;
}>('org.apache.ibatis.annotations.Options', {
  useGeneratedKeys: false,
  keyProperty: '',
  keyColumn: '',
  statementType: StatementType.PREPARED,
  useCache: true,
  flushCache: FlushCachePolicy.DEFAULT,
  timeout: -1,
  fetchSize: -1,
});

export const SelectKey = annotation<{
  statement: string[];
  keyProperty: string;
  keyColumn: string;
  before: boolean;
  statementType: StatementType;
  resultType: ClassLike;
}>('org.apache.ibatis.annotations.SelectKey', {
  statement: [],
  keyProperty: undefined,
  keyColumn: '',
  before: false,
  statementType: StatementType.PREPARED,
  resultType: undefined,
});

export const CacheNamespace = annotation<{ size: int; flushInterval: int; readWrite: boolean; blocking: boolean }>(
  'org.apache.ibatis.annotations.CacheNamespace',
  { size: 1024, flushInterval: 0, readWrite: true, blocking: false },
);

export const One = annotation<{ select: string; resultMap: string; columnPrefix: string; fetchType: FetchType }>(
  'org.apache.ibatis.annotations.One',
  { select: '', resultMap: '', columnPrefix: '', fetchType: undefined },
);

export const Many = annotation<{ select: string; resultMap: string; columnPrefix: string; fetchType: FetchType }>(
  'org.apache.ibatis.annotations.Many',
  { select: '', resultMap: '', columnPrefix: '', fetchType: undefined },
);

export const Result = annotation<{
  id: boolean;
  column: string;
  property: string;
  javaType: ClassLike;
  jdbcType: JdbcType;
  typeHandler: ClassLike;
  one: Annotation;
  many: Annotation;
}>('org.apache.ibatis.annotations.Result', {
  id: false,
  column: '',
  property: '',
  javaType: undefined,
  jdbcType: undefined,
  typeHandler: undefined,
  one: undefined,
  many: undefined,
});

export const Arg = annotation<{ id: boolean; column: string; name: string; javaType: ClassLike; jdbcType: JdbcType }>(
  'org.apache.ibatis.annotations.Arg',
  { id: false, column: '', name: '', javaType: undefined, jdbcType: undefined },
);
export const ConstructorArgs = annotation<{ value: Annotation[] }>('org.apache.ibatis.annotations.ConstructorArgs', {
  value: [],
});

export const Results = annotation<{ id: string; value: Annotation[] }>('org.apache.ibatis.annotations.Results', {
  id: '',
  value: [],
});
export const ResultMap = annotation<{ value: string[] }>('org.apache.ibatis.annotations.ResultMap', { value: [] });
export const ResultType = annotation<{ value: ClassLike }>('org.apache.ibatis.annotations.ResultType', {
  value: undefined,
});

export const MapperScan = annotation<{
  value: string[];
  basePackages: string[];
  basePackageClasses: ClassLike[];
  annotationClass: ClassLike;
  markerInterface: ClassLike;
  sqlSessionFactoryRef: string;
  sqlSessionTemplateRef: string;
}>(
  'org.mybatis.spring.annotation.MapperScan',
  {
    value: [],
    basePackages: [],
    basePackageClasses: [],
    annotationClass: undefined,
    markerInterface: undefined,
    sqlSessionFactoryRef: '',
    sqlSessionTemplateRef: '',
  },
  { alias: 'basePackages', meta: () => [Import(MapperRegistrar)] },
);
