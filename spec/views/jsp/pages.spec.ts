import { expect } from 'chai';
import fc from 'fast-check';
import { assemble } from '../../../lib/boot/deploy';
import { Diagnostic, diagnosticOf } from '../../../lib/source/diagnostic';
import { compilePage } from '../../../lib/views/jsp/compiler/compile';
import { raw, sharedApp } from '../../servlet/support';
import { webXml, withApp } from '../../support/app';
import { folderWith, writeFiles } from '../../support/files';

const CORE = '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>';
const OWN = `${CORE}<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><%@ taglib prefix="x" uri="/WEB-INF/x.tld" %>`;

/** Each page is on its second line, with what it must print. */
const SOUND: Record<string, [page: string, printed: string]> = {
  'a tag file that uses itself': ['<t:down from="3"/>', '321'],
  'the variables of a tag file': ['<t:each var="n">${n}</t:each>[${n}]', '12[]'],
  'dynamic attributes': ['<t:rest a="1" b="${1 + 1}"/>', '{a=1, b=2}'],
  'a buffered classic tag that repeats and waits': ['<x:shout times="2">a${"b"}</x:shout>', 'ABAB'],
  'an include inside a captured body': [
    '<c:set var="s"><jsp:include page="/WEB-INF/part.jsp?a=1"/></c:set>${s.length()}',
    '6',
  ],
  'a forward from an included page': ['before<jsp:include page="/WEB-INF/away.jsp"/>after', 'part '],
  'Java that leaves a tag early': [
    '<% for (int i = 0; i < 3; i++) { %><c:forEach begin="1" end="2" var="n"><%= i %><% if (i == 1) return; %></c:forEach><% } %>',
    '001',
  ],
  'a forward inside a try': [
    '<% try { %><jsp:forward page="/WEB-INF/part.jsp"/><% } catch (Exception e) { System.out.println(e); } %>',
    'part ',
  ],
  'the XML forms of scripts': [
    '<jsp:directive.page import="java.util.List"/><jsp:expression>List.of(1)</jsp:expression>',
    '[1]',
  ],
  jspInit: ['<%! int n; public void jspInit() { n = 7; } %><%= n %>', '7'],
};

/** With the code of the diagnostic, and its column on the second line. */
const BROKEN: Record<string, [page: string, code: string, column: number]> = {
  'an unclosed tag': ['ab<c:if test="true">', 'malformed-page', 3],
  'an unclosed expression': ['a ${b', 'malformed-page', 3],
  'a misspelt directive attribute': ['<%@ page contenType="a" %>', 'bad-directive', 10],
  'an absent include': ['<%@ include file="no.jsp" %>', 'bad-directive', 13],
  'an unknown library': ['<%@ taglib prefix="d" uri="http://java.sun.com/jsp/jstl/cor" %>', 'unknown-tag-library', 1],
  "JSTL's XML tags": ['<%@ taglib prefix="m" uri="http://java.sun.com/jsp/jstl/xml" %><m:parse/>', 'unsupported', 64],
  'a library that beanery lacks': [
    '<%@ taglib prefix="s" uri="http://java.sun.com/jsp/jstl/sql" %><s:query/>',
    'unsupported',
    64,
  ],
  'an unknown tag': [' <c:foreach/>', 'unknown-tag', 2],
  'an unknown attribute': ['<c:out valeu="a"/>', 'misused-tag', 8],
  'a when with no choose': ['<c:when test="true"/>', 'misused-tag', 1],
  'a tag that fails as it runs': ['a<c:forEach items="${1}"/>', 'tag-failed', 2],
  'Java that throws': ['<% int n = 0; %> <%= Integer.parseInt("x") %>', 'uncaught-exception', 22],
};

const pages = (table: Record<string, [string, ...unknown[]]>, prefix: string) =>
  Object.fromEntries(Object.values(table).map(([page], index) => [`${prefix}${index}.jsp`, `${OWN}\n${page}`]));

