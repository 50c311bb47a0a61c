${motto?truncate(12)} | ${motto?truncate(18, "...")} | ${motto?truncate_c(9)} | ${motto?keep_after_last(" ")} | ${motto?replace("[a-e]", "_", "ri")} | ${motto?matches("w.*")?c} | ${"a"?right_pad(4, "xyz")} | ${"a"?left_pad(4, "xyz")}
${markup?j_string} ${markup?json_string} ${markup?xml} ${"a b/c"?url_path("UTF-8")} ${"1+2"?eval} ${28?upper_abc} ${count?switch(1, "a", 7, "b", "c")}
${loaves?filter(l -> l.fresh)?map(l -> l.name)?join("/")} ${[3, 1]?max} ${flours?seq_last_index_of("x")} ${(1..*3)?join("")} ${flours[1..*9]?size} ${(flours + ["x"])?last}
${baked?datetime?string.iso} ${baked?date?string.short} ${baked?datetime?string.long_short} ${baked?datetime?iso_utc} ${(1 / 3)?c} ${takings?int?c} ${1.50?c} ${7.5 % 2} ${takings?string.number} ${loaf?is_hash?c} ${.locale} ${.vars["count"]}
