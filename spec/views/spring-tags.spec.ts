import { expect } from 'chai';
import { mvcApp, startApp, type TestApp } from '../support/app';

const HEAD =
  '<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %><%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>\n';

const PAGES = {
  choices:
    '<form:select path="pet.kind"><form:options/></form:select><form:checkboxes path="pet.toys" items="${toys}" itemValue="id" itemLabel="name"/>',
  misnamed: '<form:form modelAttribute="animal"><form:input path="kind"/></form:form>',
  stray: '  <form:option value="a"/>',
  evaluated: '<spring:eval expression="pet.toys.size() + 1"/> <spring:eval expression="@pages != null"/>',
};

describe("Spring's JSP tags", () => {
  let app: TestApp;
  before(async () => {
    const classes = `
      import { Controller, GetMapping, type int, type Model, PathVariable } from 'beanery';
      export enum Kind { CAT = 'CAT', DOG = 'DOG' }
      export class Pet { kind: Kind = Kind.DOG; toys: int[] = [2]; }
      @Controller() export class Pages {
        @GetMapping('/{page}') show(@PathVariable() page: string, pet: Pet, model: Model) {
          model.addAttribute('toys', [{ id: 1, name: 'Ball' }, { id: 2, name: 'Rope' }]);
          return '/WEB-INF/' + page + '.jsp';
        }
      }`;
    const pages = Object.entries(PAGES).map(([name, text]) => [`WEB-INF/${name}.jsp`, HEAD + text]);
    app = await startApp(mvcApp({ 'WEB-INF/classes/app/Pages.ts': classes, ...Object.fromEntries(pages) }));
  });
  after(() => app.stop());

  it('bind TypeScript classes, enums, arrays and object literals', async () => {
    expect(await app.text('/choices'))
      .to.contain('<option value="CAT">CAT</option><option value="DOG" selected="selected">DOG</option>')
      .and.contain('value="1"/><label for="toys1">Ball</label>')
      .and.contain('value="2" checked="checked"/>');
    expect(await app.text('/evaluated')).to.equal('\n2 true');
  });

  it("say what the model holds when the form's object is not in it", async () => {
    expect((await app.fetch('/misnamed')).status).to.equal(500);
    expect(app.terminal.at(-1))
      .to.contain('"pet"')
      .and.contain('@ModelAttribute("animal")')
      .and.contain('misnamed.jsp:2:36');
  });

  it('refuse a tag out of place', async () => {
    expect((await app.fetch('/stray')).status).to.equal(500);
    expect(app.terminal.at(-1)).to.contain('outside any <form:select>').and.contain('stray.jsp:2:3');
  });
});
