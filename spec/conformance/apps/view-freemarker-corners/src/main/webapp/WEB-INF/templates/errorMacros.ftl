<#import "/spring.ftl" as spring>
<@spring.bind "loaf.name"/>
<#assign status = {"errorMessages": ["a<", "b"]} in spring>
[<@spring.showErrors "<br>"/>]
[<@spring.showErrors "<br>" "bad"/>]
[<@spring.showErrors "<br>" "color:red"/>]
