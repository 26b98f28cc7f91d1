package hhda.consumption;

import hhda.market.SettlementDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Metering System's day in a demand control event: a collector's volumes or, with none, the SVAA's word that it was cut off. */
public record Disconnection(
        Event event, long mpan, @Nullable Version volumes) {
    public record Event(String id, Instant start, Instant end) {
        Stream<LocalDate> days() {
            return SettlementDay.dateAt(start)
                    .datesUntil(SettlementDay.dateAt(end.isAfter(start) ? end.minusSeconds(1) : start)
                            .plusDays(1));
        }
    }
}
