package hhda.aggregation.settle;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Check;
import hhda.consumption.Version;
import hhda.market.Dates;
import hhda.market.Direction;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** Checks a to f of BSCP503 4.3, for one Metering System at a time. */
final class Settler {
    private final LocalDate day;
    private final int periods;
    private final Comparator<Version> recency;
    private final boolean flagCEstimated;
    private final Function<Position, Optional<Terms>> termsOf;

    Settler(SettlementDay day, Settings settings, Function<Position, Optional<Terms>> termsOf) {
        this.day = day.date();
        this.periods = day.periods();
        this.recency = Version.mostRecentFirst(settings);
        this.flagCEstimated = settings.is(Setting.FLAG_C, "estimated");
        this.termsOf = termsOf;
    }

    static Outcome notAppointed(Mpan mpan, List<Version> versions) {
        return new Outcome.NotAppointed(
                mpan,
                senders(versions, "").stream()
                        .map(sender -> new Anomaly(mpan, Check.NOT_EXPECTED, null, null, sender, null))
                        .toList());
    }

    Outcome.Appointed settle(Mpan mpan, Position position, List<Version> versions) {
        List<Anomaly> anomalies = new ArrayList<>();
        senders(versions, position.collector())
                .forEach(sender -> anomalies.add(position.anomaly(mpan, Check.WRONG_COLLECTOR, sender)));
        Terms terms = termsOf.apply(position).orElse(null);
        if (terms == null) {
            return withoutLossClass(mpan, position, versions, anomalies);
        }
        Direction direction = terms.lossClass().direction();
        List<Version> right = from(position.collector(), direction, versions);
        List<Version> wrong = from(position.collector(), direction.opposite(), versions);
        Periods values = new Periods(periods, right.isEmpty() ? wrong : right, flagCEstimated);

        boolean missing = position.energised() && !values.isComplete();
        if (missing) {
            anomalies.add(position.anomaly(mpan, Check.MISSING, null));
        }
        if (!position.energised()) {
            if (values.isAllZero()) {
                return new Outcome.DeEnergised(mpan, position, terms, values, Routing.PLAIN, anomalies);
            }
            if (!position.justDeEnergised()) {
                anomalies.add(position.anomaly(mpan, Check.DE_ENERGISED, null));
            }
        }
        values.suppliersOtherThan(position.supplier())
                .forEach(named -> anomalies.add(position.anomaly(mpan, Check.WRONG_SUPPLIER, named)));
        if (!wrong.isEmpty() && (right.isEmpty() || !wrong.get(0).values().isAllZero())) {
            anomalies.add(position.anomaly(mpan, Check.DIRECTION, null));
        }
        if (right.isEmpty()) {
            values.zero();
        }
        return classify(new Outcome.Settled(mpan, position, terms, values, Routing.PLAIN, anomalies), missing);
    }

    /** With no class there is no direction, so the energy shown as excluded is the import, or failing that the export. */
    private Outcome.Excluded withoutLossClass(
            Mpan mpan, Position position, List<Version> versions, List<Anomaly> anomalies) {
        List<Version> imports = from(position.collector(), Direction.IMPORT, versions);
        List<Version> sent = imports.isEmpty() ? from(position.collector(), Direction.EXPORT, versions) : imports;
        String why = "MDD has no loss factor class " + position.lossClass() + " on " + Dates.show(day);
        return new Outcome.Excluded(
                mpan, position, null, new Periods(periods, sent, flagCEstimated), Routing.PLAIN, why, false, anomalies);
    }

    private Outcome.Excluded lacking(Outcome.Settled settled, String what) {
        return settled.excluded(
                "measurement class " + settled.position().measurementClass() + " has no " + what + " on "
                        + Dates.show(day),
                false);
    }

    /** Fills in defaults, unless standing data gives the Metering System nowhere to go. */
    private Outcome.Appointed classify(Outcome.Settled settled, boolean missing) {
        Terms terms = settled.terms();
        Direction direction = terms.lossClass().direction();
        Long fallback = direction == Direction.EXPORT ? Long.valueOf(0) : terms.defaultWh();
        if (terms.classes() == null) {
            return lacking(settled, "consumption component class for " + Words.key(direction));
        }
        if (missing && fallback == null) {
            return lacking(settled, "default EAC");
        }
        if (missing) {
            settled.periods().fill(Objects.requireNonNull(fallback));
        }
        return settled;
    }

    private List<Version> from(String collector, Direction direction, List<Version> versions) {
        List<Version> found = new ArrayList<>(versions.size());
        for (Version version : versions) {
            if (version.is(direction) && version.delivery().collector().equals(collector)) {
                found.add(version);
            }
        }
        found.sort(recency);
        return found;
    }

    private static SortedSet<String> senders(List<Version> versions, String except) {
        SortedSet<String> senders = new TreeSet<>();
        for (Version version : versions) {
            if (version.isActive() && !version.delivery().collector().equals(except)) {
                senders.add(version.delivery().collector());
            }
        }
        return senders;
    }
}
