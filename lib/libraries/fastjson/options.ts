import { Enum } from '../../jdk/lang/enum';
import { Exception, RuntimeException } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import type { int } from '../../reflect/aliases';
import { annotation } from '../../reflect/annotation';
import type { Type } from '../../reflect/type';
import { Diagnostic, explain } from '../../source/diagnostic';
import { capturedType } from '../json/accessors';
import { JsonFailure } from '../json/failure';

/** @java com.alibaba.fastjson.serializer.SerializerFeature */
export class SerializerFeature extends Enum<SerializerFeature> {
  static readonly QuoteFieldNames: SerializerFeature = new SerializerFeature();
  static readonly WriteMapNullValue: SerializerFeature = new SerializerFeature();
  static readonly WriteEnumUsingToString: SerializerFeature = new SerializerFeature();
  static readonly WriteEnumUsingName: SerializerFeature = new SerializerFeature();
  static readonly WriteNullListAsEmpty: SerializerFeature = new SerializerFeature();
  static readonly WriteNullStringAsEmpty: SerializerFeature = new SerializerFeature();
  static readonly WriteNullNumberAsZero: SerializerFeature = new SerializerFeature();
  static readonly WriteNullBooleanAsFalse: SerializerFeature = new SerializerFeature();
  static readonly SkipTransientField: SerializerFeature = new SerializerFeature();
  static readonly SortField: SerializerFeature = new SerializerFeature();
  static readonly PrettyFormat: SerializerFeature = new SerializerFeature();
  static readonly DisableCircularReferenceDetect: SerializerFeature = new SerializerFeature();
  static readonly BrowserCompatible: SerializerFeature = new SerializerFeature();
  static readonly WriteDateUseDateFormat: SerializerFeature = new SerializerFeature();
  static readonly WriteNonStringKeyAsString: SerializerFeature = new SerializerFeature();
  static readonly IgnoreNonFieldGetter: SerializerFeature = new SerializerFeature();
  static readonly WriteBigDecimalAsPlain: SerializerFeature = new SerializerFeature();
  static readonly BrowserSecure: SerializerFeature = new SerializerFeature();
  static readonly MapSortField: SerializerFeature = new SerializerFeature();
}

/** @java com.alibaba.fastjson.parser.Feature */
export class FastjsonFeature extends Enum<FastjsonFeature> {
  static readonly AllowComment: FastjsonFeature = new FastjsonFeature();
  static readonly AllowUnQuotedFieldNames: FastjsonFeature = new FastjsonFeature();
  static readonly AllowSingleQuotes: FastjsonFeature = new FastjsonFeature();
  static readonly AllowISO8601DateFormat: FastjsonFeature = new FastjsonFeature();
  static readonly UseBigDecimal: FastjsonFeature = new FastjsonFeature();
  static readonly IgnoreNotMatch: FastjsonFeature = new FastjsonFeature();
  static readonly DisableCircularReferenceDetect: FastjsonFeature = new FastjsonFeature();
  static readonly DisableSpecialKeyDetect: FastjsonFeature = new FastjsonFeature();
  static readonly OrderedField: FastjsonFeature = new FastjsonFeature();
}

export const JSONField = annotation<{
  name: string;
  ordinal: int;
  format: string;
  serialize: boolean;
  deserialize: boolean;
  alternateNames: string[];
  serialzeFeatures: SerializerFeature[];
}>('com.alibaba.fastjson.annotation.JSONField', {
  name: '',
  ordinal: 0,
  format: '',
  serialize: true,
  deserialize: true,
  alternateNames: [],
  serialzeFeatures: [],
});

export const JSONType = annotation<{ orders: string[]; includes: string[]; ignores: string[] }>(
  'com.alibaba.fastjson.annotation.JSONType',
  { orders: [], includes: [], ignores: [] },
);

/** @java com.alibaba.fastjson.TypeReference */
export class FastjsonTypeReference<_T> {
  getType(): Type {
    return capturedType(this, FastjsonTypeReference);
  }
}

/** @java com.alibaba.fastjson.JSONException */
export class JSONException extends RuntimeException {}

/** Runs the engine, and throws what fastjson would. */
export function asFastjson<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const failure = JsonFailure.from(error);
    if (failure) throw explain(new JSONException(failure.fullMessage), failure.diagnostic);
    if (error instanceof JSONException || error instanceof Diagnostic) throw error;
    const cause = toThrowable(error);
    throw cause instanceof Exception ? new JSONException(cause.getMessage(), cause) : error;
  }
}
