package corners;

import java.util.*;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.*;
import org.apache.commons.lang3.builder.*;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.lang3.time.*;
import org.springframework.web.util.*;

public class Utils extends Lines {
    static class Pair { String b = "x"; double a = 1; int[] c = {1}; Object d; }

    @Override
    protected void run() throws Exception {
        for (String s : new String[] {null, "", "ab,cd,,", " A b "}) {
            show(() -> all(StringUtils.substring(s, 1, -1), StringUtils.mid(s, 1, 2), StringUtils.right(s, 2), StringUtils.center(s, 8, "*-"), StringUtils.strip(s, " ,"), StringUtils.chop(s), StringUtils.normalizeSpace(s), StringUtils.uncapitalize(s), StringUtils.overlay(s, "**", 1, 3), StringUtils.replaceChars(s, "ab", "x"), StringUtils.repeat(s, "|", 2), StringUtils.substringBetween(s, ",")));
            show(() -> all(Arrays.toString(StringUtils.split(s)), Arrays.toString(StringUtils.splitPreserveAllTokens(s, ',')), Arrays.toString(StringUtils.splitByWholeSeparator(s, ",")), StringUtils.countMatches(s, ','), StringUtils.length(s), StringUtils.containsAny(s, "xb"), StringUtils.startsWith(s, null), StringUtils.isAlpha(s), StringUtils.compare(s, "a"), StringUtils.substringAfter(s, "")));
        }
        show(() -> all(StringUtils.join("a", null, 1), StringUtils.join(new String[] {"a", "b"}), StringUtils.join(new int[] {1, 2}, ','), StringUtils.joinWith("-", 1, 2.0), StringUtils.join(new TreeSet<>(Arrays.asList(2, 1)), ""), StringUtils.EMPTY));
        show(() -> all(ArrayUtils.toString(ArrayUtils.addAll(new String[] {"a"}, "b")), ArrayUtils.contains(new int[] {1}, 1), ArrayUtils.indexOf(new String[] {"a"}, "b"), ObjectUtils.defaultIfNull(null, 1), BooleanUtils.toBoolean("yes"), RandomStringUtils.randomNumeric(6).length()));
        show(() -> all(NumberUtils.isCreatable("1e3"), NumberUtils.isCreatable("09"), NumberUtils.isCreatable("1."), NumberUtils.isParsable("-.5"), NumberUtils.isDigits(""), NumberUtils.toDouble("x"), NumberUtils.toLong(null, 2)));
        show(() -> all(StringEscapeUtils.escapeHtml4("<é'中&"), StringEscapeUtils.unescapeHtml4("&#20013;&nbsp;&x;"), StringEscapeUtils.escapeJava("中\"\n"), StringEscapeUtils.unescapeJava("\\u4e2d\\t"), HtmlUtils.htmlEscapeHex("<é"), JavaScriptUtils.javaScriptEscape("</a>'\r\n")));
        show(() -> all(ToStringBuilder.reflectionToString(new Pair(), ToStringStyle.SHORT_PREFIX_STYLE), new ToStringBuilder(this, ToStringStyle.NO_CLASS_NAME_STYLE).append("a", 1.0).toString(), EqualsBuilder.reflectionEquals(new Pair(), new Pair()), new HashCodeBuilder().append("a").append(2).toHashCode()));
        show(() -> all(DateUtils.truncate(new Date(1709618829023L), Calendar.MONTH), DateUtils.isSameDay(new Date(0), new Date(1)), DateFormatUtils.format(0L, "yyyy HH ZZ"), DateUtils.addMonths(new Date(0), -1)));
        for (String p : new String[] {"a/./b/../c.txt", "/a//b/..", "../a", "C:\\a\\..\\b", "a/.", "file:../x/./y", "./"}) {
            show(() -> all(FilenameUtils.normalize(p, true), FilenameUtils.getPath(p), FilenameUtils.getExtension(p), org.springframework.util.StringUtils.cleanPath(p)));
        }
        show(() -> all(StringUtils.ordinalIndexOf("a.b.c", ".", 2), StringUtils.ordinalIndexOf("a.b", ".", 3), StringUtils.difference("abc", "abxy"), StringUtils.replaceEach("a.b$", new String[] {".", "$"}, new String[] {"$", "."}), StringUtils.indexOfAny("abc", "cb"), StringUtils.removeEndIgnoreCase("a.JPG", ".jpg")));
        show(() -> all(Arrays.toString(ArrayUtils.remove(new String[] {"a", "b"}, 0)), ObjectUtils.max(1, null, 3), NumberUtils.createInteger("0x1f"), StringEscapeUtils.escapeCsv("a,\"b\"")));
    }
}
