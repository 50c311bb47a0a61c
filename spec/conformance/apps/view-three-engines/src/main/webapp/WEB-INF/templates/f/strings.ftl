<#assign m = "a1b22"?matches("([a-z])(\\d+)")><#list m as x>${x}:${x?groups[1]}:${x?groups[2]} </#list>${m?size} ${m?c} <#if m>y<#else>n</#if>
<#assign m = "John Doe"?matches(r"(\w+) (\w+)")><#if m>${m?groups[2]} ${m?groups?size}</#if> ${"a"?matches("a")?string("y", "n")} ${"a"?matches("a")?then(1, 2)} ${(!"a"?matches("b"))?c}
${motto?truncate(12)} ${motto?truncate_w(12)} ${motto?truncate_c(12)} ${motto?truncate(12, "...")} ${motto?truncate(8, "")} ${motto?truncate(3)} ${motto?truncate(16, "…")} ${"abcdefghijklmnop"?truncate_w(10)} ${"a b. c d e f g h i"?truncate(10, "...")} ${motto?truncate(19)} ${motto?truncate_c(14, "...")} ${motto?truncate_c(7, "...")}
${motto[0]} ${motto[0..2]} ${motto[4..]} ${motto[0..<3]} ${motto[0..*100]} ${motto?substring(4)} ${motto?index_of("e")} ${motto?split(" ")?join("|")} ${motto?replace("o", "0")} ${motto?ensure_starts_with("[a-z]+", "x")} ${motto?ensure_starts_with("\\d", "x")} ${"a,,b,"?split(",")?size} ${"a,,b,"?split(",", "r")?size} ${"abc"?replace("", "-")}
${markup?html} ${markup?js_string} ${markup?json_string} ${markup?url("UTF-8")} ${markup?xml} ${markup?rtf} ${markup?web_safe}
${"1.50"?number} ${"1e3"?number} ${"+3"?number} ${3.7?int} ${-3.5?round} ${3.5?floor} ${count?string?length} ${count?left_pad(3, "0")} ${"1+2"?eval} ${'{"a":[1,2]}'?eval_json.a[1]} ${300?byte}
${"a" + 1} ${1 + "a"} ${"x${count}y"} ${"a\"b"} ${"$\{a}"} ${[1,2]?join(",")} ${{"a":1}.a} ${(1..3)?join("")} ${(3..1)?join("")} ${7 % 3} ${7.9 % 3} ${-count} ${(count > 3)?then("a", "b")} ${count?switch(7, "s", "o")}
${exhibits?sort_by("weight")?map(e -> e.name)?join(", ")} ${exhibits?filter(e -> e.onShow)?size} ${exhibits?first.name} ${exhibits?reverse[0].id} ${floors?seq_contains(2)?c} ${floors?max} ${none?first!"-"} ${exhibits[1..]?size} ${exhibits?map((e) -> e.id)?join("")} ${["b","A","a"]?sort?join("")}
${item?is_hash?c} ${item?is_string?c} ${exhibits?is_hash?c} ${halls?is_string?c}
${item}
