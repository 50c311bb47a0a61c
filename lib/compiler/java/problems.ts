import { problem } from '../../source/diagnostic';

export const javaSyntax = problem('java-syntax', 'A Java file has a syntax error.');
export const javaUnknownName = problem(
  'java-unknown-name',
  'Java code names a class, variable or member that does not exist.',
);
export const javaArguments = problem(
  'java-arguments',
  'The arguments of a Java call fit none of the methods of that name.',
);
export const javaTypeMismatch = problem('java-type-mismatch', 'A Java value is used where its type does not fit.');
export const javaInvalid = problem('java-invalid', 'Java code breaks another rule of the language.');
export const comparedByValue = problem(
  'compared-by-value',
  '`==` between strings or boxed numbers compares their values, where Java might compare their identities.',
);
