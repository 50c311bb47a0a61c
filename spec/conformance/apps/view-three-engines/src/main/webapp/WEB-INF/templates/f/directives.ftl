<#list exhibits as e>${e?index}${e_index}${e?counter}${e?item_parity}<#sep>, </#list><#list none as e>a<#else>empty</#list><#list exhibits><ul><#items as e>${e.id}<#sep>;</#items></ul></#list><#list nothing! as e>a</#list><#list nothing![] as e>a</#list>
<#foreach e in exhibits>${e.id}</#foreach>
<#if count gt 3 && count lte 7>a<#elseif (count > 9)>b<#else>c</#if><#if item.material == "BRONZE">e</#if><#if item.grade == "A">g</#if><#if !nothing??>n</#if><#if count = 7>s</#if><#if (count >= 7)>t</#if><#if count &gt; 1 &amp;&amp; true>u</#if>
<#switch count><#case 1>a<#break><#case 7>b<#case 8>c<#break><#default>d</#switch><#switch "x"><#default>d</#switch>
<#assign a = 1 b = 2><#assign a += 5><#assign a++><#assign c>x${a}</#assign><#global g = a>${a}${b}${c}${g}<#assign h = {"a": 1} + {"b": 2}>${h?keys?join("")}<#assign my\-var = 3>${my\-var}
<@compress single_line=true>  a   b  </@compress>|<@compress> a   b </@compress>|<#compress> a   b </#compress>
<#attempt>${nothing}<#recover>r</#attempt><#noparse>${a}</#noparse><#escape x as x?html>${markup}<#noescape>${markup}</#noescape></#escape><#outputformat "HTML">${markup}${markup?no_esc}</#outputformat><#outputformat "XML">${markup}</#outputformat><#outputformat "RTF">${"{a}"}</#outputformat>
<#if true>a</#if ><#assign x = 1/><#list floors as f >${f}</#list><#if true>a<#else/>b</#if>
