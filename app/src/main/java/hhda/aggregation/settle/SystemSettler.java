package hhda.aggregation.settle;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ExceptionType;
import hhda.consumption.ConsumptionVersion;
import hhda.market.Dates;
import hhda.market.Direction;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.market.SettlementDay;
import hhda.market.Words;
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
import org.jspecify.annotations.Nullable;

/** Checks a to f of BSCP503 4.3, for one Metering System at a time. */
final class SystemSettler {
    private final LocalDate day;
    private final int periods;
    private final Comparator<ConsumptionVersion> recency;
    private final boolean flagCEstimated;
    private final Function<RegistrationOnDay, Optional<ClassParameters>> termsOf;

    SystemSettler(
            SettlementDay day, Settings settings, Function<RegistrationOnDay, Optional<ClassParameters>> termsOf) {
        this.day = day.date();
        this.periods = day.periods();
        this.recency = ConsumptionVersion.mostRecentFirst(settings);
        this.flagCEstimated = settings.isFlagCEstimated();
        this.termsOf = termsOf;
    }

    /** BSCP503 4.3 a: data for a Metering System that we are not appointed to is ignored, and its senders are told. */
    static SystemOutcome notAppointed(Mpan mpan, List<ConsumptionVersion> versions) {
        return new SystemOutcome.NotAppointed(
                mpan,
                senders(versions, null).stream()
                        .map(sender -> new ExceptionRecord(mpan, ExceptionType.NOT_EXPECTED, null, null, sender, null))
                        .toList());
    }

    SystemOutcome.Appointed settle(Mpan mpan, RegistrationOnDay registered, List<ConsumptionVersion> versions) {
        List<ExceptionRecord> anomalies = new ArrayList<>();
        // BSCP503 4.3 b: only the appointed collector's data is used.
        senders(versions, registered.collector())
                .forEach(sender -> anomalies.add(registered.anomaly(mpan, ExceptionType.WRONG_COLLECTOR, sender)));
        ClassParameters parameters = termsOf.apply(registered).orElse(null);
        if (parameters == null) {
            return withoutLossClass(mpan, registered, versions, anomalies);
        }
        Direction direction = parameters.lossClass().direction();
        List<ConsumptionVersion> right = from(registered.collector(), direction, versions);
        List<ConsumptionVersion> wrong = from(registered.collector(), direction.opposite(), versions);
        PeriodValues values = new PeriodValues(periods, right.isEmpty() ? wrong : right, flagCEstimated);

        // BSCP503 4.3 c: an energised Metering System that lacks a value is reported, and later gets the default.
        boolean missing = registered.energised() && !values.isComplete();
        if (missing) {
            anomalies.add(registered.anomaly(mpan, ExceptionType.MISSING, null));
        }
        // BSCP503 4.3 d: energy on a de-energised Metering System is settled, and reported.
        if (!registered.energised()) {
            if (values.isAllZero()) {
                return new SystemOutcome.DeEnergised(
                        mpan, registered, parameters, values, BmUnitAndReporting.PLAIN, anomalies);
            }
            if (!registered.justDeEnergised()) {
                anomalies.add(registered.anomaly(mpan, ExceptionType.DE_ENERGISED, null));
            }
        }
        // BSCP503 4.3 e: data that names another Supplier is settled to the registered one.
        values.suppliersOtherThan(registered.supplier())
                .forEach(named -> anomalies.add(registered.anomaly(mpan, ExceptionType.WRONG_SUPPLIER, named)));
        // BSCP503 4.3 f: energy in the opposite direction to the loss factor class is settled as zero.
        if (!wrong.isEmpty() && (right.isEmpty() || !wrong.get(0).values().isAllZero())) {
            anomalies.add(registered.anomaly(mpan, ExceptionType.DIRECTION, null));
        }
        if (right.isEmpty()) {
            values.zero();
        }
        return classify(
                new SystemOutcome.Settled(mpan, registered, parameters, values, BmUnitAndReporting.PLAIN, anomalies),
                missing);
    }

    /** With no class there is no direction, so the energy shown as excluded is the import, or failing that the export. */
    private SystemOutcome.Excluded withoutLossClass(
            Mpan mpan,
            RegistrationOnDay registered,
            List<ConsumptionVersion> versions,
            List<ExceptionRecord> anomalies) {
        List<ConsumptionVersion> imports = from(registered.collector(), Direction.IMPORT, versions);
        List<ConsumptionVersion> sent =
                imports.isEmpty() ? from(registered.collector(), Direction.EXPORT, versions) : imports;
        String why = "MDD has no loss factor class " + registered.lossClass() + " on " + Dates.show(day);
        return new SystemOutcome.Excluded(
                mpan,
                registered,
                null,
                new PeriodValues(periods, sent, flagCEstimated),
                BmUnitAndReporting.PLAIN,
                why,
                false,
                anomalies);
    }

    private SystemOutcome.Excluded lacking(SystemOutcome.Settled settled, String what) {
        return settled.excluded(
                "measurement class " + settled.registered().measurementClass() + " has no " + what + " on "
                        + Dates.show(day),
                false);
    }

    /** Fills in defaults, unless standing data gives the Metering System nowhere to go. */
    private SystemOutcome.Appointed classify(SystemOutcome.Settled settled, boolean missing) {
        ClassParameters parameters = settled.parameters();
        Direction direction = parameters.lossClass().direction();
        Long fallback = direction == Direction.EXPORT ? Long.valueOf(0) : parameters.defaultWh();
        if (parameters.classes() == null) {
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

    private List<ConsumptionVersion> from(
            ParticipantId collector, Direction direction, List<ConsumptionVersion> versions) {
        List<ConsumptionVersion> found = new ArrayList<>(versions.size());
        for (ConsumptionVersion version : versions) {
            if (version.is(direction) && version.delivery().collector().equals(collector)) {
                found.add(version);
            }
        }
        found.sort(recency);
        return found;
    }

    /** The collectors who sent active energy, apart from the appointed one if there is one. */
    private static SortedSet<ParticipantId> senders(List<ConsumptionVersion> versions, @Nullable ParticipantId except) {
        SortedSet<ParticipantId> senders = new TreeSet<>();
        for (ConsumptionVersion version : versions) {
            if (version.isActive() && !version.delivery().collector().equals(except)) {
                senders.add(version.delivery().collector());
            }
        }
        return senders;
    }
}
