export const contextPath = '/museum';

const headers = { 'accept-language': 'en-US' };
// Tomcat sends what the template had written before it failed, in place of its error page.
const ignore = ['body', 'content-type'];

export default ({ get }) => [
  get('/show/spacing?q=1', { headers }),
  get('/show/unbalanced?q=1', { headers }),
  get('/show/numbers?q=1', { headers }),
  get('/show/links?q=1', { headers }),
  get('/show/paramInUnescaped?q=1', { headers }),
  get('/show/paramInAttr?q=1', { headers }),
  get('/show/paramInOwnAttribute?q=1', { headers }),
  get('/show/paramInSource?q=1', { headers }),
  get('/show/paramInLinkBase?q=1', { headers }),
  get('/show/paramInValue?q=1', { headers }),
  get('/show/skippedMistake?q=1', { headers }),
  get('/show/nestedArrays?q=1', { headers, ignore }),
  get('/show/scripts?q=1', { headers }),
  get('/show/styles?q=1', { headers }),
  get('/show/fragments?q=1', { headers }),
  get('/show/fragmentWithoutArguments?q=1', { headers }),
  get('/show/fragmentWithVariables?q=1', { headers, ignore }),
  get('/show/fragmentWithExtraArguments?q=1', { headers }),
  get('/show/fragmentWithoutParameters?q=1', { headers }),
  get('/show/utilities?q=1', { headers }),
  get('/show/mapSize?q=1', { headers }),
  get('/show/entries?q=1', { headers }),
  get('/show/selectionInSelection?q=1', { headers, ignore }),
  get('/show/fieldOnText?q=1', { headers }),
  get('/show/optionWithoutValue?q=1', { headers, ignore }),
  get('/show/unknownUtility?q=1', { headers }),
  get('/show/selectionProperty?q=1', { headers }),
];
