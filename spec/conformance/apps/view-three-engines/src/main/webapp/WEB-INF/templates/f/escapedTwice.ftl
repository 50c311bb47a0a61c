<#outputformat "HTML">${markup?html}</#outputformat>
