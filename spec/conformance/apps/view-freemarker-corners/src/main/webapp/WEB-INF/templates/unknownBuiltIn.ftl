<#if false>${count?absent}</#if>
