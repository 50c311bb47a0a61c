import { problem } from '../../source/diagnostic';

export const malformedPage = problem(
  'malformed-page',
  'A JSP has a tag, a directive or an expression that is not closed or not well formed.',
);
export const badDirective = problem(
  'bad-directive',
  'A JSP directive is unknown, or has an attribute or a value that it cannot have.',
);
export const unknownTagLibrary = problem(
  'unknown-tag-library',
  'A taglib directive names a library that is neither built in nor in the project.',
);
export const unknownTag = problem('unknown-tag', 'A tag library has no tag of that name.');
export const misusedTag = problem(
  'misused-tag',
  'A tag has a wrong or missing attribute, a body that it cannot have, or the wrong parent.',
);
export const tagFailed = problem('tag-failed', 'A tag threw an exception while the page ran.');
export const elIgnored = problem(
  'el-ignored',
  'A page prints `${…}` as it is, because `web.xml` is older than version 2.4.',
);
export const undeclaredPrefix = problem(
  'undeclared-prefix',
  'A page prints a well-known tag as it is, because no taglib directive declares its prefix.',
);
export const garbledPage = problem(
  'garbled-page',
  'A page that is saved as UTF-8 is read as ISO-8859-1, because it names no encoding.',
);
export const pageMethod = problem('page-method', 'A PUT, PATCH or DELETE ends in a JSP, which answers 405.');
export const lostText = problem('lost-text', 'A page prints text to an answer whose output stream is in use.');
