export const contextPath = '/mill';

const WRONG = { sacks: -1, code: 'abc', contact: 'x', book: '978-0-00-000000-1', lines: [{ name: '' }, { name: 'barley' }], tags: ['a', ' '], prices: { rye: 0 }, extras: [{ name: 'barley' }] };

const FORMS = 'sacks=x sacks= lot=1.5 urgent=maybe grade=ab grain=OAT plain=2020-01-01 day=x due=x other=x price=9.50&weight=2.25&count=x&urgent=on';

export default ({ get, json }) => [
  ...[WRONG, { sacks: 7, lines: [{ name: 'a' }] }, { sacks: 10, book: '978-0-306-40615-7', contact: 'a@b' }].flatMap((order) => [json('/order', order), json('/bound', order)]),
  get('/range?from=0&to=0'),
  get('/range?from=1&to=20'),
  json('/lines', [{ name: 'barley' }]),
  get('/by-hand'),
  ...FORMS.split(' ').map((query) => get(`/form?${query}`)),
];