describe('JSP', () => {
  const app = sharedApp({
    ...pages(SOUND, 'sound'),
    ...pages(BROKEN, 'broken'),
    'WEB-INF/web.xml': webXml(''),
    'WEB-INF/part.jsp': 'part ${param.a}',
    'WEB-INF/away.jsp': '<jsp:forward page="part.jsp"/>',
    'WEB-INF/tags/down.tag': `${OWN}<%@ attribute name="from" type="Integer" %><c:if test="\${from > 0}">\${from}<t:down from="\${from - 1}"/></c:if>`,
    'WEB-INF/tags/each.tag': `${CORE}<%@ attribute name="var" required="true" rtexprvalue="false" %><%@ variable name-from-attribute="var" alias="it" %><c:forEach begin="1" end="2" var="it"><jsp:doBody/></c:forEach>`,
    'WEB-INF/tags/rest.tag': '<%@ tag dynamic-attributes="rest" %>${rest}',
    'WEB-INF/x.tld':
      '<taglib><tag><name>shout</name><tag-class>app.Shout</tag-class><attribute><name>times</name></attribute></tag></taglib>',
    'WEB-INF/classes/app/Shout.ts': `import { BodyTagSupport, type int } from 'beanery';
      export class Shout extends BodyTagSupport {
        times: int = 1;
        async doAfterBody() { return --this.times > 0 ? 2 : 0; }
        doEndTag() { this.pageContext.getOut().write(this.bodyContent.getString().toUpperCase()); return 6; }
      }`,
    'plain.jsp': '${sessionScope.a}${a}<%= request.getMethod() /* no session */ %>',
    'session.jsp': '<%= session.isNew() %>',
    'undeclared.jsp': '<c:out value="a"/>',
    'garbled.jsp': '茶',
    'reach.jsp': '${pageContext[param.a][param.b]}',
  });

  Object.entries(SOUND).forEach(([name, [, printed]], index) =>
    it(`runs ${name}`, async () => expect((await app.text(`/sound${index}.jsp`)).replace(/^\n/, '')).to.equal(printed)),
  );

  Object.entries(BROKEN).forEach(([name, [, code, column]], index) =>
    it(`places ${name}`, async () => {
      expect((await app.fetch(`/broken${index}.jsp`)).status).to.equal(500);
      expect(app.terminal.at(-1))
        .to.include(`[${code}]`)
        .and.include(`broken${index}.jsp:2:${code === 'uncaught-exception' ? '' : column}`);
    }),
  );

  it('makes a session only for a page that uses one', async () => {
    expect((await app.fetch('/plain.jsp')).headers.has('set-cookie')).to.equal(false);
    expect((await app.fetch('/session.jsp')).headers.has('set-cookie')).to.equal(true);
  });

  it('explains a PUT, a missing taglib and a missing encoding', async () => {
    expect(await raw(app, '/plain.jsp', '', 'PUT'))
      .to.match(/^HTTP\/1.1 405/)
      .and.include('page-method');
    await app.text('/undeclared.jsp');
    await app.text('/garbled.jsp');
    expect(app.warnings.slice(-2).map(({ code }) => code)).to.eql(['undeclared-prefix', 'garbled-page']);
  });

  it("keeps the container's insides from expressions", async () => {
    expect((await app.fetch('/reach.jsp?a=request&b=method')).status).to.equal(200);
    for (const query of [
      'a=request&b=incoming',
      'a=request&b=app',
      'a=response&b=output',
      'a=servletContext&b=sessions',
      'a=session&b=state',
      'a=servletConfig&b=instance',
      'a=output&b=text',
    ]) {
      expect((await app.fetch(`/reach.jsp?${query}`)).status, query).to.equal(500);
    }
  });
});

describe('JSP under an old descriptor', () => {
  it('has EL when the DOCTYPE is commented out, or a version overrules it', () => {
    const doctype =
      '<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "web-app_2_3.dtd">';
    const versionOf = (text: string) =>
      assemble({ webRoots: [folderWith({ 'WEB-INF/web.xml': text })] }).descriptor.version;
    expect([versionOf(`<!-- ${doctype} --><web-app/>`), versionOf(`${doctype}<web-app version="2.5"/>`)]).to.eql([
      '4.0',
      '2.5',
    ]);
  });

  it('prints EL as it is, and names the line that causes it', () => {
    const old =
      '<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "web-app_2_3.dtd"><web-app/>';
    return withApp(
      { 'WEB-INF/web.xml': old, 'off.jsp': '${1 + 1}', 'on.jsp': '${1 + 1}<%@ page isELIgnored="false" %>' },
      async (app) => {
        expect([await app.text('/on.jsp'), await app.text('/off.jsp')]).to.eql(['2', '${1 + 1}']);
        expect(app.warnings.map(({ code }) => code)).to.eql(['el-ignored']);
        expect(JSON.stringify(app.warnings[0].notes)).to.include('web.xml');
      },
    );
  });
});

describe('the JSP compiler', () => {
  it('gives any text a page or a positioned diagnostic', () => {
    const root = folderWith({ 'a.jsp': '' });
    const app = assemble({ webRoots: [root], reloading: true });
    const pieces = [
      '<',
      '>',
      '/>',
      '</',
      '"',
      "'",
      '\\',
      '${',
      '#{',
      '}',
      ' ',
      'a',
      '=',
      '\n',
      '<%--',
      '--%>',
      '%>',
      '<%@',
      '<%@ page ',
      '<%@ include file="a.jsp"',
      '<%@ taglib prefix="c"',
      '<c:if test="true">',
      '</c:if>',
      '<c:out value=',
      '<c:choose>',
      '</c:choose>',
      '<c:forEach begin="x"',
      '<jsp:attribute name="test">',
      '</jsp:attribute>',
      '<jsp:body>',
      '</jsp:body>',
      '<c:if>',
      '<jsp:',
      '<c:constructor',
      ' __proto__="1"',
      '`',
      '\u2028',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 10 }), (chosen) => {
        fc.pre(!/<%(?!@|--)/.test(chosen.join('')));
        writeFiles(root, { 'a.jsp': `<%@ page pageEncoding="UTF-8" %>${CORE}${chosen.join('')}` });
        try {
          void compilePage(app, '/a.jsp');
        } catch (error) {
          expect(diagnosticOf(error), String(error)).to.be.instanceOf(Diagnostic).with.nested.property('at.line');
        }
      }),
      { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
    );
  });
});
