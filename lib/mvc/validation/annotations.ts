import { Enum } from '../../jdk/lang/enum';
import { LONG_MAX } from '../../jdk/lang/numbers';
import type { ClassLike, int, long } from '../../reflect/aliases';
import { type Annotation, annotation } from '../../reflect/annotation';

/** What every constraint has. @public */
export interface ConstraintAttributes {
  message: string;
  groups: ClassLike[];
  payload: ClassLike[];
}
export interface Repeated {
  value: Annotation[];
}
export interface WholeBound extends ConstraintAttributes {
  value: long;
}
export interface DecimalBound extends ConstraintAttributes {
  value: string;
  inclusive: boolean;
}
export interface DigitCounts extends ConstraintAttributes {
  integer: int;
  fraction: int;
}
export interface SizeBounds extends ConstraintAttributes {
  min: int;
  max: int;
}
export interface RangeBounds extends ConstraintAttributes {
  min: long;
  max: long;
}
export interface Expressed extends ConstraintAttributes {
  regexp: string;
  flags: PatternFlag[];
}
export interface UrlParts extends Expressed {
  protocol: string;
  host: string;
  port: int;
}
export interface CardSettings extends ConstraintAttributes {
  ignoreNonDigitCharacters: boolean;
}

/** @java javax.validation.constraints.Pattern$Flag */
export class PatternFlag extends Enum {
  static readonly UNIX_LINES: PatternFlag = new PatternFlag();
  static readonly CASE_INSENSITIVE: PatternFlag = new PatternFlag();
  static readonly COMMENTS: PatternFlag = new PatternFlag();
  static readonly MULTILINE: PatternFlag = new PatternFlag();
  static readonly DOTALL: PatternFlag = new PatternFlag();
  static readonly UNICODE_CASE: PatternFlag = new PatternFlag();
}

/** @java javax.validation.constraintvalidation.ValidationTarget */
export class ValidationTarget extends Enum {
  static readonly ANNOTATED_ELEMENT: ValidationTarget = new ValidationTarget();
  static readonly PARAMETERS: ValidationTarget = new ValidationTarget();
}

/** @java org.hibernate.validator.constraints.CompositionType */
export class CompositionType extends Enum {
  static readonly OR: CompositionType = new CompositionType();
  static readonly AND: CompositionType = new CompositionType();
}

export const Valid = annotation('javax.validation.Valid', {});
export const Constraint = annotation<{ validatedBy: ClassLike[] }>('javax.validation.Constraint', { validatedBy: [] });
export const ReportAsSingleViolation = annotation('javax.validation.ReportAsSingleViolation', {});
export const GroupSequence = annotation<{ value: ClassLike[] }>('javax.validation.GroupSequence', { value: [] });
/** Constraints on the elements of a collection, which Java writes as `List<@NotBlank String>`. */
export const Each = annotation<{ value: Annotation[] }>('beanery.Each', { value: [] });
export const ConvertGroup = annotation<{ from: ClassLike | undefined; to: ClassLike }>(
  'javax.validation.groups.ConvertGroup',
  { from: undefined, to: undefined },
);
export const OverridesAttribute = annotation<{ constraint: ClassLike; name: string }>(
  'javax.validation.OverridesAttribute',
  { constraint: undefined, name: '' },
);
export const SupportedValidationTarget = annotation<{ value: ValidationTarget[] }>(
  'javax.validation.constraintvalidation.SupportedValidationTarget',
  { value: [] },
);
export const GroupSequenceProvider = annotation<{ value: ClassLike }>(
  'org.hibernate.validator.group.GroupSequenceProvider',
  { value: undefined },
);
export const ConstraintComposition = annotation<{ value: CompositionType | undefined }>(
  'org.hibernate.validator.constraints.ConstraintComposition',
  { value: undefined },
);

export const PatternList = annotation<Repeated>('javax.validation.constraints.Pattern$List', { value: [] });
export const SizeList = annotation<Repeated>('javax.validation.constraints.Size$List', { value: [] });
export const MinList = annotation<Repeated>('javax.validation.constraints.Min$List', { value: [] });
export const MaxList = annotation<Repeated>('javax.validation.constraints.Max$List', { value: [] });
export const NotNullList = annotation<Repeated>('javax.validation.constraints.NotNull$List', { value: [] });
export const NotEmptyList = annotation<Repeated>('javax.validation.constraints.NotEmpty$List', { value: [] });
export const NotBlankList = annotation<Repeated>('javax.validation.constraints.NotBlank$List', { value: [] });
export const LengthList = annotation<Repeated>('org.hibernate.validator.constraints.Length$List', { value: [] });
export const RangeList = annotation<Repeated>('org.hibernate.validator.constraints.Range$List', { value: [] });

