import { problem } from '../source/diagnostic';

export const cannotWait = problem(
  'cannot-wait',
  'Code that JavaScript cannot pause, such as a constructor or a comparator, waits for something that cannot be waited for there.',
);
export const unknownClass = problem('unknown-class', 'A class name matches no class of the project or of beanery.');
export const unknownAnnotationAttribute = problem(
  'unknown-annotation-attribute',
  'An annotation is given an attribute that it does not have.',
);
