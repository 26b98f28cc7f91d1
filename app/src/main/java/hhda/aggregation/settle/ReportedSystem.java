package hhda.aggregation.settle;

import hhda.market.Mpan;
import hhda.standing.ComponentClasses;
import java.util.Objects;
import java.util.Optional;

/** A Metering System's own figures, for the D0357 or D0385 that was asked for. */
public record ReportedSystem(
        Mpan mpan, Position position, Terms terms, ComponentClasses classes, Periods periods, Routing routing) {
    /**
     * As settled; at zero if it is de-energised; and with its energy if it was excluded only for its BM Unit. It is
     * empty where standing data gives its energy no class.
     */
    public static Optional<ReportedSystem> of(Outcome.Appointed outcome) {
        Terms terms = null;
        if (outcome instanceof Outcome.Settled settled) {
            terms = settled.terms();
        } else if (outcome instanceof Outcome.DeEnergised idle) {
            terms = idle.terms();
        } else if (outcome instanceof Outcome.Excluded excluded && excluded.forBmUnit()) {
            terms = excluded.terms();
        }
        if (terms == null || terms.classes() == null) {
            return Optional.empty();
        }
        return Optional.of(new ReportedSystem(
                outcome.mpan(), outcome.position(), terms, terms.classes(), outcome.periods(), outcome.routing()));
    }

    /** A D0385 must name a BM Unit even where we hold none, and base units are named to one pattern. */
    public String bmUnit() {
        return Objects.requireNonNullElse(routing.unit(), "2_" + position.gspGroup() + position.supplier() + "000");
    }
}
