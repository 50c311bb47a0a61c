<#function avg xs...><#local s = 0><#list xs as x><#local s += x></#list><#return s / xs?size></#function>${avg(1, 2, 4)} ${[1,2]?map(avg)?join("")}
