import { problem } from '../source/diagnostic';

export const malformedTemplate = problem(
  'malformed-template',
  'A Thymeleaf, FreeMarker or Eta template breaks the rules of its language.',
);
export const missingTemplate = problem(
  'missing-template',
  'A template, layout or fragment is not where its name says.',
);
export const templateFailed = problem(
  'template-failed',
  'A template could not be rendered with the values that it got.',
);
export const unsafeTemplate = problem(
  'unsafe-template',
  "A template's name leaves its folder, or a client's text would be written where it could run as code.",
);
export const unboundField = problem('unbound-field', 'A form tag or `th:field` lacks something that it needs to bind.');
