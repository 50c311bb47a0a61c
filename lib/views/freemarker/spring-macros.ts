/** The end of an input as Spring's own macros write it, odd spacing included. */
const END = '    <#if xhtmlCompliant!false>/</#if>>\n\n';
const NAMED = `id="\${fieldId()}" name="\${status.expression}"`;
const EACH_OPTION = '<#list options?keys as value>';
const SELECTED = '<#if contains(status.actualValue![""], value)>';

const tickBoxes = (type: string, test: string): string =>
  `<@bind path/>${EACH_OPTION}<#assign id = fieldId() + value?index>` +
  `    <input type="${type}" id="\${id}" name="\${status.expression}" value="\${value}"${test} checked="checked"</#if> \${attributes?no_esc}${END}` +
  '    <label for="${id}">${options[value]}</label>${separator?no_esc}\n</#list>';

const option = (value: string, label: string): string =>
  `            <option value="\${${value}}"    \n    <#if stringStatusValue == ${value}?string>selected="selected"</#if>\n>\${${label}}</option>\n`;

const message = (args: string): string => `\${springMacroRequestContext.getMessage(${args})?no_esc}`;

/** Each macro's name and parameters, and its body. */
const MACROS: Readonly<Record<string, string>> = {
  'message code': message('code'),
  'messageText code text': message('code, text'),
  'messageArgs code args': message('code, args'),
  'messageArgsText code args text': message('code, args, text'),
  'url relativeUrl extra...':
    '<#if extra?has_content>${springMacroRequestContext.getContextUrl(relativeUrl, extra)?no_esc}' +
    '<#else>${springMacroRequestContext.getContextUrl(relativeUrl)?no_esc}</#if>',
  'bind path': '<@bindEscaped path htmlEscape!springMacroRequestContext.isDefaultHtmlEscape()/>',
  'bindEscaped path escapes':
    '<#assign status = springMacroRequestContext.getBindStatus(path, escapes)>' +
    '<#assign stringStatusValue = (status.value!"")?is_boolean?then(status.value?string, status.value!"")>',
  'formInput path attributes="" fieldType="text"':
    `<@bind path/>    <input type="\${fieldType}" ${NAMED} ` +
    `value="<#if fieldType != "password">\${stringStatusValue}</#if>" \${attributes?no_esc}${END}`,
  'formPasswordInput path attributes=""': '<@formInput path attributes "password"/>',
  'formHiddenInput path attributes=""': '<@formInput path attributes "hidden"/>',
  'formTextarea path attributes=""': `<@bind path/>    <textarea ${NAMED} \${attributes?no_esc}>\n\${stringStatusValue}</textarea>\n`,
  'formSingleSelect path options attributes=""':
    `<@bind path/>    <select ${NAMED} \${attributes?no_esc}>\n<#if options?is_hash>${EACH_OPTION}${option('value', 'options[value]')}</#list>` +
    `<#else><#list options as value>${option('value', 'value')}</#list></#if>    </select>\n`,
  'formMultiSelect path options attributes=""':
    `<@bind path/>    <select multiple="multiple" ${NAMED} \${attributes?no_esc}>\n${EACH_OPTION}` +
    `        <option value="\${value}"${SELECTED} selected="selected"</#if>>\${options[value]}</option>\n</#list>    </select>\n`,
  'formRadioButtons path options separator attributes=""': tickBoxes('radio', '<#if stringStatusValue == value>'),
  'formCheckboxes path options separator attributes=""':
    tickBoxes('checkbox', SELECTED) + '    <input type="hidden" name="_${status.expression}" value="on"/>\n',
  'formCheckbox path attributes=""':
    '<@bind path/>\t<input type="hidden" name="_${status.expression}" value="on"/>\n' +
    `\t<input type="checkbox" ${NAMED}<#if stringStatusValue?string == "true"> checked="checked"</#if> \${attributes?no_esc}/>\n`,
  'showErrors separator look=""':
    '<#list status.errorMessages as error>        <#if look == ""><b>${error}</b><#else>' +
    '<span ${look?contains(":")?then("style", "class")}="${look}">${error}</span></#if>\n    <#sep>${separator?no_esc}</#sep>\n</#list>',
};

/** `/spring.ftl` */
export const SPRING_MACROS =
  '<#ftl output_format="HTML" strip_whitespace=false>' +
  '<#function fieldId><#return status.expression?replace("[", "")?replace("]", "")></#function>' +
  '<#function contains items wanted><#return items?seq_contains(wanted)></#function>' +
  Object.entries(MACROS)
    .map(([signature, body]) => `<#macro ${signature}>${body}</#macro>`)
    .join('');
