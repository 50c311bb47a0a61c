import { problem } from '../source/diagnostic';

export const configNotFound = problem(
  'config-not-found',
  'A bean XML file or a properties file is not where it is looked for.',
);
export const invalidBeanDefinition = problem(
  'invalid-bean-definition',
  'A bean is declared in a way that contradicts itself or is incomplete.',
);
export const duplicateBean = problem('duplicate-bean', 'Two beans are declared with one name.');
export const unknownProperty = problem(
  'unknown-property',
  'A bean is given a property that its class has no setter for.',
);
export const unknownBeanMethod = problem(
  'unknown-bean-method',
  'An init, destroy, factory or advice method does not exist.',
);
export const noMatchingConstructor = problem(
  'no-matching-constructor',
  'No constructor or factory method takes the arguments of a bean.',
);
export const invalidBeanValue = problem(
  'invalid-bean-value',
  'A configured value cannot be converted to the type that takes it.',
);
export const missingBean = problem('missing-bean', 'No bean has the name or the type that is asked for.');
export const ambiguousBean = problem('ambiguous-bean', 'Several beans fit where one is asked for.');
export const circularBeans = problem('circular-beans', 'Beans need each other before any of them exists.');
export const beanFailed = problem(
  'bean-failed',
  'The constructor, a setter, or an init or destroy method of a bean throws.',
);
export const unknownScope = problem('unknown-scope', 'A bean has a scope that does not exist, or that is not active.');
export const unresolvedPlaceholder = problem(
  'unresolved-placeholder',
  'No property has the key of a `${…}` placeholder.',
);
export const shadowedProperty = problem(
  'shadowed-property',
  'An environment variable or a system property hides the key of a properties file.',
);
export const ignoredInjection = problem('ignored-injection', 'An injection annotation stands where Spring ignores it.');
export const invalidPointcut = problem('invalid-pointcut', 'A pointcut cannot be read, or does not fit its advice.');
