package hhda.aggregation.settle;

import hhda.market.BmUnit;
import hhda.market.Mpan;
import hhda.standing.ComponentClasses;
import java.util.Objects;
import java.util.Optional;

/** A Metering System's own figures, for the D0357 or D0385 that was asked for. */
public record ReportedSystem(
        Mpan mpan,
        RegistrationOnDay registered,
        ClassParameters parameters,
        ComponentClasses classes,
        PeriodValues periods,
        BmUnitAndReporting reporting) {
    /**
     * As settled; at zero if it is de-energised; and with its energy if it was excluded only for its BM Unit. It is
     * empty where standing data gives its energy no class.
     */
    public static Optional<ReportedSystem> of(SystemOutcome.Appointed outcome) {
        ClassParameters parameters = null;
        if (outcome instanceof SystemOutcome.Settled settled) {
            parameters = settled.parameters();
        } else if (outcome instanceof SystemOutcome.DeEnergised idle) {
            parameters = idle.parameters();
        } else if (outcome instanceof SystemOutcome.Excluded excluded && excluded.forBmUnit()) {
            parameters = excluded.parameters();
        }
        if (parameters == null || parameters.classes() == null) {
            return Optional.empty();
        }
        return Optional.of(new ReportedSystem(
                outcome.mpan(),
                outcome.registered(),
                parameters,
                parameters.classes(),
                outcome.periods(),
                outcome.reporting()));
    }

    /** A D0385 must name a BM Unit even where we hold none, and base units are named to one pattern. */
    public BmUnit bmUnit() {
        return Objects.requireNonNullElse(reporting.unit(), BmUnit.base(registered.supplier(), registered.gspGroup()));
    }
}
