[#ftl][#list exhibits as e][#if e.id > 1]${e.id}[#else]-[/#if][#sep],[/#list][#-- c --][#macro m a]<${a}[#nested]>[/#macro][@m a=floors[0]/][@m a=2]x[/@m]<#if>[#assign x = [1,2]]${x[1]}
