package hhda.registration.rules;

import hhda.market.Market;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.standing.Setting;
import hhda.standing.Settings;
import org.jspecify.annotations.Nullable;

/** One reason why an instruction failed, with the relationship at fault if there is one. */
public record Reason(
        Breach breach, String sentence, @Nullable Relationship relationship) {
    public static Reason of(Rule rule, String sentence) {
        return new Reason(new Breach(rule, null), sentence, null);
    }

    /** A reason whose sentence starts with the relationship. */
    static Reason about(Rule rule, Relationship relationship, String predicate) {
        return new Reason(
                new Breach(rule, relationship.type()),
                Words.capitalise(relationship.describe()) + " " + predicate + ".",
                relationship);
    }

    public String code(Market market, Settings settings) {
        return FailureCodes.of(market, breach)
                .orElse(market == Market.HH ? settings.get(Setting.COLLATION_FAULT_CODE) : "N0I");
    }
}
