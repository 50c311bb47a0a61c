${count} ${1234567.891} ${item.weight} ${fee} ${0.0005} ${count / 3} ${count?string("000")} ${fee?string.currency} ${0.256?string.percent} ${fee?string["0.##"]} ${item.grade} ${item.material} ${item.material.name()} ${item.onShow?c} ${item.onShow?string}
${item.getName()} ${item.label("n")} ${exhibits?size} ${exhibits[0].name} ${halls.west} ${halls["east"]} <#list halls?keys as k>${k}</#list> <#list halls as k, v>${k}=${v}</#list>
<#list byId as k, v>${k}=${v} </#list> <#list byId?keys as k>${k + 1}</#list> ${byId["1"]!"none"}
${day} ${day.year} ${day.plusDays(1)} ${day?string} ${maybe.get()} ${maybe.present?c}
${opened?date} ${opened?time} ${opened?datetime} ${opened?string("yyyy-MM-dd")} ${opened?date?string.short} ${opened?datetime?string.long} ${opened?date?string.iso} ${opened?datetime?iso_utc} ${opened?datetime?iso_local} ${opened?long} ${opened?datetime?string.xs} ${opened?datetime?string.short_long}
${opened?datetime?iso("GMT+02")} ${opened?datetime?iso_utc_ms} ${opened?datetime?iso_local_nz} ${opened?datetime?iso_utc_m} ${opened?datetime?iso_local_h_nz} ${opened?datetime?string["iso_m_u"]} ${opened?datetime?string["iso ms nz"]} ${opened?time?iso_utc}
${opened?date_if_unknown} ${opened?datetime_if_unknown} ${opened?time_if_unknown} ${opened?is_unknown_date_like?c} ${opened?date?is_date_only?c} ${opened?time?is_time?c} ${opened?date?is_datetime?c}
${"2020-03-04"?date("yyyy-MM-dd")?string("dd/MM")} ${"2020-03-04"?date.iso} ${"2020-03-04T05:06:07Z"?datetime.iso} ${(opened?date < .now?date)?c}
${nothing!} ${nothing!"d"} ${(nothing.a.b)!"d"} ${nothing???c} ${nothing?has_content?c} ${none?has_content?c} ${item.replica!"-"} ${(item.replica.name)!} ${nothing!1 + 2} ${(nothing!0)?c} ${nothing?default("x")} ${nothing?if_exists}
${nothing?cn} ${count?cn} ${motto?c} ${0.1?c} ${1000000?c} ${(1/3)?c} ${item.weight?c}
${Session.user} ${user} ${RequestParameters.q} ${Request.count!"-"} ${rc.contextPath} ${springMacroRequestContext.requestUri} ${rc.getMessage("hello")} ${rc.locale} ${Application.none!"-"}
${.version} ${.locale} ${.time_zone} ${.output_encoding!"-"} ${.url_escaping_charset!"-"} ${.incompatible_improvements}
${.data_model.count} ${.vars["count"]} ${.globals.count}
