package corners;

import java.text.*;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class Dates extends Lines {
    static final Date WHEN = new Date(1709618829023L);
    static final ZoneId YORK = ZoneId.of("America/New_York");

    static Date read(String pattern, String text) throws ParseException { return new SimpleDateFormat(pattern, Locale.US).parse(text); }

    static DateTimeFormatter of(String pattern) { return DateTimeFormatter.ofPattern(pattern); }

    static Calendar calendar(int field, int value) {
        Calendar calendar = new GregorianCalendar(2021, 0, 31, 13, 0);
        calendar.getTime();
        calendar.set(field, value);
        return calendar;
    }

    @Override
    protected void run() throws Exception {
        show(() -> new SimpleDateFormat("G y yyy M MMMMM w W D F u k K S SSSS z zzzz Z X XX XXX").format(WHEN));
        show(() -> all(read("yy-M-d", "24-3-5"), new SimpleDateFormat("yyyy-MM-dd").format(read("yyyy-MM-dd", "24-3-5")), read("YYYY-MM-dd", "2024-03-05"), read("yyyy-MM", "2024-03"), read("yyyy-MM-dd", " 2024- 3- 5")));
        show(() -> all(read("EEE MMM dd HH:mm:ss zzz yyyy", "Tue Mar 05 14:07:09 CST 2024"), read("EEE, dd MMM yyyy HH:mm:ss z", "tue, 05 march 2024 06:07:09 GMT"), read("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "2024-03-05T06:07:09.5Z").getTime()));
        show(() -> all(read("h:mm a", "12:30 am"), read("yyyy-MM-dd HH:mm Z", "2024-03-05 01:00 -0500"), read("yyyy w", "2024 10"), read("yyyyMMddHHmmss", "20240305140709"), read("yyyy-MM-dd", "1899-12-31").getTime()));
        show(() -> read("yyyy-MM-dd HH:mm", "2024-03-05T14:07"));
        for (String zone : new String[] {"America/New_York", "Europe/Paris", "Asia/Tokyo", "Europe/London", "CTT", "GMT-3:30", "UTC+8", "PRC"}) {
            show(() -> { SimpleDateFormat f = new SimpleDateFormat("HH:mm z zzzz"); f.setTimeZone(TimeZone.getTimeZone(zone)); return f.getTimeZone().getID() + " " + f.format(WHEN); });
        }
        for (Locale l : new Locale[] {Locale.GERMANY, Locale.JAPAN, Locale.UK, Locale.FRANCE}) {
            show(() -> all(DateFormat.getDateInstance(DateFormat.FULL, l).format(WHEN), DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, l).format(WHEN), new SimpleDateFormat("MMM E", l).format(WHEN), Calendar.getInstance(l).getFirstDayOfWeek()));
        }
        show(() -> all(new Date("Tue Mar 05 14:07:09 CST 2024"), new Date("3/5/2024 2:07 PM"), new Date("5 Mar 2024 06:07:09 GMT"), new Date("2024/03/05 14:07:09"), WHEN.toGMTString()));
        show(() -> new Date("2024-03-05"));
        show(() -> all(calendar(Calendar.DAY_OF_WEEK, Calendar.SATURDAY).getTime(), calendar(Calendar.WEEK_OF_YEAR, 1).getTime(), calendar(Calendar.DAY_OF_YEAR, 400).getTime(), calendar(Calendar.AM_PM, 0).getTime(), calendar(Calendar.WEEK_OF_MONTH, 2).getTime()));
        show(() -> { Calendar c = calendar(Calendar.YEAR, 2020); c.setFirstDayOfWeek(Calendar.MONDAY); c.set(Calendar.DAY_OF_WEEK, Calendar.SUNDAY); return c.getTime(); });
        show(() -> { Calendar c = calendar(Calendar.MONTH, 0); c.roll(Calendar.MONTH, -11); c.roll(Calendar.DATE, true); return all(c.getTime(), c.getActualMaximum(Calendar.WEEK_OF_YEAR), c.getActualMaximum(Calendar.DAY_OF_YEAR), c.get(Calendar.ZONE_OFFSET)); });
        show(() -> { Calendar c = calendar(Calendar.MONTH, 0); c.clear(); c.set(Calendar.YEAR, 2022); return c.getTime(); });
        show(() -> all(java.sql.Timestamp.valueOf("2024-03-05 14:07:09.123456").toLocalDateTime(), java.sql.Date.valueOf(LocalDate.of(2024, 3, 5)).toLocalDate(), java.sql.Time.valueOf("14:07:09"), new java.sql.Timestamp(1500).toInstant()));
        LocalDateTime noon = LocalDateTime.of(2024, 3, 9, 12, 30, 5, 1000);
        show(() -> all(noon.atZone(YORK).plusDays(1), noon.atZone(YORK).plusHours(24), LocalDateTime.of(2024, 3, 10, 2, 30).atZone(YORK), LocalDateTime.of(2024, 11, 3, 1, 30).atZone(YORK).plusHours(1)));
        show(() -> noon.atZone(YORK).format(of("G u yy Q M MMM MMMM MMMMM D E EEEE e a h k K m s S SSSSSS n VV z zzzz O Z ZZZZ ZZZZZ X XX XXX x w W Y [.SSS]")));
        show(() -> all(noon.atZone(YORK).format(DateTimeFormatter.ISO_DATE_TIME), noon.atOffset(ZoneOffset.UTC).format(DateTimeFormatter.ISO_DATE_TIME), noon.atOffset(ZoneOffset.UTC).format(DateTimeFormatter.RFC_1123_DATE_TIME), noon.format(DateTimeFormatter.ISO_DATE), noon.format(DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM))));
        show(() -> all(ZonedDateTime.parse("2024-03-05T14:07:09+08:00[Asia/Shanghai]"), OffsetDateTime.parse("2024-03-05T14:07Z"), Instant.parse("2024-03-05T14:07:09.5Z"), LocalTime.parse("08:00"), YearMonth.parse("2024-02").atEndOfMonth()));
        show(() -> all(LocalDateTime.parse("20240305140709123", of("yyyyMMddHHmmssSSS")), LocalDate.parse("5/3/24", of("d/M/yy")), LocalDateTime.parse("2024-03-05 24:00", of("yyyy-MM-dd HH:mm")), LocalDate.parse("2024-03-05 10", of("yyyy-MM-dd HH")), LocalTime.parse("2:07 PM", of("h:mm a"))));
        show(() -> LocalDateTime.parse("2024-03-05 02:07", of("yyyy-MM-dd hh:mm")));
        show(() -> LocalDate.parse("2024-03-05", of("YYYY-MM-dd")));
        show(() -> LocalDate.parse("Mon 2024-03-05", of("E yyyy-MM-dd")));
        show(() -> of("yyyy").format(Instant.EPOCH));
        show(() -> all(of("yyyy-MM-dd HH").withZone(YORK).format(Instant.EPOCH), Instant.ofEpochSecond(-1, 5), Instant.EPOCH.plus(2, ChronoUnit.DAYS).truncatedTo(ChronoUnit.HOURS), ZoneId.of("UTC+8"), ZoneId.of("GMT"), ZoneOffset.ofHours(-3)));
        show(() -> ZoneId.of("Asia/Beijing"));
        show(() -> Instant.EPOCH.plus(1, ChronoUnit.MONTHS));
        show(() -> all(noon.with(LocalTime.MAX), noon.with(TemporalAdjusters.next(DayOfWeek.SATURDAY)), noon.with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)), noon.with(DayOfWeek.SUNDAY), noon.withDayOfYear(60).plusYears(1), noon.minus(Period.of(1, 1, 10)), noon.get(ChronoField.AMPM_OF_DAY)));
        show(() -> noon.withMonth(2).withDayOfMonth(30));
        show(() -> all(ChronoUnit.DAYS.between(noon, noon.plusHours(47)), ChronoUnit.MONTHS.between(noon, noon.minusDays(60)), noon.until(noon.plusWeeks(3), ChronoUnit.MINUTES), Period.between(LocalDate.of(2024, 3, 31), LocalDate.of(2023, 2, 1)), noon.hashCode(), noon.toLocalDate().hashCode()));
        show(() -> all(Duration.parse("-PT1H0.25S"), Duration.ofMillis(-1500), Duration.ofMillis(-1500).getSeconds(), Duration.ofSeconds(100), Duration.ofDays(2).plusSeconds(10).toHoursPart(), Duration.ZERO, Period.parse("P1Y2W"), Duration.between(LocalTime.NOON, LocalTime.MIN)));
        show(() -> Duration.between(noon.toLocalDate(), noon.toLocalDate()));
        show(() -> all(Month.MAY.getDisplayName(TextStyle.FULL, Locale.CHINA), DayOfWeek.SUNDAY.plus(1), Year.of(2024).isLeap(), LocalDate.of(12345, 1, 1), LocalDate.MIN, LocalDate.ofYearDay(2024, 366), ChronoUnit.HALF_DAYS));
        show(() -> { Clock clock = Clock.fixed(WHEN.toInstant(), YORK); return all(LocalDate.now(clock), LocalDateTime.now(clock), ZonedDateTime.now(clock), YearMonth.now(clock), Instant.now(Clock.offset(clock, Duration.ofHours(1))), clock.millis()); });
        show(() -> all(MonthDay.from(noon), MonthDay.parse("--02-29").atYear(2023), MonthDay.of(1, 2).isBefore(MonthDay.of(2, 1)), of("yyyyMMdd").parse("20240305", LocalDate::from), Month.from(noon).firstMonthOfQuarter(), noon.toLocalDate().datesUntil(LocalDate.of(2024, 3, 12)).count()));
        show(() -> all(noon.get(ChronoField.MINUTE_OF_DAY), noon.get(ChronoField.ALIGNED_WEEK_OF_YEAR), noon.with(ChronoField.SECOND_OF_DAY, 61), Duration.ofSeconds(-90).truncatedTo(ChronoUnit.MINUTES), TimeZone.getTimeZone(YORK).useDaylightTime()));
    }
}
