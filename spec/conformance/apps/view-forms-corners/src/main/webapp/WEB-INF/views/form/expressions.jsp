<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
${singer.getClass().name} ${singer.name.isEmpty()} ${singer.songs[0].bytes[0]} ${singer.joined < singer.audition} ${singer.birthday.dayOfWeek} ${singer.height / 3} ${singer.height > 169} ${singer.fee + 0.1 > 1} ${singer.days[0] += singer.age}
${singer.songs.stream().map(s -> s.length()).max().get()} ${[1, 2].stream().average().get()} ${[3, 1].stream().sorted().findFirst().orElse(0)} ${String.valueOf(1.5)} ${String.join("-", singer.songs)} ${Math.round(2.5)} ${Long.MAX_VALUE}
${singer.age gt 1?singer.name:'x'} ${singer.soloist?'a':singer.getName()} ${10 mod 4 eq 2} ${not empty singer.days and not singer.soloist} ${singer.voice != 'BASS'} ${singer.voice == ''} ${1 == '1'} ${true == 'true'} ${2e2 + 1} ${singer.name.substring(1).concat(1)} ${cities.entrySet().iterator().next().key}
