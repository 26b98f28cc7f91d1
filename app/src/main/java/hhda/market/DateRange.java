package hhda.market;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Days from one date to another, both included. An open end is the first or last date there is. */
public record DateRange(LocalDate from, LocalDate to) {
    public static final DateRange ALWAYS = new DateRange(LocalDate.MIN, LocalDate.MAX);

    public DateRange {
        if (to.isBefore(from)) {
            throw new Refusal("The end, " + Dates.show(to) + ", is before the start, " + Dates.show(from) + ".");
        }
    }

    public static DateRange of(@Nullable LocalDate from, @Nullable LocalDate to) {
        return new DateRange(from == null ? LocalDate.MIN : from, to == null ? LocalDate.MAX : to);
    }

    public static DateRange on(LocalDate day) {
        return new DateRange(day, day);
    }

    public @Nullable LocalDate start() {
        return from.equals(LocalDate.MIN) ? null : from;
    }

    public @Nullable LocalDate end() {
        return to.equals(LocalDate.MAX) ? null : to;
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public boolean overlaps(DateRange other) {
        return !from.isAfter(other.to) && !other.from.isAfter(to);
    }

    @Override
    public String toString() {
        if (start() == null) {
            return end() == null ? "at any time" : "until " + Dates.show(to);
        }
        if (end() == null) {
            return "from " + Dates.show(from);
        }
        return from.equals(to) ? "on " + Dates.show(from) : "from " + Dates.show(from) + " to " + Dates.show(to);
    }
}
