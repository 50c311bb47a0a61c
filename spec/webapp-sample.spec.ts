import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../lib/source/files';
import { startApp, type TestApp } from './support/app';

const SAMPLE = join(__dirname, '..', 'webapp-sample');
const PICTURE = Buffer.from('GIF89a\x01\0\x01\0\0\0\0;', 'latin1');

describe('webapp-sample', () => {
  let app: TestApp;
  let cookie = '';
  const get = (path: string) => app.fetch(path, { headers: { cookie } });
  const page = async (path: string) => (await get(path)).text();
  const post = (path: string, body: Record<string, string> | FormData) =>
    app.fetch(path, {
      method: 'POST',
      headers: { cookie },
      body: body instanceof FormData ? body : new URLSearchParams(body),
    });
  const upload = (content: Buffer, type: string) => {
    const form = new FormData();
    form.append('file', new Blob([content], { type }), '封面.gif');
    return post('/books/1/cover', form);
  };
  const book = { title: '围城 <1>', author: '钱锺书', year: '1947', genre: 'NOVEL' };

  before(async () => {
    app = await startApp(Object.fromEntries(listFiles(SAMPLE).map((name) => [name, readFileSync(join(SAMPLE, name))])));
  });
  after(() => app.stop());

  it('lists and searches the shelf for anyone', async () => {
    expect(await page('/'))
      .to.contain('红楼梦')
      .and.contain('8 shown · 37%');
    expect(await page('/books?q=austen'))
      .to.contain('Pride')
      .and.not.contain('红楼梦');
    for (const path of ['/about', '/assets/shelf.css', '/robots.txt'])
      expect((await get(path)).status, path).to.equal(200);
  });

  it('wants a login for changes', async () => {
    expect((await get('/books/new')).headers.get('location')).to.equal('/login');
    expect((await post('/books/1', { _method: 'DELETE' })).headers.get('location')).to.equal('/login');
    expect((await post('/api/books', {})).status).to.equal(401);
    expect(await (await post('/login', { name: 'Ann', password: 'wrong' })).text()).to.contain('right password');
    cookie = (await post('/login', { name: 'Ann', password: 'beanery' })).headers.getSetCookie().at(-1)!.split(';')[0];
    expect(await page('/books')).to.contain('Ann · Sign out');
  });

  it('shows a rejected form again, with what was typed', async () => {
    expect(await (await post('/books', { ...book, author: ' ', year: 'soon' })).text())
      .to.contain('value="围城 &lt;1&gt;"')
      .and.contain('Fill this in.')
      .and.contain('value="soon"')
      .and.contain('Write a year');
  });

  it('adds, edits and deletes a book', async () => {
    expect((await post('/books', book)).status).to.equal(302);
    expect(await page('/books')).to.contain('Saved &quot;围城 &lt;1&gt;&quot;');
    expect(await page('/books/9/edit')).to.contain('value="1947"');
    await post('/books/9', { ...book, _method: 'PUT', genre: 'HISTORY', read: 'on' });
    expect(await (await get('/api/books/9')).json()).to.deep.equal({
      ...book,
      id: 9,
      year: 1947,
      genre: 'HISTORY',
      read: true,
    });
    await post('/books/9', { _method: 'DELETE' });
    expect((await get('/books/9/edit')).status).to.equal(404);
    expect(await (await get('/api/books/9')).json()).to.deep.equal({ error: 'no book has the id 9' });
  });

  it('takes a picture as a cover, and nothing else', async () => {
    expect((await upload(PICTURE, 'text/html')).headers.get('location')).to.equal('/books/1/edit');
    expect((await upload(Buffer.alloc(2_000_001), 'image/gif')).status).to.equal(413);
    await upload(PICTURE, 'image/gif');
    expect(Buffer.from(await (await get('/books/1/cover')).arrayBuffer())).to.deep.equal(PICTURE);
  });

  it('takes JSON', async () => {
    const send = (body: object) =>
      app.fetch('/api/books', {
        method: 'POST',
        headers: { cookie, 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
    expect((await send({ ...book, year: 1947 })).status).to.equal(201);
    expect((await send({ title: '' })).status).to.equal(400);
  });

  it('has a page in Java and JSP', async () => {
    expect(await page('/stats'))
      .to.contain('<title>Statistics')
      .and.contain('<dt>Not read yet</dt><dd>6</dd>');
  });

  it('speaks Chinese', async () => {
    cookie += `; ${(await get('/books?lang=zh')).headers.getSetCookie()[0].split(';')[0]}`;
    expect(await page('/stats')).to.contain('<h1>统计</h1>');
  });

  it('gives no warning', () => expect(app.warnings).to.deep.equal([]));
});
