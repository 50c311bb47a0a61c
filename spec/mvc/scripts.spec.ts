import { expect } from 'chai';
import { form, json, module, PAGES, serving, shop, upload, UPLOADS } from './support';

describe('handlers in TypeScript and JavaScript', () => {
  const app = serving(() =>
    shop(
      `export enum Size { Small = 'S', Large = 'L' }
      export interface Filter1 { title: string; year?: int; tags: string[] }
      export class Book { title = ''; pages = 0; size?: Size; author?: Author; }
      export class Author { name = ''; }
      export class SoldOut extends Error {}
      @RestController() export class Api {
        @GetMapping('/page') page(page?: int, size: int = 20, sort = 'id') { return { page: page ?? 'none', size, sort }; }
        @GetMapping('/price/{id}') price(@PathVariable() id: number, rate: number) { return id * rate; }
        @GetMapping('/many') many(ids: int[], tags: Set<string>, size: Size) { return [ids, [...tags], size]; }
        @GetMapping('/day') day(@DateTimeFormat({ pattern: 'yyyy-MM-dd' }) day: Date) { return day.getDate(); }
        @GetMapping('/map') map(@RequestParam() all: Map<string, string>, rest: Record<string, string>) { return [all.get('a'), rest]; }
        @GetMapping('/filter') filter(filter: Filter1, paging: { from: int }) { return [filter, paging]; }
        @PostMapping('/form') form(book: Book) { return book; }
        @PostMapping('/json') async json(@RequestBody() book: Book): Promise<ResponseEntity<Book>> {
          await new Promise((resolve) => setTimeout(resolve));
          return ResponseEntity.status(book instanceof Book ? 201 : 500).body(book);
        }
        @PostMapping('/raw') raw(@RequestBody() body: { n: int }) { return Buffer.from([body.n]); }
        @PostMapping('/cover') cover(cover?: MultipartFile) { return cover?.getOriginalFilename() ?? 'none'; }
        @GetMapping('/sold') async sold() { throw new SoldOut('gone'); }
        @GetMapping('/plain') plain() { throw new Error('plain'); }
        @GetMapping('/teapot') teapot() { throw new ResponseStatusException(418); }
        @GetMapping('/cars/{car}') cars(@MatrixVariable() colour: string[]) { return colour; }
        @GetMapping('/later') later(): DeferredResult<string> {
          const result = new DeferredResult<string>();
          setTimeout(() => result.setResult('done'));
          return result;
        }
        @GetMapping('/never') never() { return new DeferredResult(1); }
        @ExceptionHandler(SoldOut) @ResponseStatus(HttpStatus.GONE) soldOut(error: SoldOut) { return error.message; }
      }
      @Controller() export class Pages {
        @GetMapping('/byMap') byMap(model: Map<string, unknown>) { model.set('word', 'map'); return 'word'; }
        @GetMapping('/word') word() { return { word: 'literal' }; }
        @GetMapping('/both') both() { return new ModelAndView('word', { word: 'both' }); }
      }`,
      `<mvc:annotation-driven/>${UPLOADS}${PAGES}`,
      {
        'WEB-INF/pages/word.jsp': '${word}',
        'WEB-INF/classes/app/Plain.js': module(`@Controller() export class Plain {
          @GetMapping('/js/{id}') show(id, q, model, request, session, absent = 'default') {
            model.addAttribute('word', [id, q, request.getMethod(), session.isNew(), absent].join());
            return 'word';
          }
          @GetMapping('/js-write') write(response) { response.getWriter().print('by hand'); }
          @PostMapping('/js-body') @ResponseBody() body(@RequestBody() given) { return { next: given.n + 1 }; }
        }`),
      },
    ),
  );
  const answers = (path: string, expected: string, init?: RequestInit) => async () =>
    expect(await app.text(path, init)).to.equal(expected);
  const status = async (path: string) => (await app.fetch(path)).status;

  it(
    'leaves an absent or empty value to ? and to the default',
    answers('/page?size=', '{"page":"none","size":20,"sort":"id"}'),
  );
  it('converts what is given', answers('/page?page=2&size=5&sort=year', '{"page":2,"size":5,"sort":"year"}'));
  it('takes numbers', answers('/price/3?rate=1.5', '4.5'));
  it('needs a number that has no ?', async () => expect(await status('/price/3')).to.equal(400));
  it('takes arrays, sets and enums', answers('/many?ids=1,2&tags=a&tags=a&size=Large', '[[1,2],["a"],"L"]'));
  it('takes a Date', answers('/day?day=2024-06-09', '9'));
  it('takes all parameters as a Map or a Record', answers('/map?a=1', '["1",{"a":"1"}]'));
  it(
    'binds interfaces and object types',
    answers('/filter?title=T&tags=a,b&from=3', '[{"tags":["a","b"],"title":"T"},{"from":3}]'),
  );
  it(
    'binds public fields',
    answers(
      '/form',
      '{"title":"T","pages":7,"size":"S","author":{"name":"A"}}',
      form('title=T&pages=7&size=Small&author.name=A'),
    ),
  );
  it('waits for an async handler', async () =>
    expect((await app.fetch('/json', json({ title: 'T' }))).status).to.equal(201));
  it('reads an object type and writes a Buffer', answers('/raw', 'A', json({ n: 65 })));
  it('takes an optional file', answers('/cover', 'c.png', upload('cover', 'c.png')));
  it("handles a subclass of JavaScript's Error", answers('/sold', 'gone'));
  it('leaves other errors to the container', async () =>
    expect([await status('/plain'), await status('/teapot')]).to.deep.equal([500, 418]));
  it('reads matrix variables', answers('/cars/vw;colour=red,blue', '["red","blue"]'));
  it('waits for a DeferredResult', answers('/later', 'done'));
  it('gives up on one that never comes', async () => expect(await status('/never')).to.equal(503));
  it('takes the model as a Map', answers('/byMap', 'map'));
  it('takes an object literal as the model', async () =>
    expect([await app.text('/word'), await app.text('/both')]).to.deep.equal(['literal', 'both']));
  it('fills untyped parameters by name', answers('/js/7?q=x', '7,x,GET,true,default'));
  it('looks for no view when JavaScript takes the response', answers('/js-write', 'by hand'));
  it('gives an untyped body as plain objects', answers('/js-body', '{"next":2}', json({ n: 1 })));
});
