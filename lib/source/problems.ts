import { problem } from './diagnostic';

export const ambiguousEncoding = problem('ambiguous-encoding', 'A file is not UTF-8, and its bytes fit two encodings.');
export const malformedXml = problem('malformed-xml', 'An XML file is not well formed.');
export const malformedProperties = problem('malformed-properties', 'A properties file has a broken `\\uXXXX` escape.');
export const unknownElement = problem('unknown-element', 'An XML element is misspelt, misplaced or not supported.');
export const unknownAttribute = problem('unknown-attribute', 'An XML attribute is misspelt or not supported.');
export const missingAttribute = problem('missing-attribute', 'An XML element lacks an attribute that it needs.');
export const unsupported = problem('unsupported', 'Tomcat or Spring would accept this, but beanery does not have it.');
