${count?upperCase} ${motto?capFirst} <#if false><#elseIf true>a</#if>
