export const contextPath = '/depot';

const pages = `throws elFails quoting emptyAttribute emptyBody noSpace twoOtherwise lazyWhen badScope nestedSame negativeEnd urls
  message localeCharset numbers includeForward includeRedirect includeStatic includeAbsent twoTypes
  clear stream semicolon methods unknownAction listBean upperCharset tagBody`.split(/\s+/);
const answers = `short locale?language=ja locale?language=en locale?language=zh headers error?code=402 error?code=500
  error?code=304 throw redirectThenThrow typed stream context mime attributes cookie?value="a"
  cookie?value=茶 205 304`.split(/\s+/);

export default ({ get, form, request }) => [
  // Mappings
  get('/'),
  get(''),
  get('/a/b.do'),
  get('/paths/a/b'),
  get('/paths/a/.'),
  get('/paths/a/..'),
  get('/files/'),
  get('/absent/'),
  get('/assets/site.css'),
  get('/paths/a?b=[1]'),
  get('/paths/a?b=|'),
  get('/paths/%5c'),

  // Static files
  request('OPTIONS', '/files/digits.txt'),
  request('PATCH', '/files/digits.txt'),
  request('TRACE', '/paths/a', { ignore: ['allow'] }),
  request('PUT', '/answer/file'),
  form('/files/digits.txt', { a: '1' }, { headers: { range: 'bytes=1-2' } }),
  get('/files/digits.txt', { headers: { range: 'lines=1-2' } }),
  get('/files/digits.txt', { headers: { range: 'bytes=0-' } }),
  get('/files/digits.txt', { headers: { range: 'bytes=5-2' } }),
  get('/answer/file', { headers: { range: 'bytes=1-2' } }),

  ...answers.map((path) => get(`/answer/${path.replaceAll('"', '%22')}`)),
  ...pages.map((page) => get(`/p/${page}.jsp`)),
];
