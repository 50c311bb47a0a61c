import { expect } from 'chai';
import { SourceFile } from '../../lib/source/source-file';
import { parseXml } from '../../lib/source/xml';
import { Definitions } from '../../lib/views/tiles/definitions';
import { mvcApp, startApp, type TestApp } from '../support/app';
import { diagnosticFrom } from '../support/diagnostics';

const TAGS = '<%@ taglib prefix="t" uri="http://tiles.apache.org/tags-tiles" %>';
const VIEW = 'org.springframework.web.servlet.view';

describe('Tiles', () => {
  let app: TestApp;
  before(async () => {
    const files = {
      'WEB-INF/classes/app/Pages.java': `package app;
        import org.springframework.web.bind.annotation.*;
        @org.springframework.stereotype.Controller public class Pages {
          @GetMapping("/") public String show(String view, org.springframework.ui.Model model) { model.addAttribute("who", "Ann"); return view; }
        }`,
      'WEB-INF/tiles.xml': `<tiles-definitions>
        <definition name="base" template="/WEB-INF/layout.jsp">
          <put-attribute name="title" value="Shop" cascade="true"/><put-attribute name="body" value="none"/>
          <put-list-attribute name="styles"><add-attribute value="a.css"/></put-list-attribute>
        </definition>
        <definition name="home" extends="base">
          <put-attribute name="body" value="/WEB-INF/hello.jsp"/>
          <put-list-attribute name="styles" inherit="true"><add-attribute value="b.css"/></put-list-attribute>
        </definition>
        <definition name="nested" extends="base"><put-attribute name="body" value="home"/></definition>
        <definition name="page.*" extends="base"><put-attribute name="body" value="/WEB-INF/{1}.jsp"/></definition>
      </tiles-definitions>`,
      'WEB-INF/layout.jsp': `${TAGS}<t:importAttribute name="styles"/>\${styles}(<t:insertAttribute name="body"/>)<t:insertAttribute name="foot" ignore="true"/>`,
      'WEB-INF/hello.jsp': `${TAGS}<t:getAsString name="title"/> \${who}`,
      'WEB-INF/own.jsp': `${TAGS}<t:insertDefinition name="base"><t:putAttribute name="foot"> by \${who} </t:putAttribute></t:insertDefinition>`,
      'WEB-INF/wrong.jsp': `${TAGS}<t:insertAttribute name="body"/>`,
    };
    const beans = `<bean class="${VIEW}.tiles3.TilesConfigurer"/><bean class="${VIEW}.tiles3.TilesViewResolver" p:order="1"/>
      <bean class="${VIEW}.InternalResourceViewResolver" p:prefix="/WEB-INF/" p:suffix=".jsp"/>`;
    app = await startApp(mvcApp(files, beans));
  });
  after(() => app.stop());

  for (const [what, view, expected] of [
    ['a definition that extends another', 'home', '[a.css, b.css](Shop Ann)'],
    ['a definition inside another', 'nested', '[a.css]([a.css, b.css](Shop Ann))'],
    ['a definition with a wildcard', 'page.hello', '[a.css](Shop Ann)'],
    ['a page that fills a definition in itself', 'own', '[a.css](none)by Ann'],
  ]) {
    it(`renders ${what}`, async () => expect(await app.text(`/?view=${view}`)).to.equal(expected));
  }

  it('hides an attribute that does not cascade from a nested page', async () => {
    expect(await app.text('/?view=page.wrong')).to.include('no Tiles attribute');
  });

  it('names a definition that is extended and does not exist', () => {
    const file = parseXml(
      new SourceFile('tiles.xml', '<tiles-definitions><definition name="a" extends="b"/></tiles-definitions>'),
    );
    expect(diagnosticFrom(() => new Definitions([file]).find('a')).code).to.equal('unknown-tile');
  });
});
