<#assign title = "T"><#macro hello name>Hello ${name}</#macro><#function twice n><#return n * 2></#function>
