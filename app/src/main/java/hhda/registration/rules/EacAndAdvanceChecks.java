package hhda.registration.rules;

import hhda.market.Dates;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.standing.StandingData;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Checks that a collector's advances and EACs fit the rest of its view. */
record EacAndAdvanceChecks(
        StandingData standing, InstructionContent content, RelationshipHistory result, List<FailureReason> reasons) {
    private static final List<RelationshipType> DETAILS = List.of(
            RelationshipType.SUP,
            RelationshipType.PSS,
            RelationshipType.MCL,
            RelationshipType.EST,
            RelationshipType.GGP);

    void check() {
        List<Relationship> consumption = result.where(each -> each.type().isConsumption());
        // Details last until the next starts, so only the first day of consumption can lack one.
        consumption.stream()
                .min(Comparator.comparing(Relationship::from))
                .ifPresent(first -> DETAILS.stream()
                        .filter(type -> result.on(type, first.from()) == null)
                        .forEach(type -> reasons.add(new FailureReason(
                                new RuleBreach(ValidationRule.CONSUMPTION_GAP, type),
                                "There would be no " + type.title() + " on " + Dates.show(first.from())
                                        + ", when the first consumption starts.",
                                first))));
        result.of(RelationshipType.AA).forEach(this::steady);
        content.relationships().stream()
                .filter(each -> each.type().isConsumption())
                .forEach(this::regimes);
    }

    /** One advance is measured for one Supplier, SSC, class and status, so none may change inside it. */
    private void steady(Relationship advance) {
        for (Relationship each : result.where(detail -> DETAILS.contains(detail.type())
                && detail.type() != RelationshipType.GGP
                && detail.from().isAfter(advance.from())
                && !detail.from().isAfter(result.lastDay(advance)))) {
            Relationship before = result.on(each.type(), each.from().minusDays(1));
            if (before != null
                    && (each.type() == RelationshipType.SUP || !essence(before).equals(essence(each)))) {
                reasons.add(FailureReason.about(
                        ValidationRule.INSIDE_ADVANCE, each, "starts inside " + advance.describe()));
            }
        }
    }

    /** The profile class may change inside an advance; the SSC after it may not. */
    private static String essence(Relationship detail) {
        return detail.text().substring(detail.text().indexOf('/') + 1);
    }

    private void regimes(Relationship consumption) {
        List<String> given = consumption.regimes();
        given.stream()
                .filter(regime -> Collections.frequency(given, regime) > 1)
                .distinct()
                .forEach(regime -> reasons.add(FailureReason.about(
                        ValidationRule.REGIME_TWICE, consumption, "has regime " + regime + " twice")));
        Relationship configuration = result.on(RelationshipType.PSS, consumption.from());
        SortedSet<String> required =
                configuration == null ? new TreeSet<>() : standing.regimesOf(essence(configuration));
        if (configuration != null && !required.isEmpty()) {
            String ssc = " SSC " + essence(configuration);
            required.stream()
                    .filter(regime -> !given.contains(regime))
                    .forEach(regime -> reasons.add(FailureReason.about(
                            ValidationRule.REGIME_MISSING, consumption, "lacks regime " + regime + " of" + ssc)));
            given.stream()
                    .filter(regime -> !required.contains(regime))
                    .forEach(regime -> reasons.add(FailureReason.about(
                            ValidationRule.REGIME_FOREIGN,
                            consumption,
                            "has regime " + regime + ", which is not in" + ssc)));
        }
    }
}
