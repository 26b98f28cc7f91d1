package hhda.aggregation;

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
        return Optional.ofNullable(
                outcome instanceof Settled settled
                        ? settled.position()
                        : outcome instanceof Excluded excluded
                                ? excluded.position()
                                : outcome instanceof DeEnergised idle ? idle.position() : null);
    }

    record NotAppointed(Mpan mpan, List<Anomaly> anomalies) implements Outcome {}

    record DeEnergised(Mpan mpan, Position position, List<Anomaly> anomalies) implements Outcome {}

    record Excluded(Mpan mpan, Position position, String why, boolean forBmUnit, List<Anomaly> anomalies)
            implements Outcome {}

    record Settled(Mpan mpan, Position position, Terms terms, Periods periods, Routing routing, List<Anomaly> anomalies)
            implements Outcome {
        long milliWh(int index, boolean loss) {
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
