export const contextPath = '/depot';

const file = (name, filename, value = 'abc') => ({ name, filename, value, type: 'text/plain' });
const html = { headers: { accept: 'text/html,*/*;q=0.8' } };

export default ({ get, form, json, multipart }) => [
  // Views chosen by the client's wish, behind a WebRequestInterceptor
  get('/page/crate?label=tea', html),
  get('/page/crate?label=tea&format=json', html),
  get('/page/crate?label=tea&format=odd'),
  get('/page/crate?label=tea', { headers: { accept: 'application/json' } }),
  get('/page/crate?label=tea'),
  get('/page/outer', html),

  // Arguments
  get('/matrix/a;level=1/b;level=2;marks=x,y'),
  form('/bind', 'marks=b&marks=a&due=2024-06-01'),
  form('/bind', 'marks[]=a&weight=heavy'),
  multipart('/bind', [file('photos', 'a.txt'), file('photos', 'b.txt')]),
  multipart('/bind', [file('photos', 'a.txt')]),
  multipart('/files?q=1', [file('b', 'b.txt'), file('a', 'a.txt'), { name: 'note', value: 'n' }]),
  multipart('/commons', [file('a', 'C:/docs/a.txt')]),
  multipart('/commons', [file('a', 'a.txt', 'x'.repeat(11))]),
  json('/message/text', '"quiet"'),

  // The messages of Spring's exceptions
  get('/message/values'),
  get('/message/values?count='),
  get('/message/values?count=x'),
  get('/message/values?count=1'),
  get('/message/values?count=1', { headers: { 'x-dock': '1' } }),
  get('/message/bound'),
  json('/message/body', {}),
  json('/message/body', ''),
  form('/message/body', 'label=a'),
  get('/message/status'),

  // ResponseEntityExceptionHandler
  json('/strict?dock=1', {}),
  json('/strict?dock=x', { label: 'a' }),
  form('/strict', ''),

  // Results
  get('/print?a=1', { headers: { 'x-dock': '4' } }),
  get('/routes'),
  get('/unchanged', { headers: { 'if-none-match': '"v1"' } }),
  get('/unchanged', html),
  get('/late/deferred'),
  get('/late/future'),
  get('/late/stream'),
  get('/late/events'),
];
