<#outputformat "Bogus">${markup}</#outputformat>
