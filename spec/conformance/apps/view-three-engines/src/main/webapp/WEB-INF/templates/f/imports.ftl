<#import "parts.ftl" as p><@p.hello name="x"/>${p.title}${p.twice(2)}<#include "parts.ftl">${title}<#include "/f/parts.ftl" parse=false>
