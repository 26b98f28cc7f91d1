package hhda.registration.rules;

import hhda.market.Market;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.FailureCode;
import hhda.standing.Settings;
import org.jspecify.annotations.Nullable;

/** One reason why an instruction failed, with the relationship at fault if there is one. */
public record FailureReason(
        RuleBreach breach, String sentence, @Nullable Relationship relationship) {
    public static FailureReason of(ValidationRule rule, String sentence) {
        return new FailureReason(new RuleBreach(rule, null), sentence, null);
    }

    /** A reason whose sentence starts with the relationship. */
    static FailureReason about(ValidationRule rule, Relationship relationship, String predicate) {
        return new FailureReason(
                new RuleBreach(rule, relationship.type()),
                Words.capitalise(relationship.describe()) + " " + predicate + ".",
                relationship);
    }

    public FailureCode code(Market market, Settings settings) {
        return FailureCodes.of(market, breach).orElseGet(() -> FailureCodes.general(market, settings));
    }
}
