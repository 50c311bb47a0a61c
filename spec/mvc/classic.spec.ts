import { expect } from 'chai';
import { beansXml } from '../support/app';
import { serving, shop, told } from './support';

const SERVLET = 'org.springframework.web.servlet';

describe('the controllers of older Springs', () => {
  const app = serving(() =>
    shop(
      `export class Book { pages: int = 0; }
      export class BookController extends MultiActionController {
        add(request: HttpServletRequest, response: HttpServletResponse, book: Book) { return new ModelAndView('shown', 'pages', book.pages); }
        fail(request: HttpServletRequest, response: HttpServletResponse) { throw new IllegalStateException('torn'); }
        failed(request: HttpServletRequest, response: HttpServletResponse, error: RuntimeException) { response.getWriter().print(error.getMessage()); }
        private hidden(request: HttpServletRequest, response: HttpServletResponse) {}
      }`,
      `<bean class="${SERVLET}.mvc.support.ControllerClassNameHandlerMapping"/><bean class="app.BookController"/><bean class="${SERVLET}.view.XmlViewResolver"/>`,
      {
        'WEB-INF/views.xml': beansXml(`<bean id="shown" class="${SERVLET}.view.JstlView" p:url="/WEB-INF/book.jsp"/>`),
        'WEB-INF/book.jsp': '${pages} pages',
      },
    ),
  );

  it('calls the method that the path names, with a bound object', async () =>
    expect(await app.text('/book/add.do?pages=3')).to.equal('3 pages'));
  it('calls the method for an exception', async () => expect(await app.text('/book/fail')).to.equal('torn'));
  it('calls no other method', async () => {
    for (const name of ['hidden', 'failed', 'handleRequest'])
      expect(await told(app, `/book/${name}`)).to.match(/^404.*has no action/s);
  });
});
