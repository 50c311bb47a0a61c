export const contextPath = '/gallery';

const headers = { 'accept-language': 'en-US' };
// Tomcat sends what the template had written before it failed, in place of its error page.
const ignore = ['body', 'content-type'];

export default ({ get }) => [
  get('/show/t/attributes?q=1', { headers }),
  get('/show/t/expressions?q=1', { headers }),
  get('/show/t/utilities?q=1', { headers }),
  get('/show/t/scripts?q=1', { headers }),
  get('/show/t/fragments?q=1', { headers }),
  get('/show/t/forms?q=1', { headers }),
  get('/show/t/emptyWith?q=1', { headers, ignore }),
  get('/show/t/emptyAttribute?q=1', { headers, ignore }),
  get('/show/t/upperCasePrefix?q=1', { headers }),
  get('/show/t/abbreviateTooShort?q=1', { headers, ignore }),
  get('/show/t/layout2?q=1', { headers }),
  get('/show/t/layout?q=1', { headers }),
  get('/show/t/ownFragments?q=1', { headers }),
  get('/show/f/values?q=1', { headers }),
  get('/show/f/strings?q=1', { headers }),
  get('/show/f/directives?q=1', { headers }),
  get('/show/f/catchAllParameters?q=1', { headers }),
  get('/show/f/functions?q=1', { headers }),
  get('/show/f/imports?q=1', { headers }),
  get('/show/f/unknownOutputFormat?q=1', { headers, ignore }),
  get('/show/f/noEscInPlainText?q=1', { headers, ignore }),
  get('/show/f/escapedTwice?q=1', { headers, ignore }),
  get('/show/f/settings?q=1', { headers }),
  get('/show/f/squareBrackets?q=1', { headers }),
  get('/show/f/squareBracketsAsText?q=1', { headers }),
  get('/show/f/camelCase?q=1', { headers }),
  get('/show/f/argumentsNotTaken?q=1', { headers, ignore }),
  get('/show/j/tags?q=1', { headers }),
  get('/show/t/everyday?q=1', { headers }),
  get('/show/f/everyday?q=1', { headers }),
  get('/show/j/everyday?q=1', { headers }),
];
