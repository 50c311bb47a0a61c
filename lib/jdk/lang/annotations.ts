import { annotation } from '../../reflect/annotation';
import type { Class } from '../../reflect/class';
import { Enum } from './enum';

/** @java java.lang.annotation.ElementType */
export class ElementType extends Enum<ElementType> {
  static readonly TYPE: ElementType = new ElementType();
  static readonly FIELD: ElementType = new ElementType();
  static readonly METHOD: ElementType = new ElementType();
  static readonly PARAMETER: ElementType = new ElementType();
  static readonly CONSTRUCTOR: ElementType = new ElementType();
  static readonly LOCAL_VARIABLE: ElementType = new ElementType();
  static readonly ANNOTATION_TYPE: ElementType = new ElementType();
  static readonly PACKAGE: ElementType = new ElementType();
  static readonly TYPE_PARAMETER: ElementType = new ElementType();
  static readonly TYPE_USE: ElementType = new ElementType();
  static readonly MODULE: ElementType = new ElementType();
  static readonly RECORD_COMPONENT: ElementType = new ElementType();
}

/** @java java.lang.annotation.RetentionPolicy */
export class RetentionPolicy extends Enum<RetentionPolicy> {
  static readonly SOURCE: RetentionPolicy = new RetentionPolicy();
  static readonly CLASS: RetentionPolicy = new RetentionPolicy();
  static readonly RUNTIME: RetentionPolicy = new RetentionPolicy();
}

export const Target = annotation<{ value: ElementType[] }>('java.lang.annotation.Target', { value: [] });
export const Retention = annotation<{ value: RetentionPolicy }>('java.lang.annotation.Retention', { value: undefined });
export const Repeatable = annotation<{ value: Class }>('java.lang.annotation.Repeatable', { value: undefined });
export const Documented = annotation('java.lang.annotation.Documented', {});
export const Inherited = annotation('java.lang.annotation.Inherited', {});
export const Override = annotation('java.lang.Override', {});
export const FunctionalInterface = annotation('java.lang.FunctionalInterface', {});
export const SafeVarargs = annotation('java.lang.SafeVarargs', {});
export const Serial = annotation('java.io.Serial', {});
export const SuppressWarnings = annotation<{ value: string[] }>('java.lang.SuppressWarnings', { value: [] });
export const Deprecated = annotation<{ since: string; forRemoval: boolean }>('java.lang.Deprecated', {
  since: '',
  forRemoval: false,
});
