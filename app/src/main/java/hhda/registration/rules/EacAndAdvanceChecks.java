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
import java.util.Objects;
import java.util.SortedSet;

/** NHH 3.3.1 d: checks that a collector's advances and EACs fit the rest of its view. */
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
        consumption.stream().min(Comparator.comparing(Relationship::from)).ifPresent(this::checkDetailsExist);
        result.of(RelationshipType.AA).forEach(this::checkNoChangeInside);
        content.relationships().stream()
                .filter(each -> each.type().isConsumption())
                .forEach(this::checkRegimes);
    }

    private void checkDetailsExist(Relationship first) {
        for (RelationshipType type : DETAILS) {
            if (result.on(type, first.from()) == null) {
                reasons.add(new FailureReason(
                        new RuleBreach(ValidationRule.CONSUMPTION_GAP, type),
                        "There would be no " + type.title() + " on " + Dates.show(first.from())
                                + ", when the first consumption starts.",
                        first));
            }
        }
    }

    /** One advance is measured for one Supplier, SSC, class and status, so none may change inside it. */
    private void checkNoChangeInside(Relationship advance) {
        for (Relationship each : result.where(detail -> DETAILS.contains(detail.type())
                && detail.type() != RelationshipType.GGP
                && detail.from().isAfter(advance.from())
                && !detail.from().isAfter(result.lastDay(advance)))) {
            Relationship before = result.on(each.type(), each.from().minusDays(1));
            if (before != null && splitsAdvance(before, each)) {
                reasons.add(FailureReason.about(
                        ValidationRule.INSIDE_ADVANCE, each, "starts inside " + advance.describe()));
            }
        }
    }

    /** Any new registration does. A new profile class does not, as long as the SSC stays the same. */
    private static boolean splitsAdvance(Relationship before, Relationship after) {
        return switch (after.type()) {
            case SUP -> true;
            case PSS ->
                !before.profileAndSsc().ssc().equals(after.profileAndSsc().ssc());
            default -> !Objects.equals(before.value(), after.value());
        };
    }

    private void checkRegimes(Relationship consumption) {
        List<String> given = consumption.regimes();
        given.stream()
                .filter(regime -> Collections.frequency(given, regime) > 1)
                .distinct()
                .forEach(regime -> reasons.add(FailureReason.about(
                        ValidationRule.REGIME_TWICE, consumption, "has regime " + regime + " twice")));
        Relationship configuration = result.on(RelationshipType.PSS, consumption.from());
        if (configuration == null) {
            return;
        }
        SortedSet<String> required =
                standing.regimesOf(configuration.profileAndSsc().ssc());
        if (!required.isEmpty()) {
            String ssc = " SSC " + configuration.profileAndSsc().ssc();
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
