import { problem } from '../source/diagnostic';

export const limitPassed = problem('limit-passed', "A request goes past one of the container's limits.");
export const badRequestTarget = problem('bad-request-target', 'A URL holds something that a URL may not.');
export const outsideContext = problem('outside-context', "A URL does not begin with the app's context path.");
export const noSuchFile = problem('no-such-file', 'No servlet is mapped to a URL, and the web root has no such file.');
export const hiddenFile = problem('hidden-file', 'A client asks for something under `WEB-INF` or `META-INF`.');
export const pageCaught = problem('page-caught', 'A servlet mapped to `/*` catches the forward to a page.');
export const fileCaught = problem('file-caught', 'A static file exists, but a servlet mapped to `/` catches its URL.');
export const latePage = problem('late-page', 'A page was written after the server started, so it is not executed.');
export const lateEncoding = problem('late-encoding', "The request's encoding is set after its form has been read.");
export const undeclaredEncoding = problem(
  'undeclared-encoding',
  'A form in UTF-8 is read as ISO-8859-1, because nobody chose an encoding.',
);
export const lossyCharset = problem('lossy-charset', 'An answer holds text that its charset cannot carry.');
export const lossyHeader = problem('lossy-header', 'A header holds text outside ISO-8859-1.');
export const badRegistration = problem(
  'bad-registration',
  'A servlet, filter, listener or mapping is declared wrongly.',
);
export const guardUnavailable = problem(
  'guard-unavailable',
  'A filter or a security constraint cannot be put in place, so the app is not served.',
);
export const uncaughtException = problem('uncaught-exception', 'An exception left a servlet, a filter or a listener.');
export const sessionStoreDown = problem('session-store-down', 'The shared session store cannot be reached.');
export const unstorableAttribute = problem(
  'unstorable-attribute',
  'A session attribute cannot be kept in the shared store.',
);
export const unwritableLog = problem('unwritable-log', 'The file for the access log cannot be opened.');
export const lostErrorPage = problem(
  'lost-error-page',
  'The location of an `<error-page>` itself answers with an error.',
);
