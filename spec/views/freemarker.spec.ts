import { expect } from 'chai';
import { JavaFile } from '../../lib/jdk/io/file';
import { SourceFile } from '../../lib/source/source-file';
import { FreeMarkerConfiguration } from '../../lib/views/freemarker/configuration';
import { Settings } from '../../lib/views/freemarker/settings';
import { FreeMarkerTemplate } from '../../lib/views/freemarker/template';
import { FreeMarkerTemplateUtils } from '../../lib/views/freemarker/configurer';
import { mvcApp, withApp } from '../support/app';
import { type Files, folderWith } from '../support/files';
import { faultOf, placeOf, survivesAnyMixture } from './support';

const model = {
  rows: [
    { id: 1000, name: '<a>' },
    { id: 2, name: 'b' },
  ],
  ages: new Map([['ann', 7]]),
  day: new Date(0),
  count: 3,
};

function render(page: string, others: Files = {}, settings: Record<string, string> = {}) {
  const configuration = new FreeMarkerConfiguration();
  configuration.setDirectoryForTemplateLoading(
    new JavaFile(folderWith({ 'secret.ftl': '', 'pages/page.ftl': page, ...others }), 'pages'),
  );
  configuration.setSettings({ locale: 'en_US', ...settings });
  return FreeMarkerTemplateUtils.processTemplateIntoString(configuration.getTemplate('page.ftl'), model);
}

describe('FreeMarker', () => {
  it("takes JavaScript's own values", () => {
    expect(render('<#list rows as row>${row.id} ${row.name?html}${row.note!}<#sep>; </#list>')).to.equal(
      '1,000 &lt;a&gt;; 2 b',
    );
    expect(render('<#list ages as name, age>${name}=${age}</#list> ${day?long}')).to.equal('ann=7 0');
  });

  it('obeys its settings, and refuses one that it lacks', () => {
    const settings = {
      auto_import: '"lib.ftl" as lib',
      output_format: 'HTMLOutputFormat',
      number_format: '0.0',
      time_zone: 'UTC',
    };
    const page = '<@lib.show rows[0]/> ${day?string("HH:mm")}';
    expect(render(page, { 'pages/lib.ftl': '<#macro show row>${row.name} ${row.id}</#macro>' }, settings)).to.equal(
      '&lt;a&gt; 1000.0 00:00',
    );
    expect(faultOf(() => render('', {}, { number_formt: '0' })).help).to.equal('did you mean "number_format"?');
  });

  it('takes square brackets where tag_syntax allows them', () => {
    const page = '[#list rows as row][#if row.id > 2]${row.id?c}[#else]-[/#if][/#list]';
    expect(render(page, {}, { tag_syntax: 'auto_detect' })).to.equal('1000-');
    expect(render('<#if true>[#if]</#if>', {}, { tag_syntax: 'auto_detect' })).to.equal('[#if]');
    expect(render('<#if>[#if true]a[/#if]', {}, { tag_syntax: 'square_bracket' })).to.equal('<#if>a');
  });

  it("names the template's own line and column", () => {
    const at = (page: string) => placeOf(faultOf(() => render(page, { 'pages/part.ftl': '\n ${rows[0].age + 1}' })));
    expect(at('<#include "part.ftl">')).to.equal('null-in-expression part.ftl:2:4');
    expect(at('a\n<#if true>')).to.equal('malformed-template page.ftl:2:1');
    expect(at('<#if true><#lsit rows as row></#if>')).to.equal('malformed-template page.ftl:1:11');
    expect(at('\n<#outputformat "PDF"></#outputformat>')).to.equal('unsupported page.ftl:2:1');
    expect(at('<#ftl output_format="HTML">\n${count?html}')).to.equal('malformed-expression page.ftl:2:9');
    expect(at('${count?uper_case}')).to.equal('malformed-expression page.ftl:1:9');
    expect(at('\n<#import "none.ftl" as none>')).to.equal('missing-template page.ftl:2:1');
    expect(at('<#macro m><@m/></#macro><@m/>')).to.equal('expression-failed page.ftl:1:11');
  });

  it('stays in its folder, and reaches no constructor', () => {
    expect(faultOf(() => render('<#include "../secret.ftl">')).code).to.equal('unsafe-template');
    expect(render('${rows[0].constructor!"none"} ${rows[0]["__proto__"]!"none"}')).to.equal('none none');
    expect(faultOf(() => render('${"java.lang.Runtime"?new()}')).code).to.equal('malformed-expression');
  });

  it("is a view of a TypeScript controller, with Spring's macros", async () => {
    const beans = `<mvc:annotation-driven/><mvc:view-resolvers><mvc:freemarker/></mvc:view-resolvers>
      <mvc:freemarker-configurer><mvc:template-loader-path location="/WEB-INF/"/></mvc:freemarker-configurer>`;
    const files = {
      'WEB-INF/pet.ftl': '<#import "/spring.ftl" as spring><@spring.formInput "pet.name"/>',
      'WEB-INF/classes/app/Pets.ts': `import { Controller, GetMapping } from 'beanery';
        export class Pet { name = ''; }
        @Controller() export class Pets { @GetMapping('/pet') show(pet: Pet) { return 'pet'; } }`,
    };
    expect(await withApp(mvcApp(files, beans), (app) => app.text('/pet?name=<猫>'))).to.contain('value="&lt;猫&gt;"');
  });

  const renderText = (text: string) => {
    const template = new FreeMarkerTemplate(
      'page',
      new SourceFile('page', text),
      new FreeMarkerConfiguration(),
      new Settings(),
    );
    return FreeMarkerTemplateUtils.processTemplateIntoString(template, model);
  };

  it('gives a page or a positioned diagnostic for any template', () => {
    const pieces =
      '<#if true>|<#else>|</#if>|<#list rows as r>|<#list rows>|<#items as r>|</#items>|</#list>|<#sep>|<#break>|<#macro m a>|</#macro>|<@m |</@>|<#nested>|<#assign a|=1|>|/>|<#--|-->|${|}|r|<#t>|<#switch 1>|<#case 1>|</#switch>|\n| ';
    survivesAnyMixture(pieces.split('|'), renderText, 800);
    survivesAnyMixture(
      pieces.replaceAll('<', '[').replaceAll('>', ']').split('|'),
      (text) => renderText(`[#ftl]${text}`),
      800,
    );
  });

  it('gives a value or a positioned diagnostic for any expression', () => {
    const pieces =
      'rows ages day count x 1 2.5 0 "a" " ( ) [ ] { } : , . .. ! ?? + - * / % == < && -> ?size ?string ?join ?first ?sort ?sort_by ?keys ?c ?date ?replace ?map ?then ?chunk ?left_pad ?split ?matches ?groups ?truncate ?iso_utc ?eval_json ?cn'.split(
        ' ',
      );
    survivesAnyMixture(pieces, (text) => renderText(`\${${text}}`));
  });
});
