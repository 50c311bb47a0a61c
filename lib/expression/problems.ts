import { problem } from '../source/diagnostic';

export const malformedExpression = problem('malformed-expression', 'An expression breaks the rules of its language.');
export const expressionTooLarge = problem('expression-too-large', 'An expression is too long or nests too deeply.');
export const unknownMember = problem('unknown-member', 'An expression names a property or method that is not there.');
export const forbiddenMember = problem('forbidden-member', 'An expression reaches for reflection or for the process.');
export const nullInExpression = problem('null-in-expression', 'An expression needs a value that is null or absent.');
export const wrongOperand = problem('wrong-operand', 'An expression uses a value of a type that does not fit.');
export const expressionFailed = problem('expression-failed', 'A method that an expression called threw an exception.');
