package hhda.aggregation.settle;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Total;
import hhda.market.Mpan;
import hhda.standing.ComponentClasses;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run made of one Metering System. Each that we are appointed to has exactly one of the last three. */
public sealed interface Outcome {
    Mpan mpan();

    List<Anomaly> anomalies();

    /** Its position, if it is an outcome of a Metering System that we were appointed to. */
    static Optional<Position> positionOf(@Nullable Outcome outcome) {
        return outcome instanceof Appointed appointed ? Optional.of(appointed.position()) : Optional.empty();
    }

    /** The outcome of a Metering System that we were appointed to. */
    sealed interface Appointed extends Outcome {
        Position position();

        /** The values that were taken for it, whether or not they were settled. */
        Periods periods();

        Routing routing();

        Appointed routed(Routing routing);
    }

    record NotAppointed(Mpan mpan, List<Anomaly> anomalies) implements Outcome {}

    record DeEnergised(
            Mpan mpan, Position position, Terms terms, Periods periods, Routing routing, List<Anomaly> anomalies)
            implements Appointed {
        @Override
        public DeEnergised routed(Routing to) {
            return new DeEnergised(mpan, position, terms, periods, to, anomalies);
        }
    }

    /**
     * Left out of the totals.
     *
     * @param terms null if MDD has never had its loss factor class
     */
    record Excluded(
            Mpan mpan,
            Position position,
            @Nullable Terms terms,
            Periods periods,
            Routing routing,
            String why,
            boolean forBmUnit,
            List<Anomaly> anomalies)
            implements Appointed {
        @Override
        public Excluded routed(Routing to) {
            return new Excluded(mpan, position, terms, periods, to, why, forBmUnit, anomalies);
        }
    }

    record Settled(Mpan mpan, Position position, Terms terms, Periods periods, Routing routing, List<Anomaly> anomalies)
            implements Appointed {
        @Override
        public Settled routed(Routing to) {
            return new Settled(mpan, position, terms, periods, to, anomalies);
        }

        Excluded excluded(String why, boolean forBmUnit) {
            return new Excluded(mpan, position, terms, periods, routing, why, forBmUnit, anomalies);
        }

        public long milliWh(int index, boolean loss) {
            return loss ? terms.lossMilliWh(index, periods.wh(index)) : periods.wh(index) * 1000;
        }

        /** The total that its energy, or its loss, goes to in a period with such a flag. */
        public Total.Key key(boolean estimated, boolean loss) {
            ComponentClasses classes = Objects.requireNonNull(terms.classes());
            return new Total.Key(
                    position.gspGroup(),
                    position.supplier(),
                    routing.byUnit() ? routing.unit() : null,
                    classes.of(estimated, loss),
                    classes.byLossClass() ? position.lossClass() : null,
                    terms.lossClass().direction(),
                    estimated,
                    loss);
        }
    }
}
