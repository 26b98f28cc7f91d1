package hhda.consumption;

import hhda.market.Dates;
import hhda.market.SettlementDay;
import hhda.market.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Metering System's day in a demand control event.
 *
 * @param volumes what a collector says was cut off; null where the SVAA lists it as under a reserve instruction
 */
public record Disconnection(
        Event event, long mpan, @Nullable ConsumptionVersion volumes) {
    public record Event(String id, Instant start, Instant end) {
        Stream<LocalDate> days() {
            return SettlementDay.dateAt(start)
                    .datesUntil(SettlementDay.dateAt(lastMoment()).plusDays(1));
        }

        private Instant lastMoment() {
            return end.isAfter(start) ? end.minusSeconds(1) : start;
        }

        /** Whether any of it falls in a period, counted from 1. */
        boolean touches(SettlementDay day, int period) {
            return start.isBefore(day.startOf(period + 1).toInstant())
                    && !lastMoment().isBefore(day.startOf(period).toInstant());
        }

        /** Says which of a day's volumes lie in periods that this event does not touch, if any do. */
        public Optional<String> describeVolumesOutside(SettlementDay day, IntToLongFunction whAtIndex, int values) {
            List<String> periods = new ArrayList<>();
            long wh = 0;
            for (int index = 0; index < values; index++) {
                if (whAtIndex.applyAsLong(index) != 0 && !touches(day, index + 1)) {
                    periods.add(Integer.toString(index + 1));
                    wh += whAtIndex.applyAsLong(index);
                }
            }
            if (periods.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(BigDecimal.valueOf(wh, 3).stripTrailingZeros().toPlainString() + " kWh in "
                    + (periods.size() == 1 ? "period " : "periods ") + Words.list(periods) + " of " + day
                    + ", outside event " + id + ", which ran from " + Dates.show(start) + " to " + Dates.show(end));
        }
    }
}
