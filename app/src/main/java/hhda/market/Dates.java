package hhda.market;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates as British users read and type them, whatever the computer's locale and zone. */
public final class Dates {
    // ENGLISH, because UK abbreviates September to four letters.
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.ENGLISH).withZone(SettlementDay.ZONE);
    private static final List<DateTimeFormatter> TYPED = Stream.concat(
                    Stream.of(
                                    "d M uuuu",
                                    "uuuu M d",
                                    "d MMM uuuu",
                                    "d MMMM uuuu",
                                    "MMM d uuuu",
                                    "MMMM d uuuu",
                                    "uuuuMMdd")
                            .map(Dates::form),
                    Stream.of("d M ", "d MMM ", "d MMMM ")
                            .map(start -> form(start).appendValueReduced(ChronoField.YEAR, 2, 2, 1990)))
            .map(form -> form.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT))
            .toList();
    private static final Pattern SEPARATORS =
            Pattern.compile("[-/.,\\s\\h]+|(?<=[0-9])(?=[A-Za-z])|(?<=[A-Za-z])(?=[0-9])");
    private static final Pattern WEEKDAY =
            Pattern.compile("(?i)^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)? ");
    /** No month is 19 or 20, so these eight digits cannot be year first. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("^([0-9]{2})([0-9]{2})((?:19|20)[0-9]{2})$");

    private static final Pattern MONTH_FIRST = Pattern.compile("(0?[1-9]|1[0-2]) (1[3-9]|2[0-9]|3[01]) [0-9]+");

    private static final Pattern DATE_THEN_TIME = Pattern.compile("(.+?)(?: at)? ([0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?)");

    private Dates() {}

    private static DateTimeFormatterBuilder form(String pattern) {
        return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
    }

    public static String show(LocalDate date) {
        return DAY.format(date);
    }

    public static String show(Instant time) {
        return TIME.format(time);
    }

    /** Reads a date with a time, which is British unless it names a zone. A bare date stands for its end. */
    public static Instant parseTime(String text) {
        if (!text.contains(":")) {
            return SettlementDay.midnight(parse(text).plusDays(1)).minusMillis(1);
        }
        Matcher british = DATE_THEN_TIME.matcher(text);
        try {
            if (british.matches()) {
                return parse(british.group(1))
                        .atTime(LocalTime.parse(british.group(2).replaceFirst("^([0-9]):", "0$1:")))
                        .atZone(SettlementDay.ZONE)
                        .toInstant();
            }
            return DateTimeFormatter.ISO_DATE_TIME
                    .withZone(SettlementDay.ZONE)
                    .parse(text.replace(' ', 'T'), Instant::from);
        } catch (DateTimeException e) {
            throw new Refusal("'" + text + "' is not a time: write it as 2026-06-15T09:30 or 15 Jun 2026 09:30.", e);
        }
    }

    /** For a search box, which takes other things too. */
    public static Optional<LocalDate> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (Refusal notADate) {
            return Optional.empty();
        }
    }

    /** Reads ISO or day-first dates. A two-digit year is from 1990 to 2089, since the market is no older. */
    public static LocalDate parse(String text) {
        String spaced = SEPARATORS
                .matcher(text)
                .replaceAll(" ")
                .strip()
                .replaceFirst("(?i)(?<=[0-9]) (st|nd|rd|th)( of)? ", " ")
                .replaceFirst("(?i)sept ", "Sep ");
        spaced = RUN_TOGETHER.matcher(WEEKDAY.matcher(spaced).replaceFirst("")).replaceFirst("$1 $2 $3");
        if (MONTH_FIRST.matcher(spaced).matches()) {
            throw new Refusal("'" + text + "' has the month first, as in the US. The day comes before the month.");
        }
        for (DateTimeFormatter form : TYPED) {
            ParsePosition position = new ParsePosition(0);
            // A signed year can have more digits than a flow has room for.
            if (!spaced.contains("+")
                    && form.parseUnresolved(spaced, position) != null
                    && position.getIndex() == spaced.length()) {
                try {
                    return LocalDate.parse(spaced, form);
                } catch (DateTimeException e) {
                    throw new Refusal(
                            "'" + text + "' is not a date in the calendar. The day comes before the month.", e);
                }
            }
        }
        throw new Refusal("'" + text + "' is not a date: write it as 2026-06-15, 15/06/2026 or 15 Jun 2026.");
    }
}