const ANY_SIZE = { min: 0, max: 2147483647 };
const ANY_TEXT = { regexp: '.*', flags: [] };
/** An empty message stands for the constraint's own. */
const USUAL = { message: '', groups: [], payload: [] };

export const Null = annotation<ConstraintAttributes>('javax.validation.constraints.Null', USUAL);
export const NotNull = annotation<ConstraintAttributes>('javax.validation.constraints.NotNull', USUAL);
export const NotEmpty = annotation<ConstraintAttributes>('javax.validation.constraints.NotEmpty', USUAL);
export const NotBlank = annotation<ConstraintAttributes>('javax.validation.constraints.NotBlank', USUAL);
export const AssertTrue = annotation<ConstraintAttributes>('javax.validation.constraints.AssertTrue', USUAL);
export const AssertFalse = annotation<ConstraintAttributes>('javax.validation.constraints.AssertFalse', USUAL);
export const Positive = annotation<ConstraintAttributes>('javax.validation.constraints.Positive', USUAL);
export const PositiveOrZero = annotation<ConstraintAttributes>('javax.validation.constraints.PositiveOrZero', USUAL);
export const Negative = annotation<ConstraintAttributes>('javax.validation.constraints.Negative', USUAL);
export const NegativeOrZero = annotation<ConstraintAttributes>('javax.validation.constraints.NegativeOrZero', USUAL);
export const Past = annotation<ConstraintAttributes>('javax.validation.constraints.Past', USUAL);
export const PastOrPresent = annotation<ConstraintAttributes>('javax.validation.constraints.PastOrPresent', USUAL);
export const Future = annotation<ConstraintAttributes>('javax.validation.constraints.Future', USUAL);
export const FutureOrPresent = annotation<ConstraintAttributes>('javax.validation.constraints.FutureOrPresent', USUAL);
export const Min = annotation<WholeBound>('javax.validation.constraints.Min', { ...USUAL, value: undefined });
export const Max = annotation<WholeBound>('javax.validation.constraints.Max', { ...USUAL, value: undefined });
export const DecimalMin = annotation<DecimalBound>('javax.validation.constraints.DecimalMin', {
  ...USUAL,
  value: undefined,
  inclusive: true,
});
export const DecimalMax = annotation<DecimalBound>('javax.validation.constraints.DecimalMax', {
  ...USUAL,
  value: undefined,
  inclusive: true,
});
export const Digits = annotation<DigitCounts>('javax.validation.constraints.Digits', {
  ...USUAL,
  integer: undefined,
  fraction: undefined,
});
export const Size = annotation<SizeBounds>('javax.validation.constraints.Size', { ...USUAL, ...ANY_SIZE });
export const Pattern = annotation<Expressed>('javax.validation.constraints.Pattern', {
  ...USUAL,
  regexp: undefined,
  flags: [],
});
export const Email = annotation<Expressed>('javax.validation.constraints.Email', { ...USUAL, ...ANY_TEXT });
export const Length = annotation<SizeBounds>('org.hibernate.validator.constraints.Length', { ...USUAL, ...ANY_SIZE });
export const CodePointLength = annotation<SizeBounds>('org.hibernate.validator.constraints.CodePointLength', {
  ...USUAL,
  ...ANY_SIZE,
});
export const Range = annotation<RangeBounds>('org.hibernate.validator.constraints.Range', {
  ...USUAL,
  min: 0,
  max: LONG_MAX,
});
export const Url = annotation<UrlParts>('org.hibernate.validator.constraints.URL', {
  ...USUAL,
  ...ANY_TEXT,
  protocol: '',
  host: '',
  port: -1,
});
export const CreditCardNumber = annotation<CardSettings>('org.hibernate.validator.constraints.CreditCardNumber', {
  ...USUAL,
  ignoreNonDigitCharacters: false,
});
export const Isbn = annotation<ConstraintAttributes>('org.hibernate.validator.constraints.ISBN', USUAL);
export const UniqueElements = annotation<ConstraintAttributes>(
  'org.hibernate.validator.constraints.UniqueElements',
  USUAL,
);
export const HibernateNotEmpty = annotation<ConstraintAttributes>(
  'org.hibernate.validator.constraints.NotEmpty',
  USUAL,
);
export const HibernateNotBlank = annotation<ConstraintAttributes>(
  'org.hibernate.validator.constraints.NotBlank',
  USUAL,
);
export const HibernateEmail = annotation<Expressed>('org.hibernate.validator.constraints.Email', {
  ...USUAL,
  ...ANY_TEXT,
});
