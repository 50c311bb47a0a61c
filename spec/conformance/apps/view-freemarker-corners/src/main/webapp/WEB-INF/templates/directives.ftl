<#macro m a b=a+1 rest...>${a}${b}<#list rest as k, v>${k}${v}</#list><#return>never</#macro>
<@m a=1 c=3/> <@m a=1 b=5></@>
<#function f(n)><#if n lte 1><#return 1></#if><#return n * f(n - 1)></#function>
${f(5)} <#attempt>a${absent}<#recover>b</#attempt> <#global g = 1><#assign i = 1><#assign i++>${g}${i}
<#list 1..5 as n><#if n % 2 == 0><#continue></#if>${n?item_cycle("a", "b")}<#sep>,</#sep></#list>
<#list shelves><#items as k, v>${k}</#items><#else>none</#list> <#if (count > 1)>gt</#if> ${(count > 1)?c}
<#outputformat "HTML">${markup}<#noautoesc>${markup}</#noautoesc><#assign c><b></#assign>${c}</#outputformat>
<#include "absent.ftl" ignore_missing=true>
  <#assign a = 1>
  <#assign b = 2>

  <#-- c -->
  x <#if true>
  y</#if>
	<#if true>z</#if>  
  l <#lt>
  r <#rt>
  n <#nt>
end
