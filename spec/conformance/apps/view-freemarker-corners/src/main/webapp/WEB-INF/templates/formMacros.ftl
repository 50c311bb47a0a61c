<#import "/spring.ftl" as spring>
[<@spring.formInput "loaf.name" 'class="a"'/>]
[<@spring.formPasswordInput "loaf.name"/>]
[<@spring.formHiddenInput "loaf.id"/>]
[<@spring.formTextarea "loaf.name" 'rows="2"'/>]
[<@spring.formSingleSelect "loaf.name" {"法棍": "<a>", "b": "B"} 'x'/>]
[<@spring.formSingleSelect "loaf.name", ["法棍", "b"]/>]
[<@spring.formMultiSelect "loaf.filling" {"法棍": "A", "b": "B"} 'x'/>]
[<@spring.formRadioButtons "loaf.name" {"法棍": "A", "b": "B"} "<br>" 'x'/>]
[<@spring.formCheckboxes "loaf.filling" {"法棍": "A", "b": "B"} "<br>" 'x'/>]
[<@spring.formCheckbox "loaf.fresh" 'x'/>]
[<@spring.showErrors "<br>"/>]
[<@spring.bind "loaf.price"/>] [<@spring.bindEscaped "loaf.price" true/>] ${spring.stringStatusValue}
[<@spring.messageArgsText "absent", ["a"], "<b>{0}"/>] [<@spring.url relativeUrl="/a/{b}" b="c d"/>]
