<#macro box title n=2 rest...><b<#list rest as k, v> ${k}="${v}"</#list>>${title}${n}<#nested n, 5></b></#macro><@box title="t" id="i" data\-x="1"; a, b>${a}${b}</@box><@box title="u"/>
