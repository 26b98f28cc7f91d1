package hhda.store;

import java.time.Instant;
import java.time.LocalDate;
import org.jooq.impl.AbstractConverter;
import org.jspecify.annotations.Nullable;

/** How dates and times are held in integer columns. The generated schema refers to these. */
public final class Converters {
    private Converters() {}

    public static final class Day extends AbstractConverter<Long, LocalDate> {
        private static final long serialVersionUID = 1L;

        public Day() {
            super(Long.class, LocalDate.class);
        }

        @Override
        public @Nullable LocalDate from(@Nullable Long days) {
            return days == null ? null : LocalDate.ofEpochDay(days);
        }

        @Override
        public @Nullable Long to(@Nullable LocalDate day) {
            return day == null ? null : day.toEpochDay();
        }
    }

    public static final class Time extends AbstractConverter<Long, Instant> {
        private static final long serialVersionUID = 1L;

        public Time() {
            super(Long.class, Instant.class);
        }

        @Override
        public @Nullable Instant from(@Nullable Long millis) {
            return millis == null ? null : Instant.ofEpochMilli(millis);
        }

        @Override
        public @Nullable Long to(@Nullable Instant time) {
            return time == null ? null : time.toEpochMilli();
        }
    }
}
