package hhda.aggregation;

import hhda.market.Mpan;
import java.util.List;

/** What a run made of one Metering System. Each that we are appointed to has exactly one of the last three. */
public sealed interface Outcome {
    Mpan mpan();

    List<Anomaly> anomalies();

    record NotAppointed(Mpan mpan, List<Anomaly> anomalies) implements Outcome {}

    record DeEnergised(Mpan mpan, Position position, List<Anomaly> anomalies) implements Outcome {}

    record Excluded(Mpan mpan, Position position, String why, List<Anomaly> anomalies) implements Outcome {}

    record Settled(Mpan mpan, Position position, Terms terms, Periods periods, List<Anomaly> anomalies)
            implements Outcome {}
}
