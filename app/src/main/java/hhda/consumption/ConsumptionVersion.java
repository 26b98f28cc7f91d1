package hhda.consumption;

import hhda.exchange.ReceivedFile;
import hhda.flow.FlowHeader;
import hhda.market.Direction;
import hhda.market.ParticipantId;
import hhda.standing.Settings;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;

/** A day's values for one Metering System and quantity, as one file gave them. */
public record ConsumptionVersion(
        long mpan,
        LocalDate day,
        String quantity,
        ParticipantId supplier,
        Delivery delivery,
        long line,
        DayValues values) {
    /**
     * The file that versions came in.
     *
     * @param believed the time that it is ordered by: its header's, unless that cannot be believed
     */
    public record Delivery(long file, ParticipantId collector, Instant created, Instant believed) {
        public boolean isBelieved() {
            return believed.equals(created);
        }

        static Delivery of(ReceivedFile file, FlowHeader header) {
            return new Delivery(file.id(), header.from().id(), header.created(), header.created());
        }
    }

    /** Most recent first. Going by creation time stops a late file from overriding a newer one. */
    public static Comparator<ConsumptionVersion> mostRecentFirst(Settings settings) {
        Comparator<ConsumptionVersion> byArrival = Comparator.<ConsumptionVersion>comparingLong(
                        version -> version.delivery().file())
                .thenComparingLong(ConsumptionVersion::line);
        return (settings.ordersByArrivalAlone()
                        ? byArrival
                        : Comparator.<ConsumptionVersion, Instant>comparing(
                                        version -> version.delivery().believed())
                                .thenComparing(byArrival))
                .reversed();
    }

    public boolean is(Direction direction) {
        return quantity.equals(direction.quantity());
    }

    /** Reactive energy and the like are kept and never settled. */
    public boolean isActive() {
        return is(Direction.IMPORT) || is(Direction.EXPORT);
    }
}
