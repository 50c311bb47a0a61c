export const contextPath = '/ferry';

const file = (value) => ({ name: 'file', filename: 'C:\\\\docs\\\\票.txt', value, type: 'text/plain' });

export default ({ get, form, multipart, request }) => [
  // One dispatcher under three mappings
  get('/'),
  get('/show'),
  get('/api/show'),
  get('/api/'),
  get('/api'),
  get('/show.do'),
  get('/exact.do'),
  get('/api/exact.do'),
  get('/file/a.b.txt'),
  get('/file/a%20b;v=1'),
  get('/js/app.js'),
  get('/js/none.js'),
  get('/api/js/app.js'),
  request('OPTIONS', '/ticket'),

  // Session attributes and converters
  get('/book/4?day=02.01.1970'),
  get('/again?seat=x'),
  get('/again?seat=5&count=2'),
  get('/leave'),
  get('/again'),
  get('/book/6'),
  get('/out'),
  get('/book/x'),
  get('/dated'),
  get('/day?day=02.01.1970'),
  get('/day?day=1970-01-02'),
  form('/ticket', '_method=delete'),

  // Uploads
  multipart('/upload', [file('abc'), { name: 'note', value: '好' }]),
  multipart('/upload', [file('x'.repeat(11)), { name: 'note', value: 'n' }], { ignore: ['body'] }),
  form('/upload', 'note=n'),

  // Exceptions
  get('/nowhere'),
  get('/fail/0'),
  get('/fail/1'),
  get('/show?a=b+c'),
  get('/fail/2'),
  get('/fail/3'),
  get('/fail/x'),
  get('/ticket'),
  get('/needs'),
  get('/needs?a=1'),
  get('/needs?a='),
];
