package hhda.report.table;

import hhda.market.Dates;
import hhda.market.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table. Its values are text, numbers, booleans, dates, times or lists of text.
 *
 * @param key its name for programs, which never changes
 * @param title its heading for people
 */
public record ReportColumn<T>(String key, String title, boolean numeric, Getter<T> getter) {
    @FunctionalInterface
    public interface Getter<T> {
        @Nullable
        Object get(T row);
    }

    public static <T> ReportColumn<T> of(String key, String title, Getter<T> getter) {
        return new ReportColumn<>(key, title, false, getter);
    }

    public static <T> ReportColumn<T> number(String key, String title, Getter<T> getter) {
        return new ReportColumn<>(key, title, true, getter);
    }

    public @Nullable Object value(T row) {
        return getter.get(row);
    }

    /** The value for programs: ISO dates, plain numbers, and nothing for what is absent. */
    public String plain(T row) {
        return plainly(value(row));
    }

    private static String plainly(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
        return Objects.toString(value, "");
    }

    /** The value for people. */
    public String shown(T row) {
        return show(value(row));
    }

    public static String show(@Nullable Object value) {
        if (value instanceof LocalDate date) {
            return Dates.show(date);
        }
        if (value instanceof Instant time) {
            return Dates.show(time);
        }
        if (value instanceof KeyedLabel coded) {
            return coded.title();
        }
        if (value instanceof Boolean flag) {
            return flag ? "Yes" : "No";
        }
        if (value instanceof BigDecimal number) {
            return String.format(Locale.UK, "%,." + Math.max(0, number.scale()) + "f", number);
        }
        return value instanceof Integer count ? Words.number(count) : plainly(value);
    }

    /** Sorts numbers as numbers and all else by its plain form, with absent values first. */
    public Comparator<T> comparator() {
        if (!numeric) {
            return Comparator.comparing(this::plain);
        }
        return Comparator.comparing(
                row -> value(row) == null ? BigDecimal.valueOf(Long.MIN_VALUE) : new BigDecimal(plain(row)));
    }
}
