<#setting classic_compatible=true>
[${absent}] [${absent.a.b}] [${loaf.fresh}] [${loaves[1].fresh}] <#if absent>y<#else>n</#if> <#if loaf>y</#if> <#list absent as x>x</#list> <#if absent == "">e</#if> ${"a" + absent} <#if count == "7">s</#if>
